import { CATALOG } from '../../dialects/catalog';
import { assertPath } from '../../workspace/format/checks';
import { listOption } from '../../engine/model/info';
import { followingMove } from '../../engine/scenario/before';
import { ScenarioError } from '../../engine/scenario/errors';
import {
  folderOf,
  foldersAbove,
  isFolderPath,
  isInTree,
  isWithin,
  withoutSlash,
} from '../../engine/scenario/paths';
import { renameKeys } from '../../engine/scenario/records';
import type { Scenario } from '../../engine/scenario/types';
import { quote } from '../../engine/text/words';
import { withLayout, withLayoutPaths } from './layoutEdits';

/** Renames or, where `move` gives undefined, removes a path wherever the scenario mentions it. */
function mapPaths(scenario: Scenario, move: (path: string) => string | undefined): Scenario {
  const inList = (paths: readonly string[]): string[] => paths.flatMap((path) => move(path) ?? []);
  const inKeys = <T>(record: Readonly<Record<string, T>> | undefined): Record<string, T> | undefined =>
    record && renameKeys(record, move);
  const { options, view, selected } = scenario;
  const marks = CATALOG.flatMap((info) => info.options).filter(
    ({ kind, key }) => kind === 'flag' && listOption(options ?? {}, key).length > 0,
  );
  return {
    ...withLayoutPaths(scenario, move),
    paths: inList(scenario.paths),
    files: renameKeys(scenario.files, move),
    options: options && {
      ...options,
      ...Object.fromEntries(marks.map(({ key }) => [key, inList(listOption(options, key))])),
    },
    expect: inKeys(scenario.expect),
    notes: inKeys(scenario.notes),
    encodings: inKeys(scenario.encodings),
    selected: selected && move(selected),
    view: view && {
      ...view,
      file: view.file && move(view.file),
      collapsed: view.collapsed && inList(view.collapsed),
      expanded: view.expanded && inList(view.expanded),
    },
  };
}

function withBeforeFollowing(scenario: Scenario, from: string, to: string | undefined): Scenario {
  const { before } = scenario;
  return before
    ? { ...scenario, before: { ...before, files: followingMove(before.files, from, to) } }
    : scenario;
}

/** Throws if the path is taken, or would need a file to be a folder. */
export function assertFree(scenario: Scenario, path: string): void {
  assertPath(path);
  const name = withoutSlash(path);
  const parents = new Set(foldersAbove(path).map(withoutSlash));
  for (const other of [...scenario.paths, ...Object.keys(scenario.files)]) {
    if (other === name || other.startsWith(`${name}/`))
      throw new ScenarioError(`${quote(name)} already exists.`);
    if (parents.has(other))
      throw new ScenarioError(`${quote(other)} is a file, so nothing can be inside it.`);
  }
}

export function addPath(scenario: Scenario, path: string): Scenario {
  assertFree(scenario, path);
  return { ...scenario, paths: [...scenario.paths, path], selected: path };
}

/** The folder that a path has left stays, even if it is now empty. */
function withFolderOf(scenario: Scenario, gone: string): Scenario {
  const { paths, files } = scenario;
  const folder = isInTree(gone) ? folderOf(gone) : '';
  const isEmptied =
    folder !== '' && ![...paths, ...Object.keys(files)].some((path) => path.startsWith(folder));
  return isEmptied ? { ...scenario, paths: [...paths, folder] } : scenario;
}

export function removePath(scenario: Scenario, target: string): Scenario {
  const rest = mapPaths(withBeforeFollowing(scenario, target, undefined), (path) =>
    isWithin(path, target) || path === withoutSlash(target) ? undefined : path,
  );
  return withFolderOf(rest, target);
}

export function movePath(scenario: Scenario, from: string, to: string): Scenario {
  const target = isFolderPath(from) ? `${withoutSlash(to)}/` : to;
  if (target === from) return scenario;
  if (isFolderPath(target) && !isFolderPath(from))
    throw new ScenarioError('A file’s name cannot end in “/”.');
  if (isWithin(target, from)) throw new ScenarioError('A folder cannot be moved into itself.');
  if (Object.hasOwn({ ...scenario.files, ...scenario.expect }, target))
    throw new ScenarioError(`${quote(target)} already exists.`);
  // Rule files outside the tree may have an absolute name.
  assertFree(removePath(scenario, from), isInTree(from) ? target : target.replace(/^\/|^(\.\.\/)+/, ''));
  const moved = mapPaths(withBeforeFollowing(scenario, from, target), (path) => {
    if (isWithin(path, from)) return target + path.slice(from.length);
    // An expectation may name a folder without its slash.
    return path === withoutSlash(from) ? withoutSlash(target) : path;
  });
  moved.paths.forEach(assertPath);
  return withFolderOf(moved, from);
}

/** Says what a path is that a listing left open. */
export function withKind(scenario: Scenario, path: string, isFolder: boolean): Scenario {
  const maybeFolders = scenario.layout?.maybeFolders?.filter((other) => other !== path);
  return mapPaths(withLayout(scenario, { maybeFolders }), (other) =>
    isFolder && other === path ? `${path}/` : other,
  );
}

/** Replaces the tree. What was said about paths that are gone goes with them. */
export function replacePaths(scenario: Scenario, paths: readonly string[]): Scenario {
  const kept = new Set([...paths, ...Object.keys(scenario.files)]);
  const folders = new Set(
    [...new Set(paths.map(folderOf))].flatMap((folder) => [folder, ...foldersAbove(folder)]),
  );
  const exists = (path: string): boolean => kept.has(path) || folders.has(`${withoutSlash(path)}/`);
  return { ...mapPaths(scenario, (path) => (exists(path) ? path : undefined)), paths };
}
