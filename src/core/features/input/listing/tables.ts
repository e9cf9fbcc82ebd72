// The output of ls, PowerShell, archivers, npm and p4.

import {
  asFolder,
  below,
  headingFolder,
  misfit,
  plainPath,
  table,
  unescaped,
  type ListedPath,
  type Format,
  type InputLine,
} from './format';

const MODE = /^[-dlbcps][-rwxsStT]{9}/;
const DATE =
  /(?:\d{4}-\d\d-\d\d \d\d:\d\d(?::[\d.]+)?(?: [+-]\d{4})?|(?:\p{L}{3} +\d\d?|\d\d? \p{L}{3}) +(?:\d\d:\d\d|\d{4}))/u;
const LONG_ROW = new RegExp(`${MODE.source}.{1,120}? ${DATE.source} (.+)$`, 'u');
const POWERSHELL_ROW = /^([-dl][-a-z]{4,5}) +\d\S+ +\d\d?[:.]\d\d(?: ?[AP]M)? +(\S.*)$/;
const POWERSHELL_FOLDER = /^\s*Directory: (.+)$/;

function shellUnquoted(name: string): string {
  return /^'([^']+)'([/*@]?)$/.exec(name)?.slice(1).join('') ?? unescaped(name);
}

function longRowName(text: string): string | undefined {
  const label = LONG_ROW.exec(text)?.[1];
  if (label === undefined) return undefined;
  const name = shellUnquoted((text.startsWith('l') ? label.split(' -> ', 1).join('') : label).trimStart());
  if (text.startsWith('d')) return asFolder(name);
  return text[3] === 'x' ? name.replace(/\*$/, '') : name;
}

/** Reads blocks of names, each under a heading that names its folder. */
function inFolders(
  name: string,
  fits: Format['fits'],
  folderOf: (line: InputLine, before?: InputLine) => string | undefined,
  namesOf: (line: InputLine, command: string) => string[] | undefined,
  marksFolders = true,
): Format {
  return {
    name,
    fits,
    listsFolders: true,
    read(lines, command) {
      let folder = '';
      let root = '';
      const entries = lines.flatMap((line, i): ListedPath[] => {
        const heading = folderOf(line, lines[i - 1]);
        if (heading !== undefined) {
          folder = headingFolder(heading);
          if (i === 0) root = folder;
          return folder === '' ? [] : [{ ...line, path: folder }];
        }
        return (
          namesOf(line, command)
            ?.filter((each) => !/^\.\.?\/?$/.test(each))
            .map((each) => ({ ...line, path: folder + each.replace(/^\.\//, '') })) ?? [
            misfit(line, `is not part of the output of ${name}`),
          ]
        );
      });
      return { ...below(root, entries), marksFolders };
    },
  };
}

function lsHeading({ line, text }: InputLine, before?: InputLine): string | undefined {
  const startsBlock = before === undefined || before.line < line - 1 || text.startsWith('./');
  return startsBlock && text.endsWith(':') && !text.startsWith('"')
    ? shellUnquoted(text.slice(0, -1))
    : undefined;
}

export const longLs = inFolders(
  'ls -l or tar tv',
  (lines) => lines.some(({ text }) => LONG_ROW.test(text)),
  lsHeading,
  ({ text }) => {
    const name = longRowName(text);
    if (name !== undefined) return [name];
    return /^total \d/.test(text) ? [] : undefined;
  },
);

export const recursiveLs = inFolders(
  'ls -R',
  (lines) =>
    lines.some((line, i) => /^(?:[./']|\S+$)/.test(line.text) && lsHeading(line, lines[i - 1]) !== undefined),
  lsHeading,
  ({ text }, command) =>
    // A terminal gets several names a line.
    text
      .trimStart()
      .split(/\s{2,}|\t/)
      .map(shellUnquoted)
      .map((name) => (/\s-[a-zA-Z1]*F/.test(command) ? name.replace(/[*@=|]$/, '') : name)),
  // Each folder has a heading, but a paste may have been cut short.
  false,
);

export const powerShell = inFolders(
  'Get-ChildItem',
  (lines) => lines.some(({ text }) => POWERSHELL_ROW.test(text)),
  ({ text }) => POWERSHELL_FOLDER.exec(text)?.[1],
  ({ text }) => {
    const [, mode, label] = POWERSHELL_ROW.exec(text) ?? [];
    if (mode === undefined || label === undefined) return /^(?:Mode |----[- ]*$)/.test(text) ? [] : undefined;
    return [mode.startsWith('d') ? `${label}/` : label.replace(/^\d+ /, '').split(' -> ', 1).join('')];
  },
);

export const npmPack = table('npm pack', /^npm notice [\d.]+ ?[kMG]?B +(\S.*)$/, ([name]) => name, {
  frame: /^(?:npm |> |\+ |\S+\.tgz$)/,
});

export const unzip = table(
  'unzip -l',
  /^\s*\d+ {2}\d{2,4}-\d\d-\d{2,4} \d\d:\d\d {3}(.+)$/,
  ([name = '']) => plainPath(name),
  {
    frame: /^\s*(?:Archive: |Length +Date|-[- ]+$|\d+ +\d+ files?$)/,
  },
);

export const p4Files = table('p4 files', /^\/\/([^#]+)#\d+ - (\S+)/, ([path = '', action = '']) =>
  action.endsWith('delete') ? undefined : path.replace(/%(40|23|2A|25)/gi, decodeURIComponent),
);
