// An answer is right if no path that the goal speaks of tells it from the solution. The engine searches all paths for
// one, so there is no list of them that a student could learn.

import { matchPath } from '../../engine/evaluate/judge';
import type { Rulebook } from '../../engine/model/dialect';
import { BUILT_IN } from '../../engine/model/rule';
import type { Task } from '../../engine/runtime/task';
import { differingFiles } from '../../engine/scenario/before';
import { folderOf, isFolderPath, nameOf } from '../../engine/scenario/paths';
import { Budget } from '../../engine/search/budget';
import { excerpt } from '../../engine/search/excerpt';
import { search } from '../../engine/search/search';
import { NOT_FOUND } from '../../engine/tree/tree';
import type { Workspace } from '../../workspace/workspace';
import { judgedPaths } from '../examples/examples';
import { restOfWord, stemsFor } from '../examples/names';
import { cornersOf } from './corners';
import { withSolution, type HiddenCheck } from './exercise';

/** It runs after a student's key, once all that is in view is right. */
const STEPS = 12_000;
const MOST_RULES_SAMPLED = 40;

const FOLDERS = ['src', 'docs', 'tools', 'web', 'old'];
const FILES = ['notes.txt', 'data.csv', 'photo.png', 'backup.zip', 'run.sh', 'Makefile', 'LICENSE', 'notes'];
const FILLER = /[xyz]|\P{ASCII}/u;

/** What could stand in place of the search's filler letter, between these two texts. */
function wordsBetween(start: string, end: string): string[] {
  const name = start.slice(start.lastIndexOf('/') + 1);
  if (name === '' && end.startsWith('/'))
    return FOLDERS.toSorted((a, b) => Number(end.includes(a)) - Number(end.includes(b)));
  if (name === '') return end === '' ? FILES : [...stemsFor(end), 'report', 'draft'];
  if (name.endsWith('.')) return ['local', 'csv', 'bak'];
  if (name.lastIndexOf('.') === 0) return ['rc', '.local', '-old'];
  return name.includes('.') ? ['2', '-old'] : ['-old', '2'];
}

/** The search gives the shortest path, such as `x/x.log`. It is made longer and more usual, as long as it still `tells`. */
function withNaturalNames(found: string, tells: (path: string) => boolean): string {
  const letters = [...found];
  for (let at = letters.length - 1; at >= 0; at--) {
    if (!FILLER.test(letters[at] ?? '')) continue;
    const [start, end] = [letters.slice(0, at).join(''), letters.slice(at + 1).join('')];
    letters[at] = wordsBetween(start, end).find((word) => tells(start + word + end)) ?? letters[at] ?? '';
  }
  const path = letters.join('');
  const [folder, name] = [folderOf(path), nameOf(path)];
  // A wildcard that matches nothing leaves half a name.
  const whole = [
    ...(name.startsWith('.') ? stemsFor(name).map((stem) => folder + stem + name) : []),
    ...(name.endsWith('.') ? [`${path}bak`] : []),
    ...(name.length === 1 ? [`${path}${restOfWord(name)}.txt`] : []),
    ...(/^[a-z]{1,3}$/.test(name) ? [`${folder}old-${name}`] : []),
  ];
  return [...whole, path, ...FOLDERS.map((each) => `${each}/${path}`)].find(tells) ?? path;
}

/** For rules that the search cannot read, such as regular expressions. */
function examplesOf(book: Rulebook): string[] {
  return [...book.rules.keys()]
    .filter((number) => book.rules[number]?.file !== BUILT_IN)
    .slice(0, MOST_RULES_SAMPLED)
    .flatMap((number) => judgedPaths(book, [number]))
    .flatMap(({ path, curiosity }) => (curiosity || isFolderPath(path) ? [] : path));
}

/** A path on which the answer goes wrong. Undefined if there is none, or if the search could not finish and found none. */
export function* differenceFromSolution(answer: Workspace): Task<HiddenCheck | undefined> {
  const { scenario } = answer;
  const solution = answer.with(withSolution(scenario));
  if (differingFiles(scenario.files, solution.scenario.files).length === 0) return undefined;
  const { paths, exercise } = solution.scenario;
  const corners = cornersOf(solution, [...paths, ...Object.keys(exercise?.hidden ?? {})]);
  // A difference that only letter case causes does not count, because goals do not speak of it.
  const folded = { matching: { ...solution.book.matching, ignoreCase: true } };
  const anyCase = excerpt(solution.book, solution.book.rules.keys(), folded);
  const isToIgnore = (path: string): boolean => solution.alone(path).ignored;
  const differs = (path: string): boolean => answer.alone(path).ignored !== isToIgnore(path);
  const isOnlyByCase = (path: string): boolean =>
    matchPath(anyCase, path).ignored !== solution.byRules(path).ignored ||
    (isToIgnore(path) === isToIgnore(path.toLowerCase()) && !differs(path.toLowerCase()));
  const tells = (path: string): boolean =>
    !corners.byRules(path).ignored && differs(path) && !isOnlyByCase(path);

  const found: string[] = [];
  // Both sides have the same built-in rules. npm has too many for the search, so it is tried again without them.
  for (const hasBuiltIn of [true, false]) {
    const rulesOf = ({ rules }: Rulebook): number[] =>
      [...rules.keys()].filter(
        (number) => hasBuiltIn || rules[number]?.file !== BUILT_IN || rules[number].isCatchAll,
      );
    const part = (book: Rulebook, how = {}): Rulebook => excerpt(book, rulesOf(book), how);
    const books = [
      part(answer.book),
      part(solution.book),
      part(solution.book, folded),
      part(corners.book),
    ] as const;
    const end = yield* search(books, new Budget(STEPS), {
      visit: (path, [theirs, right]) =>
        theirs.ignoresFile !== right.ignoresFile && tells(path) && found.push(path) > 0,
      isViable: ([theirs, right, , open]) => !open.isClosed && !(theirs.isClosed && right.isClosed),
    });
    if (end === 'covered' && hasBuiltIn) return undefined;
    if (end !== 'ran out') break;
  }
  const [shortest] = found;
  const path =
    shortest === undefined
      ? [solution.book, answer.book].flatMap(examplesOf).find(tells)
      : withNaturalNames(shortest, (each) => tells(each) && answer.tree.find(each) === NOT_FOUND);
  return path === undefined ? undefined : { path, expected: isToIgnore(path) ? 'ignored' : 'included' };
}
