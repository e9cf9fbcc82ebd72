import type { ReactElement } from 'react';

/** A sentence in which an option such as `--exclude` stays on one line. A browser would break it after the dashes. */
export function Prose({ text }: { text: string }): ReactElement {
  return (
    <>
      {text.split(/(--[a-z][a-z-]{1,24})/).map((part, i) =>
        i % 2 === 0 ? (
          part
        ) : (
          <span key={i} style={{ whiteSpace: 'nowrap' }}>
            {part}
          </span>
        ),
      )}
    </>
  );
}
