// The harm that an edit can do, such as letting a secret in. An edit that does harm is not offered first.
// Each harm is found by asking the engine, and is said in a whole sentence.

import { finish } from '../../engine/runtime/task';
import { isIgnored, ruleOf } from '../../engine/evaluate/verdict';
import type { Dialect, Outcome } from '../../engine/model/dialect';
import type { Problem } from '../../engine/model/problem';
import { BUILT_IN } from '../../engine/model/rule';
import { filtering, type Task } from '../../engine/runtime/task';
import { isFolderPath, isWithin, nameOf } from '../../engine/scenario/paths';
import { quote } from '../../engine/text/words';
import { Tree } from '../../engine/tree/tree';
import { sampleOf } from '../../workspace/explain/exceptions';
import { pathsInBrief } from '../../workspace/explain/phrase';
import type { Workspace } from '../../workspace/workspace';
import { problemsOf } from '../diagnose/allProblems';
import { lostAmong } from '../diagnose/neededFiles';
import { isForTests, isInstalled, isOftenShared, looksSecret } from '../names/secretNames';
import { isSourceName } from '../names/knownNames';
import type { Edit } from './consequences';

const MOST_EXCEPTIONS_TRIED = 200;

/** Whether this tool would take a real secret off the machine by including the path. */
export function isSecretFor({ info }: Dialect, path: string): boolean {
  const takesFiles = info.shares === true || info.ships !== undefined;
  return (
    takesFiles && looksSecret(path) && !isOftenShared(nameOf(path)) && !isForTests(path) && !isInstalled(path)
  );
}

/** The files that an edit makes the rules ignore or include. A tracked file counts, although its result stays. */
export function* changedByRules(before: Workspace, after: Workspace): Task<number[]> {
  const flipped = yield* before.flipsTo(after);
  const { tree, overrides } = before.outcome;
  const tracked = before.dialect.versionControl ? [...after.outcome.overrides.keys()] : [];
  return [...flipped, ...tracked.filter((node) => !overrides.has(node) && !tree.isFolder(node))];
}

/** A path for each of their exceptions, since the files that those are for may not exist yet. */
function exceptedPaths({ book }: Outcome): string[] {
  return book.rules
    .flatMap(({ keeps, file }, number) => (keeps && file !== BUILT_IN ? (sampleOf(book, number) ?? []) : []))
    .filter((path) => !isFolderPath(path))
    .slice(0, MOST_EXCEPTIONS_TRIED);
}

function undoneExceptions(
  before: Workspace,
  after: Workspace,
  changed: readonly number[],
  asked: string,
): string[] {
  if (!before.book.rules.some(({ keeps }) => keeps)) return [];
  const some = changed.slice(0, MOST_EXCEPTIONS_TRIED).map((node) => before.tree.path(node));
  const few = new Tree([...exceptedPaths(before.outcome), ...some]);
  const [was, is] = [finish(before.byRulesOn(few)), finish(after.byRulesOn(few))];
  const overruled = before.verdictOn(asked).rule;
  const undone = [...few.files()]
    .filter((node) => !isIgnored(was, node) && isIgnored(is, node) && !isWithin(few.path(node), asked))
    // A made-up file can have the name of a folder above the asked path. It does not count.
    .filter((node) => !asked.startsWith(`${few.path(node)}/`))
    .flatMap((node) => ruleOf(was, node) ?? [])
    // An exception for a folder or a wildcard also covers files that it was not written for.
    .find((rule) => rule.keeps && rule.file !== BUILT_IN && rule !== overruled && !/[/*]$/.test(rule.text));
  return undone ? [`This undoes your exception ${quote(undone.text)}.`] : [];
}

/** Whether the edit ignores all source files of one kind. It tries a made-up name, because the tree may have no other. */
function ignoredSource(before: Workspace, after: Workspace, asked: string): string[] {
  const [ending = ''] = /\.[^./]+$/.exec(asked) ?? [];
  const probe = `unrelated-name${ending}`;
  const isHit = isSourceName(probe) && !before.verdictOn(probe).ignored && after.verdictOn(probe).ignored;
  return isHit ? [`This ignores all source files that end in ${quote(ending)}.`] : [];
}

function* underEachTool({ before, after, units }: Edit): Task<string[]> {
  const harms = new Set<string>();
  for (const [was, is] of [[before, after] as const, ...units]) {
    const { name, ships = 'add' } = was.dialect.info;
    const now = yield* is.judging();
    const isLetIn = (node: number): boolean =>
      !isIgnored(now, node) && isSecretFor(was.dialect, was.tree.path(node));
    const secrets = (yield* filtering(yield* was.flipsTo(is), isLetIn)).map((node) => was.tree.path(node));
    if (secrets.length > 0)
      harms.add(`${name} would then ${ships} ${pathsInBrief(secrets)}, which may hold a secret.`);
    for (const { nodes, demand, outcome, isOptional } of was.dialect.needs?.(was.outcome) ?? [])
      if (
        !isOptional &&
        lostAmong(was.outcome, nodes) === undefined &&
        lostAmong(is.outcome, nodes) !== undefined
      )
        harms.add(`${demand}, and this ignores it. ${outcome}`);
  }
  return [...harms];
}

/** `asked` is the path that the edit is for, if it is for one. */
export function* harmsOf(edit: Edit, asked?: string): Task<string[]> {
  const { before, after } = edit;
  const ofTools = yield* underEachTool(edit);
  if (asked === undefined) return ofTools;
  const changed = yield* changedByRules(before, after);
  return [
    ...ofTools,
    ...ignoredSource(before, after, asked),
    ...undoneExceptions(before, after, changed, asked),
  ];
}

/** These follow from the wish itself, or have a caution of their own. */
const EXPECTED = new Set(['tracked-file', 'leak', 'needed-file', 'not-modelled', 'unread-file']);

/** This is slow, because it runs the proofs. So it is asked only about an edit that would otherwise be first. */
export function* newWarning(before: Workspace, after: Workspace): Task<string | undefined> {
  const counts = ({ severity, code, wants }: Problem): boolean =>
    severity !== 'hint' && !EXPECTED.has(code) && !wants;
  const keyIn = ({ book }: Workspace, { code, file, line }: Problem): string =>
    `${code} ${file} ${book.read.get(file)?.rules.find((rule) => rule.line === line)?.text}`;
  const old = (yield* before.answer(problemsOf)).filter(counts);
  const now = (yield* after.answer(problemsOf)).filter(counts);
  const known = new Set(old.map((problem) => keyIn(before, problem)));
  // A repaired line may show its next fault, which is no step back.
  const fresh =
    now.length > old.length ? now.find((problem) => !known.has(keyIn(after, problem))) : undefined;
  return fresh && `This raises a new warning. ${fresh.message}`;
}
