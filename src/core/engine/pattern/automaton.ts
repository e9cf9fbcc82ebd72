// A lazy subset construction. A position is the set of trie nodes (see `nfa.ts`) that the text so far can have
// reached. It is made the first time that some path leads there, and each step from it is then kept in a table
// with a row for each position and a column for each class of characters that the rules treat alike.
//
// To find a set again, the nodes' random hashes are summed, which needs no sorting; a stamp on each node then
// confirms the match. Some rules have exponentially many positions, so past a budget the table is thrown away and
// a new epoch starts. A position from an earlier epoch stays valid: it has its nodes, and is entered again on use.

import { writeUtf8 } from '../text/utf8';
import { DOT_CODE, foldCase, LEADING_DOT, Nfa, SLASH_CODE, type NfaNode } from './nfa';
import { DOORWAY, FILE, FOLDER, type CharSet, type Matching, type Pattern } from './tokens';

export const NO_RULE = -1;

/** Where an automaton stands after some text. */
export interface Position {
  /** Unique in its automaton. */
  readonly id: number;
  /** None means that nothing can match any more. */
  readonly nodes: readonly NfaNode[];
  /** The strongest rule that matches the text as a file, as a folder and as a doorway. */
  readonly fileRule: number;
  readonly folderRule: number;
  readonly doorwayRule: number;
  row: Row;
  epoch: number;
}

/** The offset of a position's row in the table: its index in this epoch, then a row for each class of characters. */
type Row = number & { readonly isRow: true };

const INDEX_COLUMN = 0;
const FIRST_CLASS_COLUMN = 1;
/** Row 0 is never a position, so that a fresh table means "not built yet" throughout. */
const UNBUILT = 0 as Row;
const NOWHERE: Position = {
  id: 0,
  nodes: [],
  fileRule: NO_RULE,
  folderRule: NO_RULE,
  doorwayRule: NO_RULE,
  row: UNBUILT,
  epoch: 0,
};

const POSITION_BYTES = 160;
const NODE_BYTES = 120;
const USUAL_TABLE_BYTES = 32_000_000;

/** Writes a path in the automaton's input form, and returns the offset after it. */
export function encodePath(path: string, out: Uint8Array, offset: number, atNameStart = true): number {
  let end = offset;
  let startsName = atNameStart;
  for (let i = 0; i < path.length; i++) {
    const unit = path.charCodeAt(i);
    if (unit < 0x80) out[end++] = startsName && unit === DOT_CODE ? LEADING_DOT : unit;
    else {
      const code = path.codePointAt(i) ?? unit;
      if (code > 0xffff) i++;
      end = writeUtf8(code, out, end);
    }
    startsName = unit === SLASH_CODE;
  }
  return end;
}

export function inSet(set: CharSet, code: number): boolean {
  if (code === SLASH_CODE && !set.crossesSlash) return false;
  for (const [first, last] of set.ranges) if (code >= first && code <= last) return !set.negated;
  return set.negated;
}

/**
 * All of a file's rules as one deterministic automaton, built only as far as the paths lead.
 * Reading costs one table look-up for each character, however many rules there are.
 * Rules are numbered in rising order of precedence.
 */
export class Automaton {
  readonly start: Position;
  /** Whether some rule tells one character or byte outside ASCII from another. */
  readonly splitsNonAscii: boolean;
  private readonly trieBytes: number;
  private positionBytes = 0;
  private lastId = 0;
  private readonly boundaries: Int32Array;
  private readonly asciiColumns = new Int32Array(0x80);
  private readonly fileEndings = new Uint8Array(0x80);
  private readonly width: number;
  private table = new Int32Array(0);
  /** This epoch's positions, by their index. */
  private states: Position[] = [];
  /** The newest position with each hash, and for each position the one before it with the same hash. */
  private byHash = new Map<number, number>();
  private sameHash: number[] = [];
  private epoch = 0;
  private stamp = 0;
  private readonly reached: NfaNode[] = [];
  private reachedCount = 0;
  private scratch = new Uint8Array(0);

