// What a lesson is, and the short forms that the lessons are written in.

import type { Exercise, Expectation, Expectations, Files, Scenario } from '../core/engine/scenario/types';

export interface Lesson {
  /** Part of the lesson's link and of saved progress, so it never changes. */
  id: string;
  scenario: Scenario & { title: string; exercise: Exercise };
}

/** The paths that should be ignored, and those that should be included, each with spaces between. */
type Verdicts = readonly [ignored: string, included: string];

function expecting([ignored, included]: Verdicts): Expectations {
  const each = (paths: string, verdict: Expectation): [string, Expectation][] =>
    paths === '' ? [] : paths.split(' ').map((path) => [path, verdict]);
  return Object.fromEntries([...each(ignored, 'ignored'), ...each(included, 'included')]);
}

type Words = Pick<Exercise, 'goal' | 'hint' | 'takeaway'> & { title: string };

/**
 * A takeaway is a fact about the tool, since an answer may be spelt in any way. The `hidden` paths are a student's first
 * counterexamples, and say which corners the goal speaks of.
 */
export function writing(
  id: string,
  { title, ...words }: Words,
  {
    visible,
    hidden,
    solution,
    locked,
    open,
    ...rest
  }: Pick<Exercise, 'solution' | 'locked' | 'open'> &
    Partial<Scenario> & { files: Files; visible: Verdicts; hidden: Verdicts },
): Lesson {
  const expect = expecting(visible);
  const exercise = { ...words, hidden: expecting(hidden), solution, locked, open };
  return {
    id,
    scenario: { version: 1, dialect: 'git', title, paths: Object.keys(expect), expect, exercise, ...rest },
  };
}

export function predicting(id: string, { title, ...words }: Words, files: Files, paths: string): Lesson {
  return {
    id,
    scenario: {
      version: 1,
      dialect: 'git',
      title,
      files,
      paths: paths.split(' '),
      exercise: { ...words, kind: 'predict' },
    },
  };
}
