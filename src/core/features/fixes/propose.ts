// The search's list, in the form that the page's dialog for a path takes.

import type { Dialect } from '../../engine/model/dialect';
import type { Task } from '../../engine/runtime/task';
import type { Options } from '../../engine/scenario/types';
import type { Workspace } from '../../workspace/workspace';
import type { EditGoal } from './editGoals';
import type { CheckedFix } from './fix';
import { findingFixes } from './search';

export type EditChoice = Omit<CheckedFix, 'lines'> & {
  lines: string[];
  reach?: string;
  whyApart?: string;
  spills: boolean;
};

export type Proposal =
  | { possible: false; reason: string }
  | { possible: true; choices: EditChoice[]; suggested: EditChoice; options: Options | undefined };

export function* proposing(
  workspace: Workspace,
  path: string,
  goal: EditGoal,
  tools: readonly Dialect[],
): Task<Proposal> {
  const want = goal === 'keep' ? 'included' : 'ignored';
  const { fixes, whyNone = '' } = yield* findingFixes(workspace, { kind: 'path', path, want }, tools);
  const choices = fixes.map((fix) => ({
    ...fix,
    lines: [fix.title],
    reach: fix.reason,
    spills: fix.otherCount > 0,
  }));
  const [suggested] = choices;
  return suggested
    ? { possible: true, choices, suggested, options: suggested.options }
    : { possible: false, reason: whyNone };
}
