// Version control never ignores a file that it already tracks. Each such dialect has a flag option that lists those.

import type { Outcome, Rulebook } from '../model/dialect';
import { listOption } from '../model/info';
import { NO_RULE } from '../pattern/automaton';
import type { CacheKind } from '../runtime/caches';
import type { Task } from '../runtime/task';
import { folderOf, foldersAbove, nameOf, withoutSlash } from '../scenario/paths';
import { NOT_FOUND } from '../tree/tree';
import { isIgnored, overrule } from './verdict';

/** Has each tracked path and each folder above one. The value is false if only an inner repository tracks what is there. */
const TRACKED_PATHS: CacheKind<Map<string, boolean>> = { bytesOf: (paths) => paths.size * 56 };
const TRACKED_NODES: CacheKind<Uint8Array> = { bytesOf: (flags) => flags.byteLength };

const NODES_PER_PAUSE = 20_000;

function folded({ matching }: Rulebook, path: string): string {
  return matching.ignoreCase ? path.replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase()) : path;
}

function withFolders(book: Rulebook, tracked: readonly string[]): Map<string, boolean> {
  const paths = new Map<string, boolean>();
  for (const file of tracked) {
    let isOwn = true;
    for (let path = file; path !== ''; path = folderOf(path)) {
      // What an inner repository tracks is nothing to the outer one.
      isOwn &&= path === file || !book.boundaries?.has(path);
      const key = folded(book, withoutSlash(path));
      if (paths.get(key) === true || paths.get(key) === isOwn) break;
      paths.set(key, isOwn);
    }
  }
  return paths;
}

/** Flags the tracked files and the folders that hold any. Looking them all up is too slow for each keystroke. */
export function trackedNodes({ book, tree }: Outcome): Uint8Array {
  const { caches, options, layout, matching } = book;
  const tracked = listOption(
    options,
    book.dialect.info.options.find(({ kind }) => kind === 'flag')?.key ?? '',
  );
  if (tracked.length === 0) return new Uint8Array(tree.size);
  const key = `${book.dialect.info.id} ${caches.idOf(tracked)} ${caches.idOf(layout)} ${matching.ignoreCase}`;
  return caches.get(TRACKED_NODES, `${caches.idOf(tree)} ${key}`, () => {
    const paths = caches.get(TRACKED_PATHS, key, () => withFolders(book, tracked));
    const flags = new Uint8Array(tree.size);
    for (let node = 1; node < tree.size;) {
      const isTracked = paths.get(folded(book, withoutSlash(tree.path(node))));
      flags[node] = Number(isTracked === true);
      node = isTracked === undefined ? tree.end(node) : node + 1;
    }
    return flags;
  });
}

function* keepTracked(outcome: Outcome): Task<void> {
  const { tree, book } = outcome;
  const tool = book.dialect.info.name;
  const asFile = {
    label: 'tracked',
    reason: `It is tracked, and ignore rules apply only to files that ${tool} does not track yet.`,
  };
  const asFolder = {
    label: 'holds tracked files',
    reason: `It holds a tracked file, so ${tool} does not report the folder as ignored. New files in it are still ignored.`,
  };
  const asSubmodule = {
    label: 'submodule',
    reason: `It is a submodule, which ${tool} tracks like a file, so no ignore rule applies to it.`,
  };
  const tracked = trackedNodes(outcome);
  for (let node = 1; node < tracked.length; node++) {
    if (node % NODES_PER_PAUSE === 0) yield node / tracked.length;
    if (!tracked[node]) continue;
    if (!isIgnored(outcome, node)) outcome.winners[node] = NO_RULE;
    else if (!tree.isFolder(node)) overrule(outcome, node, false, asFile);
    else overrule(outcome, node, false, book.boundaries?.has(tree.path(node)) ? asSubmodule : asFolder);
  }
}

/** Keeps the tracked files, and leaves out the tool's store, which is in the tree only beside a tool that would send it. */
export function* applyRepository(outcome: Outcome): Task<void> {
  yield* keepTracked(outcome);
  const { name, store } = outcome.book.dialect.info;
  const reason = `${name} stores the repository’s own data there, and never adds it.`;
  for (const path of outcome.book.layout.unopened ?? []) {
    const node = outcome.tree.find(path);
    if (node === NOT_FOUND || nameOf(path) !== store) continue;
    // No rule that matches the store is worth a mention.
    outcome.winners[node] = NO_RULE;
    overrule(outcome, node, true, { label: `${name}’s own`, reason });
  }
}

/** The folder of the inner repository that a path lies in, or the empty string. */
export function repositoryOf({ boundaries }: Rulebook, path: string): string {
  return foldersAbove(path).findLast((folder) => boundaries?.has(folder)) ?? '';
}
