import type { Outcome } from '../../engine/model/dialect';
import type { CacheKind } from '../../engine/runtime/caches';
import type { Task } from '../../engine/runtime/task';
import { isInstalledKind, knownThingAt, type KnownThing } from '../names/knownNames';

const NODES_PER_PAUSE = 8192;

/** Names do not change with the rules, so a scan that a key interrupts goes on where it was. */
const SCANS: CacheKind<{ next: number; found: KnownThing[] }> = {
  bytesOf: ({ found }) => 64 + 100 * found.length,
};

/** The outermost folders that are certainly large, or certainly installed. */
export function* knownFolders({ book: { caches }, tree }: Outcome): Task<readonly KnownThing[]> {
  const scan = caches.get(SCANS, String(caches.idOf(tree)), () => ({ next: 1, found: [] }));
  for (let done = 1; scan.next < tree.size; done++) {
    const node = scan.next++;
    const thing = tree.isFolder(node) ? knownThingAt(tree.path(node), tree) : undefined;
    if (thing?.isCertain && (thing.known.isLarge || isInstalledKind(thing.known))) {
      scan.found.push(thing);
      scan.next = tree.end(node);
    }
    if (done % NODES_PER_PAUSE === 0) yield node / tree.size;
  }
  return scan.found;
}
