import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { messageOf } from '../../core/engine/scenario/errors';
import { depthOf } from '../../core/engine/scenario/layout';
import { quote } from '../../core/engine/text/words';
import { isInstalled, looksSecret } from '../../core/features/names/secretNames';
import { assertRuleFileSize } from '../../core/workspace/format/checks';
import { gitIn } from './askGit';
import { isPublicBlob } from './publicKeys';

/** What a commit holds. Paths are relative to the folder, so some may start with `../`. */
export interface Revision {
  /** As the user gave it. */
  name: string;
  paths: ReadonlySet<string>;
  links: string[];
  /** The secret-looking files that commits since then have added, even if they are gone again. Moved files and public keys are left out. */
  added: string[];
  /** How many folders above the repository starts. */
  levels: number;
  /** Follows links within the commit. Undefined for what it does not hold. */
  read: (path: string) => Promise<Uint8Array | undefined>;
}

const LINK = '120000';
const MOST_LINKS = 8;
const ADDED_NAMES =
  '--format= --no-show-signature --name-only --no-renames --diff-filter=A --relative -z'.split(' ');
const EVERY_VERSION = '--format= --no-show-signature --raw --no-abbrev --no-renames --full-history -m'.split(
  ' ',
);
/** In a line of `git log --raw`, the blob that the commit wrote. It is all zeros for a deletion. */
const NEW_BLOB = /^:\d+ \d+ \w+ (?!0+ )(\w+)/gm;

/** Without `given` it is HEAD, which holds nothing before the first commit. `REF...` is where HEAD left REF. */
export async function readRevision(folder: string, given: string | undefined): Promise<Revision> {
  const git = await gitIn(folder);
  const line = async (...args: string[]): Promise<string> => String(await git(...args)).replace(/\n$/, '');
  const prefix = await line('rev-parse', '--show-prefix').catch((error: unknown) => {
    throw new Error(`diff needs a git repository to read the earlier rules from. ${messageOf(error)}.`);
  });
  const target = given?.endsWith('...') ? given.slice(0, -'...'.length) : undefined;
  const ref =
    target === undefined
      ? given
      : await line('merge-base', '--end-of-options', target || 'HEAD', 'HEAD').catch(() => {
          throw new Error(
            `git finds no commit that ${quote(target)} and HEAD share. Check the name. In a shallow clone, fetch the whole history first.`,
          );
        });
  const tree = await line('rev-parse', '--verify', '--end-of-options', `${ref ?? 'HEAD'}^{tree}`).catch(
    async () => {
      // A branch with no commit has a name, and a damaged one has none.
      if (ref === undefined && (await line('symbolic-ref', 'HEAD').catch(() => ''))) return undefined;
      throw new Error(
        `git does not know the revision ${quote(ref ?? 'HEAD')}. In a shallow clone, fetch it first.`,
      );
    },
  );
  const listing = tree === undefined ? '' : await line('ls-tree', '-r', '-z', '--full-tree', tree);
  const blobs = new Map<string, { id: string; isLink: boolean }>();
  for (const entry of listing.split('\0')) {
    const [, mode, id, path] = /^(\d+) blob (\w+)\t(.*)$/s.exec(entry) ?? [];
    if (id === undefined || path === undefined) continue;
    const relative = path.startsWith(prefix)
      ? path.slice(prefix.length)
      : posix.relative(`/${prefix}`, `/${path}`);
    blobs.set(relative, { id, isLink: mode === LINK });
  }

  // A revision may be a bare tree, which no commits follow.
  const commit =
    ref && (await line('rev-parse', '--verify', '--end-of-options', `${ref}^{commit}`).catch(() => ''));
  const names = commit ? await line('log', ...ADDED_NAMES, `${commit}..HEAD`, '--') : '';
  const isGone = (path: string): boolean => !existsSync(join(folder, path));
  const moved = new Set(
    [...blobs].flatMap(([path, { id }]) => (looksSecret(path) && isGone(path) ? id : [])),
  );
  async function tellsNothingNew(path: string): Promise<boolean> {
    const log = await line('log', ...EVERY_VERSION, `${commit}..HEAD`, '--', `:(literal)${path}`);
    const ids = Array.from(log.matchAll(NEW_BLOB), ([, id = '']) => id);
    for (const id of ids) if (!moved.has(id) && !(await isPublicBlob(git, path, id))) return false;
    return ids.length > 0;
  }
  const added: string[] = [];
  for (const path of new Set(names.split('\0')))
    if (looksSecret(path) && !blobs.has(path) && !isInstalled(path) && !(await tellsNothingNew(path)))
      added.push(path);

  async function read(path: string, hops = 0): Promise<Uint8Array | undefined> {
    const blob = blobs.get(path);
    if (!blob || hops > MOST_LINKS) return undefined;
    const bytes = await git('cat-file', 'blob', blob.id);
    assertRuleFileSize(bytes.length);
    return blob.isLink ? read(posix.join(posix.dirname(path), String(bytes)), hops + 1) : bytes;
  }
  return {
    name: given ?? 'HEAD',
    paths: new Set(blobs.keys()),
    links: [...blobs].filter(([, { isLink }]) => isLink).map(([path]) => path),
    added: added.sort(),
    levels: depthOf(prefix),
    read,
  };
}
