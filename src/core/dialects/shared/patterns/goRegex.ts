// Reads the everyday part of Go's regular expressions as atoms, so that proofs and examples work on them too.

import { POSIX_CLASSES, rangesFrom } from '../../../engine/pattern/classes';
import {
  ANY,
  FOLDERS,
  SLASH,
  STAR,
  type Atom,
  type CharSet,
  type CodeRange,
} from '../../../engine/pattern/tokens';
import { quote } from '../../../engine/text/words';

/** Go turns the expression down, or it is valid and the playground has no way to match it. */
export class RegexFault extends Error {
  constructor(
    readonly kind: 'invalid' | 'unmodelled',
    reason: string,
  ) {
    super(reason);
  }
}

/** One character, escaped or not. */
const CHARACTER = String.raw`\\(?:x[\da-fA-F]{2}|x\{[\da-fA-F]+\}|0[0-7]{0,2}|[1-7][0-7]{1,2}|[pP][CLMNPSZ{]|[^]|$)|[^]`;
const NAMED = String.raw`\[:(?:(?!:\])[^])*:\]|\\[dswDSW]`;
const MEMBER = new RegExp(`(${NAMED})|(${CHARACTER})(?:-(?!\\]|$)(${CHARACTER}))?`, 'uy');

const CONTROLS = new Map(Object.entries({ a: 7, t: 9, n: 10, v: 11, f: 12, r: 13 }));
const WORD = '09AZ__az';
const LETTER_CLASSES = new Map(Object.entries({ d: '09', w: WORD, s: '\t\n\f\r  ' }));
const NAMED_CLASSES = new Map([...POSIX_CLASSES, ['space', '\t\r  '], ['ascii', '\x01\x7f'], ['word', WORD]]);
const LAST_CODE = 0x10ffff;

function codeOf(character: string): number {
  if (!character.startsWith('\\')) return character.codePointAt(0) ?? 0;
  const body = character.slice(1);
  if (body === '') throw new RegexFault('invalid', 'it ends in a backslash, with no character after it');
  if (/^[pP]./.test(body)) throw new RegexFault('unmodelled', 'a Unicode class');
  const hex = /^x./.test(body) ? parseInt(body.replace(/[x{}]/g, ''), 16) : Infinity;
  if (hex <= LAST_CODE) return hex;
  if (/^(0|[1-7].)/.test(body)) return parseInt(body, 8);
  const code = /^[^a-zA-Z\d]$/.test(body) ? body.charCodeAt(0) : CONTROLS.get(body);
  if (code === undefined || code > 0x7f)
    throw new RegexFault('invalid', `${quote(character)} is not a valid escape`);
  return code;
}

/** `ranges` are in order, and do not overlap. */
function complement(ranges: readonly CodeRange[]): CodeRange[] {
  return [0, ...ranges.map(([, last]) => last)]
    .map((before, i): CodeRange => [before + 1, (ranges[i]?.[0] ?? LAST_CODE + 1) - 1])
    .filter(([first, last]) => first <= last);
}

/** `\d`, `[:digit:]` and their kin. */
export function namedClass(text: string): CharSet {
  const isLetter = text.startsWith('\\');
  const name = isLetter ? text.charAt(1) : text.slice(2, -2);
  const ends = isLetter ? LETTER_CLASSES.get(name.toLowerCase()) : NAMED_CLASSES.get(name.replace(/^\^/, ''));
  if (!ends) throw new RegexFault('invalid', `there is no class named ${quote(text)}`);
  const negated = isLetter ? name < 'a' : name.startsWith('^');
  return { kind: 'set', ranges: rangesFrom(ends), negated, crossesSlash: true };
}

function readClass(source: string, start: number): { set: CharSet; end: number } {
  const negated = source[start + 1] === '^';
  const firstMember = start + (negated ? 2 : 1);
  const ranges: CodeRange[] = [];
  let at = firstMember;
  while (source[at] !== ']' || at === firstMember) {
    MEMBER.lastIndex = at;
    const [member, named, low = '', high = low] = MEMBER.exec(source) ?? [];
    if (member === undefined) throw new RegexFault('invalid', 'a “[” is never closed');
    if (named) {
      const set = namedClass(named);
      ranges.push(...(set.negated ? complement(set.ranges) : set.ranges));
    } else if (codeOf(low) <= codeOf(high)) ranges.push([codeOf(low), codeOf(high)]);
    else throw new RegexFault('invalid', 'a range is in the wrong order, as in “z-a”');
    at += member.length;
  }
  return { set: { kind: 'set', ranges, negated, crossesSlash: true }, end: at + 1 };
}

export function joinTexts(atoms: readonly Atom[]): Atom[] {
  const joined: Atom[] = [];
  for (const atom of atoms) {
    const previous = joined.at(-1);
    if (atom.kind === 'text' && previous?.kind === 'text')
      joined[joined.length - 1] = { kind: 'text', text: previous.text + atom.text };
    else joined.push(atom);
  }
  return joined;
}

