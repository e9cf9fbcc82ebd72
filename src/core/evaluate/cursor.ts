import type { CompiledLayer, Rulebook } from '../model/dialect';
import { NO_RULE, type Position } from '../pattern/automaton';
import type { Matcher } from '../pattern/matcher';
import { NOT_FOUND, type Tree } from '../tree/tree';

/** Where one of a layer's matchers stands on entering a folder. */
export interface Cursor {
  layer: CompiledLayer;
  matcher: Matcher;
  position: Position;
  memo: Memo;
}

/** What an automaton has said of each file from the node `first` on, so that it reads no name twice. */
export interface Memo {
  first: number;
  /** The automaton's own rule numbers plus `MEMO_SHIFT`, which leaves 0 for "not read yet". */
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
export function readMount(matcher: Matcher, mount = ''): { position: Position; rule: number } {
  const { automaton } = matcher;
  let position = automaton.start;
  let rule = NO_RULE;
  for (const name of mount.split('/').slice(0, -1)) {
    const state = automaton.readText(position, name);
    rule = Math.max(rule, matcher.folderRule(state));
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
    const cursors = layer.matchers.map((matcher) => {
      const { position } = readMount(matcher, layer.mount);
      return { layer, matcher, position, memo: memoFor(matcher.automaton, tree, folder) };
    });
    starts.set(folder, [...(starts.get(folder) ?? []), ...cursors]);
  }
  return starts;
}

export function readName({ matcher, position }: Cursor, tree: Tree, node: number): number {
  return matcher.automaton.read(
    position,
    tree.codes,
    tree.nameStarts[node] ?? 0,
    tree.nameStarts[node + 1] ?? 0,
  );
}

/** The matcher's strongest rule for a file in the cursor's folder. */
export function fileRule(cursor: Cursor, tree: Tree, file: number): number {
  const { matcher, memo } = cursor;
  if (!matcher.automaton.mayMatchFileEnding(tree.lastBytes[file] ?? 0)) return NO_RULE;
  let rule = (memo.rules[file - memo.first] ?? 0) - MEMO_SHIFT;
  if (rule < NO_RULE) {
    rule = matcher.automaton.fileRule(readName(cursor, tree, file));
    memo.rules[file - memo.first] = rule + MEMO_SHIFT;
  }
  if (rule === NO_RULE) return NO_RULE;
  const number = matcher.numbers[rule] ?? NO_RULE;
  // The remembered rule may have been removed since, which brings out the one behind it.
  return number === NO_RULE ? matcher.fileRule(readName(cursor, tree, file)) : number;
}
