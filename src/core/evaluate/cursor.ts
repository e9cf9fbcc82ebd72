import type { CompiledLayer, Rulebook } from '../model/dialect';
import { NO_RULE, type Automaton, type Position } from '../pattern/automaton';
import { NOT_FOUND, type Tree } from '../tree';

/** Where one layer's automaton stands on entering a folder. */
export interface Cursor {
  layer: CompiledLayer;
  position: Position;
  memo: Memo;
}

/** What an automaton has said of each file from the node `first` on, so that an edit re-reads only for its own file. */
export interface Memo {
  first: number;
  /** Rule numbers plus `MEMO_SHIFT`, which leaves 0 for "not read yet". */
  rules: Int32Array;
}

const MEMO_SHIFT = 2;

const memos = new WeakMap<Tree, WeakMap<object, Memo>>();

/** `key` stands for whatever, besides a file's own path, decides the answers below `folder`. */
export function memoFor(key: object, tree: Tree, folder: number): Memo {
  const known = memos.get(tree) ?? new WeakMap<object, Memo>();
  memos.set(tree, known);
  const old = known.get(key);
  const memo =
    old?.first === folder ? old : { first: folder, rules: new Int32Array(tree.end(folder) - folder) };
  known.set(key, memo);
  return memo;
}

/** Reads the folders that lead to the project, and gives the strongest rule that matched one of them. */
export function readMount(automaton: Automaton, mount = ''): { position: Position; rule: number } {
  let position = automaton.start;
  let rule = NO_RULE;
  for (const name of mount.split('/').slice(0, -1)) {
    const state = automaton.readText(position, name);
    rule = Math.max(rule, automaton.folderRule(state));
    position = automaton.enter(state);
  }
  return { position, rule };
}

/** The cursors that start at each folder. */
export function startingCursors(book: Rulebook, tree: Tree): Map<number, Cursor[]> {
  const starts = new Map<number, Cursor[]>();
  for (const layer of book.layers) {
    const folder = tree.find(layer.base);
    if (folder === NOT_FOUND) continue;
    const { position } = readMount(layer.automaton, layer.mount);
    const cursor = { layer, position, memo: memoFor(layer.automaton, tree, folder) };
    starts.set(folder, [...(starts.get(folder) ?? []), cursor]);
  }
  return starts;
}

export function readName({ layer, position }: Cursor, tree: Tree, node: number): number {
  return layer.automaton.read(
    position,
    tree.codes,
    tree.nameStarts[node] ?? 0,
    tree.nameStarts[node + 1] ?? 0,
  );
}

/** The number in the rulebook of the layer's strongest rule for a file in the cursor's folder. */
export function fileRule(cursor: Cursor, tree: Tree, file: number): number {
  const { layer, memo } = cursor;
  let rule = memo.rules[file - memo.first] ?? 0;
  if (rule === 0)
    memo.rules[file - memo.first] = rule =
      layer.automaton.fileRule(readName(cursor, tree, file)) + MEMO_SHIFT;
  return numberInBook(layer, rule - MEMO_SHIFT);
}

/** From a rule's number within its layer to its number in the rulebook. */
export function numberInBook(layer: CompiledLayer, rule: number): number {
  return rule === NO_RULE ? NO_RULE : layer.offset + rule;
}