/** An atom, or an assertion about a place between two characters. */
export type RegexItem = Atom | { kind: 'start' | 'end' } | { kind: 'boundary'; negated: boolean };

export function isAtom(item: RegexItem): item is Atom {
  return item.kind !== 'start' && item.kind !== 'end' && item.kind !== 'boundary';
}

const COUNT = String.raw`(?:0|[1-9]\d*)`;
const PIECE = new RegExp(
  String.raw`\(\.\*\/\)\?|\((?:\?:)?|\.\*|\[\^\/\]\*?|\{${COUNT}(?:,${COUNT}?)?\}|${CHARACTER}`,
  'uy',
);
const FIXED_PIECES = new Map<string, RegexItem>([
  ['(.*/)?', FOLDERS],
  ['.*', ANY],
  ['[^/]*', STAR],
  ['[^/]', { kind: 'one' }],
  ['.', { kind: 'one', crossesSlash: true }],
  ['^', { kind: 'start' }],
  ['\\A', { kind: 'start' }],
  ['$', { kind: 'end' }],
  ['\\z', { kind: 'end' }],
  ['\\b', { kind: 'boundary', negated: false }],
  ['\\B', { kind: 'boundary', negated: true }],
]);
const COUNTS = new Map(Object.entries({ '*': '0,', '+': '1,', '?': '0,1' }));

/** Go's own limit. */
const LARGEST_COUNT = 1000;
/** Each repeat is written out, and repeats can nest, so a short line could otherwise fill the memory. */
const MOST_COPIES = 256;
const DEEPEST_GROUP = 16;

function repeated(item: RegexItem | undefined, piece: string): RegexItem[] {
  const [first = '', last = first] = (COUNTS.get(piece) ?? piece.slice(1, -1)).split(',');
  const [least, most] = [Number(first), Number(last || first)];
  if (!item) throw new RegexFault('invalid', `${quote(piece)} has nothing before it to repeat`);
  if (least > most || most > LARGEST_COUNT)
    throw new RegexFault('invalid', `${quote(piece)} is not a valid repeat`);
  if (!isAtom(item)) return least === 0 ? [] : [item];
  const optional: Atom = { kind: 'either', options: [[item]], optional: true, repeats: last === '' };
  return [...Array<Atom>(least).fill(item), ...Array<Atom>(last === '' ? 1 : most - least).fill(optional)];
}

export function plainAtomsOf(items: readonly RegexItem[]): Atom[] {
  if (!items.every(isAtom)) throw new RegexFault('unmodelled', 'an assertion');
  return joinTexts(items);
}

/** What stands between the expression's bars, with each character apart. Throws a `RegexFault`. */
export function readGoRegex(source: string): RegexItem[][] {
  let [at, copies] = [0, 0];

  function itemOf(piece: string, depth: number): RegexItem {
    const fixed = FIXED_PIECES.get(piece);
    if (fixed) return fixed;
    if (piece.startsWith('(')) {
      if (depth === DEEPEST_GROUP) throw new RegexFault('unmodelled', 'deep groups');
      const options = branches(depth + 1).map(plainAtomsOf);
      if (source[at++] !== ')') throw new RegexFault('invalid', 'a “(” is never closed');
      return { kind: 'either', options };
    }
    if (piece === '[') {
      const { set, end } = readClass(source, at - 1);
      at = end;
      return set;
    }
    if (piece === ')') throw new RegexFault('invalid', 'a “)” has no “(” before it');
    if (piece === '\\Q') throw new RegexFault('unmodelled', 'text quoted with “\\Q”');
    if (/^\\[dsw]$/i.test(piece)) return namedClass(piece);
    const text = String.fromCodePoint(codeOf(piece));
    return text === '/' ? SLASH : { kind: 'text', text };
  }

  function branches(depth: number): RegexItem[][] {
    let items: RegexItem[] = [];
    const all = [items];
    let [canRepeat, copiesInLast] = [false, 0];
    while (at < source.length && (depth === 0 || source[at] !== ')')) {
      PIECE.lastIndex = at;
      const piece = PIECE.exec(source)?.[0] ?? '';
      const isRepeat = /^([*+?]|\{.)/.test(piece);
      const copiesBefore = copies;
      at += piece.length;
      if (piece === '|') all.push((items = []));
      else if (isRepeat) {
        const written = repeated(canRepeat ? items.pop() : undefined, piece);
        copies += written.length * Math.max(1, copiesInLast) - copiesInLast;
        if (copies > MOST_COPIES) throw new RegexFault('unmodelled', 'this many repeats');
        items.push(...written);
      } else items.push(itemOf(piece, depth));
      canRepeat = piece !== '|' && !isRepeat && !/^[^\\].*[*?]$/.test(piece);
      copiesInLast = copies - copiesBefore;
    }
    return all;
  }
  return branches(0);
}
