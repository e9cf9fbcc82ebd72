import type { Scenario } from './types';

/** The scenario as it was before the edits, if it has a `before`. */
export function earlierScenario(scenario: Scenario): Scenario | undefined {
  return scenario.before && { ...scenario, files: scenario.before.files, before: undefined };
}
