import { foldersAbove, withoutSlash } from '../core/engine/scenario/paths';
import type { TypedPath } from '../core/features/input/typedPath';
import { addPath, removePath } from '../core/features/arrange/treeEdits';
import { quote } from '../core/engine/text/words';
import { selectPath } from './actions';
import { ask } from './engine';
import { touch } from './screen';
import { editUndoably } from './undo';
import { currentScenario, setView, useWork } from './work';

/** The selection that a search set aside. */
let setAside: { workId: string; path: string | undefined } | undefined;

/** With nothing selected, Why is about the tested path. Emptying the box brings the selection back. */
export function searchFor(text: string): void {
  const { id, scenario } = useWork.getState();
  if (!scenario.view?.search) setAside = { workId: id, path: scenario.selected };
  const earlier = setAside?.workId === id ? setAside.path : undefined;
  useWork.setState({
    scenario: {
      ...scenario,
      selected: text === '' ? (scenario.selected ?? earlier) : undefined,
      view: { ...scenario.view, search: text || undefined, panel: text ? undefined : scenario.view?.panel },
    },
  });
  touch('path');
}

export function showAllPaths(): void {
  searchFor('');
  setView({ show: undefined });
}

/** Adds the search box's path to the tree and shows it in its place. Says whether there was one to add. */
export async function keepTestedPath(): Promise<boolean> {
  const { id, scenario } = useWork.getState();
  const text = scenario.view?.search ?? '';
  const typed = await ask<TypedPath & { isNew: boolean }>((queries) => queries.typedPath(text));
  if (!('path' in typed) || !typed.isNew || useWork.getState().id !== id) return false;
  // Enter may have been pressed twice, and the next path may already be in the box.
  if (currentScenario().paths.at(-1) === typed.path) return true;
  const isStillTested = currentScenario().view?.search === text;
  if (isStillTested) showAllPaths();
  editUndoably(`Added ${quote(typed.path)}.`, (now) => ({
    ...addPath(
      [...foldersAbove(typed.path), typed.path]
        .map(withoutSlash)
        .reduce((rest, name) => (rest.paths.includes(name) ? removePath(rest, name) : rest), now),
      typed.path,
    ),
    selected: isStillTested ? typed.path : now.selected,
  }));
  if (isStillTested) await selectPath(typed.path);
  return true;
}
