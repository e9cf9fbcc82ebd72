// Summary and `--all-tools` speak for a whole project. There, several tools may find one fault, and some ship nothing.

import type { DialectInfo } from '../../engine/model/info';
import { asHint, type Problem } from '../../engine/model/problem';
import { isInFixture } from '../../engine/scenario/paths';
import { isInstalled } from '../names/secretNames';

/** These are about what is committed or shipped, and weigh the folder themselves. */
const IN_ANY_FOLDER = new Set(['leak', 'installed-packages', 'tracked-file', 'needed-file', 'large-file']);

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
  const isHarmless = ({ code, file, refuses, isOftenMeant = false }: Problem): boolean => {
    if (code === 'not-modelled') return ships === undefined && !shares;
    // The maintainer cannot change other people's rules, and a fixture may be wrong on purpose.
    const isOthers = !refuses && !IN_ANY_FOLDER.has(code) && (isInstalled(file) || isInFixture(file));
    return isOftenMeant || isOthers;
  };
  const fresh = problems
    .map((problem) => (isHarmless(problem) ? asHint(problem) : problem))
    .filter((problem) => !said.has(causeOf(problem, name)));
  for (const problem of fresh) said.add(causeOf(problem, name));
  return fresh;
}
