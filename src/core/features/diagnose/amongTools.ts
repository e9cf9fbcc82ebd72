// Summary and `--all-tools` speak for a whole project. There, several tools may find one fault, and some ship nothing.

import type { DialectInfo } from '../../engine/model/info';
import { asHint, type Problem } from '../../engine/model/problem';

/**
 * A message's first sentence has the cause.
 * A leak needs its whole message, because each tool's rules fail separately.
 */
function causeOf({ code, severity, file, line, column, message }: Problem, tool: string): string {
  const [first = ''] = code === 'leak' ? [message] : message.replaceAll(tool, '').split(/\. (?![^“]*”)/);
  return `${code} ${severity} ${line} ${column} ${file} ${first.replace(/\.$/, '')}`;
}

/** One tool's problems, without those of the tools before it. Their causes are in `said`, which gains the new ones. */
export function amongTools(
  problems: readonly Problem[],
  { name, ships, shares }: DialectInfo,
  said: Set<string>,
): Problem[] {
  const isHarmless = ({ code, isOftenMeant = false }: Problem): boolean =>
    isOftenMeant || (code === 'not-modelled' && ships === undefined && !shares);
  const fresh = problems
    .map((problem) => (isHarmless(problem) ? asHint(problem) : problem))
    .filter((problem) => !said.has(causeOf(problem, name)));
  for (const problem of fresh) said.add(causeOf(problem, name));
  return fresh;
}
