// Which folders of a project are packages that can be published.

import { emptyParse } from '../../engine/model/rule';
import { levelsAbove } from '../../engine/scenario/layout';
import { foldersAbove, isInFixture, nameOf } from '../../engine/scenario/paths';
import { own } from '../../engine/scenario/records';
import type { Files } from '../../engine/scenario/types';
import { parseJson, property } from '../shared/settings/json';
import { MANIFEST, PNPM_WORKSPACE } from './info';
import { membersOf, workspacesOf, type Workspaces } from './workspaces';

/** The lines of the `packages` list, with all others left empty. The rest of the file can hold tokens. */
export function cutPnpmWorkspace(text: string): string {
  let isInList = false;
  return text.replace(/^.+/gm, (line) => {
    if (/^[^\s#\]-]/.test(line.replace(/^\uFEFF/, '')))
      isInList = /^\uFEFF?["']?packages["']?\s*:/.test(line);
    return isInList ? line.replace(/(^|\s)#.*/, '') : '';
  });
}

function pnpmMembers(text: string): Workspaces {
  const list = cutPnpmWorkspace(text).replace(/^.*?:|^ *- /gm, ' ');
  const entries = list.matchAll(/"([^"]*)"|'([^']*)'|[^\s,[\]]+/g);
  const globs = Array.from(entries, ([plain, double, single]) => double ?? single ?? plain);
  // For pnpm, an entry with “!” wins wherever it stands.
  return membersOf(globs.sort((a, b) => Number(a.startsWith('!')) - Number(b.startsWith('!'))));
}

function readManifest(text: string): { canBePublished: boolean; members: Workspaces | undefined } {
  const parsed = emptyParse();
  const { root } = parseJson({ file: MANIFEST, text }, parsed, false);
  const isNamed = property(root, 'name') !== undefined && property(root, 'version') !== undefined;
  // A broken one counts, so that its fault is reported.
  const canBePublished = parsed.problems.length > 0 || (isNamed && property(root, 'private')?.value !== true);
  return { canBePublished, members: workspacesOf(root) };
}

/** The project's own package, each workspace root, and their members. `folders` have a package.json. */
export function packagesAmong(folders: readonly string[], files: Files): string[] {
  const manifests = new Map(folders.map((at) => [at, readManifest(own(files, at + MANIFEST) ?? '{}')]));
  const roots = new Map<string, Workspaces | undefined>();
  function membersAt(root: string): Workspaces | undefined {
    if (!roots.has(root) && !isInFixture(root)) {
      const ofPnpm = own(files, root + PNPM_WORKSPACE);
      roots.set(root, ofPnpm === undefined ? manifests.get(root)?.members : pnpmMembers(ofPnpm));
    }
    return roots.get(root);
  }
  const isWanted = (folder: string): boolean =>
    folder === '' ||
    membersAt(folder) !== undefined ||
    ['', ...foldersAbove(folder)].some((root) => membersAt(root)?.(folder.slice(root.length)));
  const found = folders.filter((folder) => manifests.get(folder)?.canBePublished && isWanted(folder));
  if (Object.hasOwn(files, MANIFEST)) return found;

  // The project may be a folder in a package, or only some rules that are being tried.
  const [above] = Object.entries(files)
    .filter(([file]) => levelsAbove(file) > 0 && nameOf(file) === MANIFEST)
    .sort(([a], [b]) => a.length - b.length);
  const isPacked = above ? readManifest(above[1]).canBePublished : Object.hasOwn(files, '.npmignore');
  return isPacked || manifests.has('') ? ['', ...found] : found;
}
