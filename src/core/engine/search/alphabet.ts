// A search must try one character from every group that its automata treat alike, or its proof has a hole.
// The groups are worked out for each step, from the edges that leave the positions in hand. Each edge cuts the
// characters in two places, and whatever lies between two cuts behaves alike. Two things split groups further:
// an automaton that ignores case sees a letter as its lower case, and one that reads bytes sees UTF-8.

import type { Automaton, Position } from '../pattern/automaton';
import { DOT_CODE, foldCase, SLASH_CODE } from '../pattern/nfa';
import { NAME_CHARACTERS } from '../pattern/sample';
import type { CacheKind, Caches } from '../runtime/caches';

export interface AutomatonAt {
  automaton: Automaton;
  position: Position;
}

/** Every ASCII character that a name can hold, those that look best first. */
const ASCII = [
  ...new Set([
    ...NAME_CHARACTERS.map((char) => char.charCodeAt(0)),
    ...Array.from({ length: 0x7f }, (_, i) => i + 1),
  ]),
].filter((code) => code !== SLASH_CODE);

/** The code points of two, three and four bytes, without the surrogates, each with one that looks good. */
const WIDE_RANGES = [
  { first: 0x80, end: 0x800, favourite: 0xe9 },
  { first: 0x800, end: 0xd800, favourite: 0x20ac },
  { first: 0xe000, end: 0x10000, favourite: 0xfb01 },
  { first: 0x10000, end: 0x110000, favourite: 0x1f600 },
] as const;

/** The one character outside ASCII whose lower case is in it. */
const KELVIN_SIGN = 0x212a;
const LAST_CAPITAL = 0x1e921;
/** Few blocks have a capital, so each is first tried as one text. */
const BLOCK = Array.from({ length: 0x80 }, (_, i) => i);

const CAPITALS: CacheKind<number[]> = { bytesOf: (codes) => codes.length * 8 };

function isCapital(code: number): boolean {
  return foldCase(code, 'char') !== code;
}

function wideCapitals(): number[] {
  const capitals: number[] = [];
  for (let first = 0x80; first <= LAST_CAPITAL; first += BLOCK.length) {
    const codes = BLOCK.map((offset) => first + offset);
    const text = String.fromCodePoint(...codes);
    if (text.toLowerCase() !== text) capitals.push(...codes.filter(isCapital));
  }
  return capitals;
}

/** The byte of a code point's UTF-8 that has `trailing` more after it. An encoder would take most of a search's time. */
function byteOf(code: number, trailing: number): number {
  const bits = code >> (6 * trailing);
  if (trailing < (code < 0x800 ? 1 : code < 0x10000 ? 2 : 3)) return 0x80 | (bits & 0x3f);
  return (trailing === 1 ? 0xc0 : trailing === 2 ? 0xe0 : 0xf0) | bits;
}

/** How many of the sorted cuts lie at or below the code. */
function groupOf(cuts: readonly number[], code: number): number {
  let [low, high] = [0, cuts.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((cuts[middle] ?? 0) <= code) low = middle + 1;
    else high = middle;
  }
  return low;
}

export class Alphabet {
  private readonly cutsAt = new Map<Position, number[]>();
  private readonly asciiByCuts = new Map<string, number[]>();
  /** Most positions lead to the same few after one byte outside ASCII, so what follows it is split only once. */
  private readonly splits = new Map<string, [number, number][]>();
  private readonly wideByKind = new Map<string, number[]>();
  private readonly ids = new Map<Position, number>();

  constructor(private readonly caches: Caches) {}

  /** Code points to try next, without the slash. Each of `singled` is a group of its own. */
  after(readings: readonly AutomatonAt[], singled: readonly number[]): number[] {
    const cuts = this.cutsOf(readings, [DOT_CODE, ...singled]);
    const folds = readings.some(({ automaton }) => automaton.matching.ignoreCase);
    const key = `${folds} ${cuts.join()}`;
    const ascii = this.asciiByCuts.get(key) ?? distinct(ASCII, cuts, folds);
    this.asciiByCuts.set(key, ascii);
    return [...ascii, ...this.wide(readings, singled)];
  }

  private wide(readings: readonly AutomatonAt[], singled: readonly number[]): number[] {
    const inChars = readings.filter(({ automaton }) => automaton.matching.unit === 'char');
    const inBytes = readings.filter(({ automaton }) => automaton.matching.unit === 'byte');
    const folds = inChars.some(({ automaton }) => automaton.matching.ignoreCase);
    if (!readings.some(({ automaton }) => automaton.splitsNonAscii) && singled.every((code) => code < 0x80)) {
      // Then only a wildcard that takes one byte can tell these from each other.
      const lengths = inBytes.length > 0 ? [0xe9, 0x20ac, 0x1f600] : [0xe9];
      return folds ? [...lengths, KELVIN_SIGN] : lengths;
    }
    const cuts = this.cutsOf(inChars, singled);
    const key = `${folds} ${cuts.filter((cut) => cut >= 0x80).join()} ${inBytes.map((each) => this.wideKindOf(each)).join()}`;
    const codes = this.wideByKind.get(key) ?? this.splitWide(cuts, inBytes, folds);
    this.wideByKind.set(key, codes);
    return codes;
  }

