import { folderOf, isFolderPath, nameOf } from '../scenario/paths';

/** Keep a path, or ignore it by its path, its name anywhere, its extension or the folder that it is in. */
export type Wish = 'keep' | 'path' | 'name' | 'extension' | 'folder';

export function extensionOf(path: string): string | undefined {
  return isFolderPath(path) ? undefined : /(?<=[^])\.[^.]+$/.exec(nameOf(path))?.[0];
}

/** The ways to ignore a path that make sense for it. */
export function waysToIgnore(path: string): { wish: Wish; label: string }[] {
  const extension = extensionOf(path);
  return [
    { wish: 'path', label: 'This path' },
    { wish: 'name', label: 'This name anywhere' },
    ...(extension === undefined ? [] : [{ wish: 'extension', label: 'This extension' } as const]),
    ...(folderOf(path) === ''
      ? []
      : [{ wish: 'folder', label: isFolderPath(path) ? 'The folder above' : 'This folder' } as const]),
  ];
}
