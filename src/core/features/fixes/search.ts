// The one search for fixes. The page and the CLI show its list, in its order, and apply no other edit.

import { ruleOf } from '../../engine/evaluate/verdict';
import type { Dialect, Outcome } from '../../engine/model/dialect';
import type { Problem } from '../../engine/model/problem';
import { isSamePlace, type Place } from '../../engine/model/rule';
import type { Task } from '../../engine/runtime/task';
import { isWithin } from '../../engine/scenario/paths';
import { own } from '../../engine/scenario/records';
import { plural } from '../../engine/text/words';
import type { Workspace } from '../../workspace/workspace';
import { problemsOf } from '../diagnose/allProblems';
import { accepting } from './accepting';
import { consequencesOf, editOf } from './consequences';
import type { CheckedFix, Fixes, Wish, WrittenFix } from './fix';
import { fixingAll } from './fixAll';
import { fixesForPath, fixesWanted, withPath } from './forPath';
import { harmsOf } from './harm';
import { writingRules } from './marks/writingRules';

/** `isMeant` tells the changes that the edit is for. */
function* checked(
  workspace: Workspace,
  edit: WrittenFix,
  tools: readonly Dialect[],
  isMeant: (node: number, flipped: readonly number[], after: Outcome) => boolean,
): Task<CheckedFix> {
  const fixed = workspace.withFiles(edit.files);
  const tried = editOf(workspace, fixed, tools);
  const consequences = yield* consequencesOf(tried, (node, flipped) => isMeant(node, flipped, fixed.outcome));
  const harms = yield* harmsOf(tried);
  const cautions = [...harms, ...consequences.cautions];
  return { ...edit, ...consequences, cautions, isHarmful: harms.length > 0, commands: [] };
}

/** Whether the rule that has the problem decides the file, before the fix or after it. */
function isAbout({ file, line }: Place, before: Outcome, after: Outcome, node: number): boolean {
  const faulty = before.book.read.get(file)?.rules.find((rule) => rule.line === line);
  const [old, now] = [ruleOf(before, node), ruleOf(after, node)];
  // A fix either rewrites the rule where it stands, or moves it.
  return (
    (old?.file === file && old.line === line) ||
    (now?.file === file && (now.line === line || now.text === faulty?.text))
  );
}

function* mending(
  workspace: Workspace,
  problem: Problem | undefined,
  tools: readonly Dialect[],
): Task<Fixes> {
  if (problem?.wants) return yield* fixesWanted(workspace, problem.wants, tools);
  if (!problem?.fix) return { fixes: [], whyNone: 'This problem has no fix that the playground can write.' };
  const { title, note, apply } = problem.fix;
  // A change is meant if it is to the file that the problem names, or if it is the only one and the faulty
  // rule decides it.
  const isMeant = (node: number, { length }: readonly number[], after: Outcome): boolean =>
    isWithin(workspace.tree.path(node), problem.file) ||
    (length === 1 && isAbout(problem, workspace.outcome, after, node));
  return {
    fixes: [
      yield* checked(workspace, { title, note, files: apply(workspace.scenario.files) }, tools, isMeant),
    ],
  };
}

function* forProblem(
  workspace: Workspace,
  code: string,
  place: Place,
  tools: readonly Dialect[],
): Task<Fixes> {
  const problems = yield* workspace.answer(problemsOf);
  const problem = problems.find((other) => other.code === code && isSamePlace(other, place));
  const { fixes, whyNone } = yield* mending(workspace, problem, tools);
  const all = problem ? [...fixes, ...(yield* accepting(workspace, problem))] : fixes;
  return all.length > 0 ? { fixes: all } : { fixes: all, whyNone };
}

function* forAllProblems(workspace: Workspace, tools: readonly Dialect[]): Task<Fixes> {
  const { files, count } = yield* fixingAll(workspace, tools);
  if (count === 0)
    return { fixes: [], whyNone: 'No problem has a fix that is safe to apply without a look.' };
  const edit = { title: 'Fix all problems', note: `Fixed ${plural(count, 'problem')}.`, files };
  return { fixes: [yield* checked(workspace, edit, tools, () => false)] };
}

function* forMarks(workspace: Workspace, tools: readonly Dialect[]): Task<Fixes> {
  const { scenario, tree } = workspace;
  if (scenario.exercise) return { fixes: [], whyNone: 'In an exercise, you write the rules yourself.' };
  const { candidates, whyNone } = yield* writingRules(workspace);
  const isMeant = (node: number): boolean => own(scenario.expect, tree.path(node)) !== undefined;
  const fixes: CheckedFix[] = [];
  for (const edit of candidates) fixes.push(yield* checked(workspace, edit, tools, isMeant));
  return { fixes: fixes.sort((a, b) => Number(a.isHarmful) - Number(b.isHarmful)), whyNone };
}

/** `tools` are all that the project uses. Each fix is tried under those that read its files. */
export function* findingFixes(workspace: Workspace, wish: Wish, tools: readonly Dialect[]): Task<Fixes> {
  switch (wish.kind) {
    case 'path':
      return yield* fixesForPath(withPath(workspace, wish.path), wish.path, { tools, want: wish.want });
    case 'problem':
      return yield* forProblem(workspace, wish.code, wish.place, tools);
    case 'problems':
      return yield* forAllProblems(workspace, tools);
    case 'marks':
      return yield* forMarks(workspace, tools);
  }
}
