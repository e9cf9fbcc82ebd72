// Finds files and folders by their names. Names do not change with the rules, so each scan of a tree is kept, and one
// that a key interrupts goes on where it stopped.

import type { Outcome } from '../../engine/model/dialect';
import type { CacheKind } from '../../engine/runtime/caches';
import type { Task } from '../../engine/runtime/task';
import { isInDependency } from '../../engine/scenario/paths';
import { isInstalled, looksSecret } from '../names/secretNames';

const NODES_PER_PAUSE = 8192;
const SCANS: CacheKind<{ next: number; found: number[] }> = { bytesOf: ({ found }) => 64 + 8 * found.length };

/** It does not look inside a folder that it finds or `skips`. `key` stands for the two tests in the cache. */
export function* scanning(
  { book: { caches }, tree }: Outcome,
  key: string,
  finds: (node: number) => boolean,
  skips?: (folder: string) => boolean,
): Task<readonly number[]> {
  const scan = caches.get(SCANS, `${caches.idOf(tree)} ${key}`, () => ({ next: 1, found: [] }));
  for (let done = 1; scan.next < tree.size; done++) {
    const node = scan.next;
    const isFound = finds(node);
    if (isFound) scan.found.push(node);
    scan.next = tree.isFolder(node) && (isFound || skips?.(tree.path(node))) ? tree.end(node) : node + 1;
    if (done % NODES_PER_PAUSE === 0) yield node / tree.size;
  }
  return scan.found;
}

/** The project's own files whose names pass a test. `key` stands for that test in the cache. */
export function filesNamed(
  outcome: Outcome,
  key: string,
  passes: (name: string) => boolean,
): Task<readonly number[]> {
  const { tree } = outcome;
  return scanning(outcome, key, (node) => !tree.isFolder(node) && passes(tree.name(node)), isInDependency);
}

export function secretFiles(outcome: Outcome): Task<readonly number[]> {
  const { tree } = outcome;
  return scanning(
    outcome,
    'secrets',
    (node) => !tree.isFolder(node) && looksSecret(tree.path(node)),
    isInstalled,
  );
}
