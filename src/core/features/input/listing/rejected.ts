import { formatNumber, quote } from '../../../engine/text/words';
import type { Listing } from './listing';

const MOST_NAMED = 5;

/** A sentence for each line that is no path. */
export function describeRejected({ rejected }: Listing): string[] {
  const named = rejected
    .slice(0, MOST_NAMED)
    .map(({ line, text, reason }) => `Line ${line}, ${quote(text)}, ${reason}.`);
  return rejected.length > MOST_NAMED
    ? [...named, `And ${formatNumber(rejected.length - MOST_NAMED)} more.`]
    : named;
}
