// Whether a text is a list of files. A command's output says so by its form. Plain paths are valid rules too, so
// for those the names decide.

import { folderOf, withoutSlash } from '../../../engine/scenario/paths';
import { bulletedList, indentedList } from '../listing/drawnTrees';
import { parseListing, type Listing } from '../listing/listing';
import { absolutePaths, find, plainList } from '../listing/plainLists';
import { recursiveLs } from '../listing/tables';
import { looksLikePath } from './lineShapes';

/** Rules, an outline or YAML can have these forms too. */
const BARE = [plainList, find, absolutePaths, indentedList, bulletedList, recursiveLs].map(
  ({ name }) => name,
);
const ONLY_IN_RULES = /^[ \t]*(!|# ?\w)|[*?]/m;
const PROMPT_OR_TOP =
  /^[ \t]*(\.[:/]?\r?$|\.\/.*:\r?$|(.{0,80}[$%>❯#] ?)?(find|ls|dir|git ls-files)( |\r?$))/m;
/** A folder, and a name that is indented under it. */
const OUTLINE = /^([ \t]*)\S.*\/\r?\n\1[ \t]{2,}\S/m;
/** Projects keep these, so a text that names them is more likely to list the project than to ignore them. */
const KEPT =
  /^(README|LICEN[CS]E|package\.json$|\.gitignore$|Makefile$|src\/?$|src\/(main|index|app)\.\w+$)/i;
const MOST_JUDGED = 5000;

function share(paths: readonly string[], has: (path: string) => boolean): number {
  return paths.filter(has).length / paths.length;
}

function isSorted(lines: readonly string[]): boolean {
  return [lines, lines.map((line) => line.toLowerCase())].some((order) =>
    order.every((line, at) => (order[at - 1] ?? '') <= line),
  );
}

function namesTell(text: string, paths: readonly string[]): boolean {
  if (ONLY_IN_RULES.test(text)) return false;
  const lines = text.trim().split(/\r?\n/, MOST_JUDGED);
  if (lines.length > 1 && (PROMPT_OR_TOP.test(text) || OUTLINE.test(text))) return true;
  const listed = new Set(lines.map(withoutSlash));
  const nested = lines.filter((line) => !/^(\.?\/)?$/.test(folderOf(line)));
  // A rule for a folder covers what is in it, so rules seldom name both.
  if (nested.length > 1 && nested.every((line) => listed.has(withoutSlash(folderOf(line))))) return true;
  if (paths.length < 3) return false;
  const kept = paths.filter((path) => KEPT.test(path)).length;
  const areFiles =
    share(paths, (path) => /[^/.]\.\w+$/.test(path)) >= 0.6 && paths.some((path) => folderOf(path) !== '');
  if (areFiles) return kept > 0 || isSorted(lines);
  // In most languages, `ls` sorts a name as if it had no leading dot.
  return kept > 1 && (isSorted(lines) || isSorted(lines.map((line) => line.replace(/^\./, ''))));
}

/** `isExpected` where the user has asked for paths. Throws for a command's output that is known and cannot be read. */
export function asListing(text: string, isExpected: boolean): Listing | undefined {
  const listing = parseListing(text);
  const { format, rejected } = listing;
  const paths = listing.paths.slice(0, MOST_JUDGED);
  if (paths.length === 0) return undefined;
  if (isExpected && share(paths, looksLikePath) >= 0.9) return listing;
  // A document can hold a drawn tree, and a log can hold a line that looks like a command's.
  if (rejected.length > Math.max(2, listing.paths.length / 2)) return undefined;
  if (!BARE.includes(format)) return share(paths, looksLikePath) >= 0.9 ? listing : undefined;
  return share(paths, looksLikePath) >= 0.98 && rejected.length <= paths.length / 10 && namesTell(text, paths)
    ? listing
    : undefined;
}
