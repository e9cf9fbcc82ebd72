// A project with many packages is cut up once, so that each package costs only as much as it holds.

import { listOption } from '../../engine/model/info';
import { folderOf, foldersAbove, isInTree } from '../../engine/scenario/paths';
import { own } from '../../engine/scenario/records';
import type { Files, Options } from '../../engine/scenario/types';
import { NOT_FOUND } from '../../engine/tree/tree';
import { groupBy } from '../../workspace/groupBy';
import type { Workspace } from '../../workspace/workspace';
import { PATH_LISTS } from '../arrange/layoutEdits';
import { LOCK_FILES } from '../diagnose/publisher';

/** Gives the paths that lie in a folder, or directly in one above it. Those outside the tree count for all. */
function indexOf(paths: readonly string[]): (folder: string) => string[] {
  const directlyIn = groupBy(paths, (path) => (isInTree(path) ? folderOf(path) : ''));
  const inside = new Map<string, string[]>();
  for (const path of paths.filter(isInTree))
    for (const folder of foldersAbove(path)) if (!inside.get(folder)?.push(path)) inside.set(folder, [path]);
  return (folder) => [
    ...['', ...foldersAbove(folder)].flatMap((above) => directlyIn.get(above) ?? []),
    ...(inside.get(folder) ?? []),
  ];
}

/** Gives a way to make the workspace of one folder: its own paths, and the rule files that bear on them. */
export function partsOf(project: Workspace): (folder: string, options: Options) => Workspace {
  const { scenario, tree } = project;
  const { files, layout = {} } = scenario;
  const filesFor = indexOf(Object.keys(files));
  const trackedFor = indexOf(listOption(scenario.options ?? {}, 'tracked'));
  const lists = PATH_LISTS.map((key) => ({ key, listFor: indexOf(layout[key] ?? []) }));
  const textsOf = (names: readonly string[]): Files =>
    Object.fromEntries(names.map((name) => [name, own(files, name) ?? '']));

  return (folder, options) => {
    const above = ['', ...foldersAbove(folder)];
    const paths = above
      .flatMap((at) => Object.keys(LOCK_FILES).map((name) => at + name))
      .filter((path) => tree.find(path) !== NOT_FOUND);
    const top = tree.find(folder);
    for (let node = top; node < tree.end(top); node++)
      if (tree.end(node) === node + 1) paths.push(tree.path(node));
    const isInside = (path: string): boolean => path.startsWith(folder);
    const isOnTheWay = (path: string): boolean => folder.startsWith(path);
    const part = {
      paths,
      files: textsOf(filesFor(folder)),
      options: { ...options, tracked: trackedFor(folder) },
      expect: undefined,
      layout: {
        ...layout,
        ...Object.fromEntries(
          lists.map(({ key, listFor }) => [
            key,
            listFor(folder).filter(
              (path) => isInside(path) || isOnTheWay(path) || Object.hasOwn(files, path),
            ),
          ]),
        ),
        warnings: layout.warnings?.filter(
          ({ file = '' }) => isInside(file) || !isInTree(file) || isOnTheWay(folderOf(file)),
        ),
      },
    };
    const workspace = project.with(part);
    // A config can name a rule file anywhere in the project.
    const named = [...workspace.book.missing].filter((file) => Object.hasOwn(files, file));
    return named.length > 0
      ? project.with({ ...part, files: { ...part.files, ...textsOf(named) } })
      : workspace;
  };
}
