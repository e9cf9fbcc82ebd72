import { fromCString } from '../../../engine/text/cString';

export interface InputLine {
  line: number;
  text: string;
  /** Its name had the colour that `ls` and `tree` give to folders. */
  hasFolderColour?: boolean;
}

export interface ListedPath extends InputLine {
  path: string;
  /** Absent where the listing does not say. */
  tracked?: boolean;
  /** The name that it had before a staged rename. */
  renamedFrom?: string;
  /** It is a symbolic link, which counts as a file whatever it leads to. */
  isLink?: boolean;
  /** Why the line does not fit the format. */
  misfit?: string;
}

export interface FoundEntries {
  entries: ListedPath[];
  /** The folder that was taken off the front of every path. */
  root?: string;
  /** A sentence on what was left out or guessed. */
  note?: string;
  /** Each name without a slash is a file, even if no folder shows that. */
  marksFolders?: boolean;
  /** How many files the listing says that it has. */
  fileCount?: number;
}

export interface Format {
  name: string;
  fits: (lines: readonly InputLine[]) => boolean;
  /** `command` is what was typed at the prompt, if the paste shows it. */
  read: (lines: readonly InputLine[], command: string) => FoundEntries;
  /** It lists a folder like a file, with no trailing slash. */
  listsFolders?: boolean;
}

export const ELISION = /^(?:\.{3,}|…|⋮)(?: |$)|^\(\.{3}\)$/;

export function plainPath(text: string): string {
  return (fromCString(text) ?? text.replaceAll('\\', '/')).replace(/^(\.\/)+/, '');
}

export function asFolder(path: string): string {
  return path === '' || path.endsWith('/') ? path : `${path}/`;
}

/** A folder as a heading names it. The current folder is the empty string. */
export function headingFolder(text: string): string {
  return plainPath(asFolder(plainPath(text)));
}

export function misfit(line: InputLine, reason: string): ListedPath {
  return { ...line, path: line.text, misfit: reason };
}

/** In the C locale, tools escape spaces and write other bytes in octal. */
export function unescaped(name: string): string {
  const quoted = /\\([0-7]{3}| )/.test(name) ? `"${name.replaceAll('\\ ', ' ')}"` : name;
  return fromCString(quoted) ?? name;
}

/** Takes `root` off, provided that it holds every entry. */
export function below(root: string, entries: ListedPath[]): FoundEntries {
  if (root === '' || !entries.every((entry) => entry.misfit ?? `${entry.path}/`.startsWith(root)))
    return { entries };
  return {
    root,
    entries: entries
      .map((entry) => ({ ...entry, path: entry.path.slice(root.length) }))
      .filter((entry) => entry.misfit ?? entry.path !== ''),
  };
}

/** A format with one path a row. `pathOf` gives undefined for a row that names no file of the tree. */
export function table(
  name: string,
  row: RegExp,
  pathOf: (cells: string[]) => string | undefined,
  { frame, tracked }: { frame?: RegExp; tracked?: boolean } = {},
): Format {
  return {
    name,
    fits: (lines) => lines.some(({ text }) => row.test(text)),
    read: (lines) => ({
      entries: lines.flatMap((line) => {
        const cells = row.exec(line.text)?.slice(1);
        if (!cells)
          return frame?.test(line.text) ? [] : [misfit(line, `is not part of the output of ${name}`)];
        const path = pathOf(cells);
        return path === undefined || path === '' ? [] : [{ ...line, path, tracked }];
      }),
    }),
  };
}