  /** A position that treats all bytes outside ASCII alike is known by where they lead. */
  private wideKindOf({ automaton, position }: AutomatonAt): string {
    const isAlike = position.nodes.length > 0 && this.edgeCuts(position).every((cut) => cut <= 0x80);
    return isAlike ? `to ${this.idOf(automaton.step(position, 0x80))}` : `at ${this.idOf(position)}`;
  }

  private splitWide(cuts: readonly number[], inBytes: readonly AutomatonAt[], folds: boolean): number[] {
    const capitals = folds ? this.caches.get(CAPITALS, '', wideCapitals) : [];
    const codes = WIDE_RANGES.flatMap(({ first, end, favourite }, i) => {
      const ends = [first, ...cuts.filter((cut) => cut > first && cut < end), end];
      const trailingBytes = Math.max(1, i);
      return ends
        .slice(1)
        .flatMap((to, j) => this.byBytes(ends[j] ?? first, to, trailingBytes, inBytes, capitals))
        .flatMap(([from, to]) => plainestIn(from, to, favourite, folds));
    });
    return [...codes, ...(inBytes.length > 0 ? capitals : distinct(capitals, cuts, true))];
  }

  /** Splits code points of one length by the byte that has `trailing` more after it, and then by those. */
  private byBytes(
    first: number,
    end: number,
    trailing: number,
    readings: readonly AutomatonAt[],
    capitals: readonly number[],
  ): [number, number][] {
    const alive = readings.filter(({ position }) => position.nodes.length > 0);
    if (alive.length === 0) return [[first, end]];
    const cuts = this.cutsOf(alive, []);
    const size = 64 ** trailing;
    const seen = new Set<number>();
    const parts: [number, number][] = [];
    for (let from = first, to; from < end; from = to) {
      to = Math.min(end, from - (from % size) + size);
      const byte = byteOf(from, trailing);
      // A byte whose continuations are not all in range stands only for itself.
      const group = to - from === size ? groupOf(cuts, byte) : -byte;
      if (seen.has(group)) continue;
      // Capitals are tried one by one, so a block that has any may not stand for those after it.
      if (groupOf(capitals, from - 1) === groupOf(capitals, to - 1)) seen.add(group);
      if (trailing === 0) {
        parts.push([from, to]);
        continue;
      }
      const next = alive.map(({ automaton, position }) => ({
        automaton,
        position: automaton.step(position, byte),
      }));
      const key = `${from} ${to} ${trailing} ${capitals.length} ${next.map(({ position }) => this.idOf(position)).join()}`;
      const split = this.splits.get(key) ?? this.byBytes(from, to, trailing - 1, next, capitals);
      this.splits.set(key, split);
      parts.push(...split);
    }
    return parts;
  }

  private idOf(position: Position): number {
    if (!this.ids.has(position)) this.ids.set(position, this.ids.size);
    return this.ids.get(position) ?? 0;
  }

  private cutsOf(readings: readonly AutomatonAt[], singled: readonly number[]): number[] {
    const cuts = new Set(singled.flatMap((code) => [code, code + 1]));
    for (const { position } of readings) for (const cut of this.edgeCuts(position)) cuts.add(cut);
    return [...cuts].sort((a, b) => a - b);
  }

  private edgeCuts(position: Position): number[] {
    const known = this.cutsAt.get(position);
    if (known) return known;
    const cuts = new Set<number>();
    for (const { next, code, branches, sets = [] } of position.nodes) {
      for (const literal of [...(next ? [code] : []), ...(branches?.keys() ?? [])])
        cuts.add(literal).add(literal + 1);
      for (const { set } of sets) for (const [first, last] of set.ranges) cuts.add(first).add(last + 1);
    }
    this.cutsAt.set(position, [...cuts]);
    return [...cuts];
  }
}

/** One code point for the range. Where case is ignored a capital would behave as its lower case, so it is none. */
function plainestIn(first: number, end: number, favourite: number, folds: boolean): number[] {
  if (favourite >= first && favourite < end) return [favourite];
  for (let code = first; code < end; code++) if (!folds || !isCapital(code)) return [code];
  return [];
}

/** The first of the codes in each group. */
function distinct(codes: readonly number[], cuts: readonly number[], folds: boolean): number[] {
  const byGroup = new Map<number, number>();
  for (const code of codes) {
    const group =
      groupOf(cuts, code) * (cuts.length + 1) + (folds ? groupOf(cuts, foldCase(code, 'char')) : 0);
    if (!byGroup.has(group)) byGroup.set(group, code);
  }
  return [...byGroup.values()];
}
