// What git knows about a folder that its files do not show: tracked files, inner repositories, settings, and rule
// files outside the tree. What cannot be found out becomes a warning, because the results may then be wrong.

import { lstat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { env } from 'node:process';
import type { ProblemCode } from '../../core/engine/model/problem';
import { GLOBAL_FILE, PRIVATE_FILE } from '../../core/dialects/git/info';
import { textOption } from '../../core/engine/model/info';
import { messageOf } from '../../core/engine/scenario/errors';
import { folderOf, foldersAbove, nameOf, withoutSlash } from '../../core/engine/scenario/paths';
import type { Options } from '../../core/engine/scenario/types';
import { quote } from '../../core/engine/text/words';
import { looksSecret } from '../../core/features/names/secretNames';
import { askGit, type GitAnswer } from './askGit';
import {
  levelsTo,
  pathWithin,
  placeOf,
  readSettings,
  statusOf,
  withSlashes,
  type DiskWarning,
  type Findings,
} from './files';
import { publicKeysAmong } from './publicKeys';
import type { Listing } from './listing';

interface Repository {
  /** Its folder in the project, or the empty string for the one that holds the project. */
  base: string;
  levels: number;
  /** Absent if git would not say. */
  answer?: GitAnswer;
}

type Warn = (code: ProblemCode, message: string, more?: Partial<DiskWarning>) => void;

const REPOSITORIES_AT_ONCE = 8;

async function openRepository(
  root: string,
  base: string,
  warn: Warn,
  ask: typeof askGit,
): Promise<Repository | undefined> {
  const isInner = base !== '';
  try {
    const answer = await ask(join(root, base));
    // A `.git` that is no repository leaves its folder to the one outside.
    return answer && !(isInner && answer.levels > 0) ? { base, levels: answer.levels, answer } : undefined;
  } catch (error) {
    const levels = isInner ? 0 : await levelsTo(root, '.git');
    const isNone = messageOf(error).includes('not a git repository');
    if (levels === undefined || (isNone && (isInner || levels > 0))) return undefined;
    warn(
      'git-unavailable',
      `The tracked files and the settings of ${isInner ? `the repository ${quote(base)}` : 'this repository'} are unknown, so some results may be wrong.`,
      { detail: `${messageOf(error)}.` },
    );
    return { base, levels };
  }
}

async function openRepositories(
  root: string,
  { unopened }: Listing,
  warn: Warn,
  ask: typeof askGit,
): Promise<Repository[]> {
  const bases = [...new Set(['', ...unopened.filter((path) => nameOf(path) === '.git').map(folderOf)])];
  const repositories: Repository[] = [];
  for (let start = 0; start < bases.length; start += REPOSITORIES_AT_ONCE) {
    const batch = bases.slice(start, start + REPOSITORIES_AT_ONCE);
    for (const repository of await Promise.all(batch.map((base) => openRepository(root, base, warn, ask))))
      if (repository) repositories.push(repository);
  }
  return repositories;
}

/** The tracked paths that are there, as the disk spells them. */
function trackedIn(repositories: readonly Repository[], paths: readonly string[], warn: Warn): string[] {
  const present = new Set(paths);
  let folders: Set<string> | undefined;
  let byLowerCase: Map<string, string> | undefined;
  const isFilled = (folder: string): boolean =>
    (folders ??= new Set([...new Set(paths.map(folderOf))].flatMap((at) => [at, ...foldersAbove(at)]))).has(
      folder,
    );
  const tracked = new Set<string>();
  for (const { base, answer } of repositories) {
    for (const { path: own, isSubmodule, isSparse } of answer?.index ?? []) {
      const path = base + own;
      if (isSubmodule) {
        const folder = `${path}/`;
        if (present.has(folder) || isFilled(folder)) tracked.add(path);
        if (isFilled(folder) && !repositories.some((other) => other.base === folder))
          warn(
            'not-modelled',
            `The submodule ${quote(path)} is not checked out. git adds none of the files in its folder, whatever is shown for them.`,
          );
      } else if (present.has(path)) tracked.add(path);
      else if (isSparse && nameOf(path) === '.gitignore' && isFilled(folderOf(path)))
        warn(
          'not-modelled',
          `${quote(path)} is not checked out, but git reads its rules from the index. They are missing here.`,
        );
      else if (answer?.ignoreCase) {
        byLowerCase ??= new Map(paths.map((listed) => [listed.toLowerCase(), listed]));
        const onDisk = byLowerCase.get(path.toLowerCase());
        if (onDisk !== undefined) tracked.add(onDisk);
      }
    }
  }
  return [...tracked];
}

/** core.ignoreStat marks every file, and a hint for each would swell the scenario. */
const MOST_MARKS = 200;

/** Tells of the files whose edits git was told not to see. A path that is asked about comes last, and is always told. */
function warnOfMarks(repositories: readonly Repository[], paths: readonly string[], warn: Warn): void {
  const marked = new Map(
    repositories.flatMap(({ base, answer }) =>
      (answer?.index ?? [])
        .filter(({ isSparse, isAssumedUnchanged }) => isSparse || isAssumedUnchanged)
        .map((entry) => [base + entry.path, entry] as const),
    ),
  );
  const present = paths.filter((path) => marked.has(path));
  for (const file of new Set(present.slice(-MOST_MARKS))) {
    const tell = (code: ProblemCode): void =>
      warn(code, `${quote(file)} has ${code} set, so git does not see your edits to it.`, {
        file,
        isHint: true,
      });
    if (marked.get(file)?.isSparse) tell('skip-worktree');
    if (marked.get(file)?.isAssumedUnchanged) tell('assume-unchanged');
  }
}

function stagedSecrets({ base, answer }: Repository, paths: readonly string[]): string[] {
  const added = answer?.added ?? answer?.index.map(({ path }) => path) ?? [];
  const secrets = new Set(base === '' ? added.filter(looksSecret) : []);
  return paths.filter((path) => secrets.has(path));
}

/** A relative setting counts from the repository's root. */
function globalPlaceOf(root: string, { base, levels, answer }: Repository): string | undefined {
  if (answer?.excludesFile === undefined)
    return resolve(root, env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'git/ignore');
  return answer.excludesFile === ''
    ? undefined
    : resolve(root, base, '../'.repeat(levels), answer.excludesFile);
}

function realName(root: string, paths: readonly string[], place: string): string {
  const inProject = pathWithin(root, place);
  if (inProject !== undefined && paths.includes(inProject)) return inProject;
  const inHome = pathWithin(homedir(), place);
  return inHome === undefined ? withSlashes(place) : `~/${inHome}`;
}

/** Whether there is a file to read. git passes over a missing one in silence, and stops at a folder. */
async function isUsable(place: string, setting: string | undefined, warn: Warn): Promise<boolean> {
  const status = await statusOf(place);
  const subject = setting === undefined ? 'The global file is' : 'core.excludesFile names';
  const detail = `Its path is ${quote(setting ?? place)}.`;
  if (status?.isDirectory())
    warn('unusable-file', `${subject} a folder. git stops with “cannot use … as an exclude file”.`, {
      refuses: true,
      detail,
    });
  else if (!status && setting !== undefined)
    warn('missing-file', `${subject} a file, but there is no such file, so git has no global rules.`, {
      detail,
    });
  return status?.isFile() ?? false;
}

async function excludeFileOf(
  root: string,
  { base, levels, answer }: Repository,
  warn: Warn,
): Promise<[string, string]> {
  const name = base + '../'.repeat(levels) + PRIVATE_FILE;
  if (
    answer &&
    answer.ownExclude !== answer.exclude &&
    /^[^#\s]/m.test(await readSettings(answer.ownExclude))
  )
    warn('unread-file', 'git never reads a worktree’s own info/exclude, so the rules in it do nothing.', {
      detail: `It is ${answer.ownExclude}. All worktrees share ${answer.exclude}.`,
    });
  const place = answer?.exclude ?? resolve(root, name);
  if ((await statusOf(place))?.isDirectory())
    warn('unusable-file', `${quote(name)} is a folder. git stops with “cannot use … as an exclude file”.`, {
      refuses: true,
    });
  return [name, place];
}

/** Each `.gitignore` above the project that is a link. git reads none of them. */
export async function linksAbove(root: string, levels: number): Promise<string[]> {
  const links: string[] = [];
  for (let level = 1; level <= levels; level++) {
    const name = `${'../'.repeat(level)}.gitignore`;
    if ((await lstat(resolve(root, name)).catch(() => undefined))?.isSymbolicLink()) links.push(name);
  }
  return links;
}

/** What git knows that the files do not show, and where its outside rule files really are. */
export async function gitFindings(
  root: string,
  listing: Listing,
  chosen: Options,
  ask: typeof askGit,
): Promise<Findings> {
  const warnings: DiskWarning[] = [];
  const warn: Warn = (code, message, more) => warnings.push({ code, message, dialects: ['git'], ...more });
  const repositories = await openRepositories(root, listing, warn, ask);
  const [main] = repositories;
  const outside = await Promise.all(repositories.map((repository) => excludeFileOf(root, repository, warn)));
  if (main?.base !== '') outside.push([PRIVATE_FILE, join(root, PRIVATE_FILE)]);

  const chosenFile = textOption(chosen, 'excludesFile');
  const place = chosenFile === undefined ? main && globalPlaceOf(root, main) : placeOf(root, chosenFile);
  let excludesFile: string | undefined;
  if (place !== undefined && (await isUsable(place, chosenFile ?? main?.answer?.excludesFile, warn))) {
    excludesFile = chosenFile ?? realName(root, listing.paths, place);
    outside.push([excludesFile, place]);
  }
  if (!main) return { outside, warnings };

  warnOfMarks(repositories, listing.paths, warn);
  const ignoreCase = main.answer?.ignoreCase ?? false;
  for (const other of repositories) {
    const hasOwnFile = chosenFile === undefined && globalPlaceOf(root, other) !== place;
    if (other.answer && (hasOwnFile || other.answer.ignoreCase !== ignoreCase))
      warn(
        'not-modelled',
        `The repository ${quote(withoutSlash(other.base))} has its own core.${hasOwnFile ? 'excludesFile' : 'ignoreCase'}, but the playground uses the outer repository’s setting for it.`,
      );
  }
  const tracked = trackedIn(repositories, listing.paths, warn);
  return {
    options: {
      ignoreCase,
      tracked,
      ...(excludesFile === undefined || excludesFile === GLOBAL_FILE ? {} : { excludesFile }),
    },
    outside,
    needed: repositories
      .flatMap(({ base, answer }) => answer?.index.map(({ path }) => base + path) ?? [])
      .concat((place && pathWithin(root, place)) ?? []),
    levels: main.levels,
    staged: stagedSecrets(main, listing.paths),
    publicKeys: await publicKeysAmong(root, tracked),
    repositories: repositories.map(({ base }) => base).filter(Boolean),
    warnings,
  };
}
