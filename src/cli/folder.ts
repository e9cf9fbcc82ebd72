import { execFile } from 'node:child_process';
import { lstat, readdir, readFile, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { GLOBAL_FILE, PRIVATE_FILE } from '../core/dialects/git/info';
import { readProject, type OpenedProject } from '../core/input/project';
import { messageOf } from '../core/scenario/errors';
import { assertPathCount, assertRuleFileSize } from '../core/format/parse';
import type { Options } from '../core/scenario/types';

/** A link is listed as a file, as git lists it, and never followed. */
async function listPaths(root: string, warnings: string[]): Promise<string[]> {
  const paths: string[] = [];
  const pending = [''];
  for (let folder = pending.pop(); folder !== undefined; folder = pending.pop()) {
    try {
      const entries = (await readdir(join(root, folder), { withFileTypes: true })).filter(
        ({ name }) => name !== '.git',
      );
      if (entries.length === 0 && folder !== '') paths.push(folder);
      for (const entry of entries) {
        if (entry.isDirectory()) pending.push(`${folder}${entry.name}/`);
        else paths.push(folder + entry.name);
      }
    } catch (error) {
      if (folder === '') throw error;
      paths.push(folder);
      warnings.push(`The folder ${folder} was not read. ${messageOf(error)}`);
    }
    assertPathCount(paths.length);
  }
  return paths.sort();
}

/** Undefined if git is missing or has no answer. A repository's config could name a monitor program for git to run. */
async function git(root: string, ...args: string[]): Promise<string | undefined> {
  const options = { cwd: root, maxBuffer: Infinity };
  const result = await promisify(execFile)('git', ['-c', 'core.fsmonitor=false', ...args], options).catch(
    () => undefined,
  );
  return result?.stdout.replace(/[\n\0]$/, '');
}

/** What git knows that the files do not show, and where its two outside rule files really are. */
async function askGit(
  root: string,
  paths: readonly string[],
  warnings: string[],
): Promise<{ options?: Options; outside: Map<string, string> }> {
  const prefix = await git(root, 'rev-parse', '--show-prefix');
  if (prefix === undefined) return { outside: new Map([[PRIVATE_FILE, join(root, PRIVATE_FILE)]]) };
  if (prefix !== '')
    warnings.push(
      'This folder lies inside a git repository. The rule files above it are not read, so open the repository’s root for git’s own verdicts.',
    );
  const [tracked = '', ignoreCase, excludes, exclude = PRIVATE_FILE] = await Promise.all([
    git(root, 'ls-files', '-z'),
    git(root, 'config', '--type=bool', 'core.ignoreCase'),
    git(root, 'config', '--path', 'core.excludesFile'),
    git(root, 'rev-parse', '--git-path', 'info/exclude'),
  ]);
  const present = new Set(paths);
  const usualGlobal = join(process.env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'git/ignore');
  return {
    options: {
      ignoreCase: ignoreCase === 'true',
      tracked: tracked.split('\0').filter((path) => present.has(path)),
    },
    outside: new Map([
      [PRIVATE_FILE, resolve(root, exclude)],
      [GLOBAL_FILE, resolve(root, excludes ?? usualGlobal)],
    ]),
  };
}

export async function loadFolder(folder: string): Promise<OpenedProject> {
  const root = resolve(folder);
  const warnings: string[] = [];
  const paths = await listPaths(root, warnings);
  const { options, outside } = await askGit(root, paths, warnings);

  async function read(path: string): Promise<Uint8Array | undefined> {
    const location = outside.get(path) ?? join(root, path);
    // The global file is the user's own setting, and is often a link into their dotfiles.
    const status = await (path === GLOBAL_FILE ? stat : lstat)(location).catch(() => undefined);
    if (!status?.isFile()) return undefined;
    assertRuleFileSize(status.size);
    return readFile(location);
  }

  const project = await readProject({
    title: basename(root),
    paths,
    outside: [...outside.keys()],
    options,
    read,
  });
  return { ...project, warnings: [...warnings, ...project.warnings] };
}
