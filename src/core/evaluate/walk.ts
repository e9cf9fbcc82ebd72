import type { Rulebook } from '../model/dialect';
import { NO_RULE } from '../pattern/automaton';
import { ROOT, type Tree } from '../tree/tree';
import { fileRule, readMount, readName, startingCursors, type Cursor } from './cursor';

function decideFiles(
  tree: Tree,
  folder: number,
  cursors: Cursor[],
  inherited: number,
  winners: Int32Array,
): void {
  const first = tree.firstFile(folder);
  const end = tree.end(folder);
  for (let file = first; file < end && inherited !== NO_RULE; file++)
    winners[file] = Math.max(winners[file] ?? NO_RULE, inherited);
  for (const cursor of cursors) {
    const { strongest } = cursor.matcher;
    for (let file = first; file < end; file++) {
      const winner = winners[file] ?? NO_RULE;
      if (winner < strongest) winners[file] = Math.max(winner, fileRule(cursor, tree, file));
    }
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
    const cursors = starting ? [...starting, ...above] : above;
    // Each child in turn gets these, moved on past its name.
    const inside =
      folder + 1 < tree.firstFile(folder)
        ? cursors.map(({ layer, matcher, position, memo }) => ({ layer, matcher, position, memo }))
        : [];
    for (let child = folder + 1; child < tree.firstFile(folder); child = tree.end(child)) {
      let passedOn = Math.max(winners[child] ?? NO_RULE, inherited);
      let doorway = NO_RULE;
      let anyEnded = false;
      for (let i = 0; i < cursors.length; i++) {
        const cursor = cursors[i];
        const next = inside[i];
        if (!cursor || !next) break;
        const { matcher } = cursor;
        const state = readName(cursor, tree, child);
        passedOn = Math.max(passedOn, matcher.folderRule(state));
        doorway = Math.max(doorway, matcher.doorwayRule(state));
        next.position = matcher.automaton.enter(state);
        anyEnded ||= next.position.nodes.length === 0;
      }
      const winner = Math.max(passedOn, doorway);
      winners[child] = winner;
      if (inheritance === 'final' && winner !== NO_RULE && !book.rules[winner]?.keeps) {
        winners.fill(winner, child, tree.end(child));
        continue;
      }
      const alive = anyEnded ? inside.filter(({ position }) => position.nodes.length > 0) : inside;
      visit(child, alive, inheritance === 'competes' ? passedOn : NO_RULE);
    }
    decideFiles(tree, folder, cursors, inherited, winners);
  }

  const mounted = inheritance === 'competes' ? book.layers.filter(({ mount }) => mount) : [];
  const fromMount = mounted.flatMap(({ matchers, mount }) =>
    matchers.map((matcher) => readMount(matcher, mount).rule),
  );
  visit(ROOT, [], Math.max(NO_RULE, ...fromMount));
}
