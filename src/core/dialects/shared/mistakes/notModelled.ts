import { problemAt, type Problem, type Severity, type ProblemCode } from '../../../engine/model/problem';
import type { Place, Snippet } from '../../../engine/model/rule';

/** Released codes for some kinds of `not-modelled`, each with the severity that it was released with. */
const ALIASES = {
  'approximate-pattern': 'warning',
  'shared-groups': 'warning',
  'too-many-expansions': 'error',
  'unsupported-regex': 'error',
} satisfies Partial<Record<ProblemCode, Severity>>;

type Alias = keyof typeof ALIASES;

/** The real tool does something here that the playground does not imitate. */
export function notModelled(place: Place, message: string, alias?: Alias): Problem {
  const problem = problemAt(place, 'warning', 'not-modelled', message);
  return alias ? { ...problem, alias: { code: alias, severity: ALIASES[alias] } } : problem;
}

/** Each row has a sign of something that the playground does not imitate, and the warning for it. */
export type NotImitated = readonly (readonly [find: RegExp, message: string, alias?: Alias])[];

export function notImitated(table: NotImitated, place: Snippet, text = place.text): Problem[] {
  return table
    .filter(([find]) => find.test(text))
    .map(([, message, alias]) => notModelled(place, message, alias));
}

export const MOST_BRACES = 64;

/** A parser must skip a pattern that gets this warning. Reading it would be slow, because each brace reads to the end. */
export function tooManyBraces(pattern: Snippet): Problem | undefined {
  return pattern.text.split('{').length - 1 > MOST_BRACES
    ? notModelled(
        pattern,
        'The results do not use this rule, because it has more braces than the playground can follow.',
      )
    : undefined;
}
