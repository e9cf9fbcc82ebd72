import type { CompiledLayer, Rulebook } from '../model/dialect';
import { NO_RULE, type Automaton, type Position } from '../pattern/automaton';
import type { Tree } from '../tree';

/** Where one layer's automaton stands on entering a folder. */
export interface Cursor {
  layer: CompiledLayer;
  position: Position;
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
    const cursor = { layer, position: readMount(layer.automaton, layer.mount).position };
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

/** From a rule's number within its layer to its number in the rulebook. */
export function numberInBook(layer: CompiledLayer, rule: number): number {
  return rule === NO_RULE ? NO_RULE : layer.offset + rule;
}
