// Which folders of the tree are open.

import { foldersAbove } from '../core/engine/scenario/paths';
import { ask } from './engine';
import { currentScenario, setView, useWork } from './work';

export function setExpanded(folder: string, isOpen: boolean): void {
  const { collapsed, expanded } = currentScenario().view ?? {};
  const listed = (list: readonly string[] = [], isIn: boolean): string[] =>
    list.filter((path) => path !== folder).concat(isIn ? folder : []);
  setView({ collapsed: listed(collapsed, !isOpen), expanded: expanded && listed(expanded, isOpen) });
}

export function openFoldersAbove(...paths: string[]): void {
  const { collapsed, expanded } = currentScenario().view ?? {};
  const above = paths.flatMap(foldersAbove);
  if (above.some((folder) => collapsed?.includes(folder) || expanded?.includes(folder) === false))
    setView({
      collapsed: collapsed?.filter((folder) => !above.includes(folder)),
      expanded: expanded && [...new Set([...expanded, ...above])],
    });
}

/** Folders that are still being read stay closed, so that the rows do not move when they arrive. */
export function expandAll(): void {
  setView({ collapsed: currentScenario().layout?.unlisted ?? [], expanded: undefined });
}

export async function collapseIgnored(): Promise<void> {
  const { id } = useWork.getState();
  const collapsed = await ask((queries) => queries.ignoredFolders());
  if (useWork.getState().id === id) setView({ collapsed });
}

/** Whatever selects a path, such as adding or moving it, also shows it. */
export function startShowingSelection(): void {
  useWork.subscribe(({ id, scenario: { selected } }, before) => {
    if (id === before.id && selected !== undefined && selected !== before.scenario.selected)
      openFoldersAbove(selected);
  });
}
