// A fix is made for one text: it moves lines, and may end other problems or start new ones. So the problems are found
// anew after each fix. Only fixes that stay within their own line go in together, from the bottom up.

import type { Dialect } from '../../engine/model/dialect';
import type { Problem } from '../../engine/model/problem';
import { during, type Task } from '../../engine/runtime/task';
import { own } from '../../engine/scenario/records';
import type { Files } from '../../engine/scenario/types';
import { Workspace } from '../../workspace/workspace';
import { problemsOf } from '../diagnose/allProblems';
import { fixesWanted } from './forPath';

interface Applied {
  /** The new text of the files that change. */
  files: Files;
  count: number;
}

/** Two fixes could undo each other for ever. */
const MOST_ROUNDS = 200;

function staysInLine(before: Files, changed: Files, { file, line }: Problem): boolean {
  const [old, text] = [own(before, file) ?? '', own(changed, file)];
  if (text === undefined || Object.keys(changed).length > 1) return false;
  const lines = old.split(/(?<=\n)/);
  const [above, below] = [lines.slice(0, line - 1).join(''), lines.slice(line).join('')];
  return text.length >= above.length + below.length && text.startsWith(above) && text.endsWith(below);
}

/** Applies as many of the fixes as cannot disturb each other, and at least one. */
function* round(
  workspace: Workspace,
  problems: readonly Problem[],
  tools: readonly Dialect[],
): Task<Applied> {
  const { book } = workspace;
  const ofOneLine = new Set(book.problems);
  const independent = problems.filter(
    (problem) => ofOneLine.has(problem) || problem.code === 'duplicate-rule',
  );
  const fixes: Applied = { files: {}, count: 0 };
  const touched = new Set<string>();
  for (const problem of independent.sort((a, b) => b.line - a.line)) {
    const place = `${problem.line} ${problem.file}`;
    const before = { [problem.file]: own(book.files, problem.file) ?? '', ...fixes.files };
    const changed = touched.has(place) ? undefined : problem.fix?.apply(before);
    yield 0;
    if (!changed || !staysInLine(before, changed, problem)) continue;
    touched.add(place);
    fixes.files = { ...fixes.files, ...changed };
    fixes.count++;
  }
  if (fixes.count > 0) return fixes;
  for (const { fix, wants } of problems) {
    if (fix) return { files: fix.apply(book.files), count: 1 };
    const [best] = wants ? (yield* fixesWanted(workspace, wants, tools, true)).fixes : [];
    if (best && !best.isHarmful && Object.keys(best.files).length > 0) return { files: best.files, count: 1 };
  }
  return fixes;
}

/** Fixes every error and warning that has a fix. Repeated lines go too, since a repaired line often is one. */
export function* fixingAll(start: Workspace, tools: readonly Dialect[] = []): Task<Applied> {
  const isWanted = (problem: Problem): boolean =>
    (problem.fix ?? problem.wants) !== undefined &&
    (problem.severity !== 'hint' || problem.code === 'duplicate-rule');
  const done: Applied = { files: {}, count: 0 };
  for (let rounds = 0, share = 0; rounds < MOST_ROUNDS; rounds++) {
    const workspace = rounds === 0 ? start : start.withFiles(done.files);
    const problems = (yield* during(share, share, workspace.answer(problemsOf))).filter(isWanted);
    if (problems.length === 0) break;
    share = done.count / (done.count + problems.length);
    const { files, count } = yield* during(share, share, round(workspace, problems, tools));
    if (Object.entries(files).every(([file, text]) => own(workspace.scenario.files, file) === text)) break;
    done.files = { ...done.files, ...files };
    done.count += count;
  }
  return done;
}
