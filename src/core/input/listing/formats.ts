import { fromCString } from '../../text/cString';

// The output of commands that list files.

export interface InputLine {
  line: number;
  text: string;
}

export interface Entry extends InputLine {
  path: string;
  tracked?: boolean;
  /** Why the line does not fit the format. */
  misfit?: string;
}

export interface Format {
  name: string;
  fits: (lines: readonly InputLine[]) => boolean;
  read: (lines: readonly InputLine[]) => Entry[];
  /** It lists a folder like a file, with no trailing slash. */
  listsFolders?: boolean;
}

function plainPath(text: string): string {
  return (fromCString(text) ?? text.replaceAll('\\', '/')).replace(/^(\.\/)+/, '');
}

const BRANCH = /^[│|\s]*(?:[├└]── |[|`]-- )/;
const WINDOWS_BRANCH = /^[│|\s]*(?:[├└]───|[+\\]---)/;
const WINDOWS_HEADING = /^(Folder PATH listing|Volume serial number|No subfolders exist|[A-Za-z]:[.\\])/;
const STATUS = /^(?:[ MTADRCU]{2}|\?\?|!!) (?=\S)/;
const DEPOT_FILE = /^\/\/([^#]+)#\d+ - (\S+)/;
const ABSOLUTE = /^([A-Za-z]:)?[\\/]/;

/** Turns names and their columns into paths. */
function nest(names: readonly (InputLine & { column: number; name: string })[]): Entry[] {
  const above: { column: number; path: string }[] = [];
  return names.map(({ line, text, column, name }) => {
    while ((above.at(-1)?.column ?? -1) >= column) above.pop();
    const parent = above.at(-1)?.path.replace(/\/?$/, '/') ?? '';
    above.push({ column, path: parent + name });
    return { line, text, path: parent + name };
  });
}

const tree: Format = {
  name: 'tree',
  listsFolders: true,
  fits: (lines) => lines.some(({ text }) => BRANCH.test(text)),
  read: (lines) => [
    ...nest(
      lines.flatMap((line) => {
        const column = BRANCH.exec(line.text)?.[0].length;
        if (column === undefined) return [];
        const name = line.text.slice(column).replace(/ -> .*$/, '');
        // In the C locale, tree escapes spaces and writes other bytes in octal.
        const unescaped = /\\([0-7]{3}| )/.test(name)
          ? fromCString(`"${name.replaceAll('\\ ', ' ')}"`)
          : fromCString(name);
        return [{ ...line, column, name: unescaped ?? name }];
      }),
    ),
    // Before its branches come at most the command and the root's name, and after them the totals.
    ...lines
      .filter(
        ({ text }, i) =>
          !BRANCH.test(text) &&
          !/^(\d+ director|\$ )/.test(text) &&
          !(i < 2 && BRANCH.test(lines[i + 1]?.text ?? '')),
      )
      .map((line) => ({ ...line, path: line.text, misfit: 'is no part of the tree around it' })),
  ],
};

const windowsTree: Format = {
  name: 'Windows tree',
  fits: (lines) =>
    lines.some(({ text }) => WINDOWS_BRANCH.test(text) || /^Folder PATH listing|^[A-Za-z]:\.$/.test(text)),
  read: (lines) =>
    nest(
      lines.flatMap((line) => {
        const branch = WINDOWS_BRANCH.exec(line.text)?.[0];
        const column = (branch ?? /^[│|\s]*/.exec(line.text)?.[0] ?? '').length;
        const name = line.text.slice(column).trimEnd();
        return column === 0 || name === '' || WINDOWS_HEADING.test(line.text)
          ? []
          : [{ ...line, column, name: branch ? `${name}/` : name }];
      }),
    ),
};

const gitStatus: Format = {
  name: 'git status --short',
  // Copying often loses the first line's leading space.
  fits: (lines) =>
    lines.some(({ text }) => STATUS.test(text) && !text.startsWith('  ')) &&
    lines.every(
      ({ text }, i) => STATUS.test(text) || (i === 0 && (text.startsWith('## ') || STATUS.test(` ${text}`))),
    ),
  read: (lines) =>
    lines
      .filter(({ text }) => !text.startsWith('## '))
      .map((line) => {
        const text = STATUS.test(line.text) ? line.text : ` ${line.text}`;
        const name = /^.?[RC]/.test(text)
          ? text.slice(3).replace(/^("([^"\\]|\\.)*"|.*?) -> /, '')
          : text.slice(3);
        return { ...line, path: plainPath(name), tracked: !/^[?!]/.test(text) };
      }),
};

const p4Files: Format = {
  name: 'p4 files',
  fits: (lines) => lines.some(({ text }) => DEPOT_FILE.test(text)),
  read: (lines) =>
    lines.flatMap((line) => {
      const [, path = line.text, action = ''] = DEPOT_FILE.exec(line.text) ?? [];
      return action.endsWith('delete')
        ? []
        : [{ ...line, path: path.replace(/%(40|23|2A|25)/gi, decodeURIComponent) }];
    }),
};

/** `dir /s /b` leaves the root out of its list, and `find /root` starts with it. */
const absolutePaths: Format = {
  name: 'absolute paths',
  listsFolders: true,
  fits: (lines) => lines.every(({ text }) => ABSOLUTE.test(text)),
  read(lines) {
    const entries = lines.map((line) => ({ ...line, path: plainPath(line.text) }));
    const first = entries[0]?.path ?? '';
    const holdsAll = (root: string): boolean => entries.every(({ path }) => `${path}/`.startsWith(root));
    let root =
      first.startsWith('/') && entries.length > 1
        ? first.replace(/\/?$/, '/')
        : first.replace(/[^/]*\/?$/, '');
    while (root !== '' && !holdsAll(root)) root = root.replace(/[^/]*\/$/, '');
    return entries
      .map((entry) => ({ ...entry, path: entry.path.slice(root.length) }))
      .filter(({ path }) => path !== '');
  },
};

function readPlain(lines: readonly InputLine[]): Entry[] {
  const indent = lines.reduce((least, { text }) => Math.min(least, text.search(/\S/)), Infinity);
  return lines
    .map((line) => ({ ...line, path: plainPath(line.text.slice(indent)) }))
    .filter(({ path }) => path !== '.' && path !== '');
}

const find: Format = {
  name: 'find',
  listsFolders: true,
  fits: (lines) => {
    const root = lines[0]?.text.replace(/[\\/]$/, '') ?? '';
    return (
      lines.every(({ text }) => /^\.([\\/]|$)/.test(text)) ||
      (lines.length > 2 && lines.slice(1).every(({ text }) => text.startsWith(`${root}/`)))
    );
  },
  read: readPlain,
};

const plainList: Format = { name: 'a list of paths', fits: () => true, read: readPlain };

export function detectFormat(lines: readonly InputLine[]): Format {
  const formats = lines.length === 0 ? [] : [tree, windowsTree, p4Files, gitStatus, absolutePaths, find];
  return formats.find((format) => format.fits(lines)) ?? plainList;
}
