import { flippedFiles, isIgnored, ruleOf, whyUnusable } from '../../engine/evaluate/verdict';
import type { Dialect, Outcome } from '../../engine/model/dialect';
import { listOption } from '../../engine/model/info';
import { BUILT_IN, lineName } from '../../engine/model/rule';
import { literal, STAR } from '../../engine/pattern/tokens';
import { findRepairs, isFaulty } from '../../workspace/explain/nearMisses';
import { Workspace } from '../../workspace/workspace';
import { consequencesOf, isAtOrBelow, unlistedReach, type Preview } from './consequences';
import { TrialEdit } from './trialEdit';
import { during, type Task } from '../../engine/runtime/task';
import { folderOf, isFolderPath, isWithin, nameOf } from '../../engine/scenario/paths';
import { own } from '../../engine/scenario/records';
import type { Options } from '../../engine/scenario/types';
import { hunksOf } from '../../engine/text/diff';
import { quote } from '../../engine/text/words';
import { extensionOf, type EditGoal } from './editGoals';
import { flagOptionOf, withFlag } from '../arrange/pathFlags';
import { placeBeside } from './placeBeside';
import { first, naming, removals } from './trials';
import { dropRule, keepFolder, keepOnly, narrowRules, type Way } from './waysToKeep';

export interface EditChoice extends Preview, Omit<Way, 'trial'> {
  /** The rules that it writes. With none, it only takes a rule out. */
  lines: string[];
  /** Why the lines are not beside the rule that they answer. */
  whyApart: string | undefined;
  /** It flips files that are neither the path nor in it. */
  spills: boolean;
}

export type Proposal =
  | { possible: false; reason: string }
  | {
      possible: true;
      /** The repair of a line that was meant for the path, and then the shortest first. */
      choices: EditChoice[];
      repaired: EditChoice | undefined;
      /** That repair, or else the shortest that leaves the other files alone, if any does. */
      suggested: EditChoice;
      /** The path was tracked, and no longer is under these. */
      options: Options | undefined;
    };

function* ignore(start: TrialEdit, outcome: Outcome, path: string, goal: EditGoal): Task<Way | undefined> {
  const { tree } = outcome;
  const node = tree.find(path);
  function* works(trial: TrialEdit): Task<boolean> {
    return isIgnored(yield* trial.workspace.judging(), node);
  }
  // Some tools judge only files, so failing that, a folder counts as ignored when its files are.
  function* worksInside(trial: TrialEdit): Task<boolean> {
    return tree.isFolder(node) && flippedFiles(outcome, yield* trial.workspace.judging()).length > 0;
  }
  function* trials(): Generator<TrialEdit> {
    if (goal === 'path') yield start;
    if (goal === 'path' || goal === 'folder') {
      const target = goal === 'path' ? path : folderOf(path);
      yield* removals(start, outcome, target);
      yield* naming(start, target, false, ruleOf(outcome, node));
      return;
    }
    const atoms = goal === 'name' ? literal(nameOf(path)) : [STAR, ...literal(extensionOf(path) ?? '')];
    for (const foldersOnly of new Set([isFolderPath(path), false]))
      yield* start.additions(path, () => ({ atoms, anchored: false, foldersOnly, keeps: false }), 'root');
  }
  const trial = (yield* first(trials(), works)) ?? (yield* first(trials(), worksInside));
  return (
    trial && {
      title: `Ignore this ${goal === 'path' ? (tree.isFolder(node) ? 'folder' : 'file') : goal}`,
      trial,
    }
  );
}

function* choiceOf(
  start: TrialEdit,
  workspace: Workspace,
  path: string,
  way: Way,
  tools: readonly Dialect[],
): Task<EditChoice> {
  const { outcome } = workspace;
  const { trial, apartFrom } = yield* placeBeside(start, outcome, way.trial, path);
  const after = yield* trial.workspace.judging();
  const asked = outcome.tree.find(path);
  const others = flippedFiles(outcome, after).filter((node) => node !== asked);
  const oldText = (file: string): string | undefined => own(start.scenario.files, file);
  const changed = Object.entries(trial.scenario.files).filter(([file, text]) => oldText(file) !== text);
  return {
    title: way.title,
    reach: way.reach,
    files: Object.fromEntries(changed),
    lines: changed
      .flatMap(([file, text]) => hunksOf(oldText(file) ?? '', text))
      .flatMap(({ added }) => added.filter((line) => line !== '')),
    whyApart:
      apartFrom &&
      `The new rule cannot go next to ${quote(apartFrom.text)} on ${lineName(apartFrom, apartFrom.file)}, because other rules would change what it does there.`,
    spills:
      others.some((node) => !isAtOrBelow(outcome, node, asked)) ||
      unlistedReach(workspace, trial.workspace).some((folder) => !isWithin(folder, path)),
    ...(yield* consequencesOf(workspace, trial.workspace, tools, (node) => node === asked)),
  };
}

