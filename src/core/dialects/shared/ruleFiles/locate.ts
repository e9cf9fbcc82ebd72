import type { Source } from '../../../engine/model/dialect';
import type { Snippet } from '../../../engine/model/rule';

export type Locator = (start: number, end: number) => Snippet;

/** Turns offsets in a file into snippets, cut at the end of their first line. */
export function snippetLocator({ file, text }: Source): Locator {
  const lineStarts = [0, ...[...text.matchAll(/\n/g)].map((match) => match.index + 1)];
  return (start, end) => {
    let [index, after] = [0, lineStarts.length];
    while (after - index > 1) {
      const middle = (index + after) >> 1;
      if ((lineStarts[middle] ?? 0) <= start) index = middle;
      else after = middle;
    }
    const [first = ''] = text.slice(start, end).split(/\r?\n/, 1);
    return {
      file,
      line: index + 1,
      column: start - (lineStarts[index] ?? 0),
      length: first.length,
      text: first,
    };
  };
}
