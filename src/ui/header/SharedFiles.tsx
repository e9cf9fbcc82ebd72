import { useState, type ReactElement } from 'react';
import { own } from '../../core/engine/scenario/records';
import type { Files, Scenario } from '../../core/engine/scenario/types';
import { isCut } from '../../core/dialects/shared/settings/cutMark';
import { visible } from '../../core/engine/text/words';
import './sharedFiles.css';

export type Versions = Pick<Scenario, 'files' | 'before' | 'exercise'>;

interface Held {
  file: string;
  text: string;
  /** Which version of the file it is, unless the present one. */
  version?: string;
}

function heldIn({ files, before, exercise }: Versions): Held[] {
  const differing = (others: Files | undefined, version: string): Held[] =>
    Object.entries(others ?? {}).flatMap(([file, text]) =>
      own(files, file) === text ? [] : [{ file, text, version }],
    );
  return [
    ...Object.entries(files).map(([file, text]) => ({ file, text })),
    ...differing(before?.files, 'before'),
    ...differing(exercise?.start?.files, 'start'),
    ...differing(exercise?.solution?.files, 'answer'),
  ];
}

function HeldFile({ file, text, version, isReduced }: Held & { isReduced: boolean }): ReactElement {
  const [isOpen, setOpen] = useState(isReduced && version === undefined);
  return (
    <details open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        <span className="mono">{visible(file)}</span>
        {version !== undefined && <span className="badge">{version}</span>}
        {isCut(text) && <span className="badge">only the part that is read</span>}
        {isReduced && !isCut(text) && <span className="badge">only the options that choose files</span>}
      </summary>
      {isOpen && <pre className="mono">{text || ' '}</pre>}
    </details>
  );
}

/** Each file whose text is in the link. A click shows that text. */
export function SharedFiles({ shared, typed }: { shared: Versions; typed: Versions }): ReactElement | null {
  const held = heldIn(shared);
  const whole = new Set(heldIn(typed).map(({ text }) => text));
  if (held.length === 0) return null;
  return (
    <div className="shared-files" role="group" aria-label="Files in the link">
      {held.map((each) => (
        <HeldFile key={`${each.version ?? ''}/${each.file}`} {...each} isReduced={!whole.has(each.text)} />
      ))}
    </div>
  );
}
