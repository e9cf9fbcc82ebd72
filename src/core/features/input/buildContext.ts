// A Dockerfile does not say which folder it is built from. Where no compose file does, its sources tell.

import { isDockerfile, USUAL_FILE } from '../../dialects/docker/info';
import { nodesNamed } from '../../dialects/docker/sources';
import { folderOf, foldersAbove, isInDependency } from '../../engine/scenario/paths';
import type { CopySource } from '../../engine/scenario/types';
import { NOT_FOUND, ROOT, type Tree } from '../../engine/tree/tree';
import { hasFile, isSourceName } from '../names/knownNames';

const FOR_DOCKERFILES = /(^|\/)\.?docker(files)?\/([^/]+\/)?$/i;

/** Such a folder has no program in it, so `COPY . .` does not mean it. */
function onlyHoldsDockerfiles(tree: Tree, folder: string): boolean {
  const isForDocker = (node: number): boolean => isDockerfile(tree.path(node).replace(/\.dockerignore$/, ''));
  return FOR_DOCKERFILES.test(folder) || nodesNamed(tree, '*', tree.find(folder)).every(isForDocker);
}

function foldersWithAll(tree: Tree, paths: readonly string[]): string[] {
  const found: string[] = [];
  for (let node = 1; node < tree.size; node++) {
    if (tree.end(node) === node + 1) continue;
    if (isInDependency(tree.path(node))) node = tree.end(node) - 1;
    else if (paths.every((path) => nodesNamed(tree, path, node).length > 0)) found.push(tree.path(node));
  }
  return found;
}

function hasProgram(tree: Tree, folder: string): boolean {
  return hasFile(tree, folder, (file) => isSourceName(file) && !file.endsWith('.sh'));
}

/** Whether a build takes all of its context, and nothing shows that this is the right folder. */
export function isGuessed(context: string, sources: readonly CopySource[], tree: Tree): boolean {
  return (
    context !== '' &&
    sources.length > 0 &&
    sources.every(({ path }) => path === '') &&
    tree.find(context + USUAL_FILE) === NOT_FOUND &&
    !hasProgram(tree, context)
  );
}

/** `taken` has the folders that other builds are known to use, which explains a `.dockerignore` in them. */
export function contextOf(
  dockerfile: string,
  sources: readonly CopySource[],
  tree: Tree,
  taken: ReadonlySet<string>,
): string {
  const own = folderOf(dockerfile);
  const upwards = [...new Set(['', ...foldersAbove(dockerfile)])].sort((a, b) => b.length - a.length);
  const has = (folder: string, path: string): boolean =>
    nodesNamed(tree, path, folder === '' ? ROOT : tree.find(folder)).length > 0;
  const named = [...new Set(sources.flatMap(({ path }) => (path ? [path] : [])))];
  // A source may not be built yet, so its first folder counts too.
  const clues = [...named, ...named.map((path) => path.replace(/\/.*/s, ''))];
  const fits = upwards.map((folder) => clues.filter((clue) => has(folder, clue)).length);
  const best = Math.max(...fits);
  if (best > 0) return upwards[fits.indexOf(best)] ?? own;
  if (has(own, USUAL_FILE)) return own;

  const [elsewhere, rival] = named.length > 1 ? foldersWithAll(tree, named) : [];
  if (elsewhere !== undefined && rival === undefined) return elsewhere;
  const withRules = upwards.find((folder) => has(folder, USUAL_FILE) && !taken.has(folder));
  if (withRules !== undefined) return withRules;
  if (!sources.some(({ path }) => path === '')) return own;
  if (!onlyHoldsDockerfiles(tree, own)) return own;
  return upwards.find((folder) => !FOR_DOCKERFILES.test(folder) && hasProgram(tree, folder)) ?? '';
}
