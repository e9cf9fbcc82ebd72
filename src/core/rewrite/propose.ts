import { isIgnored, refusalOf, ruleOf, whyUnusable } from '../evaluate/verdict';
import type { Outcome } from '../model/dialect';
import { listOption } from '../model/info';
import { BUILT_IN, removeLineFix } from '../model/rule';
import type { Shape } from '../pattern/spell';
import { ANY, literal, STAR } from '../pattern/tokens';
import { flagOptionOf, withFlag } from './pathFlags';
import { folderOf, foldersAbove, isFolderPath, isWithin, nameOf, withoutSlash } from '../scenario/paths';
import { own } from '../scenario/records';
import type { Files, Options, Scenario } from '../scenario/types';
import { shellWord } from '../text/shell';
import { quote } from '../text/words';
import { TrialEdit } from './trialEdit';
import { extensionOf, type EditGoal } from './editGoals';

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

function exactly(keeps: boolean): (path: string) => Shape {
  return (path) => ({
    atoms: literal(withoutSlash(path)),
    anchored: true,
    foldersOnly: isFolderPath(path),
    keeps,
  });
}

function first(trials: Iterable<TrialEdit>, works: (trial: TrialEdit) => boolean): TrialEdit | undefined {
  for (const trial of trials) if (refusalOf(trial.book) === undefined && works(trial)) return trial;
  return undefined;
}

function changedFiles(before: Outcome, after: Outcome): number[] {
  return [...before.tree.files()].filter((node) => isIgnored(before, node) !== isIgnored(after, node));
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

/** Opens each excluded folder on the way, and shuts everything else in it again. */
function openTheWay(start: TrialEdit, path: string): TrialEdit | undefined {
  let trial: TrialEdit | undefined = start;
  const levels = [...foldersAbove(path), path];
  for (const [i, level] of levels.entries()) {
    if (!trial?.ignores(level)) continue;
    trial = first(trial.additions(level, exactly(true)), (next) => !next.ignores(level));
    const child = levels[i + 1];
    if (!trial || child === undefined) continue;
    const contents = (relative: string): Shape => ({
      atoms: [...literal(folderOf(relative)), STAR],
      anchored: true,
      foldersOnly: false,
      keeps: false,
    });
    trial = first(trial.additions(child, contents), (next) => next.ignores(child));
  }
  return trial;
}

function keep(start: TrialEdit, outcome: Outcome, path: string): TrialEdit | undefined {
  const { tree, book } = outcome;
  const node = tree.find(path);
  const works = (trial: TrialEdit): boolean => !isIgnored(trial.judgeAll(), node);
  const isClean = (trial: TrialEdit): boolean =>
    works(trial) &&
    changedFiles(outcome, trial.judgeAll()).every((other) => isWithin(tree.path(other), path));
  const removed = first(removals(start, outcome, path), isClean);
  if (removed || book.dialect.writer.cannotKeep !== undefined) return removed;

  const chained = (): TrialEdit | undefined =>
    book.dialect.inheritance === 'final' ? openTheWay(start, path) : undefined;
  const trial =
    first(start.additions(path, exactly(true)), isClean) ??
    chained() ??
    first(start.additions(path, exactly(true)), works);
  if (!trial || !works(trial)) return undefined;
  // After `dir/**`, bringing back a folder brings back nothing in it.
  const freesFiles = (candidate: TrialEdit): boolean =>
    changedFiles(outcome, candidate.judgeAll()).length > 0;
  if (tree.end(node) === node + 1 || freesFiles(trial)) return trial;
  const everything = (relative: string): Shape => ({
    atoms: [...literal(relative), ANY],
    anchored: true,
    foldersOnly: false,
    keeps: true,
  });
  return first(trial.additions(path, everything), freesFiles) ?? trial;
}

function ignore(start: TrialEdit, outcome: Outcome, path: string, goal: EditGoal): TrialEdit | undefined {
  const { tree } = outcome;
  const node = tree.find(path);
  // Some tools judge only files, so a folder counts as ignored when its files are.
  const works = (trial: TrialEdit): boolean => {
    const after = trial.judgeAll();
    return isIgnored(after, node) || (tree.isFolder(node) && changedFiles(outcome, after).length > 0);
  };
  if (goal === 'path' || goal === 'folder') {
    const target = goal === 'path' ? path : folderOf(path);
    if (goal === 'path' && works(start)) return start;
    return (
      first(removals(start, outcome, target), works) ?? first(start.additions(target, exactly(false)), works)
    );
  }
  const atoms = goal === 'name' ? literal(nameOf(path)) : [STAR, ...literal(extensionOf(path) ?? '')];
  return first(
    start.additions(
      path,
      () => ({ atoms, anchored: false, foldersOnly: isFolderPath(path), keeps: false }),
      true,
    ),
    works,
  );
}

/** The smallest edit that reaches the goal, checked by evaluating it. */
export function propose(scenario: Scenario, outcome: Outcome, path: string, goal: EditGoal): Proposal {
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
  );
  const trial = goal === 'keep' ? keep(start, outcome, path) : ignore(start, outcome, path, goal);

  if (!trial) {
    if (goal === 'keep' && writer.cannotKeep !== undefined)
      return { possible: false, reason: writer.cannotKeep };
    const rule = ruleOf(outcome, tree.find(path));
    const isFixed = rule?.file === BUILT_IN || rule?.about !== undefined;
    const reason = isFixed
      ? `${info.name} lets no rule change this. ${rule.about ?? ''}`.trim()
      : `${info.name} has no way to write this rule for ${quote(path)}.`;
    return { possible: false, reason };
  }
  const after = trial.judgeAll();
  const others = changedFiles(outcome, after).filter((node) => tree.path(node) !== path);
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
