import { formatNumber } from '../text/words';
import { LIMITS } from './limits';

export function isFolderPath(path: string): boolean {
  return path.endsWith('/');
}

export function withoutSlash(path: string): string {
  return isFolderPath(path) ? path.slice(0, -1) : path;
}

/** The folder that holds a path, with its slash. The root is the empty string. */
export function folderOf(path: string): string {
  return path.slice(0, withoutSlash(path).lastIndexOf('/') + 1);
}

export function nameOf(path: string): string {
  return withoutSlash(path.slice(folderOf(path).length));
}

/** Every folder above a path from the top down, without the root. */
export function foldersAbove(path: string): string[] {
  const folders: string[] = [];
  for (let folder = folderOf(path); folder !== ''; folder = folderOf(folder)) folders.unshift(folder);
  return folders;
}

export function isWithin(path: string, target: string): boolean {
  return isFolderPath(target) ? path.startsWith(target) : path === target;
}

/** Home files, absolute paths, files above the project and git's own folder hold rules but are no part of the project. */
export function isInTree(file: string): boolean {
  return !/^(~\/|\/|\.\.\/|\.git\/|[A-Za-z]:\/)|\/\.git\/info\/exclude$/.test(file);
}

/**
 * Whether a relative path can be made without leaving its folder or entering a repository's own, where a hook or a
 * config could make the tool run a command. Windows and macOS have other spellings of both.
 */
export function staysInside(path: string): boolean {
  return !/^([/\\]|[a-z]:)|(^|[/\\])(\.\.|\.git|\.hg|git~\d|hg~\d)[. ]*([/\\:]|$)/i.test(
    path.replace(/\p{Cf}/gu, ''),
  );
}

/** Other people's published code, which tells nothing of the user's tools, rules or secrets. */
export function isInDependency(path: string): boolean {
  return /(^|\/)(node_modules|bower_components|site-packages)\//.test(path);
}

/** A folder such as `{{name}}/` is the pattern for a project, and no tool can run in it as it is. */
export function isInTemplate(path: string): boolean {
  return path.slice(0, path.lastIndexOf('/') + 1).includes('{{');
}

/** Made-up projects that tests run on or generators copy, and that nobody ships. */
export function isInFixture(path: string): boolean {
  return /(^|\/)(tests?|__tests__|testdata|(__)?fixtures?(__)?)\//.test(path) || isInTemplate(path);
}

const SUSPECT = /^[./]|\/[./]|\0/;

/** Why the text cannot be a path in the tree, as the end of a sentence, or undefined if it can. */
export function pathProblem(path: string): string | undefined {
  if (path === '') return 'is empty';
  if (path.length > LIMITS.lineLength) return `is longer than ${formatNumber(LIMITS.lineLength)} characters`;
  if (path.length > LIMITS.levels * 2 && withoutSlash(path).split('/').length > LIMITS.levels) {
    return `is more than ${LIMITS.levels} levels deep`;
  }
  if (!SUSPECT.test(path)) return undefined;
  if (path.startsWith('/')) return 'starts with “/”, but paths are relative to the project';
  if (path.includes('//')) return 'has an empty name between two slashes';
  if (/(^|\/)\.\.(\/|$)/.test(path)) return 'has “..”, which points to the folder above';
  if (/(^|\/)\.(\/|$)/.test(path)) return 'has “.” as a name';
  return path.includes('\0') ? 'has a NUL character' : undefined;
}

export function ruleFileProblem(file: string): string | undefined {
  return isFolderPath(file)
    ? 'ends in “/”, so it is a folder'
    : pathProblem(file.replace(/^\/|^(\.\.\/)+/, ''));
}

/** Resolves `.`, `..` and repeated or trailing slashes, as Go's and Python's path cleaners do. */
export function cleanPath(path: string): string {
  const rooted = path.startsWith('/');
  const names: string[] = [];
  for (const name of path.split('/')) {
    if (name === '' || name === '.') continue;
    if (name !== '..') names.push(name);
    else if (names.length > 0 && names.at(-1) !== '..') names.pop();
    else if (!rooted) names.push(name);
  }
  return (rooted ? '/' : '') + names.join('/') || '.';
}
