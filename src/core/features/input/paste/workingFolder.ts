// Where a command in a script or a workflow runs. Both say by their indents which lines belong together, and a pasted
// piece of one need not be valid, so nothing here is parsed as a whole.

import { splitShellText } from '../../../dialects/shared/commands/shellWords';
import { folderAfter } from '../../../dialects/shared/commands/sourceFolder';

const KEY = /^[\s-]*([\w.][\w.-]*):(?: +|$)/;
const SETTING = /^[\s-]*working[-_]?directory: +(?:"([^"]*)"|'([^']*)'|([^#]*))/i;
const TARGET = /^[^\s=:][^=:]*:(?!=)/;

/** Each line is split with all its braces. No real script changes its folder more often. */
const MOST_MOVES = 100;

export function indentOf(line: string): number {
  return line.search(/\S|$/);
}

/** Where a line's text starts, after the dash of a list. */
function columnOf(line: string): number {
  return /^\s*(?:- +)?/.exec(line)?.[0].length ?? 0;
}

/** The earlier lines of the block that this line is in, and of each block around that. The nearest is first. */
function linesAround(lines: readonly string[], at: number): number[] {
  const found: number[] = [];
  for (let [line, indent] = [at, Infinity]; line >= 0; line--) {
    const own = indentOf(lines[line] ?? '');
    if (own > indent) continue;
    found.push(line);
    indent = own;
  }
  return found;
}

/** The `working-directory` beside the key on this line, or in the `defaults` beside it. */
function settingBeside(lines: readonly string[], at: number): string | undefined {
  const column = columnOf(lines[at] ?? '');
  const isOutside = (line: string): boolean => indentOf(line) < column;
  const first = Math.max(
    0,
    lines.findLastIndex((line, i) => i <= at && isOutside(line)),
  );
  const end = lines.findIndex((line, i) => i > at && isOutside(line));
  let key: string | undefined;
  for (const line of lines.slice(first, end < 0 ? undefined : end)) {
    if (columnOf(line) === column) key = KEY.exec(line)?.[1];
    const setting = columnOf(line) === column || key === 'defaults' ? SETTING.exec(line) : null;
    if (setting) return setting.slice(1).join('').trim();
  }
  return undefined;
}

/** The text of the commands that have run in the same shell, and the folder that the shell started in. */
function shellBefore(lines: readonly string[], at: number): { script: string[]; start?: string } {
  const around = linesAround(lines, at);
  const textOf = (line: number): string => lines[line] ?? '';
  // Each line of a Makefile's recipe has a shell of its own.
  const top = around.find((line) => indentOf(textOf(line)) === 0);
  if (textOf(at).startsWith('\t') && top !== undefined && TARGET.test(textOf(top))) return { script: [] };
  const keys = around.filter((line) => KEY.test(textOf(line)));
  const [step = -1] = keys;
  const script = around
    .filter((line) => line < at && line >= step)
    .reverse()
    .map(textOf);
  // An action gets no folder from its job.
  if (!/^(?:run|script|bash|command)$/.test(KEY.exec(textOf(step))?.[1] ?? '')) return { script };
  let column = Infinity;
  for (const line of keys) {
    // Of the lines at one indent only the nearest holds this one. The others are earlier steps or jobs.
    if (columnOf(textOf(line)) >= column || (line < step && indentOf(textOf(line)) >= indentOf(textOf(step))))
      continue;
    column = columnOf(textOf(line));
    const start = settingBeside(lines, line);
    if (start !== undefined) return { script, start };
  }
  return { script };
}

/** A subshell that has ended takes its `cd` with it. */
function withoutEndedSubshells(script: string): string {
  return script.replace(/(?<![$\w])\([^()]*\)/g, '');
}

/** The folder that the command at this offset runs in, as it is written. Empty for where the script starts. */
export function workingFolder(text: string, offset: number): string {
  const linesOf = (part: string): string[] =>
    part
      .replace(/\\\r?\n/g, ' ')
      .split(/\r?\n/)
      .filter((line) => !/^\s*(?:#|$)/.test(line));
  // The mark keeps the command's own line, even if nothing else is on it.
  const before = linesOf(`${text.slice(0, offset)}_`);
  const lines = [...before, ...linesOf(text.slice(offset)).slice(1)];
  const { script, start = '' } = shellBefore(lines, before.length - 1);
  const moves = [...script, before.at(-1) ?? ''].filter((line) => /\b(?:cd|pushd|popd)\b/.test(line));
  const commands = moves.slice(-MOST_MOVES).flatMap((line) => {
    const shell = withoutEndedSubshells(line.slice(KEY.exec(line)?.[0].length ?? columnOf(line)));
    // The quote that the command stands in, as in an alias or a script of package.json, is still open.
    const { openQuote, commands: own } = splitShellText(shell);
    return openQuote === undefined ? own : splitShellText(shell.slice(openQuote + 1)).commands;
  });
  return folderAfter(commands, start);
}
