// What a teacher fills in. The solution is not in the form. It is the rules on screen.

import { example } from '../../dialects/git/example';
import { listOption } from '../../engine/model/info';
import type { Files, Scenario } from '../../engine/scenario/types';
import { restarted, withSolution } from './exercise';

export interface ExerciseWords {
  title: string;
  goal: string;
  hint: string;
  takeaway: string;
}

export interface ExerciseSetup {
  kind: 'write' | 'predict';
  /** The starting text of those rule files for which the teacher gave one. */
  start: Files;
  locked: readonly string[];
  /** These two have no field. They are carried over from an exercise that is being changed. */
  hidden?: readonly string[];
  open?: readonly string[];
  /** Files that are tracked at the start, and not in the solution. */
  trackedAtFirst: readonly string[];
}

export interface ExerciseForm {
  words: ExerciseWords;
  setup: ExerciseSetup;
}

export function blankForm({ title = '' }: Scenario): ExerciseForm {
  return {
    // The opening example keeps its title until it is edited.
    words: { title: title === example.title ? '' : title, goal: '', hint: '', takeaway: '' },
    setup: { kind: 'write', start: {}, locked: [], trackedAtFirst: [] },
  };
}

export function withWords(scenario: Scenario, { title, goal, hint, takeaway }: ExerciseWords): Scenario {
  const given = (text: string): string | undefined => text.trim() || undefined;
  return {
    ...scenario,
    title: given(title),
    exercise: { ...scenario.exercise, goal: goal.trim(), hint: given(hint), takeaway: given(takeaway) },
  };
}

/** An exercise with no trace of anybody's answer. */
export function unanswered(scenario: Scenario): Scenario {
  const start = restarted(scenario);
  const exercise = start.exercise && {
    ...start.exercise,
    start: undefined,
    guesses: undefined,
    isChecked: undefined,
  };
  return { ...start, exercise, before: undefined, view: undefined };
}

/** Takes an exercise apart into its own solution and a form, whatever a student has made of it. */
export function takenApart(scenario: Scenario): { solution: Scenario; form: ExerciseForm } {
  const start = unanswered(scenario);
  const solution = { ...withSolution(start), exercise: undefined };
  const {
    goal = '',
    hint = '',
    takeaway = '',
    kind = 'write',
    locked = [],
    hidden = {},
    open,
  } = start.exercise ?? {};
  const tracked = ({ options = {} }: Scenario): readonly string[] => listOption(options, 'tracked');
  return {
    solution,
    form: {
      words: { title: start.title ?? '', goal, hint, takeaway },
      setup: {
        kind,
        locked,
        start: kind === 'write' ? start.files : {},
        hidden: kind === 'write' ? Object.keys(hidden) : undefined,
        open,
        trackedAtFirst: tracked(start).filter((path) => !tracked(solution).includes(path)),
      },
    },
  };
}