function whyImpossible(start: TrialEdit, outcome: Outcome, path: string, goal: EditGoal): string {
  const { info, writer } = outcome.book.dialect;
  if (goal === 'keep' && writer.cannotKeep !== undefined) return writer.cannotKeep;
  const [plainest] = goal === 'path' ? naming(start, path, false) : [];
  const refusal = plainest?.book.problems.find(({ refuses }) => refuses);
  if (refusal) return `${info.name} would refuse such a rule. ${refusal.message}`;
  const rule = ruleOf(outcome, outcome.tree.find(path));
  return rule?.file === BUILT_IN || rule?.about !== undefined
    ? `No rule can change this in ${info.name}. ${rule.about ?? ''}`.trim()
    : `${info.name} has no way to write this rule for ${quote(path)}.`;
}

/** The edits that reach the goal, each checked by evaluating it, also under the project's other `tools`. */
export function* proposing(
  workspace: Workspace,
  path: string,
  goal: EditGoal,
  tools: readonly Dialect[] = [],
): Task<Proposal> {
  const flag = flagOptionOf(workspace.scenario.dialect);
  // A tracked file is included already. Keeping it means rules that would include it if it were not tracked.
  if (flag && goal === 'keep' && workspace.verdictOn(path).outcome.overrides.size > 0)
    workspace = workspace.with(withFlag(workspace.scenario, flag, path, false));
  const { scenario, book } = workspace;
  const outcome = yield* during(0, 0, workspace.judging());
  const obstacle = whyUnusable(book);
  if (obstacle !== undefined) return { possible: false, reason: obstacle };
  const unmarks =
    flag && goal !== 'keep' && listOption(book.options, flag.key).some((marked) => isWithin(marked, path))
      ? flag
      : undefined;
  const start = new TrialEdit(unmarks ? workspace.with(withFlag(scenario, unmarks, path, false)) : workspace);
  const [repair] = goal === 'keep' || goal === 'path' ? findRepairs(outcome, outcome.tree.find(path)) : [];
  const mended = repair?.files && {
    title: repair.repairTitle ?? '',
    reach: repair.reason,
    trial: start.with(repair.files),
  };
  const repaired = mended && (yield* during(0, 0, choiceOf(start, workspace, path, mended, tools)));
  const finders = goal === 'keep' ? [keepOnly, keepFolder, narrowRules, dropRule] : [ignore];
  const found: EditChoice[] = [];
  for (const [done, find] of finders.entries()) {
    const [from, to] = [done / finders.length, (done + 1) / finders.length];
    if (find === dropRule && found.length > 0) break;
    const way = yield* during(from, to, find(start, outcome, path, goal));
    const choice =
      way?.trial.isSound && (yield* during(to, to, choiceOf(start, workspace, path, way, tools)));
    if (
      choice &&
      [repaired, ...found].every((other) => JSON.stringify(other?.files) !== JSON.stringify(choice.files))
    )
      found.push(choice);
  }
  const fewerLines = (a: EditChoice, b: EditChoice): number => a.lines.length - b.lines.length;
  const narrowest =
    found.toSorted(fewerLines).find(({ spills, cautions }) => !spills && cautions.length === 0) ??
    found.toSorted(fewerLines).find(({ spills }) => !spills) ??
    found[0];
  // A line that works for another tool as it stands is left alone, if there is another way.
  const isBest =
    repair &&
    repaired &&
    (repaired.cautions.length === 0 || !start.isShared(repair.rule.file) || isFaulty(book, repair));
  const suggested = isBest ? repaired : (narrowest ?? repaired);
  found.sort((a, b) => fewerLines(a, b) || a.lines.join().length - b.lines.join().length);
  if (!suggested) return { possible: false, reason: whyImpossible(start, outcome, path, goal) };
  return {
    possible: true,
    choices: repaired ? [repaired, ...found] : found,
    repaired,
    suggested,
    options: unmarks && start.scenario.options,
  };
}
