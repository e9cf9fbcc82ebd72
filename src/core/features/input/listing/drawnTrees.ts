// Reads listings that are drawn as a tree: the output of `tree`, and indented or bulleted lists. In all of them, the
// column of a name says which folder holds it.

import { foldersAbove } from '../../../engine/scenario/paths';
import { plural } from '../../../engine/text/words';
import {
  asFolder,
  below,
  ELISION,
  headingFolder,
  misfit,
  plainPath,
  unescaped,
  type ListedPath,
  type Format,
  type InputLine,
} from './format';

const BRANCH = /^([│┃|\s]*)(?:[├└┣┗╰][─━-]*┬? ?|[|`+\\]-{1,4} |[|`]--|\|_{1,4} ?)/;
const BARS = /^[│┃|\s]*/;
const TOTALS = /^\s*(?:\S+ (?:bytes )?used in )?(\d+) director(?:y|ies)(?:, (\d+) files?)?$/;
const DETAILS = /^\[([^\]]*)\] {2}/;
const UNOPENED = /\s\[(?:error opening dir|\d+ entries exceeds filelimit[^[\]]*)\]$/;
const COMMENT = /\s(?:#|\/\/|\/\*|<-+|<=+|<!--|-->|=>|--|—)(?:\s|$)|\s[←→⬅👈✅❌]|\s\s\S|\t|(?<=\/)\s/u;
/** In `Plan -- draft.md` only the whole is a file's name, so the dash starts no comment. */
const DASHED_NAME = /^[^./#]{0,255}[^\s./#] (?:--|—) (?:[^\s#]+ )*[^\s#/]+\.[a-z][a-z\d]{0,3}$/i;
const ICON = /^(?:([📁📂])|[📄📜📦])\s*/u;
const BULLET = /^\s*(?:[-*+•◦]|\d+\.) +/;
const WINDOWS_BRANCH = /^[│|\s]*(?:[├└]───|[+\\]---)(?![\s─-])/;
const WINDOWS_HEADING = /^(Folder PATH listing|Volume serial number|No subfolders exist)/;

interface Row extends InputLine {
  column: number;
  name: string;
  isLink?: boolean;
  hasComment?: boolean;
}

/** Turns names and their columns into paths. */
function nest(rows: readonly Row[]): ListedPath[] {
  const above: { column: number; path: string }[] = [];
  return rows.flatMap(({ line, text, column, name, isLink }) => {
    while ((above.at(-1)?.column ?? -Infinity) >= column) above.pop();
    const parent = asFolder(above.at(-1)?.path ?? '');
    above.push({ column, path: parent + name });
    return parent + name === '' ? [] : [{ line, text, path: parent + name, isLink }];
  });
}

/** Parts a name from the details before it, and from a link's target or a comment after it. */
function rowOf(line: InputLine, column: number, label: string): Row {
  const details = DETAILS.exec(label);
  const rest = label.slice(details?.[0].length).trimStart();
  const [written = '', target] = rest.replace(ICON, '').replace(UNOPENED, '').split(' -> ', 2);
  const end = /^"[^"]*"$/.test(written) || DASHED_NAME.test(written) ? -1 : written.search(COMMENT);
  const name = (end < 0 ? written : written.slice(0, end)).trimEnd().replace(/^(`|\*\*)(.+)\1(\/?)$/, '$2$3');
  const isFolder =
    line.hasFolderColour === true ||
    /(?:^| )d[-rwxsStT]{9}/.test(details?.[1] ?? '') ||
    ICON.exec(rest)?.[1] !== undefined ||
    UNOPENED.test(rest);
  const plain = unescaped(name).replace(/\\$/, '/');
  return {
    ...line,
    column,
    name: isFolder ? asFolder(plain) : plain,
    isLink: target !== undefined,
    hasComment: end >= 0,
  };
}

function isNamed({ name }: Row): boolean {
  return name !== '' && !ELISION.test(name) && !/^(#|\/\/) /.test(name);
}

function noteOn(rows: readonly Row[]): string | undefined {
  const count = rows.filter(({ hasComment }) => hasComment).length;
  return count === 0 ? undefined : `Text beside ${plural(count, 'name')} was read as a comment.`;
}

const TOP = -1;

export const tree: Format = {
  name: 'tree',
  listsFolders: true,
  fits: (lines) => lines.some(({ text }) => BRANCH.test(text)),
  read(lines, command) {
    const totals = lines.map(({ text }) => TOTALS.exec(text)).find((match) => match !== null);
    const all = lines
      .filter(({ text }, i) => !TOTALS.test(text) && !(text === 'tree' && lines[i + 1]?.text === '.'))
      .map((line) => {
        const branch = BRANCH.exec(line.text);
        if (branch) return rowOf(line, branch[1]?.length ?? 0, line.text.slice(branch[0].length));
        return rowOf(line, TOP, line.text.replace(BARS, ''));
      })
      .filter(isNamed);
    const roots = new Set(
      all.filter(({ column }, i) => column === TOP && (all[i + 1]?.column ?? TOP) !== TOP),
    );
    const [root] = roots;
    const rootName = headingFolder(root?.name ?? '');
    // A name without a branch is a neighbour of the root, unless that is the project itself.
    const isStray = (row: Row): boolean =>
      row.column === TOP &&
      !roots.has(row) &&
      (rootName === '' || /^[│┃|\s]/.test(row.text) || /\s|:$/.test(row.name));
    const rows = all.filter((row) => !isStray(row));
    const branches = rows.filter(({ column }) => column !== TOP);
    const rootPrefixes = [...roots].slice(0, 100).map(({ name }) => asFolder(name));
    const hasFullPaths = branches.every(({ name }) =>
      rootPrefixes.some((prefix) => name.length > prefix.length && name.startsWith(prefix)),
    );
    const hasOnlyFolders = totals ? totals[2] === undefined : /\btree (?:\S+ )*-[a-zA-Z]*d/.test(command);
    const marksKinds = /\s-[a-zA-Z]*F/.test(command) || rows.some(({ text }) => text.endsWith('/'));
    const nameOf = ({ name, column, isLink }: Row): string => {
      if (column === TOP && /^\.[\\/]?$|^[A-Za-z]:/.test(name)) return headingFolder(name);
      const own =
        hasFullPaths && column !== TOP
          ? name.slice(name.lastIndexOf('/', name.length - 2) + 1)
          : name.replace(/^\.\//, '');
      if (hasOnlyFolders && !isLink) return asFolder(own);
      const unmarked = marksKinds ? own.replace(/(?<=[^./])[*=|]$/, '') : own;
      // People write a folder as “/src” too.
      return column === TOP ? unmarked : unmarked.replace(/^\//, '');
    };
    const entries = [
      ...nest(rows.map((row) => ({ ...row, name: nameOf(row) }))),
      ...all.filter(isStray).map((row) => misfit(row, 'is not part of the tree around it')),
    ];
    // Only tree 2 counts the top folder. Other totals are of a listing that has been cut or added to since.
    const [folderCount, fileCount] = [Number(totals?.[1]), Number(totals?.[2])];
    const isWhole = [0, 1].includes(folderCount + fileCount - branches.length);
    return { ...below(rootName, entries), note: noteOn(rows), fileCount: isWhole ? fileCount : undefined };
  },
};

export const windowsTree: Format = {
  name: 'Windows tree',
  fits: (lines) =>
    lines.some(({ text }) => WINDOWS_BRANCH.test(text) || /^Folder PATH listing|^[A-Za-z]:\.$/.test(text)),
  read(lines) {
    const rows: Row[] = [];
    const strays: ListedPath[] = [];
    let root: string | undefined;
    for (const line of lines) {
      const branch = (WINDOWS_BRANCH.exec(line.text) ?? /^[│|\s]*[├└]─+ ?/.exec(line.text))?.[0];
      const column = (branch ?? BARS.exec(line.text)?.[0] ?? '').length;
      const row = rowOf(line, column, line.text.slice(column));
      if (!isNamed(row) || WINDOWS_HEADING.test(line.text)) continue;
      if (column > 0) rows.push(branch ? { ...row, name: asFolder(row.name) } : row);
      else if (/^[A-Za-z]:\\/.test(line.text)) root = headingFolder(line.text);
      else if (!/^[A-Za-z]:\.$/.test(line.text))
        strays.push(misfit(line, 'is not part of the tree around it'));
    }
    return { entries: [...nest(rows), ...strays], root, note: noteOn(rows) };
  },
};

/** A stray space, or a first line that lost its indent, must not make a folder of a file. */
function withoutFilesAsFolders(entries: ListedPath[]): ListedPath[] {
  const files = new Set(entries.flatMap(({ path }) => (/[^/]\.[a-z]{1,4}$/.test(path) ? [`${path}/`] : [])));
  return entries.map((entry) =>
    foldersAbove(entry.path).some((folder) => files.has(folder))
      ? misfit(entry, 'is indented under what looks like a file (end a folder with “/”)')
      : entry,
  );
}

function outline(name: string, fits: Format['fits']): Format {
  return {
    name,
    fits,
    listsFolders: true,
    read(lines) {
      const rows = lines
        .map((line) => rowOf(line, line.text.search(/\S/), line.text.replace(BULLET, '')))
        .filter(isNamed);
      const isProse = (row: Row): boolean => row.name.endsWith(':');
      const named = rows
        .filter((row) => !isProse(row))
        .map((row) => ({ ...row, name: row.name === '.' ? '' : plainPath(row.name).replace(/^\//, '') }));
      const entries = [
        ...withoutFilesAsFolders(nest(named)),
        ...rows.filter(isProse).map((row) => misfit(row, 'looks like a heading')),
      ];
      return { entries, note: noteOn(rows) };
    },
  };
}

export const bulletedList = outline(
  'a bulleted list',
  (lines) => lines.filter(({ text }) => BULLET.test(text)).length * 2 >= lines.length,
);
export const indentedList = outline('an indented list', (lines) =>
  lines.some(({ text }) => /^\s/.test(text)),
);
