import { X } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { dismiss, useNotices, type Notice } from '../../state/notices';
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
        {text}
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
  return (
    <div className="notices" aria-live="polite">
      {notices.map((notice) => (
        <NoticeCard key={notice.id} notice={notice} />
      ))}
    </div>
  );
}
