import { fileRule, memoFor, readName, startingCursors, type Cursor } from '../../evaluate/cursor';
import type { Rulebook } from '../../model/dialect';
import { NO_RULE } from '../../pattern/automaton';
import { ROOT, type Tree } from '../../tree/tree';

/** The layer starts anew in every folder. */
export const EVERY_FOLDER = 'every folder';
/** No rule can undo the layer's matches. */
export const ABSOLUTE = 'absolute';

/** A cursor with its answers for the name in hand. Levels whose cursors stand alike share one. */
interface Reader extends Cursor {
  asFile: number;
  withSlash: number;
  loosely: number;
  inside: Reader | undefined;
}

/** One folder on the way down, with the rules that start in it. */
interface Level {
  readers: Reader[];
  /** The folder was let in for its own sake, not just as a way to something. Only then can its rules undo an exclusion. */
  welcome: boolean;
}

/**
 * npm applies each folder's rules in turn from the root down, its built-in ones again in every folder,
 * and lets a folder's rules overrule those above only in some cases. So there is no one order of precedence.
 */
export function decide(book: Rulebook, tree: Tree, winners: Int32Array): void {
  const excludes = (rule: number): boolean => rule !== NO_RULE && !book.rules[rule]?.keeps;
  const starts = startingCursors(book, tree);
  const everywhere = (starts.get(ROOT) ?? []).filter(({ layer }) => layer.tag === EVERY_FOLDER);

  function settle(levels: Level[], question: 'asFile' | 'withSlash' | 'loosely'): number {
    let winner = NO_RULE;
    for (const { readers, welcome } of levels) {
      if (!welcome && excludes(winner)) break;
      let strongest = NO_RULE;
      for (const reader of readers) {
        const rule = reader[question];
        if (rule !== NO_RULE && reader.layer.tag === ABSOLUTE) return rule;
        strongest = Math.max(strongest, rule);
      }
      if (strongest !== NO_RULE) winner = strongest;
    }
    return winner;
  }

  function readerFor(pool: Reader[], { layer, matcher, position, memo }: Cursor): Reader {
    const known = pool.find(
      (reader) => reader.matcher === matcher && reader.position.nodes === position.nodes,
    );
    if (known) return known;
    const reader = {
      layer,
      matcher,
      position,
      // A layer that starts anew in every folder reads one file from several positions.
      memo: layer.tag === EVERY_FOLDER ? memoFor(position.nodes, tree, ROOT) : memo,
      asFile: NO_RULE,
      withSlash: NO_RULE,
      loosely: NO_RULE,
      inside: undefined,
    };
    pool.push(reader);
    return reader;
  }

  function visit(folder: number, above: Level[], pool: Reader[], welcome: boolean): void {
    const own = folder === ROOT ? (starts.get(ROOT) ?? []) : [...everywhere, ...(starts.get(folder) ?? [])];
    const readers = own.map((cursor) => readerFor(pool, cursor));
    const levels = [...above, { readers, welcome }];

    for (let child = folder + 1; child < tree.firstFile(folder); child = tree.end(child)) {
      const innerPool: Reader[] = [];
      for (const reader of pool) {
        const { layer, matcher } = reader;
        const state = readName(reader, tree, child);
        reader.asFile = matcher.fileRule(state);
        reader.withSlash = matcher.folderRule(state);
        reader.loosely = Math.max(reader.withSlash, matcher.doorwayRule(state));
        const position = matcher.automaton.enter(state);
        reader.inside =
          position.nodes.length > 0
            ? readerFor(innerPool, { layer, matcher, position, memo: reader.memo })
            : undefined;
      }
      const winner = settle(levels, 'loosely');
      winners.fill(winner, child, excludes(winner) ? tree.end(child) : child + 1);
      if (excludes(winner)) continue;
      const isWelcome = !excludes(settle(levels, 'asFile')) || !excludes(settle(levels, 'withSlash'));
      const inner = levels.map((level) => ({
        readers: level.readers.map(({ inside }) => inside).filter((reader) => reader !== undefined),
        welcome: level.welcome,
      }));
      visit(child, inner, innerPool, isWelcome);
    }

    for (let file = tree.firstFile(folder); file < tree.end(folder); file++) {
      let strongest = NO_RULE;
      for (const reader of pool)
        strongest = Math.max(strongest, (reader.asFile = fileRule(reader, tree, file)));
      if (strongest !== NO_RULE) winners[file] = settle(levels, 'asFile');
    }
  }

  visit(ROOT, [], [], true);
}
