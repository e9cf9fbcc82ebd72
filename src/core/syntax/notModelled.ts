import { problemAt, type Place, type Problem, type Snippet } from '../model/rule';

/** The real tool does something here that the playground does not imitate. */
export function notModelled(place: Place, message: string): Problem {
  return problemAt(place, 'warning', 'not-modelled', message);
}

export const MOST_BRACES = 64;

/** Each brace is read with all that follows it, so a parser leaves out a pattern that gets this warning. */
export function tooManyBraces(pattern: Snippet): Problem | undefined {
  return pattern.text.split('{').length - 1 > MOST_BRACES
    ? notModelled(pattern, 'This has more braces than the playground follows, so the verdicts leave it out.')
    : undefined;
}
