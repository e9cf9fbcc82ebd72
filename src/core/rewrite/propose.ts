import { traceOf } from '../evaluate/trace';
import { isIgnored, refusalOf, ruleOf, whyUnusable } from '../evaluate/verdict';
import type { Outcome } from '../model/dialect';
import { listOption } from '../model/info';
import { BUILT_IN, removeLineFix } from '../model/rule';
import type { Shape } from '../pattern/spell';
import { ANY, literal, STAR } from '../pattern/tokens';
import { Caches } from '../runtime/caches';
import { finish, type Task } from '../runtime/task';
import { folderOf, foldersAbove, isFolderPath, isWithin, nameOf, withoutSlash } from '../scenario/paths';
import { own } from '../scenario/records';
import type { Files, Options, Scenario } from '../scenario/types';
import { shellWord } from '../text/shell';
import { quote } from '../text/words';
import { NOT_FOUND } from '../tree/tree';
import { extensionOf, type EditGoal } from './editGoals';
import { flagOptionOf, withFlag } from './pathFlags';
import { TrialEdit } from '../rulebook/trialEdit';

export type Proposal =
  | { possible: false; reason: string }
  | {
      possible: true;
      /** The new text of the files that change. */
      files: Files;
      options: Options | undefined;
      /** What the user still has to run in the real project. */
      command: string | undefined;
      /** The first of the other files whose verdict would change. */
      others: { path: string; ignored: boolean }[];
      otherCount: number;
    };

const MOST_OTHERS = 100;

type Test = (trial: TrialEdit) => Task<boolean>;

function exactly(keeps: boolean, marksFolders = true): (path: string) => Shape {
  return (path) => ({
    atoms: literal(withoutSlash(path)),
    anchored: true,
    foldersOnly: marksFolders && isFolderPath(path),
    keeps,
  });
}

/** Some tools have no way to say "only as a folder", and would name its contents in place of the folder itself. */
function* naming(start: TrialEdit, path: string, keeps: boolean): Generator<TrialEdit> {
  yield* start.additions(path, exactly(keeps));
  if (isFolderPath(path)) yield* start.additions(path, exactly(keeps, false));
}

function* first(trials: Iterable<TrialEdit>, passes: Test): Task<TrialEdit | undefined> {
  for (const trial of trials) if (refusalOf(trial.book) === undefined && (yield* passes(trial))) return trial;
  return undefined;
}

function changedFiles({ tree, ignored }: Outcome, after: Outcome): number[] {
  const changed: number[] = [];
  for (let node = 1; node < tree.size; node++)
    if (ignored[node] !== after.ignored[node] && !tree.isFolder(node)) changed.push(node);
  return changed;
}

/** Where the deciding rule names just this path, taking it out is the smallest edit. */
function* removals(start: TrialEdit, outcome: Outcome, path: string): Generator<TrialEdit> {
  const rule = ruleOf(outcome, outcome.tree.find(path));
  const { book } = outcome;
  if (!rule || rule.file === BUILT_IN || !book.read.get(rule.file)?.oneRuleALine) return;
  const base = book.layers.find(({ rules }) => rules.includes(rule))?.base ?? '';
  const spelled = book.dialect.writer.spell(exactly(rule.keeps)(path.slice(base.length)), book.options);
  if (spelled.includes(rule.text)) yield start.with(removeLineFix(rule).apply(start.scenario.files));
}

/** Opens each of the folders from `top` down to `bottom`, and shuts everything else in it again. */
function chainOf(top: string, bottom: string, path: string, base: string): Shape[] {
  return [...foldersAbove(bottom), bottom].slice(foldersAbove(top).length).flatMap((level) => {
    const relative = level.slice(base.length);
    const contents: Shape = {
      atoms: [...literal(relative), STAR],
      anchored: true,
      foldersOnly: false,
      keeps: false,
    };
    return [exactly(true)(relative), ...(level === path ? [] : [contents])];
  });
}

/** Opens the way to a path. A rule file on the way can overrule those above it, so each one starts a new stretch. */
function* openTheWay(start: TrialEdit, path: string): Task<TrialEdit | undefined> {
  let trial = start;
  for (let top = trial.firstIgnored(path); top !== undefined; top = trial.firstIgnored(path)) {
    const shut = top;
    const stops = trial.book.layers
      .map(({ base }) => base)
      .filter((base) => base.startsWith(shut) && path.startsWith(base));
    const [bottom = path] = stops.sort((a, b) => a.length - b.length);
    let opened: TrialEdit | undefined;
    for (opened of trial.appendices(shut, (base) => chainOf(shut, bottom, path, base))) {
      if ((opened.firstIgnored(path)?.length ?? Infinity) > bottom.length) break;
      opened = undefined;
    }
    if (!opened) return undefined;
    trial = opened;
    yield bottom.length / path.length;
  }
  return trial;
}

