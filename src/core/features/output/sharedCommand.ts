// A pasted command has hosts, home folders and often a password. What is shared is built from the words that choose
// files, so a secret cannot slip through in a form that nobody thought of.

import { cleanPath, isInTree, nameOf } from '../../engine/scenario/paths';
import {
  NAMES_FILE,
  readCommand,
  type Command,
  type CommandOption,
  type Program,
  type SharedProject,
} from '../../dialects/shared/commands/command';
import type { UnknownOption } from '../../dialects/shared/commands/unknownOption';
import { splitShellText } from '../../dialects/shared/commands/shellWords';
import { shellWord } from '../../engine/text/shell';
import type { Splice } from '../../engine/text/splice';
import { groupBy } from '../../workspace/groupBy';

export interface Sharing extends SharedProject {
  names: ReadonlySet<string>;
}

/** A rule file outside the project is known by its last name, so the way to it can go. */
function withoutWayToFile({ name, value }: CommandOption, { names }: Sharing): string | undefined {
  const head = NAMES_FILE.test(name)
    ? ''
    : /^(-f|--filter)$/.test(name)
      ? /^(merge|\.)[^ _]*[ _]/.exec(value?.text ?? '')?.[0]
      : undefined;
  if (head === undefined || !value) return undefined;
  const path = cleanPath(value.text.slice(head.length));
  if (names.has(path) || (isInTree(path) && !path.includes('$'))) return undefined;
  return `${name === '-f' ? '--filter' : name}=${shellWord(head + nameOf(path))}`;
}

/**
 * An unknown option stays, so that the tool still refuses it.
 * It could be private, so it is renamed unless it is a misspelt filter.
 */
function unknownStandIn({ option: { name, value }, meant }: UnknownOption, { choosing }: Program): string {
  if (meant === undefined || !choosing.test(meant) || !name.startsWith('--')) return '--unknown-option';
  return value ? `${name}=${shellWord(NAMES_FILE.test(meant) ? nameOf(value.text) : value.text)}` : name;
}

/** Options that share their words, as in `-avz` or `--exclude={a,b}`, stay as written only if all of them stay. */
function optionWords(command: Command, program: Program, sharing: Sharing): Splice[] {
  return [...groupBy(command.options, ({ extent }) => extent.start)].map(([start, group]) => {
    const end = group.at(-1)?.extent.end ?? start;
    const kept = group.filter(({ name }) => program.choosing.test(name));
    const { unknown } = command;
    const refused = unknown && group.includes(unknown.option) ? [unknownStandIn(unknown, program)] : [];
    if (kept.length === group.length && kept.every((option) => !withoutWayToFile(option, sharing)))
      return { start, end, text: command.text.slice(start, end) };
    const rewritten = (option: CommandOption): string =>
      withoutWayToFile(option, sharing) ??
      (option.value ? `${option.name} ${shellWord(option.value.text)}` : option.name);
    return { start, end, text: [...kept.map(rewritten), ...refused].join(' ') };
  });
}

/**
 * Whether this is a space after a backslash, or an option with a long dash.
 * Such a word is kept, because it is the bug.
 */
function isMistypedOption(text: string, { choosing }: Program): boolean {
  const [, name] = /^[–—]-?([a-z-]+)/.exec(text) ?? [];
  return name === undefined ? text.trim() === '' : choosing.test(`--${name}`);
}

function oneCommand(command: Command, program: Program, sharing: Sharing): string {
  const { text, operands, extent } = command;
  const standIns = program.standIns(command, sharing);
  const words = [
    ...optionWords(command, program, sharing),
    ...command.optionVariables.map((variable) => ({ ...variable.extent, text: '$OPTIONS' })),
    ...operands.map(({ text: operand, extent: { start, end } }, at) => ({
      start,
      end,
      text: isMistypedOption(operand, program) ? text.slice(start, end) : (standIns[at] ?? ''),
    })),
  ].sort((a, b) => a.start - b.start);
  let shared = text.charAt(extent.start) === '-' ? '' : program.name;
  let [reached, gap] = [extent.start, ' '];
  for (const word of words) {
    gap = / ?\\\r?\n[ \t]*$/.exec(text.slice(reached, word.start))?.[0] ?? gap;
    reached = word.end;
    if (word.text === '') continue;
    shared += (shared === '' ? '' : gap.replace(/^\\/, ' \\')) + word.text;
    gap = ' ';
  }
  return shared;
}

/** A quote that is never closed takes in all that follows, secrets too. */
function upToOpenQuote(text: string): string {
  const { openQuote } = splitShellText(text);
  return openQuote === undefined
    ? text
    : text.slice(0, openQuote) + (/^\S*/.exec(text.slice(openQuote))?.[0] ?? '');
}

/** The command with only what decides the verdicts. Lines that were meant to go on from it stay, likewise reduced. */
export function sharedCommand(pasted: string, program: Program, sharing: Sharing): string {
  if (pasted.trim() === '') return pasted;
  const text = upToOpenQuote(pasted);
  const read = (part: string): Command => readCommand({ file: '', text: part }, program);
  const command = read(text);
  const lineEnd = /\r?\n$/.exec(pasted)?.[0] ?? '';
  if (command.wrapper) return sharedCommand(command.wrapper.text.trimEnd(), program, sharing) + lineEnd;
  let [shared, reached] = [oneCommand(command, program, sharing), command.extent.end];
  for (const words of splitShellText(text).commands) {
    const [start = 0, end = 0] = [words[0]?.start, words.at(-1)?.end];
    if (start < reached) continue;
    const gap = text.slice(reached, start);
    if (gap.trim() !== '' || !/^-\S/.test(text.slice(start, end))) break;
    shared += gap + oneCommand(read(text.slice(start, end)), program, sharing);
    reached = end;
  }
  const isOpen = (each: string): boolean => splitShellText(each).openQuote !== undefined;
  return shared + (isOpen(text) && !isOpen(shared) ? " '" : '') + lineEnd;
}
