import type { Problem } from '../core/engine/model/problem';
import type { ProblemEntry } from '../core/engine/model/problemEntry';
import { finish } from '../core/engine/runtime/task';
import type { Scenario } from '../core/engine/scenario/types';
import { problemsOf } from '../core/features/diagnose/allProblems';
import { ACCEPT } from '../core/features/fixes/fix';
import { findingFixes } from '../core/features/fixes/search';
import { workspaceOf } from './Example';

export function problemIn(scenario: Scenario, code: string): Problem | undefined {
  return finish(workspaceOf(scenario).answer(problemsOf)).find(
    (problem) => problem.code === code || problem.alias?.code === code,
  );
}

/** The example after the fix that the playground offers, or else after the entry's own repair. */
export function repaired(
  example: Scenario,
  problem: Problem,
  repair: ProblemEntry['repair'],
): Scenario | undefined {
  const wish = { kind: 'problem', code: problem.code, place: problem } as const;
  const fix = finish(findingFixes(workspaceOf(example), wish, [])).fixes.find(
    ({ title }) => title !== ACCEPT,
  );
  if (fix) return { ...example, files: { ...example.files, ...fix.files } };
  if (!repair) return undefined;
  if (!Array.isArray(repair)) return { ...example, ...repair };
  const [wrong, right] = repair;
  const files = Object.entries(example.files).map(
    ([file, text]) => [file, text.replace(wrong, () => right)] as const,
  );
  return { ...example, files: Object.fromEntries(files) };
}
