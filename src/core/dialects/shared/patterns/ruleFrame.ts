import { marker, type Token } from '../../../engine/pattern/tokens';

export const TIES_TO_FOLDER = 'ties the rule to the folder of this rule file';

export function negationMarker(): Token {
  return marker(0, 1, 'makes an exception to the rules before it');
}

export function anchorMarker(at: number, length = 1): Token {
  return marker(at, at + length, TIES_TO_FOLDER);
}

export function folderMarker(at: number): Token {
  return marker(at, at + 1, 'matches folders only');
}

/** The usual frame of a rule: an optional `!`, a leading `/`, the pattern itself, and a trailing `/`. */
export function ruleFrameOf(
  text: string,
  negates: boolean,
): {
  keeps: boolean;
  rooted: boolean;
  foldersOnly: boolean;
  start: number;
  end: number;
  around: (body: readonly Token[]) => Token[];
} {
  const keeps = negates && text.startsWith('!');
  const afterBang = keeps ? 1 : 0;
  const foldersOnly = text.length > afterBang && text.endsWith('/');
  const end = text.length - (foldersOnly ? 1 : 0);
  const rooted = afterBang < end && text[afterBang] === '/';
  return {
    keeps,
    rooted,
    foldersOnly,
    start: afterBang + (rooted ? 1 : 0),
    end,
    around: (body) => [
      ...(keeps ? [negationMarker()] : []),
      ...(rooted ? [anchorMarker(afterBang)] : []),
      ...body,
      ...(foldersOnly ? [folderMarker(end)] : []),
    ],
  };
}