  constructor(
    rules: readonly { readonly patterns: readonly Pattern[] }[],
    readonly matching: Matching,
    private readonly tableBudget = USUAL_TABLE_BYTES,
  ) {
    const nfa = new Nfa(matching);
    rules.forEach(({ patterns }, rule) => {
      for (const pattern of patterns) {
        nfa.add(rule, pattern);
        if (pattern.targets & FILE) this.addEnding(pattern);
      }
    });
    this.boundaries = Int32Array.from(nfa.boundaries).sort();
    this.splitsNonAscii = (this.boundaries.at(-1) ?? 0) >= 0x80;
    this.trieBytes = nfa.size * NODE_BYTES;
    this.width = FIRST_CLASS_COLUMN + this.boundaries.length;
    for (let code = 0; code < 0x80; code++) this.asciiColumns[code] = this.columnOf(code);
    this.clear();
    this.beginStep();
    this.reach(nfa.start);
    this.start = this.hold(this.intern());
  }

  get bytes(): number {
    return this.trieBytes + this.table.byteLength + this.positionBytes;
  }

  /** Reads text in the form that `encodePath` gives. */
  read(from: Position, codes: Uint8Array, start: number, end: number): Position {
    let state = this.rowOf(from);
    const { asciiColumns } = this;
    let { table } = this;
    for (let at = start; at < end; at++) {
      let code = codes[at] ?? 0;
      let column: number;
      if (code < 0x80) column = asciiColumns[code] ?? 0;
      else {
        if (this.matching.unit === 'char') {
          const trailing = code < 0xe0 ? 1 : code < 0xf0 ? 2 : 3;
          code &= 0x3f >> trailing;
          for (let i = 0; i < trailing; i++) code = (code << 6) | ((codes[++at] ?? 0) & 0x3f);
        }
        column = this.columnOf(code);
      }
      const next = (table[state + column] ?? UNBUILT) as Row;
      if (next === UNBUILT) {
        state = this.build(state, column);
        table = this.table;
      } else state = next;
    }
    return this.hold(state);
  }

  /** False if no rule matches a file whose name ends in this byte. For a few rules, that spares most names a read. */
  mayMatchFileEnding(byte: number): boolean {
    return byte >= 0x80 || this.fileEndings[byte] === 1;
  }

  readText(from: Position, text: string, atNameStart = true): Position {
    if (this.scratch.length < text.length * 3) this.scratch = new Uint8Array(text.length * 6);
    return this.read(from, this.scratch, 0, encodePath(text, this.scratch, 0, atNameStart));
  }

  /** Reads one byte or one code point, whichever is the automaton's unit. */
  step(from: Position, code: number): Position {
    const state = this.rowOf(from);
    const column = this.asciiColumns[code] ?? this.columnOf(code);
    const next = (this.table[state + column] ?? UNBUILT) as Row;
    return this.hold(next === UNBUILT ? this.build(state, column) : next);
  }

  /** From the position after a folder's name to that of its children. */
  enter(folder: Position): Position {
    return this.step(folder, SLASH_CODE);
  }

  /** Every rule that matches, strongest first. */
  allRules({ nodes }: Position, targets: number): number[] {
    const rules = nodes
      .flatMap((node) => node.accepts ?? [])
      .filter((accept) => accept.targets & targets && !(accept.veto && nodes.includes(accept.veto)))
      .map((accept) => accept.rule);
    return [...new Set(rules)].sort((a, b) => b - a);
  }

