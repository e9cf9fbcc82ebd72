import { folderOf } from '../../../engine/scenario/paths';
import { fromCString } from '../../../engine/text/cString';
import {
  asFolder,
  below,
  ELISION,
  misfit,
  plainPath,
  type ListedPath,
  type Format,
  type InputLine,
} from './format';

const ABSOLUTE = /^([A-Za-z]:)?[\\/]/;
const DOUBTS: [RegExp, string][] = [
  [ELISION, 'stands for names that are left out'],
  [/^(?:#|>|\/\/) |\s(?:#|<-+|->|←|→) |(?:\.\w+|\/) \([^(]*\)$/, 'looks like a remark'],
  [/^(?:[^\s/]+ ){2}.*\p{L}[.?!]$/u, 'looks like a sentence'],
  [/[^/*][*@|=]$/, 'ends in a mark of ls -F, so list it without -F'],
  [/^(?:fatal|error|warning|hint|find|ls|tree|bash|zsh): |:$/, 'looks like a message'],
  [/\t|\s\s/, 'has several columns'],
];

function entryOf(line: InputLine): ListedPath {
  const doubt = fromCString(line.text) === undefined && DOUBTS.find(([sign]) => sign.test(line.text))?.[1];
  if (doubt) return misfit(line, `${doubt} (if it is a name, put it in double quotes)`);
  const path = plainPath(line.text);
  return { ...line, path: line.hasFolderColour && path !== '.' ? asFolder(path) : path };
}

const readPlain: Format['read'] = (lines) => ({
  entries: lines.map(entryOf).filter(({ path }) => path !== '.' && path !== ''),
});

/** `find` lists each folder that it goes into, so where one is missing it was asked for files. */
function listsOnlyFiles(entries: readonly ListedPath[], command: string): boolean {
  if (/\bfind /.test(command)) return /\s-type f\b/.test(command);
  const listed = new Set(['', ...entries.map(({ path }) => asFolder(path))]);
  return entries.some(({ path, misfit }) => !misfit && !listed.has(folderOf(path)));
}

const SYSTEM_FOLDER =
  /^(?:[A-Za-z]:|\/(?:home|Users|tmp|var|mnt|opt|srv|root|usr|private|Volumes|workspaces?|[a-z]))\//;

/** `find /root` starts with its root and `dir /s /b` leaves it out. `/build/out.js` starts at the project. */
export const absolutePaths: Format = {
  name: 'absolute paths',
  listsFolders: true,
  fits: (lines) => lines.every(({ text }) => ABSOLUTE.test(text)),
  read(lines) {
    const entries = lines.map(entryOf);
    const paths = entries.filter((entry) => !entry.misfit).map(({ path }) => path);
    const first = paths[0] ?? '';
    const holdsAll = (root: string): boolean => paths.every((path) => `${path}/`.startsWith(root));
    if (paths.length > 1 && holdsAll(asFolder(first))) {
      if (first.startsWith('/') && (SYSTEM_FOLDER.test(first) || !first.endsWith('/')))
        return below(asFolder(first), entries);
    }
    if (!SYSTEM_FOLDER.test(first)) return { entries: below('/', entries).entries };
    let root = folderOf(first);
    while (root !== '' && !holdsAll(root)) root = folderOf(root);
    return below(root, entries);
  },
};

export const find: Format = {
  name: 'find',
  listsFolders: true,
  fits: (lines) => {
    const root = lines[0]?.text.replace(/[\\/]$/, '') ?? '';
    return (
      lines.every(({ text }) => /^\.([\\/]|$)|^find: /.test(text)) ||
      (lines.length > 2 && lines.slice(1).every(({ text }) => text.startsWith(`${root}/`)))
    );
  },
  read(lines, command) {
    const { entries } = readPlain(lines, command);
    return /\s-type d\b/.test(command) && !/\s-(?:o|or|not|prune)\b|!/.test(command)
      ? { entries, fileCount: 0 }
      : { entries, marksFolders: listsOnlyFiles(entries, command) };
  },
};

export const plainList: Format = { name: 'a list of paths', fits: () => true, read: readPlain };

/** Only the command at the prompt tells this from paths that were typed. */
export const plainLs: Format = { ...plainList, listsFolders: true };
export const LISTS_NAMES = /\b(?:ls|dir|gci|Get-ChildItem)(?: |$)/m;

/** Quotes keep their meaning, since a line has no other way to hold a line break. */
export const exactList: Format = {
  name: 'one path a line, exactly',
  fits: () => true,
  read: (lines) => ({
    entries: lines.map((line) => ({ ...line, path: fromCString(line.text) ?? line.text })),
  }),
};
