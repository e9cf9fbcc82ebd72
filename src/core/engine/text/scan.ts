// Searches of text that take linear time. A regular expression alone would take quadratic time for these, because it
// starts anew at each character.

/** The text without the run of these endings that it ends in. */
export function withoutEndings(text: string, ...endings: string[]): string {
  for (let end = text.length; ;) {
    const ending = endings.find((each) => text.endsWith(each, end));
    if (ending === undefined) return text.slice(0, end);
    end -= ending.length;
  }
}

/**
 * What the global `find` matches, with each `[` or `{` extended to what the sticky `bracketed` matches there. Once a
 * bracket is found open to the end, the later ones of its kind are too, so they are not tried.
 */
export function* piecesOf(text: string, find: RegExp, bracketed: RegExp): Generator<RegExpExecArray> {
  const mayClose = new Set('[{');
  const matchAt = (expression: RegExp, at: number): RegExpExecArray | null => {
    expression.lastIndex = at;
    return expression.exec(text);
  };
  for (let piece = matchAt(find, 0); piece; piece = matchAt(find, piece.index + piece[0].length)) {
    if (mayClose.has(piece[0])) {
      const whole = matchAt(bracketed, piece.index);
      // A tool that has no empty class refuses `[]`, which says nothing of later brackets.
      if (!whole && !text.startsWith('[]', piece.index)) mayClose.delete(piece[0]);
      piece = whole ?? piece;
    }
    yield piece;
  }
}

/** The text with each of its `piecesOf` replaced. */
export function replacePieces(
  text: string,
  find: RegExp,
  bracketed: RegExp,
  replace: (piece: string, ...groups: (string | undefined)[]) => string,
): string {
  let [result, end] = ['', 0];
  for (const found of piecesOf(text, find, bracketed)) {
    result += text.slice(end, found.index) + replace(found[0], ...found.slice(1));
    end = found.index + found[0].length;
  }
  return result + text.slice(end);
}
