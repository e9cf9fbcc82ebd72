import type { Rulebook } from '../model/dialect';
import { NO_RULE } from '../pattern/automaton';
import { ROOT, type Tree } from '../tree';
import { fileRule, numberInBook, readMount, readName, startingCursors, type Cursor } from './cursor';

/** `cursors` are in falling order of precedence, so the first that matches settles a file. */
function decideFiles(
  tree: Tree,
  folder: number,
  cursors: Cursor[],
  inherited: number,
  winners: Int32Array,
): void {
  for (let node = tree.firstFile(folder), end = tree.end(folder); node < end; node++) {
    let winner = Math.max(winners[node] ?? NO_RULE, inherited);
    for (const cursor of cursors) {
      const { layer } = cursor;
      if (winner >= layer.offset + layer.rules.length - 1) break;
      winner = Math.max(winner, fileRule(cursor, tree, node));
    }
    winners[node] = winner;
  }
}

/**
 * Finds each node's deciding rule. Each name is read once by each rule file above it, from the position
 * that its folder left. `winners` may already hold matches of regular expressions.
 */
export function walk(book: Rulebook, tree: Tree, winners: Int32Array): void {
  const { inheritance } = book.dialect;
  const starts = startingCursors(book, tree);

  function visit(folder: number, above: Cursor[], inherited: number): void {
    const starting = starts.get(folder);
    const cursors = starting
      ? [...starting, ...above].sort((a, b) => b.layer.offset - a.layer.offset)
      : above;
    for (let child = folder + 1; child < tree.firstFile(folder); child = tree.end(child)) {
      let passedOn = Math.max(winners[child] ?? NO_RULE, inherited);
      let doorway = NO_RULE;
      const inside: Cursor[] = [];
      for (const cursor of cursors) {
        const { layer } = cursor;
        const state = readName(cursor, tree, child);
        passedOn = Math.max(passedOn, numberInBook(layer, layer.automaton.folderRule(state)));
        doorway = Math.max(doorway, numberInBook(layer, layer.automaton.doorwayRule(state)));
        const position = layer.automaton.enter(state);
        if (position.nodes.length > 0) inside.push({ layer, position, memo: cursor.memo });
      }
      const winner = Math.max(passedOn, doorway);
      winners[child] = winner;
      if (inheritance === 'final' && winner !== NO_RULE && !book.rules[winner]?.keeps) {
        winners.fill(winner, child, tree.end(child));
      } else visit(child, inside, inheritance === 'competes' ? passedOn : NO_RULE);
    }
    decideFiles(tree, folder, cursors, inherited, winners);
  }

  let fromMount = NO_RULE;
  for (const layer of inheritance === 'competes' ? book.layers : []) {
    fromMount = Math.max(fromMount, numberInBook(layer, readMount(layer.automaton, layer.mount).rule));
  }
  visit(ROOT, [], fromMount);
}
