import { problemAt, replaceFix, type Problem, type Severity } from '../../../engine/model/problem';
import { partOf, type Place, type Snippet } from '../../../engine/model/rule';

/** Marks a rule on which the real tool does something else than its manual says. */
export function manualDisagrees(place: Place, message: string, severity: Severity = 'hint'): Problem {
  return problemAt(place, severity, 'manual-disagrees', message);
}

/** In Go's globs and expressions only `^` negates a class. */
export function checkGoNegation(pattern: Snippet, message: string, problems: Problem[]): void {
  const at = pattern.text.search(/(?<=(?<!\\)\[)!/);
  if (at < 0) return;
  const place = partOf(pattern, at, at + 1);
  const fix = place.length === 1 ? replaceFix('Write “^” instead', place, '^') : undefined;
  problems.push({ ...manualDisagrees(place, message, 'warning'), fix });
}
