// The fixes that give one path the other result. The candidates come in the order in which people mean them. Each is
// tried on the tree, and the first that does no harm leads the list.

import { flippedFiles, isIgnored, ruleOf, whyUnusable } from '../../engine/evaluate/verdict';
import type { Dialect } from '../../engine/model/dialect';
import { listOption } from '../../engine/model/info';
import type { Problem } from '../../engine/model/problem';
import { BUILT_IN } from '../../engine/model/rule';
import { exactly } from '../../engine/pattern/spell';
import { trackedNodes } from '../../engine/evaluate/tracked';
import { during, filtering, type Task } from '../../engine/runtime/task';
import { folderOf, isFolderPath, isWithin, nameOf } from '../../engine/scenario/paths';
import type { Expectation } from '../../engine/scenario/types';
import { quote } from '../../engine/text/words';
import { NOT_FOUND } from '../../engine/tree/tree';
import { findNearMisses, isFaulty } from '../../workspace/explain/nearMisses';
import { pathsInBrief } from '../../workspace/explain/phrase';
import type { Workspace } from '../../workspace/workspace';
import { commandsAfter } from '../advice/outsideRules';
import { flagOptionOf, withFlag } from '../arrange/pathFlags';
import { problemsOf } from '../diagnose/allProblems';
import { looksSecret } from '../names/secretNames';
import { withTestedPath } from '../input/typedPath';
import { knownThingAt } from '../names/knownNames';
import { naming, type Candidate, type Goal } from './candidate';
import { changedFiles, consequencesOf, editOf, titleOf, type Edit } from './consequences';
import type { CheckedFix, Fixes } from './fix';
import { changedByRules, harmsOf, isSecretFor, newWarning } from './harm';
import { placeBeside, type Placed } from './placeBeside';
import { TrialEdit } from './trialEdit';
import { choicesToIgnore, shapeOf, usualRules } from './candidatesToIgnore';
import { candidatesToInclude } from './candidatesToInclude';

/** With more `!` lines than this, a narrower rule reads better. */
const MOST_SPARED = 3;
const MOST_OFFERED = 6;
const MOST_PROBLEMS_TRIED = 3;
/** Each place costs a few evaluations of the tree. */
const MOST_PLACES_TRIED = 4;

interface PathSearch {
  /** All that the project uses. */
  tools: readonly Dialect[];
  want?: Expectation;
  /** A build or a package asks for just this path. */
  isExact?: boolean;
  /** Stop at the first fix that does no harm. */
  needsOne?: boolean;
}

interface Tried extends Placed {
  edit: Edit;
  harms: string[];
}

/** Their own line, if it was meant for the path: repaired, or mended as its problem says. */
function* ownLines(
  { start, outcome, path, isToIgnore }: Goal,
  problems: readonly Problem[],
): Generator<Candidate> {
  const { book, tree } = outcome;
  const isBystander = (other: string): boolean => isToIgnore && looksSecret(path) && !looksSecret(other);
  for (const miss of findNearMisses(outcome, tree.find(path))) {
    const { fix, reason } = miss;
    if (!fix) continue;
    const trials = [start.with(fix.apply(book.files))];
    yield {
      title: fix.title,
      reason,
      trials,
      isBystander,
      spares: true,
      isForAllTools: isFaulty(book, miss),
    };
  }
  const { loser, steps } = start.workspace.why(path);
  const lines = [loser, ...steps.flatMap(({ contenders }) => contenders).filter(({ decides }) => decides)];
  const bearsOnIt = ({ fix, severity, file, line, paths }: Problem): boolean =>
    fix !== undefined &&
    severity !== 'hint' &&
    (paths?.includes(path) === true ||
      lines.some((each) => each?.rule.file === file && each.rule.line === line));
  for (const { fix, message } of problems.filter(bearsOnIt).slice(0, MOST_PROBLEMS_TRIED))
    if (fix)
      yield {
        title: fix.title,
        reason: message,
        trials: [start.with(fix.apply(book.files))],
        isForAllTools: true,
      };
}

function* works({ outcome, path, isToIgnore }: Goal, trial: TrialEdit): Task<boolean> {
  if (!trial.isSound) return false;
  const [node, after] = [outcome.tree.find(path), yield* trial.workspace.judging()];
  if (isIgnored(after, node) === isToIgnore) return true;
  // Some tools judge only files, so a folder also counts as ignored when its files are.
  return isToIgnore && flippedFiles(outcome, after).some((other) => isWithin(outcome.tree.path(other), path));
}

