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

function mayBePublic(path: string): boolean {
  return /\.(pem|key)$/i.test(path) && looksSecret(path);
}

function isPublic(text: string): boolean {
  const headings = text.match(HEADING) ?? [];
  return (
    headings.length > 0 && headings.every((each) => PUBLIC_HEADING.test(each)) && !PRIVATE_PART.test(text)
  );
}

/** `blob` is git's name for one version of the file. */
export async function isPublicBlob(git: Git, path: string, blob: string): Promise<boolean> {
  return mayBePublic(path) && isPublic(String(await git('cat-file', 'blob', blob).catch(() => '')));
}

/** The tracked files that are public both on disk and in the index. */
export async function publicKeysAmong(root: string, tracked: readonly string[]): Promise<string[]> {
  const found: string[] = [];
  for (const path of tracked.filter(mayBePublic)) {
    const place = join(root, path);
    if (!isPublic(await readSettings(place))) continue;
    // These get no warning in any case, and there can be hundreds.
    const isExcused = isForTests(path) || isInstalled(path);
    if (isExcused || (await isPublicBlob(await gitIn(dirname(place)), path, `:./${basename(place)}`)))
      found.push(path);
  }
  return found;
}
