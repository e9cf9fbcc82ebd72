import { assertPathCount } from '../../format/parse';
import { folderOf, isFolderPath, pathProblem } from '../../scenario/paths';
import { toCString } from '../../text/cString';
import { detectFormat, type Entry, type InputLine } from './formats';

export interface Listing {
  format: string;
  paths: string[];
  /** Those that the listing shows to be under version control. */
  tracked: string[];
  /** Lines that cannot be a path. The others load all the same. */
  rejected: (InputLine & { reason: string })[];
}

const INSIDE_GIT = /(^|\/)\.git\//;

/** Reads pasted paths, or the output of a command that lists files. */
export function parseListing(text: string): Listing {
  const lines = text
    .replace(/^\uFEFF/, '')
    .split(/\r*\n|\r|\0/)
    .flatMap((line, i) => (line.trim() === '' ? [] : [{ line: i + 1, text: line }]));
  assertPathCount(lines.length);
  const format = detectFormat(lines);
  const rejected: Listing['rejected'] = [];
  const entries = new Map<string, Entry>();
  const folders = new Set<string>();
  for (const entry of format.read(lines)) {
    const { line, path } = entry;
    const hasDrive = /^[A-Za-z]:[\\/]/.test(entry.text) && path.startsWith(entry.text.slice(0, 2));
    const problem =
      entry.misfit ?? (hasDrive ? 'is absolute, but paths are relative to the project' : pathProblem(path));
    if (problem) rejected.push({ line, text: entry.text, reason: problem });
    else if (!format.listsFolders || !INSIDE_GIT.test(`${path}/`)) {
      entries.set(path, entry);
      for (
        let folder = isFolderPath(path) ? path : folderOf(path);
        folder !== '' && !folders.has(folder);
        folder = folderOf(folder)
      )
        folders.add(folder);
    }
  }
  for (const { path, line, text: written } of entries.values()) {
    if (!folders.has(`${path}/`)) continue;
    entries.delete(path);
    if (!format.listsFolders)
      rejected.push({ line, text: written, reason: 'is also a folder, so it cannot be a file' });
  }
  const tracked = [...entries.values()].filter((entry) => entry.tracked).map(({ path }) => path);
  return {
    format: format.name,
    paths: [...entries.keys()],
    tracked,
    rejected: rejected.sort((a, b) => a.line - b.line),
  };
}

/** Names that a line could not hold, or that would pass for some command's output. */
const NEEDS_QUOTES = /["\\\p{Cc}\uFEFF]|^\s|\s$|^.{1,2} |^[│├└|`+]|^Folder PATH|^[A-Za-z]:/u;

/** One path a line, such that `parseListing` gives them back. */
export function formatListing(paths: readonly string[]): string {
  return paths
    .map((path) => `${NEEDS_QUOTES.test(path) ? toCString(path, /["\\\p{Cc}\uFEFF]/gu) : path}\n`)
    .join('');
}
