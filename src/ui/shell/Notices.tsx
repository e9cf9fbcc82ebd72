import { X } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { dismiss, useNotices, type Notice } from '../../state/notices';
import { loadPart } from '../../worker/loadPart';
import { IconButton, LinkButton } from '../kit/Button';
import { SeverityIcon } from '../kit/icons';

const SHOWN_MS = 10_000;

function NoticeCard({ notice: { id, tone, text, actions } }: { notice: Notice }): ReactElement {
  const [isHeld, setHeld] = useState(false);
  useEffect(() => {
    const timer = tone === 'error' || isHeld ? undefined : setTimeout(() => dismiss(id), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [id, tone, isHeld]);
  return (
    <div
      className="notice"
      data-tone={tone}
      role={tone === 'error' ? 'alert' : undefined}
      onPointerEnter={() => setHeld(true)}
      onPointerLeave={() => setHeld(false)}
      onFocus={() => setHeld(true)}
    >
      {tone === 'error' && <SeverityIcon severity="error" />}
      <div className="cluster">
        <span className="notice-text">{text}</span>
        {actions.map(({ label, run }) => (
          <LinkButton
            key={label}
            onClick={() => {
              dismiss(id);
              run();
            }}
          >
            {label}
          </LinkButton>
        ))}
      </div>
      <IconButton icon={X} label="Dismiss" onClick={() => dismiss(id)} />
    </div>
  );
}

export function Notices(): ReactElement {
  const notices = useNotices((state) => state.notices);
  const floating = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const element = floating.current;
    if (!element || notices.length === 0) return;
    const started = loadPart(import('./keepClearOfReason')).then(
      ({ keepClearOfReason }) => keepClearOfReason(element),
      // They then stay in the corner, which is not worth another notice.
      () => undefined,
    );
    return () => void started.then((stop) => stop?.());
  }, [notices]);
  return (
    <div ref={floating} className="notices" aria-live="polite">
      {notices.map((notice) => (
        <NoticeCard key={notice.id} notice={notice} />
      ))}
    </div>
  );
}
