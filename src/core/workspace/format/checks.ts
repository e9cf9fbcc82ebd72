// The limits on edits and on whole scenarios. They are not in `parse.ts`, because the first tree loads without that.

import { ScenarioError } from '../../engine/scenario/errors';
import { LIMITS } from '../../engine/scenario/limits';
import { pathProblem, ruleFileProblem } from '../../engine/scenario/paths';
import type { Files } from '../../engine/scenario/types';
import { formatNumber, quote } from '../../engine/text/words';

/** Why these rule files are past the limits, or undefined. Only the names in `unchecked` are looked at. */
export function filesProblem(files: Files, unchecked = files): string | undefined {
  let rules = 0;
  for (const [file, content] of Object.entries(files)) {
    const badName = Object.hasOwn(unchecked, file) && ruleFileProblem(file);
    if (badName) return `The rule file name ${quote(file)} ${badName}.`;
    for (let start = 0, line = 1; start < content.length; line++) {
      const found = content.indexOf('\n', start);
      const end = found < 0 ? content.length : found;
      if (end - start > LIMITS.lineLength) {
        return `Line ${line} of ${quote(file)} is longer than the limit of ${formatNumber(LIMITS.lineLength)} characters.`;
      }
      if (!'#\r\n'.includes(content.charAt(start)) && ++rules > LIMITS.rules) {
        return `There are more rules than the limit of ${formatNumber(LIMITS.rules)}.`;
      }
      start = end + 1;
    }
  }
  return undefined;
}

export function assertPathCount(count: number): void {
  if (count > LIMITS.paths)
    throw new ScenarioError(`There are more paths than the limit of ${formatNumber(LIMITS.paths)}.`);
}

export function assertRuleFileSize(bytes: number): void {
  if (bytes > LIMITS.ruleFileBytes)
    throw new ScenarioError(`A rule file can be ${LIMITS.ruleFileBytes / 1e6} MB at most.`);
}

export function assertPath(path: string): void {
  const problem = pathProblem(path);
  if (problem) throw new ScenarioError(`The path ${quote(path)} ${problem}.`);
}
