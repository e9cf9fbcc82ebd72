import { begun } from '../core/features/exercise/exercise';
import { addPath } from '../core/features/arrange/treeEdits';
import { ScenarioError } from '../core/engine/scenario/errors';
import type { Scenario } from '../core/engine/scenario/types';
import { LESSONS } from './lessons';

function withPath(scenario: Scenario, path: string): Scenario {
  try {
    return { ...addPath(scenario, path), selected: scenario.selected };
  } catch (error) {
    // It is there already, or a path of the student's is in its way. It is graded all the same.
    if (error instanceof ScenarioError) return scenario;
    throw error;
  }
}

/** An earlier release's draft names its lesson and has no `exercise`. It gets that, and keeps all that was typed. */
export function withLessonExercise(draft: Scenario, id: string): Scenario {
  const lesson = LESSONS.find((candidate) => candidate.id === id);
  if (!lesson) return draft;
  const { title, exercise, paths, expect } = begun(lesson.scenario);
  return { title, ...paths.reduce(withPath, draft), expect: { ...draft.expect, ...expect }, exercise };
}
