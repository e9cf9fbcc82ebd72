// A candidate is one idea for a fix. It is not known to work, or to be harmless, until `search.ts` has tried it.

import type { Outcome } from '../../engine/model/dialect';
import type { Rule } from '../../engine/model/rule';
import { exactly } from '../../engine/pattern/spell';
import type { Task } from '../../engine/runtime/task';
import { isFolderPath } from '../../engine/scenario/paths';
import { layerOf } from '../../engine/model/layer';
import type { TrialEdit } from './trialEdit';

/** What the search is about. */
export interface Goal {
  start: TrialEdit;
  /** The results before any edit. */
  outcome: Outcome;
  /** The path to change. It is in the tree. */
  path: string;
  isToIgnore: boolean;
}

export interface Candidate {
  /** Without it, the title shows the rule that the edit writes. */
  title?: string;
  reason: string;
  /** The same idea, written in different files or places. The first that works and does no harm is taken. */
  trials: Iterable<TrialEdit>;
  /** Whether it would surprise the person if this file changed too. */
  isBystander?: (path: string) => boolean;
  /** A few bystanders get an exception each, as `.env.example` does under `.env*`. */
  spares?: boolean;
  /** It mends a line that is wrong for every tool, so it stays first even where other tools read that line. */
  isForAllTools?: boolean;
}

/**
 * Adds a rule for just this path.
 * A folder is also tried without its slash, because some tools cannot say "only a folder".
 */
export function* naming(
  start: TrialEdit,
  path: string,
  keeps: boolean,
  answers?: Rule,
): Generator<TrialEdit> {
  yield* start.additions(path, exactly(keeps), answers);
  if (isFolderPath(path)) yield* start.additions(path, exactly(keeps, false), answers);
}

export function* first(
  trials: Iterable<TrialEdit>,
  passes: (trial: TrialEdit) => Task<boolean>,
): Task<TrialEdit | undefined> {
  for (const trial of trials) {
    if (trial.isSound && (yield* passes(trial))) return trial;
    yield 0;
  }
  return undefined;
}

export function* includes(trial: TrialEdit, path: string): Task<boolean> {
  return !(yield* trial.verdictOn(path)).ignored;
}

/** Where the deciding rule names just this path, taking it out is the smallest edit. */
export function* removals(start: TrialEdit, path: string): Generator<TrialEdit> {
  const { rule, winner } = start.workspace.verdictOn(path);
  if (!rule) return;
  const relative = path.slice(layerOf(start.book, winner)?.base.length);
  const isJustThis = [true, false]
    .flatMap((marksFolders) => start.spell(exactly(rule.keeps, marksFolders)(relative)))
    // In a list of bare patterns, a rule lacks the sign that a filter has.
    .some((line) => rule.text === line || rule.text === line.replace(/^[+-] /, ''));
  const removed = isJustThis && start.replacing(rule);
  if (removed) yield removed;
}
