import type { ReactElement } from 'react';
import { visible } from '../../core/text/words';

/** A name or a rule, with the spaces at its ends and any control characters drawn. */
export function Verbatim({ text }: { text: string }): ReactElement {
  const start = text.length - text.trimStart().length;
  const end = Math.max(start, text.trimEnd().length);
  const drawn = (spaces: string): ReactElement | false =>
    spaces !== '' && (
      <span className="spaces">{visible(spaces.replaceAll('\t', '→')).replace(/\s/g, '·')}</span>
    );
  return (
    <>
      {drawn(text.slice(0, start))}
      {visible(text.slice(start, end))}
      {drawn(text.slice(end))}
    </>
  );
}
