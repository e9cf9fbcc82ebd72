// Tracked files that a rule matches, and the one place that decides whether untracking them may be advised.

import { traceOf } from '../../engine/evaluate/trace';
import { repositoryOf, trackedNodes } from '../../engine/evaluate/tracked';
import { matchedWinnerOf } from '../../engine/evaluate/verdict';
import type { Outcome, Rulebook, VersionControl } from '../../engine/model/dialect';
import { fitsSlot } from '../../engine/model/info';
import { problemAt, type Problem } from '../../engine/model/problem';
import { BUILT_IN, type Rule } from '../../engine/model/rule';
import { NO_RULE } from '../../engine/pattern/automaton';
import { filtering, type Task } from '../../engine/runtime/task';
import { quote, visible } from '../../engine/text/words';
import { NOT_FOUND, ROOT } from '../../engine/tree/tree';
import { pathsInBrief } from '../../workspace/explain/phrase';
import { groupBy } from '../../workspace/groupBy';
import { knownThingsOn } from '../names/knownNames';
import { isAmongTests, isForTests, isInstalled, looksSecret } from '../names/secretNames';
import { acceptedPaths, ALLOW, seenFrom } from './accepted';

/** Longer commands than this are no use to paste. */
const MOST_LISTED = 20;
const KINDS = ['other', 'accepted', 'placeholder'];

export const IN_HISTORY = 'If it is a real one, replace it, because it stays in the history.';

/** An empty file that is there only so that teammates get its folder. */
export function isPlaceholder(path: string): boolean {
  return /(^|\/)\.(git|hg)?keep$/.test(path) && !isInstalled(path);
}

/** A `!` rule shows that the file is meant to be there, even if that rule fails. */
export function isWanted(outcome: Outcome, file: number): boolean {
  const { levels, stoppedAt } = traceOf(outcome, file);
  return levels.some(
    ({ node, matches }) =>
      (node === file || (stoppedAt !== NOT_FOUND && node >= stoppedAt)) &&
      matches.some((number) => outcome.book.rules[number]?.keeps),
  );
}

/** Teammates do not have this rule, so it is no reason to take a file away from them. */
export function isPersonal({ dialect, options, read }: Rulebook, { file }: Rule): boolean {
  const name = read.get(file)?.readAs ?? file;
  const slots = dialect.info.slots(options);
  const slot = slots.find(
    (one) => fitsSlot(one, name) || (one.role === 'private' && name.endsWith(one.name)),
  );
  return file === BUILT_IN || slot?.role === 'private' || slot?.role === 'global';
}

/** The paths all lie in one repository. */
export function commandOn(book: Rulebook, subcommand: string, paths: readonly string[]): string | undefined {
  const repository = repositoryOf(book, paths[0] ?? '');
  const inside = paths.map((path) => path.slice(repository.length));
  return book.dialect.versionControl?.command(subcommand, inside, repository, book.matching);
}

export function untrackingCaution({ update, goingBack }: VersionControl, isMany: boolean): string {
  const [files, them] = isMany ? ['the files', 'them'] : ['the file', 'it'];
  return `First copy ${files} to a place outside the project. The command leaves ${them} on your disk, but ${goingBack} can delete ${them} later. Your teammates lose theirs when they ${update}.`;
}

/** Names a folder in place of its files, if the rule matches the folder and it holds no other tracked path. */
function shortened(outcome: Outcome, number: number, files: readonly number[]): string[] {
  const { tree, book } = outcome;
  const [listed, tracked] = [new Set(files), trackedNodes(outcome)];
  const isOther = (node: number): boolean =>
    tree.isFolder(node)
      ? book.boundaries?.has(tree.path(node)) === true
      : tracked[node] === 1 && !listed.has(node);
  const mixed = new Set<number>();
  function standsIn(folder: number): boolean {
    if (outcome.overrides.get(folder)?.overruled !== number) return false;
    for (let node = folder; node < tree.end(folder) && !mixed.has(folder); node++)
      if (isOther(node)) mixed.add(folder);
    return !mixed.has(folder);
  }
  const paths: string[] = [];
  let coveredUpTo = ROOT;
  for (let node of files) {
    if (node < coveredUpTo) continue;
    while (standsIn(tree.parent(node))) node = tree.parent(node);
    paths.push(tree.path(node));
    coveredUpTo = tree.end(node);
  }
  return paths;
}

