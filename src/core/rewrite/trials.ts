// What "Keep this" and "Ignore this" share: candidate edits, and taking the first that works.

import { refusalOf, ruleOf } from '../evaluate/verdict';
import type { Outcome } from '../model/dialect';
import { BUILT_IN, removeLineFix, type Rule } from '../model/rule';
import type { Shape } from '../pattern/spell';
import { literal } from '../pattern/tokens';
import type { TrialEdit } from '../rulebook/trialEdit';
import type { Task } from '../runtime/task';
import { isFolderPath, withoutSlash } from '../scenario/paths';

export function exactly(keeps: boolean, marksFolders = true): (path: string) => Shape {
  return (path) => ({
    atoms: literal(withoutSlash(path)),
    anchored: true,
    foldersOnly: marksFolders && isFolderPath(path),
    keeps,
  });
}

/** Some tools have no way to say "only as a folder", and would name its contents in place of the folder itself. */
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
    if (refusalOf(trial.book) === undefined && (yield* passes(trial))) return trial;
    yield 0;
  }
  return undefined;
}

export function hasOwnLine({ book }: TrialEdit, { file }: Rule): boolean {
  return file !== BUILT_IN && book.read.get(file)?.oneRuleALine === true;
}

/** Where the deciding rule names just this path, taking it out is the smallest edit. */
export function* removals(start: TrialEdit, outcome: Outcome, path: string): Generator<TrialEdit> {
  const rule = ruleOf(outcome, outcome.tree.find(path));
  const { book } = outcome;
  if (!rule || !hasOwnLine(start, rule)) return;
  const base = book.layers.find(({ rules }) => rules.includes(rule))?.base ?? '';
  const spelled = [true, false].flatMap((marksFolders) =>
    book.dialect.writer.spell(exactly(rule.keeps, marksFolders)(path.slice(base.length)), book.options),
  );
  if (spelled.includes(rule.text)) yield start.with(removeLineFix(rule).apply(start.scenario.files));
}
