import { problemAt, type Place, type Problem } from '../model/rule';

/** The real tool does something here that the playground does not imitate. */
export function notModelled(place: Place, message: string): Problem {
  return problemAt(place, 'warning', 'not-modelled', message);
}