function* bystandersOf(
  { start, outcome, path }: Goal,
  { isBystander }: Candidate,
  trial: TrialEdit,
): Task<string[]> {
  const { tree } = outcome;
  const tracked = trackedNodes(outcome);
  // Whoever committed one file of a cache or of a build committed the rest by the same mistake.
  const isLitter = (part: string): boolean => {
    const thing = knownThingAt(part, tree);
    return (
      thing !== undefined && (isWithin(path, part) || (thing.isCertain && thing.known.kind !== 'secret'))
    );
  };
  const litterFolders = new Map<string, boolean>();
  const isInLitter = (folder: string): boolean => {
    const answer =
      litterFolders.get(folder) ?? (folder !== '' && (isInLitter(folderOf(folder)) || isLitter(folder)));
    litterFolders.set(folder, answer);
    return answer;
  };
  const isUnasked = (node: number): boolean => {
    const other = tree.path(node);
    const isTracked = tracked[node] === 1 && !isInLitter(tree.path(tree.parent(node))) && !isLitter(other);
    return !isWithin(other, path) && (isTracked || isBystander?.(other) === true);
  };
  const changed = yield* changedByRules(start.workspace, trial.workspace);
  return (yield* filtering(changed, isUnasked)).map((node) => tree.path(node));
}

/** With an exception for each bystander: by name or, where that would reach into ignored folders, by path. */
function* sparing(goal: Goal, candidate: Candidate, trial: TrialEdit): Task<TrialEdit | undefined> {
  for (const isByName of [true, false]) {
    let spared: TrialEdit | undefined = trial;
    for (let count = 0; spared && count <= MOST_SPARED; count++) {
      const [path]: string[] = yield* bystandersOf(goal, candidate, spared);
      if (path === undefined) return spared;
      if (looksSecret(path) || !spared.workspace.byRules(path).ignored) break;
      const shape = isByName ? () => shapeOf(nameOf(path), true) : exactly(true);
      spared = spared.firstAddition(path, shape, (next) => !next.workspace.byRules(path).ignored);
    }
  }
  return undefined;
}

function countExceptions({ book }: TrialEdit): number {
  return book.rules.filter(({ keeps }) => keeps).length;
}

/** The first way to write the candidate that works and does no harm, or else the first that works. */
function* tryOut(goal: Goal, candidate: Candidate, tools: readonly Dialect[]): Task<Tried | undefined> {
  const { start, outcome, path, isToIgnore } = goal;
  let harmful: Tried | undefined;
  let places = 0;
  for (const written of candidate.trials) {
    if (places === MOST_PLACES_TRIED) break;
    yield 0;
    if (!(yield* works(goal, written))) continue;
    if (
      !isToIgnore &&
      isSecretFor(outcome.book.dialect, path) &&
      countExceptions(written) > countExceptions(start)
    )
      continue;
    places++;
    const placed = yield* placeBeside(start, outcome, written, path);
    const trial =
      (isToIgnore && candidate.spares && (yield* sparing(goal, candidate, placed.trial))) || placed.trial;
    const bystanders = yield* bystandersOf(goal, candidate, trial);
    // It does harm, so it cannot beat the first way, whatever the other tools say.
    if (harmful && bystanders.length > 0) continue;
    const edit = editOf(start.workspace, trial.workspace, tools);
    const harms = yield* harmsOf(edit, path);
    if (bystanders.length > 0)
      harms.push(
        `This also ${isToIgnore ? 'matches' : 'includes'} ${pathsInBrief(bystanders)}, which you may not want.`,
      );
    const tried = { trial, edit, harms, whyApart: placed.whyApart };
    if (harms.length === 0) return tried;
    harmful ??= tried;
  }
  return harmful;
}

function whyNone({ start, outcome, path, isToIgnore }: Goal): string {
  const { dialect } = outcome.book;
  const { info, writer } = dialect;
  if (!isToIgnore && writer.cannotKeep !== undefined) return writer.cannotKeep;
  if (!isToIgnore && isSecretFor(dialect, path))
    return `${quote(path)} looks like a secret, so the playground writes no exception for it.`;
  const [plainest] = isToIgnore ? naming(start, path, false) : [];
  const refusal = plainest?.book.problems.find(({ refuses }) => refuses);
  if (refusal) return `${info.name} would refuse such a rule. ${refusal.message}`;
  const rule = ruleOf(outcome, outcome.tree.find(path));
  return rule?.file === BUILT_IN || rule?.about !== undefined
    ? `No rule can change this in ${info.name}. ${rule.about ?? ''}`.trim()
    : `${info.name} has no way to write this rule for ${quote(path)}.`;
}

