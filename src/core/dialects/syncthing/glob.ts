// The patterns of Syncthing's glob library.

import type { Rule } from '../../engine/model/rule';
import {
  lex,
  readEscape,
  readOneOrTwoStars,
  readQuestionMark,
  splitGroup,
  type Syntax,
  type TokenReader,
} from '../../engine/pattern/lex';
import { sampleText } from '../../engine/pattern/sample';
import {
  DOORWAY,
  FILE_OR_FOLDER,
  isLiteral,
  literal,
  STAR,
  type Atom,
  type AtomToken,
  type CodeRange,
  type Pattern,
} from '../../engine/pattern/tokens';
import { MOST_BRACES } from '../shared/mistakes/notModelled';
import { codePoints } from '../../engine/text/utf8';

/** One range, or else a list. */
const CLASS = /\[(?=(!?))\1(?:([^\]])-(.)(\]?)|((?:\\.|[^\]\\])*)(\]?))/suy;

const readClass: TokenReader = (text, start) => {
  CLASS.lastIndex = start;
  const [whole = '', negator, low, high = '', rangeEnd, list = '', listEnd] = CLASS.exec(text) ?? [];
  const broken = (reason: string): AtomToken => ({ kind: 'broken', reason, start, end: text.length });
  const [first = 0, last = 0] = codePoints((low ?? '') + high);
  if (!(rangeEnd ?? listEnd))
    return broken(
      low !== undefined && text.includes(']', start + whole.length)
        ? 'brackets can hold one range or one list, but these have more text after the range'
        : 'a “[” is never closed',
    );
  if (first > last) return broken('a range is in the wrong order, as in “z-a”');
  if (low === undefined && list === '') return broken('the brackets are empty');
  const ranges: CodeRange[] =
    low === undefined
      ? codePoints(list.replace(/\\(.)/gsu, '$1')).map((code) => [code, code])
      : [[first, last]];
  return {
    kind: 'set',
    ranges,
    negated: negator === '!',
    crossesSlash: true,
    start,
    end: start + whole.length,
  };
};

/** Braces that are never closed close at the end. */
const readBraces: TokenReader = (text, start) => {
  const group = splitGroup(text.replace(/(?<!\\)\\$/, '') + '}'.repeat(MOST_BRACES), start + 1, [
    '{',
    ',',
    '}',
  ]);
  if (!group) return undefined;
  const options = group.parts.map((part) => lex(part, SYNTAX));
  const range = { start, end: Math.min(group.end, text.length) };
  const fault = options.flat().find(({ kind }) => kind === 'broken');
  return fault ? { ...fault, ...range } : { kind: 'either', options, ...range };
};

export const SYNTAX: Syntax = {
  '*': readOneOrTwoStars,
  '?': readQuestionMark,
  '[': readClass,
  '{': readBraces,
  '\\': (text, at, from) =>
    at + 1 < text.length ? readEscape(text, at, from) : { kind: 'text', text: '', start: at, end: at + 1 },
};

/** Where a glob is plain text, `**` and plain text, the library lets the two texts share characters. */
function overlaps(atoms: readonly Atom[]): string[] {
  const at = atoms.findIndex(({ kind }) => kind === 'any');
  if (at < 1 || atoms.some((atom, i) => i !== at && !isLiteral(atom))) return [];
  const [start, end] = [sampleText(atoms.slice(0, at)), sampleText(atoms.slice(at + 1))];
  return Array.from({ length: Math.min(start.length, end.length) }, (_, i) => i + 1)
    .filter((shared) => start.endsWith(end.slice(0, shared)))
    .map((shared) => start + end.slice(shared));
}

/** The rule's own glob and the one for its contents. */
export function globsOf(pattern: string): string[] {
  if (pattern.endsWith('/**')) return [pattern];
  return pattern.endsWith('/') ? [`${pattern}**`] : [pattern, `${pattern}/**`];
}

/** What Syncthing tries for a glob. */
export function formsOf(glob: string): string[] {
  if (glob.startsWith('/')) return [glob.slice(1)];
  return glob.startsWith('**/') ? [glob, glob.slice('**/'.length)] : [glob, `**/${glob}`];
}

export function patternsOf(glob: string, ignoreCase: boolean): Pattern[] {
  const anchored = glob.startsWith('/');
  const atoms = lex(glob.replace(/^(\*\*)?\//, ''), SYNTAX);
  const pattern = { atoms, anchored, targets: FILE_OR_FOLDER, ignoreCase };
  return [pattern, ...overlaps(atoms).map((path) => ({ ...pattern, anchored: true, atoms: literal(path) }))];
}

/** A deep exception makes Syncthing look inside every folder that a later rule ignores. */
export const ANY_DOORWAY: Pattern = { atoms: [STAR], anchored: false, targets: DOORWAY };

export function isDeep({ patterns }: Rule): boolean {
  return patterns.includes(ANY_DOORWAY);
}
