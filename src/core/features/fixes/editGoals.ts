import { folderOf, isFolderPath, nameOf } from '../../engine/scenario/paths';

/** Keep a path, or ignore it by its path, its name anywhere, its extension or the folder that it is in. */
export type EditGoal = 'keep' | 'path' | 'name' | 'extension' | 'folder';

export function extensionOf(path: string): string | undefined {
  return isFolderPath(path) ? undefined : /(?<=[^])\.[^.]+$/.exec(nameOf(path))?.[0];
}

/** The ways to ignore a path that make sense for it. */
export function waysToIgnore(path: string): { goal: EditGoal; label: string }[] {
  const extension = extensionOf(path);
  return [
    { goal: 'path', label: 'This path' },
    { goal: 'name', label: 'This name anywhere' },
    ...(extension === undefined ? [] : [{ goal: 'extension', label: 'This extension' } as const]),
    ...(folderOf(path) === ''
      ? []
      : [{ goal: 'folder', label: isFolderPath(path) ? 'The folder above' : 'This folder' } as const]),
  ];
}
