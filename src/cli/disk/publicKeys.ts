// A name cannot tell a public key from a private one, but the text can. git may hold another text than the disk does,
// so every copy that could be pushed must be public.

import { basename, dirname, join } from 'node:path';
import { isForTests, isInstalled, looksSecret } from '../../core/features/names/secretNames';
import { gitIn } from './askGit';
import { readSettings } from './files';

type Git = Awaited<ReturnType<typeof gitIn>>;

const HEADING = /-----BEGIN [^-\n]*/g;
const PUBLIC_HEADING = /PUBLIC KEY|CERTIFICATE|PARAMETERS|CRL/;
/** Other formats than PEM name their private part too, as PuTTY's and age's do. */
const PRIVATE_PART = /private[ _-]?(key|lines)|secret[ _-]key/i;
/** In a line of `git log --raw`, the blob that the commit wrote. It is all zeros for a deletion. */
const NEW_BLOB = /^:\d+ \d+ \w+ (?!0+ )(\w+)/gm;
const EVERY_VERSION = '--format= --no-show-signature --raw --no-abbrev --no-renames --full-history -m'.split(
  ' ',
);

function mayBePublic(path: string): boolean {
  return /\.(pem|key)$/i.test(path) && looksSecret(path);
}

function isPublic(text: string): boolean {
  const headings = text.match(HEADING) ?? [];
  return (
    headings.length > 0 && headings.every((each) => PUBLIC_HEADING.test(each)) && !PRIVATE_PART.test(text)
  );
}

function isPublicBlob(git: Git, name: string): Promise<boolean> {
  return git('cat-file', 'blob', name).then(
    (bytes) => isPublic(String(bytes)),
    () => false,
  );
}

/** The tracked files that are public both on disk and in the index. */
export async function publicKeysAmong(root: string, tracked: readonly string[]): Promise<string[]> {
  const found: string[] = [];
  for (const path of tracked.filter(mayBePublic)) {
    const place = join(root, path);
    if (!isPublic(await readSettings(place))) continue;
    // These get no warning in any case, and there can be hundreds.
    const isExcused = isForTests(path) || isInstalled(path);
    if (isExcused || (await isPublicBlob(await gitIn(dirname(place)), `:./${basename(place)}`)))
      found.push(path);
  }
  return found;
}

/** Whether the file is public in each of these commits. */
export async function wasAlwaysPublic(git: Git, path: string, commits: string): Promise<boolean> {
  if (!mayBePublic(path)) return false;
  const log = String(await git('log', ...EVERY_VERSION, commits, '--', `:(literal)${path}`));
  const blobs = Array.from(log.matchAll(NEW_BLOB), ([, id = '']) => id);
  for (const id of blobs) if (!(await isPublicBlob(git, id))) return false;
  return blobs.length > 0;
}
