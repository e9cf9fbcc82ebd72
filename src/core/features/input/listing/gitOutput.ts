// A staged deletion has taken the file out of the index, so rules apply to it again, and `git rm --cached` leaves it on
// the disk. After a deletion that is not staged, the index still has the file, so it is tracked.

import { misfit, plainPath, table, type Format, type ListedPath } from './format';

const STATUS = /^(?:[MTADRCU][ MTADRCU]| [MTADRCU]|\?\?|!!) (?=\S)/;
/** Taking off a common indent, or copying the first line, loses the leading space. */
const ONE_LETTER = /^[MTADRCU] (?=\S)/;
const LONG_HEADING =
  /^(?:# )?(Changes to be committed|Changes not staged for commit|Unmerged paths|Untracked files|Ignored files):$/;
const LONG_REMARK =
  /^(?:On branch |HEAD detached |Your branch |and have \d|No commits yet|no changes added|nothing (?:added )?to commit|You (?:have|are) |All conflicts |\s*\((?:use|fix|commit|all)\s)/;
const CHANGE = /^(?:new file|modified|deleted|renamed|copied|typechange|both \w+|\w+ by (?:us|them)): +/;

/** A rename or a copy is written as `old -> new`. Only a rename takes the old name out of the index. */
function pathsIn(names: string, change: string): Pick<ListedPath, 'path' | 'renamedFrom'> {
  const old = /^(?:.?[RC]|renamed|copied)/.test(change) ? /^("(?:[^"\\]|\\.)*"|.*?) -> /.exec(names) : null;
  return {
    path: plainPath(names.slice(old?.[0].length)),
    renamedFrom: old && /^(?:R|renamed)/.test(change) ? plainPath(old[1] ?? '') : undefined,
  };
}

export const shortStatus: Format = {
  name: 'git status --short',
  fits: (lines) =>
    lines.some(({ text }) => /^(?:\?\?|!!| [MD]|[MAR] ) \S/.test(text)) ||
    lines.every(({ text }) => STATUS.test(text) || /^(?:[MD] \S|## )/.test(text)),
  read: (lines) => ({
    entries: lines
      .filter(({ text }) => !text.startsWith('## '))
      .map((line) => {
        const text = ONE_LETTER.test(line.text) ? ` ${line.text}` : line.text;
        if (!STATUS.test(text)) return misfit(line, 'is not part of the output of git status');
        return { ...line, ...pathsIn(text.slice(3), text), tracked: !/^(?:[?!]|D )/.test(text) };
      }),
  }),
};

export const longStatus: Format = {
  name: 'git status',
  fits: (lines) =>
    lines.some(
      ({ text }) => LONG_HEADING.test(text) || text.startsWith('On branch ') || CHANGE.test(text.trimStart()),
    ),
  read(lines) {
    let section = '';
    const entries = lines.flatMap((line) => {
      const heading = LONG_HEADING.exec(line.text)?.[1];
      section = heading ?? section;
      if (heading !== undefined || LONG_REMARK.test(line.text)) return [];
      const text = line.text.trimStart();
      if (section.endsWith('files') && /^\s|^\S+$/.test(line.text))
        return [{ ...line, path: plainPath(text), tracked: false }];
      if (!CHANGE.test(text)) return [misfit(line, 'is not part of the output of git status')];
      const name = text
        .replace(CHANGE, '')
        .replace(/ \((?:new commits|(?:modified|untracked) content)[a-z, ]{0,50}\)$/, '');
      // Without its heading, a deletion may be staged or not.
      if (text.startsWith('deleted:') && section === '') return [{ ...line, path: plainPath(name) }];
      const isRemoved = text.startsWith('deleted:') && section === 'Changes to be committed';
      return [{ ...line, ...pathsIn(name, text), tracked: !isRemoved }];
    });
    return { entries };
  },
};

const lastCell = (cells: string[]): string => plainPath(cells.at(-1) ?? '');

const changes = table('git diff --name-status', /^(?:[MTADU]|[RC]\d{3}\t[^\t]+)\t([^\t]+)$/, lastCell);

const nameStatus: Format = {
  ...changes,
  read(lines, command) {
    // Only without `--cached` or a revision does it compare the disk with the index.
    const isUnstaged = /git diff --name-status$/m.test(command);
    const entries = changes.read(lines, command).entries.map((entry) => {
      const [change = '', old = ''] = entry.text.split('\t');
      if (entry.misfit) return entry;
      const renamedFrom = change.startsWith('R') ? plainPath(old) : undefined;
      return { ...entry, renamedFrom, tracked: change !== 'D' || isUnstaged };
    });
    return { entries };
  },
};

export const gitTables: Format[] = [
  table(
    'git ls-tree or ls-files --stage',
    /^([0-7]{6}) (?:(?:blob|tree|commit) [\da-f]{4,}(?: +[\d-]+(?=\t))?|[\da-f]{4,} \d)\s+(\S.*)$/,
    (cells) => lastCell(cells) + (/^(04|16)/.test(cells[0] ?? '') ? '/' : ''),
    { tracked: true },
  ),
  nameStatus,
  table('git check-ignore -v', /^(?:[^\t:"]+:\d+:[^\t]+|::)\t(.+)$/, lastCell),
  table('git clean -n', /^Would remove (.+)$/, lastCell),
  table('git add -n', /^add '(.+)'$/, ([name]) => name),
];