  /** Codes with the same column behave alike in every state. */
  private columnOf(code: number): number {
    const folded = this.matching.ignoreCase ? foldCase(code, this.matching.unit) : code;
    let low = 0;
    let high = this.boundaries.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.boundaries[middle] ?? 0) <= folded) low = middle;
      else high = middle - 1;
    }
    return FIRST_CLASS_COLUMN + low;
  }

  private addEnding({ atoms }: Pattern): void {
    const last = atoms.at(-1);
    const char = last?.kind === 'text' ? last.text.slice(-1) : '';
    if (char === '' || char >= '\x80') this.fileEndings.fill(1);
    else
      for (const form of [char.toLowerCase(), char.toUpperCase()]) this.fileEndings[form.charCodeAt(0)] = 1;
  }

  private hold(state: Row): Position {
    return this.states[this.table[state + INDEX_COLUMN] ?? 0] ?? NOWHERE;
  }

  private rowOf(position: Position): Row {
    if (this.positionBytes > this.tableBudget) this.clear();
    return position.epoch === this.epoch ? position.row : this.restore(position);
  }

  private clear(): void {
    this.table = new Int32Array(this.width * 8);
    this.states = [NOWHERE];
    this.sameHash = [0];
    this.byHash = new Map();
    this.positionBytes = 0;
    this.epoch++;
  }

  private restore(position: Position): Row {
    this.beginStep();
    for (const node of position.nodes) this.reach(node);
    position.epoch = this.epoch;
    return (position.row = this.intern());
  }

  private beginStep(): void {
    this.stamp++;
    this.reachedCount = 0;
  }

  private reach(node: NfaNode): void {
    if (node.stamp === this.stamp) return;
    node.stamp = this.stamp;
    this.reached[this.reachedCount++] = node;
  }

  /** Adds the nodes that those reached lead to without reading anything. */
  private followSkips(): void {
    for (let i = 0; i < this.reachedCount; i++) {
      const skips = this.reached[i]?.skips;
      if (skips) for (const next of skips) this.reach(next);
    }
  }

  private build(state: Row, column: number): Row {
    const symbol = this.boundaries[column - FIRST_CLASS_COLUMN] ?? 0;
    const code = symbol === LEADING_DOT ? DOT_CODE : symbol;
    const wildcardsApply = symbol !== LEADING_DOT || !this.matching.wildcardsSkipDotNames;
    this.beginStep();
    for (const node of this.hold(state).nodes) {
      const next = node.follow(code);
      if (next) this.reach(next);
      if (!wildcardsApply) continue;
      if (node.loop === 'path' || (node.loop === 'name' && code !== SLASH_CODE)) this.reach(node);
      if (node.sets) for (const { set, to } of node.sets) if (inSet(set, code)) this.reach(to);
    }
    const target = this.intern();
    this.table[state + column] = target;
    return target;
  }

  /** The row for the nodes reached in this step, made if it is new. */
  private intern(): Row {
    this.followSkips();
    let hash = 0;
    for (let i = 0; i < this.reachedCount; i++) hash = (hash + (this.reached[i]?.hash ?? 0)) & 0x3fffffff;
    const newest = this.byHash.get(hash) ?? 0;
    for (let index = newest; index !== 0; index = this.sameHash[index] ?? 0) {
      if (this.wereReached(this.states[index]?.nodes ?? [])) return (index * this.width) as Row;
    }
    this.byHash.set(hash, this.states.length);
    this.sameHash.push(newest);
    return this.addState(this.reached.slice(0, this.reachedCount));
  }

  private wereReached(nodes: readonly NfaNode[]): boolean {
    if (nodes.length !== this.reachedCount) return false;
    for (const node of nodes) if (node.stamp !== this.stamp) return false;
    return true;
  }

  private addState(nodes: NfaNode[]): Row {
    const state = (this.states.length * this.width) as Row;
    if (state + this.width > this.table.length) {
      const larger = new Int32Array(this.table.length * 2);
      larger.set(this.table);
      this.table = larger;
    }
    let file = NO_RULE;
    let folder = NO_RULE;
    let doorway = NO_RULE;
    for (const { accepts } of nodes) {
      if (!accepts) continue;
      for (const { rule, targets, veto } of accepts) {
        if (veto?.stamp === this.stamp) continue;
        if (targets & FILE) file = Math.max(file, rule);
        if (targets & FOLDER) folder = Math.max(folder, rule);
        if (targets & DOORWAY) doorway = Math.max(doorway, rule);
      }
    }
    this.table[state + INDEX_COLUMN] = this.states.length;
    this.states.push({
      id: ++this.lastId,
      nodes,
      fileRule: file,
      folderRule: folder,
      doorwayRule: doorway,
      row: state,
      epoch: this.epoch,
    });
    this.positionBytes += POSITION_BYTES + 4 * this.width + 8 * nodes.length;
    return state;
  }
}
