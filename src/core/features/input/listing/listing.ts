// Turns pasted text into paths. It takes off what a terminal or a chat put around the text, finds the format, and
// reads it. A line that is no path is reported, and the other lines still load.

import { assertPathCount } from '../../../workspace/format/checks';
import { ScenarioError } from '../../../engine/scenario/errors';
import { LIMITS } from '../../../engine/scenario/limits';
import { folderOf, isFolderPath, pathProblem } from '../../../engine/scenario/paths';
import { fromCString, toCString } from '../../../engine/text/cString';
import type { ListedPath, Format, FoundEntries, InputLine } from './format';
import { detectFormat } from './formats';
import { kindsOf } from './kinds';
import { exactList, find, LISTS_NAMES, plainList, plainLs } from './plainLists';
import { withoutSurroundings } from './surroundings';

export interface Listing {
  format: string;
  paths: string[];
  /** The folder that holds everything, which is left off the paths unless `keepsRoot` is set. */
  root?: string;
  /** A sentence on what was left out or guessed. */
  note?: string;
  /** Those that the listing shows to be under version control. */
  tracked: string[];
  /** Those that it shows not to be, or to be no longer. The old name of a renamed file is not among `paths`. */
  untracked: string[];
  /** The files of `paths` that may be folders. Absent for paths that could have been typed, which mean what they say. */
  maybeFolders?: string[];
  /** Lines that cannot be a path. The others load all the same. */
  rejected: (InputLine & { reason: string })[];
}

const INSIDE_GIT = /(^|\/)\.git\//;

/** No command's output, and nothing around it, is made of such lines alone. */
const ORDINARY = /^(?!\.\.)[\p{L}\p{N}_.@][\p{L}\p{M}\p{N}_.@/+~()[\]-]*$/u;

export interface ListingChoices {
  /** Guess nothing: each line is a path. */
  isExact?: boolean;
  keepsRoot?: boolean;
}

function linesOf(text: string): InputLine[] {
  const bare = text.replace(/^\uFEFF/, '');
  if (/^\uFFFD\uFFFD|^(?:[^\0]\0){8}|^(?:\0[^\0]){8}/.test(bare))
    throw new ScenarioError(
      'This is UTF-16 text that was read as UTF-8. Open it in an editor, and copy it from there.',
    );
  const lines = bare
    .split(/\r{0,2}\n|\r|\0/)
    .flatMap((line, i) => (line.trim() === '' ? [] : [{ line: i + 1, text: line }]));
  assertPathCount(lines.length);
  return lines;
}

function read(pasted: InputLine[], isExact: boolean): FoundEntries & { format: Format } {
  if (isExact) return { format: exactList, ...exactList.read(pasted, '') };
  if (pasted.every(({ text }) => ORDINARY.test(text) || fromCString(text) !== undefined)) {
    const format = pasted.length > 0 && find.fits(pasted) ? find : plainList;
    return { format, ...format.read(pasted, '') };
  }
  const isTooLong = ({ text }: InputLine): boolean => text.length > LIMITS.lineLength;
  const { lines, command, outside } = withoutSurroundings(pasted.filter((line) => !isTooLong(line)));
  const detected = detectFormat(lines);
  const format = detected === plainList && LISTS_NAMES.test(command) ? plainLs : detected;
  const reading = format.read(lines, command);
  const tooLong = pasted.filter(isTooLong).map((line) => ({ ...line, path: line.text }));
  return { format, ...reading, entries: [...reading.entries, ...outside, ...tooLong] };
}

/** Reads pasted paths, or the output of a command that lists files. */
export function parseListing(
  text: string,
  { isExact = false, keepsRoot = false }: ListingChoices = {},
): Listing {
  const { format, entries: found, note, root: fullRoot, ...kindsGiven } = read(linesOf(text), isExact);
  const root = fullRoot?.replace(/^(?:[A-Za-z]:|~)?\/+|^(?:\.\.\/)+/, '') ?? '';
  const rejected: Listing['rejected'] = [];
  const entries = new Map<string, ListedPath>();
  const folders = new Set<string>();
  for (const entry of found) {
    const { line } = entry;
    const path = keepsRoot ? root + entry.path : entry.path;
    const hasDrive = !isExact && /^[A-Za-z]:\//.test(path) && !entry.text.startsWith('"');
    const problem =
      entry.misfit ?? (hasDrive ? 'is absolute, but paths are relative to the project' : pathProblem(path));
    if (problem) rejected.push({ line, text: entry.text, reason: problem });
    else if (!format.listsFolders || !INSIDE_GIT.test(`${path}/`)) {
      entries.set(path, { ...entry, path });
      for (
        let folder = isFolderPath(path) ? path : folderOf(path);
        folder !== '' && !folders.has(folder);
        folder = folderOf(folder)
      )
        folders.add(folder);
    }
  }
  // Slashes can be relied on if every folder that holds something has one.
  const hasBareFolder = [...entries.keys()].some((path) => folders.has(`${path}/`));
  const marksFolders =
    !format.listsFolders ||
    kindsGiven.marksFolders === true ||
    (!hasBareFolder && kindsGiven.fileCount === undefined && [...entries.keys()].some(isFolderPath));
  for (const { path, line, text: written } of entries.values()) {
    if (!folders.has(`${path}/`)) continue;
    entries.delete(path);
    if (!format.listsFolders)
      rejected.push({ line, text: written, reason: 'is also a folder, so it cannot be a file' });
  }
  const unmarked = marksFolders ? [] : [...entries.keys()].filter((path) => !isFolderPath(path));
  const kinds = kindsOf(unmarked, kindsGiven.fileCount);
  const ofKind = (kind: 'folder' | undefined): string[] =>
    unmarked.filter((path, at) => kinds[at] === kind && !entries.get(path)?.isLink);
  const foundFolders = new Set(ofKind('folder'));
  const tracked = [...entries.values()].filter((entry) => entry.tracked).map(({ path }) => path);
  const untracked = found
    .flatMap((entry) => (entry.tracked === false ? entry.path : (entry.renamedFrom ?? [])))
    .filter((path) => !entries.get(path)?.tracked);
  return {
    format: format.name,
    paths: [...entries.keys()].map((path) => (foundFolders.has(path) ? `${path}/` : path)),
    root: root === '' ? undefined : root,
    note,
    tracked,
    untracked,
    maybeFolders: format === plainList || format === exactList ? undefined : ofKind(undefined),
    rejected: rejected.sort((a, b) => a.line - b.line),
  };
}

/** One path a line, such that `parseListing` gives them back. Names that could pass for something else get quotes. */
export function formatListing(paths: readonly string[]): string {
  const isOrdinary = (path: string): boolean =>
    ORDINARY.test(path) && !path.endsWith('@') && !INSIDE_GIT.test(`${path}/`);
  return paths
    .map((path) => `${isOrdinary(path) ? path : toCString(path, /["\\\p{Cc}\uFEFF]/gu)}\n`)
    .join('');
}
