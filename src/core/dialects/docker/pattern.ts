import { lex } from '../../engine/pattern/lex';
import { ANY, FOLDERS, isInSet, literal, matchesEmpty, type Atom } from '../../engine/pattern/tokens';
import { goGlob } from '../shared/patterns/goGlob';
import { isAtom, joinTexts, readGoRegex, RegexFault, type RegexItem } from '../shared/patterns/goRegex';

/** What Docker makes of a cleaned pattern. */
export interface ParsedPattern {
  /** Any one of them is enough. */
  branches: Atom[][];
  /** Absent where Docker compares plain text. */
  regex?: string;
  /** `malformed` is found as the file is read, and `invalid` only when the rule is first tried on a path. */
  fault?: { kind: 'malformed' | RegexFault['kind']; reason: string };
}

/** Docker uses Go's own globs only to check a pattern. */
export const GO_GLOB = goGlob(true);

function matchesDot([atom, ...rest]: readonly Atom[]): boolean {
  if (!atom || rest.length > 0) return false;
  if (atom.kind === 'set') return isInSet(atom, '.');
  return atom.kind === 'one' || (atom.kind === 'text' && atom.text === '.');
}

/** The check is a match against the name `.`, which reads from star to star and no further than it has to. */
function malformation(pattern: string): string | undefined {
  const stretches: Atom[][] = [[]];
  for (const atom of lex(pattern.replace(/^\*+/, ''), GO_GLOB)) {
    if (atom.kind === 'star') stretches.push([]);
    else stretches.at(-1)?.push(atom);
  }
  const [first = [], second = []] = stretches;
  return (matchesDot(first) ? second : first).find((atom) => atom.kind === 'broken')?.reason;
}

/** Docker rewrites wildcards inside classes too, and leaves `|`, `{`, `}` and `^` as they are. */
function regexOf(pattern: string): string {
  const body = pattern.replace(/\\[^]?|\*\*\/?|[*?.+()$]/g, (piece: string, at: number) => {
    if (piece.startsWith('**')) return at + piece.length === pattern.length ? '.*' : '(.*/)?';
    if (piece.startsWith('\\')) return piece;
    return piece === '*' ? '[^/]*' : piece === '?' ? '[^/]' : `\\${piece}`;
  });
  return `^${body}$`;
}

/** Plain text, with at most a `**` at one end, is compared without a regular expression. */
function plainAtoms(pattern: string): Atom[] | undefined {
  const [, lead, text, tail] = /^(\*\*\/?)?([^*?[\]\\]*)(\*\*)?$/.exec(pattern) ?? [];
  if (text === undefined || (lead && tail)) return undefined;
  return [...(lead ? [lead === '**' ? ANY : FOLDERS] : []), ...literal(text), ...(tail ? [ANY] : [])];
}

function isWordCharacter(items: readonly RegexItem[], at: number): boolean {
  const item = items[at];
  if (item?.kind === 'text') return /\w/.test(item.text);
  const isEdge = item?.kind === (at === 0 ? 'start' : 'end') && (at === 0 || at === items.length - 1);
  if (isEdge || item?.kind === 'slash') return false;
  throw new RegexFault('unmodelled', 'a word boundary that is not between plain characters');
}

/** What a branch matches as a whole path, or undefined if its assertions cannot hold. */
function atomsOf(items: readonly RegexItem[]): Atom[] | undefined {
  const missesBoundary = items.some(
    (item, i) =>
      item.kind === 'boundary' &&
      (isWordCharacter(items, i - 1) === isWordCharacter(items, i + 1)) !== item.negated,
  );
  const start = items.findLastIndex(({ kind }) => kind === 'start');
  const end = items.findIndex(({ kind }) => kind === 'end');
  const isInside = (i: number): boolean => i > start && (end < 0 || i < end);
  const outside = items.filter((_, i) => !isInside(i)).filter(isAtom);
  if (missesBoundary || !matchesEmpty(outside)) return undefined;
  const inside = joinTexts(items.filter((_, i) => isInside(i)).filter(isAtom));
  return [...(start < 0 ? [ANY] : []), ...inside, ...(end < 0 ? [ANY] : [])];
}

export function readPattern(pattern: string): ParsedPattern {
  const plain = plainAtoms(pattern);
  if (plain) return { branches: [plain] };
  const regex = regexOf(pattern);
  const reason = /[[\\]/.test(pattern) ? malformation(pattern) : undefined;
  if (reason !== undefined) return { branches: [], regex, fault: { kind: 'malformed', reason } };
  try {
    return {
      branches: readGoRegex(regex)
        .map(atomsOf)
        .filter((atoms) => atoms !== undefined),
      regex,
    };
  } catch (error) {
    if (!(error instanceof RegexFault)) throw error;
    return { branches: [], regex, fault: { kind: error.kind, reason: error.message } };
  }
}
