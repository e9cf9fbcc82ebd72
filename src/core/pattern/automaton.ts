import { writeUtf8 } from '../text/utf8';
import { DOT_CODE, foldCase, LEADING_DOT, Nfa, SLASH_CODE, type NfaNode } from './nfa';
import { DOORWAY, FILE, FOLDER, type CharSet, type Matching, type Pattern } from './tokens';

export const NO_RULE = -1;

/** A place in the automaton that can be kept, such as a folder's, from which its children are read. */
export interface Position {
  readonly nodes: readonly NfaNode[];
  state: number;
  epoch: number;
}

// A state is the offset of its row in the table: these columns, then a target for each class of characters.
const FILE_COLUMN = 0;
const FOLDER_COLUMN = 1;
const DOORWAY_COLUMN = 2;
const INDEX_COLUMN = 3;
const FIRST_CLASS_COLUMN = 4;
/** Row 0 is never a state, so that a fresh table means "not built yet" throughout. */
const UNBUILT = 0;
const NOWHERE: Position = { nodes: [], state: UNBUILT, epoch: 0 };
/** Past this the table starts afresh, which bounds memory for rules that have very many states. */
const MOST_CELLS = 4_000_000;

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

function inSet(set: CharSet, code: number): boolean {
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
  private readonly boundaries: Int32Array;
  private readonly asciiColumns = new Int32Array(0x80);
  private readonly fileEndings = new Uint8Array(0x100).fill(1, 0x80);
  private readonly width: number;
  private table = new Int32Array(0);
  /** Each state's one position, by its row. */
  private states: Position[] = [];
  /** The newest state with each hash, and for each state the one before it with the same hash. */
  private byHash = new Map<number, number>();
  private sameHash: number[] = [];
  private epoch = 0;
  private stamp = 0;
  private readonly reached: NfaNode[] = [];
  private reachedCount = 0;
  private scratch = new Uint8Array(0);

  constructor(
    rules: readonly { readonly patterns: readonly Pattern[] }[],
    private readonly matching: Matching,
  ) {
    const nfa = new Nfa(matching);
    rules.forEach(({ patterns }, rule) => {
      for (const pattern of patterns) {
        nfa.add(rule, pattern);
        if (pattern.targets & FILE) this.addEnding(pattern);
      }
    });
    this.boundaries = Int32Array.from(nfa.boundaries).sort();
    this.width = FIRST_CLASS_COLUMN + this.boundaries.length;
    for (let code = 0; code < 0x80; code++) this.asciiColumns[code] = this.columnOf(code);
    this.clear();
    this.beginStep();
    this.reach(nfa.start);
    this.start = this.hold(this.intern());
  }

  /** Reads encoded text. The state returned is good until the next read; `hold` keeps it for longer. */
  read(from: Position, codes: Uint8Array, start: number, end: number): number {
    if (this.states.length * this.width > MOST_CELLS) this.clear();
    let state = from.epoch === this.epoch ? from.state : this.restore(from);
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
      const next = table[state + column] ?? UNBUILT;
      if (next === UNBUILT) {
        state = this.build(state, column);
        table = this.table;
      } else state = next;
    }
    return state;
  }

  /** False if no rule matches a file whose name ends in this byte. For a few rules, that spares most names a read. */
  mayMatchFileEnding(byte: number): boolean {
    return this.fileEndings[byte] === 1;
  }

  readText(from: Position, text: string, atNameStart = true): number {
    if (this.scratch.length < text.length * 3) this.scratch = new Uint8Array(text.length * 6);
    return this.read(from, this.scratch, 0, encodePath(text, this.scratch, 0, atNameStart));
  }

  hold(state: number): Position {
    return this.states[this.table[state + INDEX_COLUMN] ?? 0] ?? NOWHERE;
  }

  /** From the state after a folder's name to the position of its children. */
  enter(state: number): Position {
    const column = this.asciiColumns[SLASH_CODE] ?? 0;
    const next = this.table[state + column] ?? UNBUILT;
    return this.hold(next === UNBUILT ? this.build(state, column) : next);
  }

  /** The strongest rule that matches a file with the path read so far. */
  fileRule(state: number): number {
    return this.table[state + FILE_COLUMN] ?? NO_RULE;
  }

  folderRule(state: number): number {
    return this.table[state + FOLDER_COLUMN] ?? NO_RULE;
  }

  doorwayRule(state: number): number {
    return this.table[state + DOORWAY_COLUMN] ?? NO_RULE;
  }

  /** Every rule that matches, strongest first. */
  allRules(state: number, targets: number): number[] {
    const nodes = this.nodesOf(state);
    const rules = nodes
      .flatMap((node) => node.accepts ?? [])
      .filter((accept) => accept.targets & targets && !(accept.veto && nodes.includes(accept.veto)))
      .map((accept) => accept.rule);
    return [...new Set(rules)].sort((a, b) => b - a);
  }

  /** Codes with the same column behave alike in every state. */
  columnOf(code: number): number {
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

  private nodesOf(state: number): readonly NfaNode[] {
    return this.hold(state).nodes;
  }

  private clear(): void {
    this.table = new Int32Array(this.width * 32);
    this.states = [NOWHERE];
    this.sameHash = [0];
    this.byHash = new Map();
    this.epoch++;
  }

  private restore(position: Position): number {
    this.beginStep();
    for (const node of position.nodes) this.reach(node);
    position.epoch = this.epoch;
    return (position.state = this.intern());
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

  private build(state: number, column: number): number {
    const symbol = this.boundaries[column - FIRST_CLASS_COLUMN] ?? 0;
    const code = symbol === LEADING_DOT ? DOT_CODE : symbol;
    const wildcardsApply = symbol !== LEADING_DOT || !this.matching.wildcardsSkipDotNames;
    this.beginStep();
    for (const node of this.nodesOf(state)) {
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

  /** The state for the nodes reached in this step, made if it is new. */
  private intern(): number {
    this.followSkips();
    let hash = 0;
    for (let i = 0; i < this.reachedCount; i++) hash = (hash + (this.reached[i]?.hash ?? 0)) & 0x3fffffff;
    const newest = this.byHash.get(hash) ?? 0;
    for (let index = newest; index !== 0; index = this.sameHash[index] ?? 0) {
      if (this.wereReached(this.states[index]?.nodes ?? [])) return index * this.width;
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

  private addState(nodes: NfaNode[]): number {
    const state = this.states.length * this.width;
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
    this.table[state + FILE_COLUMN] = file;
    this.table[state + FOLDER_COLUMN] = folder;
    this.table[state + DOORWAY_COLUMN] = doorway;
    this.table[state + INDEX_COLUMN] = this.states.length;
    this.states.push({ nodes, state, epoch: this.epoch });
    return state;
  }
}
