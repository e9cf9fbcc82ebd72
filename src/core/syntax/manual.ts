import { problemAt, type Place, type Problem, type Severity } from '../model/rule';

/** Marks a rule on which the real tool does something else than its manual says. */
export function manualDisagrees(place: Place, message: string, severity: Severity = 'hint'): Problem {
  return problemAt(place, severity, 'manual-disagrees', message);
}