function* keep(start: TrialEdit, outcome: Outcome, path: string): Task<TrialEdit | undefined> {
  const { tree, book } = outcome;
  const node = tree.find(path);
  function* works(trial: TrialEdit): Task<boolean> {
    return !isIgnored(yield* trial.judgeAll(), node);
  }
  function* isClean(trial: TrialEdit): Task<boolean> {
    return (
      (yield* works(trial)) &&
      changedFiles(outcome, yield* trial.judgeAll()).every((other) => other >= node && other < tree.end(node))
    );
  }
  function* freesFiles(trial: TrialEdit): Task<boolean> {
    return changedFiles(outcome, yield* trial.judgeAll()).length > 0;
  }
  const removed = yield* first(removals(start, outcome, path), isClean);
  if (removed || book.dialect.writer.cannotKeep !== undefined) return removed;

  const isShutOut = traceOf(outcome, node).stoppedAt !== NOT_FOUND;
  const trial =
    (yield* first(naming(start, path, true), isClean)) ??
    (isShutOut ? yield* openTheWay(start, path) : undefined) ??
    (yield* first(naming(start, path, true), works));
  if (!trial || !(yield* works(trial))) return undefined;
  // After `dir/**`, bringing back a folder brings back nothing in it.
  if (tree.end(node) === node + 1 || (yield* freesFiles(trial))) return trial;
  const everything = (relative: string): Shape => ({
    atoms: [...literal(relative), ANY],
    anchored: true,
    foldersOnly: false,
    keeps: true,
  });
  return (yield* first(trial.additions(path, everything), freesFiles)) ?? trial;
}

function* ignore(
  start: TrialEdit,
  outcome: Outcome,
  path: string,
  goal: EditGoal,
): Task<TrialEdit | undefined> {
  const { tree } = outcome;
  const node = tree.find(path);
  function* works(trial: TrialEdit): Task<boolean> {
    return isIgnored(yield* trial.judgeAll(), node);
  }
  // Some tools judge only files, so failing that, a folder counts as ignored when its files are.
  function* worksInside(trial: TrialEdit): Task<boolean> {
    return tree.isFolder(node) && changedFiles(outcome, yield* trial.judgeAll()).length > 0;
  }
  function* trials(): Generator<TrialEdit> {
    if (goal === 'path') yield start;
    if (goal === 'path' || goal === 'folder') {
      const target = goal === 'path' ? path : folderOf(path);
      yield* removals(start, outcome, target);
      yield* naming(start, target, false);
      return;
    }
    const atoms = goal === 'name' ? literal(nameOf(path)) : [STAR, ...literal(extensionOf(path) ?? '')];
    for (const foldersOnly of new Set([isFolderPath(path), false]))
      yield* start.additions(path, () => ({ atoms, anchored: false, foldersOnly, keeps: false }), true);
  }
  return (yield* first(trials(), works)) ?? (yield* first(trials(), worksInside));
}

/** The smallest edit that reaches the goal, checked by evaluating it. */
export function* proposing(
  scenario: Scenario,
  outcome: Outcome,
  path: string,
  goal: EditGoal,
): Task<Proposal> {
  const { book, tree } = outcome;
  const { info, writer } = book.dialect;
  const obstacle = whyUnusable(book);
  if (obstacle !== undefined) return { possible: false, reason: obstacle };
  const mark = flagOptionOf(info.id);
  const unmarks =
    mark && goal !== 'keep' && listOption(book.options, mark.key).some((marked) => isWithin(marked, path))
      ? mark
      : undefined;
  const start = new TrialEdit(
    unmarks ? withFlag(scenario, unmarks, path, false) : scenario,
    book.dialect,
    tree,
    new Caches({ regexGuard: book.caches.regexGuard }),
  );
  const trial = yield* goal === 'keep' ? keep(start, outcome, path) : ignore(start, outcome, path, goal);

  if (!trial) {
    if (goal === 'keep' && writer.cannotKeep !== undefined)
      return { possible: false, reason: writer.cannotKeep };
    const rule = ruleOf(outcome, tree.find(path));
    const isFixed = rule?.file === BUILT_IN || rule?.isImplied;
    const reason = isFixed
      ? `${info.name} lets no rule change this. ${rule.about ?? ''}`.trim()
      : `${info.name} has no way to write this rule for ${quote(path)}.`;
    return { possible: false, reason };
  }
  const after = yield* trial.judgeAll();
  const asked = tree.find(path);
  const others = changedFiles(outcome, after).filter((node) => node !== asked);
  return {
    possible: true,
    files: Object.fromEntries(
      Object.entries(trial.scenario.files).filter(([file, text]) => own(scenario.files, file) !== text),
    ),
    options: unmarks && trial.scenario.options,
    command: unmarks && `${unmarks.clearCommand} ${shellWord(path)}`,
    others: others
      .slice(0, MOST_OTHERS)
      .map((node) => ({ path: tree.path(node), ignored: isIgnored(after, node) })),
    otherCount: others.length,
  };
}

export function propose(scenario: Scenario, outcome: Outcome, path: string, goal: EditGoal): Proposal {
  return finish(proposing(scenario, outcome, path, goal));
}
