import { execFile } from 'node:child_process';
import { dirname, resolve } from 'node:path';
import { env, execPath } from 'node:process';
import { messageOf } from '../../core/engine/scenario/errors';
import { pathWithin } from './files';

/** What git knows of a folder in a repository, which its files do not show. */
export interface GitAnswer {
  /** How many folders above the repository starts. */
  levels: number;
  /** Relative to the folder. */
  index: { path: string; isSubmodule: boolean; isSparse: boolean; isAssumedUnchanged: boolean }[];
  /** Those of the index that the last commit lacks, or undefined if there is no commit yet. */
  added: string[] | undefined;
  ignoreCase: boolean;
  /** The setting, with `~` expanded. */
  excludesFile: string | undefined;
  /** The place of the exclude file that git reads. */
  exclude: string;
  /** The place of the one in this worktree's own folder. It is the same, but for a linked worktree. */
  ownExclude: string;
}

/** A project's config can name a monitor, hooks, and a program that fetches what a partial clone lacks. */
const RUN_NOTHING = ['--no-pager', '-c', 'core.fsmonitor=', '-c', 'core.hooksPath=/dev/null'];
const FETCH_NOTHING = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: '', GIT_OPTIONAL_LOCKS: '0' };

/** These describe one repository, as seen from the current folder. git sets some of them for a hook. */
const OF_ONE_REPOSITORY =
  /^GIT_(DIR|(IMPLICIT_)?WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES|PREFIX)$/;

type Variables = NodeJS.ProcessEnv;

/** A config that includes a pipe would keep git waiting for ever. */
const MOST_MILLISECONDS = 60_000;

/** Gives undefined for a setting that is not set, and throws git's own complaint. */
function runForBytes(folder: string, variables: Variables, args: string[]): Promise<Buffer | undefined> {
  const options = {
    // Windows looks for a program in the current folder first, so that must not be the project.
    cwd: dirname(execPath),
    env: { ...variables, ...FETCH_NOTHING, LC_ALL: 'C' },
    encoding: 'buffer' as const,
    maxBuffer: Infinity,
    timeout: MOST_MILLISECONDS,
  };
  return new Promise((done, fail) => {
    execFile('git', ['-C', folder, ...RUN_NOTHING, ...args], options, (error, stdout, complaint) => {
      const stderr = String(complaint);
      if (!error) done(stdout);
      else if (error.code === 1 && args[0] === 'config') done(undefined);
      else if (error.code === 'ENOENT') fail(new Error('git is not installed, or not on the PATH'));
      else fail(new Error(`git says: ${/^fatal: (.*)/m.exec(stderr)?.[1] ?? (stderr.trim() || 'nothing')}`));
    });
  });
}

async function run(folder: string, variables: Variables, args: string[]): Promise<string | undefined> {
  return (await runForBytes(folder, variables, args))?.toString().replace(/[\n\0]$/, '');
}

/** The repository that git would work on in a folder, and the top of its working tree. */
async function locate(
  folder: string,
  variables: Variables,
): Promise<{ store: string; top: string } | undefined> {
  const [store, top] = await Promise.all(
    ['--absolute-git-dir', '--show-toplevel'].map((flag) =>
      run(folder, variables, ['rev-parse', flag]).catch(() => undefined),
    ),
  );
  return store && top ? { store, top } : undefined;
}

/**
 * The environment for git in a folder. A hook's variables count for the folders of its own repository, where they can name
 * the index of the commit that is being made, and for no others.
 */
async function variablesFor(folder: string): Promise<Variables> {
  const plain = Object.fromEntries(Object.entries(env).filter(([name]) => !OF_ONE_REPOSITORY.test(name)));
  if (!Object.keys(env).some((name) => OF_ONE_REPOSITORY.test(name))) return plain;
  const [named, found] = await Promise.all([locate(resolve(), env), locate(folder, plain)]);
  if (!named) return plain;
  // With GIT_DIR alone, git takes whichever folder it runs in for the top.
  const { top } = found?.store === named.store && !env.GIT_WORK_TREE ? found : named;
  const isOwn = pathWithin(top, folder) !== undefined && !(found && pathWithin(top, found.top));
  return isOwn ? { ...env, GIT_DIR: named.store, GIT_WORK_TREE: top } : plain;
}

/** A way to run git in a folder, which gives its output as it is. */
export async function gitIn(folder: string): Promise<(...args: string[]) => Promise<Buffer>> {
  const variables = await variablesFor(folder);
  return async (...args) => (await runForBytes(folder, variables, args)) ?? Buffer.alloc(0);
}

/** Gives undefined outside any working tree. Throws if git is missing, or refuses the repository. */
export async function askGit(folder: string): Promise<GitAnswer | undefined> {
  const variables = await variablesFor(folder);
  const git = (...args: string[]): Promise<string | undefined> => run(folder, variables, args);
  // All are asked at once, although the others fail outside a working tree.
  const details = Promise.all([
    git('ls-files', '-z', '-v', '--stage'),
    git('config', '--type=bool', 'core.ignoreCase'),
    git('config', '--path', 'core.excludesFile'),
    git('rev-parse', '--git-path', 'info/exclude'),
    git('diff-index', '--cached', '--relative', '--name-only', '--diff-filter=A', '-z', 'HEAD', '--').catch(
      (error: unknown) => (messageOf(error).includes('bad revision') ? undefined : ''),
    ),
  ]);
  const place = git('rev-parse', '--is-inside-work-tree', '--show-cdup', '--git-dir');
  await Promise.allSettled([place, details]);
  const [isInside, up = '', ...gitFolder] = (await place)?.split('\n') ?? [];
  if (isInside !== 'true') return undefined;
  const [index = '', ignoreCase, excludesFile, exclude = '', added] = await details;
  return {
    levels: up.length / '../'.length,
    index: index
      .split('\0')
      .filter(Boolean)
      .map((entry) => ({
        path: entry.slice(entry.indexOf('\t') + 1),
        isSubmodule: entry.startsWith('160000', 2),
        isSparse: /^s/i.test(entry),
        isAssumedUnchanged: /^[a-z]/.test(entry),
      })),
    added: added?.split('\0'),
    ignoreCase: ignoreCase === 'true',
    excludesFile,
    exclude: resolve(folder, exclude),
    ownExclude: resolve(folder, gitFolder.join('\n'), 'info/exclude'),
  };
}