/** The path is in the workspace's tree. */
export function* fixesForPath(workspace: Workspace, asked: string, search: PathSearch): Task<Fixes> {
  const { tools, want, isExact = false, needsOne = false } = search;
  const { scenario, book, tree } = workspace;
  const obstacle = whyUnusable(book);
  if (obstacle !== undefined) return { fixes: [], whyNone: obstacle };
  const path = tree.path(tree.find(asked));
  const isToIgnore = want ? want === 'ignored' : !isIgnored(yield* workspace.judging(), tree.find(path));
  // No rule applies to a tracked file, so the rules are tried as if it were not tracked.
  const flag = flagOptionOf(scenario.dialect);
  const isTracked = flag && listOption(book.options, flag.key).some((marked) => isWithin(marked, path));
  const base = flag && isTracked ? workspace.with(withFlag(scenario, flag, path, false)) : workspace;
  const goal = { start: new TrialEdit(base), outcome: yield* base.judging(), path, isToIgnore };
  const { start } = goal;

  const found: { fix: CheckedFix; harm: number }[] = [];
  const hasHarmless = (): boolean => found.some(({ harm }) => harm === 0);
  function* consider(candidate: Candidate | undefined): Task<void> {
    const tried = candidate && (yield* during(0, 0, tryOut(goal, candidate, tools)));
    if (!candidate || !tried) return;
    const { trial, edit, harms, whyApart } = tried;
    const files = changedFiles(base, trial.workspace);
    if (found.some(({ fix }) => JSON.stringify(fix.files) === JSON.stringify(files))) return;
    const isMeant = (node: number): boolean => isWithin(tree.path(node), path);
    const consequences = yield* during(0, 0, consequencesOf(edit, isMeant));
    // A line that works for another tool as it stands is left alone, if there is another way.
    const disturbs =
      consequences.cautions.length > 0 &&
      !candidate.isForAllTools &&
      Object.keys(files).some((file) => start.isShared(file));
    const mayLead = harms.length === 0 && !disturbs && !hasHarmless();
    const warning = mayLead ? yield* during(0, 0, newWarning(base, trial.workspace)) : undefined;
    if (warning !== undefined) harms.push(warning);
    const fix: CheckedFix = {
      title: candidate.title ?? titleOf(base, trial.workspace, path),
      reason: `${candidate.reason} ${whyApart ?? ''}`.trim(),
      note: `${quote(path)} is now ${isToIgnore ? 'ignored' : 'included'}.`,
      files,
      options: isTracked && isToIgnore ? base.scenario.options : undefined,
      ...consequences,
      cautions: [...harms, ...consequences.cautions],
      isHarmful: harms.length > 0,
      commands: isTracked && isToIgnore ? commandsAfter(workspace, files, path) : [],
    };
    found.push({ fix, harm: harms.length + Number(disturbs) });
  }
  const isDone = (): boolean => found.length >= (needsOne ? 1 : MOST_OFFERED) && hasHarmless();

  if (yield* works(goal, start)) {
    if (isTracked && isToIgnore)
      yield* consider({ title: 'Stop tracking it', reason: 'The rules match it already.', trials: [start] });
    if (!tree.isFolder(tree.find(path)) || found.length > 0)
      return {
        fixes: found.map(({ fix }) => fix),
        whyNone: found.length > 0 ? undefined : 'The rules do that already.',
      };
  }
  const problems = yield* during(0, 0, base.answer(problemsOf));
  for (const candidate of ownLines(goal, problems)) if (!isDone()) yield* consider(candidate);
  if (isToIgnore) {
    for (const candidates of [usualRules, choicesToIgnore])
      for (const candidate of candidates(goal)) if (!isDone()) yield* consider(candidate);
  } else
    for (const finding of candidatesToInclude(goal, isExact))
      if (!isDone()) yield* consider(yield* during(0, 0, finding()));

  const [best] = found.toSorted((a, b) => a.harm - b.harm);
  const fixes = [...(best ? [best] : []), ...found.filter((each) => each !== best)].map(({ fix }) => fix);
  return { fixes, whyNone: fixes.length === 0 ? whyNone(goal) : undefined };
}

/** The path need not exist. */
export function withPath(workspace: Workspace, path: string): Workspace {
  const { scenario, tree } = workspace;
  if (tree.find(path) !== NOT_FOUND) return workspace;
  return workspace.with({ paths: withTestedPath(scenario.paths, path) });
}

/** For a problem that no line is at fault for. */
export function fixesWanted(
  workspace: Workspace,
  { path, want }: NonNullable<Problem['wants']>,
  tools: readonly Dialect[],
  needsOne = false,
): Task<Fixes> {
  // A folder that is not built yet needs a file, by which to tell that its contents get through.
  const isUnbuilt = isFolderPath(path) && workspace.tree.find(path) === NOT_FOUND;
  return fixesForPath(withPath(workspace, isUnbuilt ? `${path}index.js` : path), path, {
    tools,
    want,
    isExact: true,
    needsOne,
  });
}
