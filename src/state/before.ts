import type { Changes } from '../core/features/changes/findChanges';
import { filesProblem } from '../core/workspace/format/checks';
import { differingFiles } from '../core/engine/scenario/before';
import { ScenarioError } from '../core/engine/scenario/errors';
import type { Files, Scenario } from '../core/engine/scenario/types';
import { ask } from './engine';
import { editUndoably } from './undo';
import { currentScenario, edit, useWork } from './work';

/** Compares the rules with these earlier files. Undefined ends the comparison. Throws if they are past the limits. */
export function setBefore(files: Files | undefined, description: string): void {
  const problem = files && filesProblem(files);
  if (problem) throw new ScenarioError(problem);
  editUndoably(description, (scenario) => withBefore(scenario, files));
}

function withBefore(scenario: Scenario, files: Files | undefined): Scenario {
  const { view } = scenario;
  return {
    ...scenario,
    before: files && { files },
    view: !files && view?.show === 'flipped' ? { ...view, show: 'all' } : view,
  };
}

export function toggleBefore(): void {
  const { opened, scenario } = useWork.getState();
  // Switching the comparison on again would not bring back earlier rules that were pinned, pasted or sent.
  if (scenario.before && differingFiles(scenario.before.files, opened).length > 0)
    setBefore(undefined, 'Stopped comparing with the earlier rules.');
  else edit((now) => withBefore(now, now.before ? undefined : opened));
}

/** Any change to the work ends the worker's search, so this asks again for as long as the answer is wanted. */
export async function changesBeyondTree(signal: AbortSignal): Promise<Changes | undefined> {
  while (!signal.aborted && currentScenario().before) {
    const changes = await ask((queries) => queries.changesBeyondTree());
    if (changes) return changes;
  }
  return undefined;
}