function problemOf(outcome: Outcome, control: VersionControl, number: number, files: number[]): Problem[] {
  const { book, tree } = outcome;
  const rule = book.rules[number];
  if (!rule || files.length === 0) return [];
  const paths = files.map((node) => tree.path(node));
  const { staged, publicKeys } = book.layout;
  const secret = paths.find(
    (path) =>
      looksSecret(path) &&
      !(isForTests(path) || isInstalled(path) || staged?.includes(path) || publicKeys?.includes(path)),
  );
  // A fixture is often committed past a rule on purpose.
  const severity =
    book.layout.isOpened && secret === undefined && paths.every(isAmongTests) ? 'hint' : 'warning';
  const danger = secret === undefined ? '' : ` ${quote(secret)} looks like a secret. ${IN_HISTORY}`;
  const fact = `This rule matches ${pathsInBrief(paths)}, but ${book.dialect.info.name} never ignores a tracked file.${danger}`;
  if (isPersonal(book, rule)) {
    const message = `${fact} Only you have this rule, so leave the file tracked for your teammates. To keep your own edits out, put them in a copy that is ignored.`;
    return [{ ...problemAt(rule, severity, 'tracked-file', message), paths }];
  }
  const keep = book.dialect.writer.cannotKeep === undefined ? 'add a “!” rule for it' : 'narrow the rule';
  if (paths.every(isPlaceholder)) {
    const message = `${fact} Such a file is there so that your teammates get its folder. Leave it tracked, and ${keep}.`;
    return [
      {
        ...problemAt(rule, 'hint', 'tracked-file', message),
        paths,
        wants: { path: paths[0] ?? '', want: 'included' },
      },
    ];
  }
  const named = paths.length > MOST_LISTED ? shortened(outcome, number, files) : paths;
  const command = commandOn(book, control.subcommands.untrack, named.slice(0, MOST_LISTED));
  const which =
    named.length > MOST_LISTED ? `the first ${MOST_LISTED}` : paths.length > 1 ? 'them all' : 'it';
  // An exception for a secret would only turn this warning into another.
  const ifMeant =
    secret === undefined
      ? keep
      : `add the comment “# ${ALLOW} leak ${visible(seenFrom(book, rule.file, secret) ?? secret)}”`;
  const message = `${fact} If ${paths.length > 1 ? 'a' : 'the'} file belongs in the repository, ${ifMeant}. If not, stop tracking it with the command at the end. ${untrackingCaution(control, paths.length > 1)} To stop tracking ${which}, run: ${command}`;
  const isLitter = (path: string): boolean =>
    knownThingsOn(path, tree).some(
      ({ known, isCertain }) => isCertain && !known.vendored && known.kind !== 'editor',
    );
  // They were most likely added on purpose, unless it is certain that a tool made them.
  const isOftenMeant = secret === undefined && !paths.some(isLitter);
  return [{ ...problemAt(rule, severity, 'tracked-file', message), paths, command, isOftenMeant }];
}

export function* trackedProblems(outcome: Outcome): Task<Problem[]> {
  const { book, tree, overrides } = outcome;
  const control = book.dialect.versionControl;
  if (!control) return [];
  const hasNegations = book.rules.some(({ keeps }) => keeps);
  const files = yield* filtering(
    [...overrides.keys()],
    (node) =>
      !tree.isFolder(node) &&
      matchedWinnerOf(outcome, node) !== NO_RULE &&
      !(hasNegations && isWanted(outcome, node)),
  );
  // A rule has one problem for each kind of file, since each kind gets other advice or another severity.
  const isAccepted = acceptedPaths(outcome, 'tracked-file');
  const kindOf = (path: string): string =>
    isPlaceholder(path) ? 'placeholder' : isAccepted(path) ? 'accepted' : 'other';
  return [...groupBy(files, (node) => matchedWinnerOf(outcome, node))].flatMap(([number, matched]) => {
    const byKind = groupBy(matched, (node) => kindOf(tree.path(node)));
    return KINDS.flatMap((kind) => problemOf(outcome, control, number, byKind.get(kind) ?? []));
  });
}
