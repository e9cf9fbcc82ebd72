import { matchPath } from '../../engine/evaluate/judge';
import type { PathVerdict } from '../../engine/evaluate/verdict';
import type { Rulebook } from '../../engine/model/dialect';
import type { CacheKind } from '../../engine/runtime/caches';

const PATH_SETS: CacheKind<Set<string>> = { bytesOf: (paths) => paths.size * 48 };

export function isListed({ caches }: Rulebook, path: string, list: readonly string[] = []): boolean {
  return list.length > 0 && caches.get(PATH_SETS, `${caches.idOf(list)}`, () => new Set(list)).has(path);
}

/** For a file that may be a folder: the verdict that it would then have, if that is the other one. */
export function otherVerdictAsFolder(book: Rulebook, path: string): PathVerdict | undefined {
  if (!isListed(book, path, book.layout.maybeFolders)) return undefined;
  const asFolder = matchPath(book, `${path}/`);
  return asFolder.ignored === matchPath(book, path).ignored ? undefined : asFolder;
}
