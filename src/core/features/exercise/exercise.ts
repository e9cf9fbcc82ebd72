// What can be done to an exercise without judging it, and so without the worker.

import { isWithin, withoutSlash } from '../../engine/scenario/paths';
import { own, withEntry } from '../../engine/scenario/records';
import type { ExerciseStart, Expectation, Scenario } from '../../engine/scenario/types';

/** The fields that Restart puts back. Each is named, so that one that was absent at the start becomes absent again. */
function workOf({
  dialect,
  rulesOf,
  files,
  options,
  layout,
  paths,
  expect,
  selected,
}: ExerciseStart): ExerciseStart {
  return { dialect, rulesOf, files, options, layout, paths, expect, selected };
}

/** Notes how an exercise starts, for Restart and for telling what an answer has changed. */
export function begun(scenario: Scenario): Scenario {
  const { exercise } = scenario;
  return !exercise || exercise.start
    ? scenario
    : { ...scenario, exercise: { ...exercise, start: { ...workOf(scenario), hidden: exercise.hidden } } };
}

export function restarted(scenario: Scenario): Scenario {
  const { exercise } = scenario;
  if (!exercise?.start) return scenario;
  const { hidden } = exercise.start;
  return {
    ...scenario,
    ...workOf(exercise.start),
    view: scenario.view?.file === undefined ? undefined : { file: scenario.view.file },
    exercise: { ...exercise, hidden, guesses: undefined, isChecked: undefined, isSolutionShown: undefined },
  };
}

/** The exercise from its start, with its own solution put in. */
export function withSolution(scenario: Scenario): Scenario {
  const start = restarted(scenario);
  const { files, options = start.options, layout = start.layout } = scenario.exercise?.solution ?? {};
  const exercise = start.exercise && { ...start.exercise, isSolutionShown: true };
  return { ...start, files: { ...start.files, ...files }, options, layout, exercise };
}

/** A hidden path joins the tree. It stays among the hidden ones, which is how it is known to have been one. */
export function withRevealed(scenario: Scenario, { path, expected }: HiddenCheck): Scenario {
  const { exercise, paths, expect } = scenario;
  return {
    ...scenario,
    paths: paths.includes(path) ? paths : [...paths, path],
    expect: withEntry(expect, path, expected),
    selected: path,
    exercise: exercise && { ...exercise, hidden: withEntry(exercise.hidden, path, expected) },
  };
}

export interface HiddenCheck {
  path: string;
  expected: Expectation;
}

/** What the tree must show: the exercise's own expectations, whatever has become of the scenario's. */
export function visibleChecks({ exercise, expect }: Scenario): HiddenCheck[] {
  const revealed = Object.entries(exercise?.hidden ?? {}).filter(([path]) => own(expect, path));
  return [...Object.entries((exercise?.start ? exercise.start.expect : expect) ?? {}), ...revealed].map(
    ([path, expected]) => ({ path, expected }),
  );
}

/** The paths that a student marks in an exercise of the kind "predict". */
export function pathsToPredict({ exercise, paths }: Scenario): readonly string[] {
  return exercise?.start?.paths ?? paths;
}

/** Whether deleting or renaming this path would take away one that the exercise asks about. */
export function isExercisePath(scenario: Scenario, target: string): boolean {
  if (!scenario.exercise) return false;
  const asked =
    scenario.exercise.kind === 'predict'
      ? pathsToPredict(scenario)
      : visibleChecks(scenario).map(({ path }) => path);
  return asked.some((path) => isWithin(path, target) || path === withoutSlash(target));
}

/** Whether the verdicts are still for the student to predict. */
export function isCovered({ exercise }: Scenario): boolean {
  return exercise?.kind === 'predict' && !exercise.isChecked;
}

export function withGuess(scenario: Scenario, path: string, guess: Expectation): Scenario {
  const { exercise } = scenario;
  return exercise && isCovered(scenario)
    ? { ...scenario, exercise: { ...exercise, guesses: withEntry(exercise.guesses, path, guess) } }
    : scenario;
}

export function isLockedFile({ exercise }: Scenario, file: string): boolean {
  return exercise?.kind === 'predict' || (exercise?.locked?.includes(file) ?? false);
}
