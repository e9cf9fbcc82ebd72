// Summary and `--all-tools` speak for a whole project. There, several tools may find one fault, and some ship nothing.

import type { DialectInfo } from '../../engine/model/info';
import type { Problem } from '../../engine/model/problem';

type Finding = Pick<Problem, 'severity' | 'file' | 'line' | 'column' | 'message'> & {
  code: string;
  aliasOf?: string;
};

/** The first sentence has the cause, and the others differ from tool to tool. Of a leak, they tell whose rules fail. */
function causeOf({ code, severity, file, line, column, message }: Finding, tool: string): string {
  const [first = ''] = code === 'leak' ? [message] : message.replaceAll(tool, '').split(/\. (?![^“]*”)/);
  return `${code} ${severity} ${line} ${column} ${file} ${first.replace(/\.$/, '')}`;
}

/** One tool's problems, without those of the tools before it. Their causes are in `said`, which gains the new ones. */
export function amongTools<T extends Finding>(
  problems: readonly T[],
  { name, ships, shares }: DialectInfo,
  said: Set<string>,
): T[] {
  const isHarmless = ({ code, aliasOf = code }: T): boolean =>
    aliasOf === 'not-modelled' && ships === undefined && !shares;
  const fresh = problems
    .map((problem): T => (isHarmless(problem) ? { ...problem, severity: 'hint' } : problem))
    .filter((problem) => !said.has(causeOf(problem, name)));
  for (const problem of fresh) said.add(causeOf(problem, name));
  return fresh;
}
