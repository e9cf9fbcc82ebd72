import { plural, quote } from '../core/engine/text/words';
import { ask, askAtLength } from './engine';
import { notify } from './notices';
import { editUndoably } from './undo';
import { awaitsTree, completeEdit, currentScenario, useWork } from './work';

/** Adds the paths in one undo step. It also clears the filter, which would hide them. */
function addPaths(description: string, paths: readonly string[]): void {
  editUndoably(description, (scenario) => ({
    ...scenario,
    paths: scenario.paths.concat(paths),
    view: { ...scenario.view, search: undefined, show: undefined },
  }));
}

export async function addExamples(paths: readonly string[]): Promise<void> {
  const before = currentScenario().paths;
  const { fitting, clashing } = await ask((queries) => queries.newcomers(paths));
  // What fitted another tree may not fit this one.
  if (currentScenario().paths !== before) return;
  const leftOut =
    clashing.length === 0
      ? ''
      : ` ${clashing.map(quote).join(', ')} cannot be added, because a name cannot be both a file and a folder.`;
  if (fitting.length > 0) addPaths(`Added ${plural(fitting.length, 'path')}.${leftOut}`, fitting);
  else notify(leftOut === '' ? 'These are all in the tree already.' : `Nothing was added.${leftOut}`);
}

export async function addPathsForEveryRule(signal: AbortSignal): Promise<void> {
  const before = currentScenario().paths;
  const paths = await askAtLength((queries) => queries.pathsForEveryRule(), signal);
  if (signal.aborted) return;
  const isAwaited = awaitsTree(useWork.getState());
  if (isAwaited && currentScenario().paths !== before) await addPathsForEveryRule(signal);
  else if (isAwaited) completeEdit((scenario) => ({ ...scenario, paths }));
  else if (currentScenario().paths !== before) notify('The tree changed meanwhile, so nothing was added.');
  else if (paths.length === 0) notify('No new path was found for these rules.');
  else addPaths(`Added ${plural(paths.length, 'path')} made from the rules.`, paths);
}
