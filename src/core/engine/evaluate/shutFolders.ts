import type { Rulebook } from '../model/dialect';
import { Automaton } from '../pattern/automaton';
import { folderOf } from '../scenario/paths';
import { NOT_FOUND, Tree } from '../tree/tree';
import { judge, match } from './judge';
import { traceOf } from './trace';
import { isIgnored } from './verdict';

/** No folder can have this name. */
const ANY_FILE = '\0';

/** Tells whether an exception could match anything in a folder. */
function reachOfExceptions({ layers, matching }: Rulebook): (folder: string) => boolean {
  const exceptions = layers.map(({ base, rules }) => ({
    base,
    automaton: new Automaton(
      rules.filter(({ keeps }) => keeps),
      matching,
    ),
  }));
  return (folder) =>
    exceptions.some(({ base, automaton }) =>
      folder.startsWith(base)
        ? automaton.readText(automaton.start, folder.slice(base.length)).nodes.length > 0
        : base.startsWith(folder),
    );
}

/** `shutAmong` for a tool that goes into ignored folders. A folder counts as shut if no exception can match in it. */
function sealedAmong(book: Rulebook, folders: readonly string[]): Map<string, string> {
  const outcome = judge(book, new Tree(folders));
  const { tree } = outcome;
  const isReached = reachOfExceptions(book);
  const isSealed = (node: number): boolean => isIgnored(outcome, node) && !isReached(tree.path(node));
  return new Map(
    folders.flatMap((folder) => {
      const top = tree.lineage(tree.find(folder)).find(isSealed);
      return top === undefined ? [] : [[folder, tree.path(top)]];
    }),
  );
}

/** Finds the folders that the tool never goes into. Maps each to the folder at which the tool stops. */
export function shutAmong(book: Rulebook, folders: readonly string[]): Map<string, string> {
  const shut = new Map<string, string>();
  if (folders.length === 0) return shut;
  if (book.dialect.descent.passesDown) return sealedAmong(book, folders);
  // Thousands can lie in one shut folder, which then answers for them all.
  const above = shutAmong(book, [...new Set(folders.map(folderOf))].filter(Boolean));
  const undecided = folders.filter((folder) => {
    const stop = book.boundaries?.has(folder) ? undefined : above.get(folderOf(folder));
    if (stop !== undefined) shut.set(folder, stop);
    return stop === undefined;
  });
  const outcome = match(book, new Tree(undecided.map((folder) => folder + ANY_FILE)));
  for (const folder of undecided) {
    const node = outcome.tree.find(folder + ANY_FILE);
    const stop = isIgnored(outcome, node) ? traceOf(outcome, node).stoppedAt : NOT_FOUND;
    if (stop !== NOT_FOUND) shut.set(folder, outcome.tree.path(stop) || folder);
  }
  return shut;
}
