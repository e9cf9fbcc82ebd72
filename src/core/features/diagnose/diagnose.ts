// Runs the checks that every tool gets, and collects the problems. Each check has its own file in this folder. This file
// decides which problems are worth showing: a real project has many rule files that its maintainer did not write.

import { wasStopped } from '../../engine/evaluate/regexes';
import { decidesSomething, tally } from '../../engine/evaluate/tally';
import type { Rulebook } from '../../engine/model/dialect';
import { slotOf, unitFolder } from '../../engine/model/info';
import { gravestFirst, problemAt, type Problem } from '../../engine/model/problem';
import { BUILT_IN, topOf } from '../../engine/model/rule';
import { during, type Task } from '../../engine/runtime/task';
import { nameOf } from '../../engine/scenario/paths';
import type { Budget } from '../../engine/search/budget';
import { splitLines } from '../../engine/text/edit';
import { quote } from '../../engine/text/words';
import { Tree } from '../../engine/tree/tree';
import { fixWithExceptions } from '../../workspace/explain/exceptions';
import { Workspace } from '../../workspace/workspace';
import { withAccepted } from './accepted';
import { strandedFiles } from './allowLists';
import { findDuplicates, idleProblems } from './idleRules';
import { installedProblems } from './installedPackages';
import { leakProblems } from './leaks';
import { misnamedFiles } from './misnamedFiles';
import { groupIdleHints, isInIgnoredClone, isMissed, isWorthChecking } from './worthReporting';
import { trackedProblems } from './trackedFiles';
import { unreadFiles } from './unreadFiles';

function unreadProblem(book: Rulebook, file: string, reason: string): Problem {
  const { info } = book.dialect;
  // Another tool's file is no fault, but one of this tool's own that it skips may well be a surprise.
  const isOwn =
    book.read.has(file) || slotOf(info, book.options, nameOf(book.seenAs.get(file) ?? file)) !== undefined;
  const firstLine = splitLines(book.files[file]?.slice(0, 200) ?? '')[0] ?? '';
  return problemAt(
    { ...topOf(file), length: firstLine.length },
    isOwn ? 'warning' : 'hint',
    'unread-file',
    reason,
  );
}

/** The problems, in no order. `moreChecks` is given those that have been found before it. */
export function* diagnosing(
  workspace: Workspace,
  budget?: Budget,
  moreChecks?: (workspace: Workspace, said: readonly Problem[]) => Task<Problem[]>,
): Task<Problem[]> {
  const outcome = yield* during(0, 0, workspace.judging());
  const counts = tally(outcome);
  yield 0;
  const { book } = outcome;
  const unread = unreadFiles(outcome);
  const isQuiet = book.layout.isOpened === true;
  // Rule files above a package are not checked here. Their faults would be repeated for each package.
  const folder = unitFolder(book.dialect.info, book.options);
  const isChecked = (file: string): boolean =>
    file.startsWith(folder) && (!isQuiet || isWorthChecking(file, unread));
  // A problem that stops the tool, or that could make a result wrong, is shown in any file.
  const matters = ({ file, code, refuses }: Problem): boolean =>
    !book.read.has(file) ||
    isChecked(file) ||
    refuses === true ||
    (code === 'not-modelled' && !unread.has(file));
  const duplicates = findDuplicates(book);
  const misnamed = yield* during(0, 0, misnamedFiles(outcome));
  const explained = new Set(
    [...misnamed, ...book.problems.filter(({ code }) => code === 'unread-file')].map(({ file }) => file),
  );
  const problems = [
    ...[...book.problems, ...new Set(duplicates.values())].filter(matters),
    ...misnamed,
    ...(yield* during(0, 0, strandedFiles(outcome))).filter(({ file }) => isChecked(file)),
    ...[...unread]
      .filter(
        ([file]) => !explained.has(file) && file.startsWith(folder) && (!isQuiet || isMissed(outcome, file)),
      )
      .map(([file, reason]) => unreadProblem(book, file, reason)),
    ...(book.dialect.diagnose ? yield* during(0, 0, book.dialect.diagnose(outcome)) : []),
    ...(yield* during(0, 0, trackedProblems(outcome))),
    ...(yield* during(0, 0, leakProblems(workspace))),
  ];
  if (moreChecks) problems.push(...(yield* during(0, 0, moreChecks(workspace, problems))));

  // A rule for folders is not idle while a name that it would match may be one.
  const asFolders = new Tree((book.layout.maybeFolders ?? []).map((path) => `${path}/`));
  const ifFolders = tally(yield* during(0, 0, workspace.byRulesOn(asFolders)));
  const idle = new Set<number>();
  book.rules.forEach((rule, number) => {
    if (wasStopped(rule.regex, book.caches)) {
      const message = `The expression ${quote(rule.text)} took too long and was stopped. The results do not use it until you change it.`;
      problems.push(problemAt(rule, 'error', 'slow-regex', message));
    }
    const isUsers =
      rule.file !== BUILT_IN && !unread.has(rule.file) && book.read.get(rule.file)?.misread !== 'all';
    if (
      isUsers &&
      isChecked(rule.file) &&
      !rule.isImplied &&
      !duplicates.has(number) &&
      !decidesSomething(counts, number) &&
      !decidesSomething(ifFolders, number)
    )
      idle.add(number);
  });
  const ofIdleRules = yield* idleProblems(workspace, idle, problems, budget);
  for (const problem of isQuiet ? groupIdleHints(ofIdleRules) : ofIdleRules) problems.push(problem);
  problems.push(...(yield* during(1, 1, installedProblems(outcome, problems))));

  // A file in the wrong encoding gets no fix, because the fix would write the misread letters back.
  // A fix must not write over a file whose text is unknown, either.
  const fixable = problems.map((problem) =>
    problem.fix &&
    (book.read.get(problem.file)?.misread ||
      (problem.code === 'missing-file' &&
        workspace.unknownAmong(problem.fix.apply(book.files)) !== undefined))
      ? { ...problem, fix: undefined }
      : { ...problem, fix: fixWithExceptions(book, problem, problems) },
  );
  const isOthers = ({ file, refuses, code }: Problem): boolean =>
    isQuiet && !refuses && code !== 'not-modelled' && isInIgnoredClone(outcome, file);
  return withAccepted(
    outcome,
    fixable.filter((problem) => !isOthers(problem)),
  );
}

/** All the problems of a tool that has no `needs`, the gravest first. */
export function* commonProblems(workspace: Workspace): Task<Problem[]> {
  return (yield* diagnosing(workspace)).sort(gravestFirst);
}
