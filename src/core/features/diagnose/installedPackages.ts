// Installed packages and virtual environments that version control would take. It is the beginner's commonest mistake,
// and no line is at fault, so each problem stands at the folder itself.

import { traceOf } from '../../engine/evaluate/trace';
import { trackedNodes } from '../../engine/evaluate/tracked';
import { isIgnored, refusalOf } from '../../engine/evaluate/verdict';
import type { Outcome } from '../../engine/model/dialect';
import { problemAt, type Problem } from '../../engine/model/problem';
import { topOf } from '../../engine/model/rule';
import type { Task } from '../../engine/runtime/task';
import { folderOf, foldersAbove, nameOf } from '../../engine/scenario/paths';
import { own } from '../../engine/scenario/records';
import { splitLines } from '../../engine/text/edit';
import { formatNumber, quote } from '../../engine/text/words';
import { NOT_FOUND } from '../../engine/tree/tree';
import { isInstalledKind, type KnownThing } from '../names/knownNames';
import { acceptedPaths } from './accepted';
import { knownFolders } from './knownFolders';
import { isInIgnoredClone } from './worthReporting';

const FIXTURES = /(^|\/)(testdata|[\w-]*fixtures?(__)?)\//i;
const TESTS_OR_COPIES = /(^|\/)(tests?|__tests__|spec|vendor|third[_-]party|deps)\//i;
const FAULTS_OF_A_FILE = ['misnamed-file', 'unread-file', 'wrong-encoding', 'mixed-encoding'];

/** The first path in the folder that no rule ignores. A dot file at its top, such as `.gitkeep`, does not count. */
function firstTaken(outcome: Outcome, folder: number): number | undefined {
  const { tree, book, overrides } = outcome;
  for (let node = folder; node < tree.end(folder); node++) {
    // A folder that was typed with nothing in it may still be full.
    const isContent = tree.isFolder(node)
      ? !book.layout.isOpened && tree.end(node) === node + 1
      : tree.parent(node) !== folder || !tree.name(node).startsWith('.');
    if (isContent && !isIgnored(outcome, node) && !overrides.has(node)) return node;
  }
  return undefined;
}

/** Whether the project has plainly chosen to hold the folder. `taken` is a path in it. */
function isMeant(outcome: Outcome, { known, path }: KnownThing, taken: number): boolean {
  const { tree, book } = outcome;
  const has = (file: string): boolean => tree.find(file) !== NOT_FOUND;
  const hasException = traceOf(outcome, taken).levels.some(({ matches }) =>
    matches.some((number) => book.rules[number]?.keeps && book.rules[number].text.includes(nameOf(path))),
  );
  if (hasException || FIXTURES.test(path) || isInIgnoredClone(outcome, path)) return true;
  if (!trackedNodes(outcome)[tree.find(path)]) return false;
  const isAction = ['', ...foldersAbove(path)].some(
    (at) => has(`${at}action.yml`) || has(`${at}action.yaml`),
  );
  // Some projects keep their own source in a `node_modules`, so that they can import it by name.
  const isOwnCode = known.madeFor?.split(' ').every((file) => !has(folderOf(path) + file)) ?? false;
  return known.vendored || isAction || isOwnCode || TESTS_OR_COPIES.test(folderOf(path));
}

/** Whether a warning is already on a line for this folder, or on a file that has one and does not work. */
function isExplained({ book }: Outcome, { path }: KnownThing, said: readonly Problem[]): boolean {
  return said.some(({ severity, code, file, line }) => {
    const text = severity === 'hint' ? '' : (own(book.files, file) ?? '');
    const faulty = FAULTS_OF_A_FILE.includes(code) ? text : splitLines(text)[line - 1];
    return faulty?.includes(nameOf(path));
  });
}

export function* installedProblems(outcome: Outcome, said: readonly Problem[]): Task<Problem[]> {
  const { book, tree } = outcome;
  const { name, group, shares } = book.dialect.info;
  if (group !== 'Version control' || !shares || refusalOf(book) !== undefined) return [];
  const isAccepted = acceptedPaths(outcome, 'installed-packages');
  // One missing rule is one problem, however many folders it would match.
  const byRule = new Map<string, [KnownThing, ...KnownThing[]]>();
  for (const thing of yield* knownFolders(outcome)) {
    const folder = tree.find(thing.path);
    if (!isInstalledKind(thing.known) || isIgnored(outcome, folder)) continue;
    const taken = firstTaken(outcome, folder);
    if (taken === undefined || isMeant(outcome, thing, taken)) continue;
    const key = `${isAccepted(thing.path)} ${thing.rule}`;
    if (!byRule.get(key)?.push(thing)) byRule.set(key, [thing]);
  }
  return [...byRule.values()].flatMap((things): Problem[] => {
    const [first] = things;
    if (isExplained(outcome, first, said)) return [];
    const { path, known } = first;
    const verb = trackedNodes(outcome)[tree.find(path)] ? 'tracks' : 'would add';
    const more = things.length > 1 ? ` and ${formatNumber(things.length - 1)} more like it` : '';
    const message = `${quote(path)} ${known.sentence}, and ${name} ${verb} it${more}. Everyone installs their own copy, so it does not belong in the repository.`;
    const problem = problemAt(topOf(path), 'warning', 'installed-packages', message);
    return [{ ...problem, paths: things.map((thing) => thing.path), wants: { path, want: 'ignored' } }];
  });
}
