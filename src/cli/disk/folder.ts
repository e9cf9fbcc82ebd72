// Opens a folder on the disk as a project. The names come from `listing.ts`. What names cannot show, such as tracked
// files and global rules, comes from one file for each tool, such as `git.ts`.

import { realpath } from 'node:fs/promises';
import { homedir } from 'node:os';
import { basename, resolve } from 'node:path';
import type { KnownWarning } from '../../core/engine/model/problem';
import { levelsAbove } from '../../core/engine/scenario/layout';
import type { Options, Scenario } from '../../core/engine/scenario/types';
import type { Folder } from '../../core/features/input/project';
import { ProjectReader } from '../../core/features/input/projectReader';
import { causeSentence } from '../systemError';
import { askGit } from './askGit';
import { pathWithin, readPlainFile, type DiskWarning, type Findings } from './files';
import { gitFindings, linksAbove } from './git';
import { hgFindings } from './hg';
import { DiskListing, type Listing } from './listing';
import { npmFindings } from './npm';
import { p4Findings } from './p4';

export interface Opening {
  dialect?: string;
  /** These override what the tools' own settings say. */
  options: Options;
  rulesOf?: string;
  /** A path that will be asked about. It may be tracked without being there. */
  asked?: string;
  /** The ignored files need only be counted, not listed. */
  countsIgnored?: boolean;
  /** Every tool that the project uses will be asked. */
  isForAllTools?: boolean;
  /** The scenario is for the page, from where it can be shared. */
  isServed?: boolean;
}

export interface LoadedFolder {
  scenario: Scenario;
  /** Reads the folders that the scenario has as unlisted. */
  reader: ProjectReader;
  /** How many ignored files there are besides the scenario's. */
  moreIgnored?: number;
}

/** These tools never warn about a file in a folder that they skip. Other tools do. */
const SILENT_ON_SKIPPED = ['git', 'docker', 'npm'];

function worded({ detail, ...warning }: DiskWarning, isServed: boolean): KnownWarning {
  if (detail === undefined) return warning;
  const ending = isServed ? 'Run “ignore-playground check” on the folder for the details.' : detail;
  return { ...warning, message: `${warning.message} ${ending}` };
}

/** What this throws becomes a warning. */
function readRuleFile(place: string): Promise<Uint8Array | undefined> {
  return readPlainFile(place).catch((error: unknown) => {
    throw new Error(causeSentence(error), { cause: error });
  });
}

function linkWarnings(link: string, git: Findings, npm: Findings): KnownWarning[] {
  const isWithin = ({ levels = 0 }: Findings): boolean => levelsAbove(link) <= levels;
  const forGit = `git does not follow ${link}, which is a symbolic link, and reads no rules from it.`;
  const forNpm = `${link} is a symbolic link, and its rules are not read here.`;
  return [
    ...(isWithin(git)
      ? [{ code: 'unread-file' as const, message: forGit, file: link, dialects: ['git'] }]
      : []),
    ...(isWithin(npm)
      ? [{ code: 'not-modelled' as const, message: forNpm, file: link, dialects: ['npm'] }]
      : []),
  ];
}

async function folderFrom(
  root: string,
  listing: Listing,
  { dialect, options, asked, isServed = false }: Opening,
  ask: typeof askGit,
): Promise<Folder> {
  const withAsked = asked === undefined ? listing : { ...listing, paths: [...listing.paths, asked] };
  const [git, hg, npm, p4] = await Promise.all([
    gitFindings(root, withAsked, options, ask),
    hgFindings(root, withAsked),
    npmFindings(root),
    p4Findings(root, options),
  ]);
  const findings = [git, hg, npm, p4];
  const outside = new Map(findings.flatMap((found) => found.outside ?? []));
  const levels = Math.max(...findings.map((found) => found.levels ?? 0));
  const links = await linksAbove(root, levels);

  return {
    // The home folder has the user's name.
    title: root === (await realpath(homedir()).catch(() => undefined)) ? 'Home folder' : basename(root),
    paths: listing.paths,
    needed: findings.flatMap((found) => found.needed ?? []),
    // A fix that `why` prints has to hold the whole file.
    keepsSettings: asked !== undefined,
    outside: [...outside.keys()],
    dialect,
    options: { ...git.options, ...hg.options, ...p4.options, ...options },
    layout: {
      links: listing.links,
      unopened: listing.unopened,
      repositories: git.repositories,
      staged: git.staged,
      publicKeys: git.publicKeys,
      ...(levels > 0 && {
        location: `${pathWithin(resolve(root, '../'.repeat(levels)), root)}/`,
        repositoryAbove: git.levels ?? 0,
      }),
      warnings: [
        ...[listing, ...findings]
          .flatMap(({ warnings }) => warnings)
          .map((warning) => worded(warning, isServed)),
        ...links.flatMap((link) => linkWarnings(link, git, npm)),
      ],
    },
    read: async (path) =>
      links.includes(path) ? undefined : readRuleFile(outside.get(path) ?? resolve(root, path)),
  };
}

function readerOf(listing: DiskListing, opening: Opening): ProjectReader {
  const answers = new Map<string, ReturnType<typeof askGit>>();
  const askOnce: typeof askGit = (place) => {
    const answer = answers.get(place) ?? askGit(place);
    answers.set(place, answer);
    return answer;
  };
  return new ProjectReader({
    get size() {
      return listing.size;
    },
    list: (inner) => listing.list(inner),
    toFolder: (unlisted) => folderFrom(listing.root, listing.soFar(unlisted), opening, askOnce),
  });
}

/** Reads no more than the opening needs. Up to `allowance` more paths are read anyway, because that is fast. */
export async function loadFolder(folder: string, opening: Opening, allowance = 2000): Promise<LoadedFolder> {
  const { asked, rulesOf, countsIgnored, isServed } = opening;
  const listing = new DiskListing(await realpath(folder));
  const reader = readerOf(listing, opening);
  // A preview reads the whole folder. It is set up after the reading, so it cannot say which folders to skip.
  if (rulesOf === undefined && (asked !== undefined || isServed))
    return {
      scenario: (await reader.readAsToolDoes(allowance, asked === undefined ? [] : [asked])).scenario,
      reader,
    };
  if (rulesOf === undefined && countsIgnored) {
    const { scenario, found } = await reader.readAsToolDoes(0, [], opening.isForAllTools);
    const tools = [scenario.dialect, ...(opening.isForAllTools ? found : [])];
    if (tools.every((id) => SILENT_ON_SKIPPED.includes(id))) listing.skim(scenario.layout?.unlisted ?? []);
  }
  const { scenario } = await reader.readAll();
  return { scenario, reader, moreIgnored: listing.skimmedCount };
}
