// rclone turns each pattern into a Go regular expression.

import type { Atom } from '../../engine/pattern/tokens';
import { quote } from '../../engine/text/words';
import { plainAtomsOf, readGoRegex, RegexFault } from '../shared/patterns/goRegex';

export class GlobFault extends Error {}

export function endOfClass(glob: string, start: number): number {
  for (let [at, depth] = [start, 0]; at < glob.length; at++) {
    if (glob[at] === '\\') at++;
    else if (glob[at] === '[') depth++;
    else if (glob[at] === ']' && --depth === 0) return at + 1;
  }
  throw new GlobFault('a “[” is never closed');
}

/** A regular expression in double braces, which the last two of a run of `}` close. */
export const RAW_REGEX = /\{\{((?:\\.|[^\\])*?)\}\}(?!\})/sy;
const PLAIN = new Map(Object.entries({ '*': '[^/]*', '**': '.*', '?': '[^/]' }));

/** The expression without its ends. Throws a `GlobFault`. */
function regexBodyOf(glob: string): string {
  let [body, depth] = ['', 0];
  for (let at = 0; at < glob.length;) {
    RAW_REGEX.lastIndex = at;
    const raw = RAW_REGEX.exec(glob);
    const piece =
      raw?.[0] ??
      (glob[at] === '['
        ? glob.slice(at, endOfClass(glob, at))
        : (/^(\*+|\\.?|.)/su.exec(glob.slice(at))?.[0] ?? ''));
    if (raw) body += `(${raw[1]})`;
    else if (glob.startsWith('{{', at)) throw new GlobFault('a “{{” is never closed');
    else if (piece.startsWith('***'))
      throw new GlobFault('it has three stars in a row. “dir/**” is enough for a folder and its contents');
    else if (piece === ']' || (piece === '}' && depth === 0))
      throw new GlobFault(`a ${quote(piece)} closes nothing`);
    else if (piece === '{' || piece === '}')
      [body, depth] = piece === '{' ? [`${body}(`, depth + 1] : [`${body})`, depth - 1];
    else if (piece === ',' && depth > 0) body += '|';
    else body += PLAIN.get(piece) ?? (/^[.+()|^$]$/.test(piece) ? `\\${piece}` : piece);
    at += piece.length;
  }
  if (depth > 0) throw new GlobFault('a “{” is never closed');
  return body;
}

/** Undefined where its expression is malformed, or has something that atoms cannot stand for. */
export function atomsOfGlob(glob: string): Atom[] | undefined {
  try {
    const [items = [], other] = readGoRegex(regexBodyOf(glob));
    return other ? undefined : plainAtomsOf(items);
  } catch (error) {
    if (error instanceof RegexFault) return undefined;
    throw error;
  }
}

export function regexOf(glob: string, ignoreCase: boolean): string {
  const rooted = glob.startsWith('/');
  return `${ignoreCase ? '(?i)' : ''}${rooted ? '^' : '(^|/)'}${regexBodyOf(glob.slice(Number(rooted)))}$`;
}

/** The folders that could hold a match, as patterns. */
export function folderGlobsOf(glob: string): string[] {
  const isTooHard = /\{\{|\}\}|\{[^{}]*(\{|\/|\*\*)/.test(glob);
  if (isTooHard || !/\/|\*\*/.test(glob)) return ['/**'];
  const globs = new Set<string>();
  for (let left = glob.replace(/\/+/g, '/'); /\/|\*\*/.test(left);) {
    const [slash, stars] = [left.lastIndexOf('/'), left.lastIndexOf('**')];
    left = left.slice(0, Math.max(slash, stars));
    globs.add(`${left}${stars > slash ? '**' : ''}/`);
  }
  return [...globs].filter((each) => each !== '/');
}
