// The options of one pasted command, each with its place in the text.

import type { Source } from '../../../engine/model/dialect';
import { problemAt, refusalAt, textFix, type Fix, type Problem } from '../../../engine/model/problem';
import { topOf, type ParsedFile, type Snippet } from '../../../engine/model/rule';
import { nameOf } from '../../../engine/scenario/paths';
import { own } from '../../../engine/scenario/records';
import { quote } from '../../../engine/text/words';
import { snippetLocator, type Locator } from '../ruleFiles/locate';
import { notModelled } from '../mistakes/notModelled';
import type { Command, Operand, Program } from './commandParts';
import { followsPipe, surroundingProblems, wordProblems } from './shellProblems';
import { commandsInside, valueOf, isVariable, splitShellText, type ShellText, type Word } from './shellWords';
import { folderAfter } from './sourceFolder';
import { broughtFor, listed, unknownOption } from './unknownOption';

export type { Command, CommandOption, Program, SharedProject } from './commandParts';

export const NAMES_FILE = /-from(-raw)?$|^--ignore-file$/;

function snippetOf({ text, offsets, end }: Word, locate: Locator, from = 0, to = text.length): Snippet {
  const start = from < to ? (offsets[from] ?? end) : end;
  return { ...locate(start, from < to ? (offsets[to - 1] ?? end) + 1 : end), text: text.slice(from, to) };
}

/** In `--exclude={a, b}` the space ends the word. The rest becomes part of its extent, and is no operand. */
function withBracesJoined(words: readonly Word[]): Word[] {
  const joined: Word[] = [];
  let open = -1;
  for (const word of words) {
    const first = joined[open];
    if (first && /^[^-{][^{]*\}|^\}/.test(word.bare)) {
      joined.splice(open, Infinity, { ...first, end: word.end, isCutAtSpace: true });
      open = -1;
      continue;
    }
    if (word.bare.lastIndexOf('{') > word.bare.lastIndexOf('}') && !word.isComputed) open = joined.length;
    else if (word.text.startsWith('-')) open = -1;
    joined.push(word);
  }
  return joined;
}

/** Gives the words that can change a verdict: the options that choose files, and their values. */
function readOptions(words: readonly Word[], program: Program, locate: Locator, command: Command): Set<Word> {
  const hasValue = listed(program.valued);
  const deciding = new Set<Word>();
  let areOptionsOver = false;
  const rest = words.values();
  for (const word of rest) {
    const add = (name: string, place: Snippet, inlineFrom: number | undefined, isBundled = false): void => {
      const takesValue =
        hasValue.has(name) || (name.startsWith('--') && hasValue.has(broughtFor(name, program)));
      const next = inlineFrom === undefined && takesValue ? rest.next().value : undefined;
      const value =
        inlineFrom === undefined ? next && snippetOf(next, locate) : snippetOf(word, locate, inlineFrom);
      if (hasValue.has(name) && !value)
        command.problems.push(refusalAt(place, 'missing-value', `${name} needs a value after it.`));
      const extent = { start: word.start, end: (next ?? word).end };
      const sharesExtent = isBundled || word.isOneOfMany || next?.isOneOfMany === true;
      command.options.push({ name, place, value, extent, sharesExtent });
      command.optionsEnd = extent.end;
      // A rule file is known by its last name, even if that is a variable.
      const isFile = NAMES_FILE.test(name) && !(next ?? word).hasBareWildcard;
      if (/[$`]/.test(name) || (value && program.choosing.test(name) && !isFile)) deciding.add(next ?? word);
    };
    const { text, start, end, isComputed, hasBareWildcard } = word;
    if (areOptionsOver || !/^-./s.test(text))
      command.operands.push({
        ...snippetOf(word, locate),
        extent: { start, end },
        isComputed,
        hasBareWildcard,
      });
    else if (text === '--') areOptionsOver = true;
    else if (text.startsWith('--')) {
      const [name = text] = text.split('=', 1);
      add(name, snippetOf(word, locate, 0, name.length), name === text ? undefined : name.length + 1);
    } else
      for (let at = 1; at < text.length; at++) {
        const name = `-${text.charAt(at)}`;
        const inline =
          hasValue.has(name) && at + 1 < text.length ? at + 1 + Number(text[at + 1] === '=') : undefined;
        add(
          name,
          snippetOf(word, locate, at === 1 ? 0 : at, at + 1),
          inline,
          at > 1 || (!hasValue.has(name) && text.length > 2),
        );
        if (hasValue.has(name) || /[$`\u00a0]/.test(name)) break;
      }
  }
  return deciding;
}

/** A variable is taken for options if it is a list, if its name says so, or if there is an operand too many. */
function setOptionVariablesApart(command: Command, program: Program): void {
  const { operands, options } = command;
  const switches = listed(program.switches);
  const unlisted = options.filter(({ name, value }) => !value && !switches.has(name));
  const isValue = ({ extent }: Operand): boolean =>
    unlisted.some((option) => option.extent.end + 1 === extent.start);
  const variables = operands.filter((each) => each.isComputed && isVariable(each.text) && !isValue(each));
  const named = variables.filter(({ text }) =>
    /[@*]|ARGS|OPT(S|ION)|FLAG|PARAM|CLUDE|FILTER|IGNORE/i.test(text),
  );
  const harmless = variables.filter(({ text }) => /^\W*(DRY_?RUN|VERBOSE|PROGRESS|DELETE)\W*$/i.test(text));
  const others = operands.filter((each) => !named.includes(each) && !harmless.includes(each));
  const spare = others.filter((each) => !isValue(each)).length - program.operandCount;
  const unnamed = others
    .filter(
      (each) => variables.includes(each) && !/DE?ST|TARGET|REMOTE|HOST|SRC|SOURCE|DIR|PATH/i.test(each.text),
    )
    .slice(0, Math.max(0, spare));
  command.optionVariables = [...named, ...unnamed];
  command.operands = others.filter((each) => !unnamed.includes(each));
  for (const variable of command.optionVariables)
    command.problems.push(
      notModelled(
        variable,
        `${quote(variable.text)} may hold more options. The playground cannot know them.`,
      ),
    );
}

/** In YAML a command can follow a dash too. */
export function isFilterList(text: string): boolean {
  return /^(\s*#[^\n]*\n)*\s*[-+] (?!(.* )?(rsync|rclone) (.* )?--?\w)/.test(text);
}

function emptyCommand(text: string): Command {
  return {
    text,
    options: [],
    operands: [],
    optionVariables: [],
    folder: '',
    extent: { start: 0, end: text.length },
    optionsEnd: 0,
    comments: [],
    problems: [],
  };
}

/** Filter rules that were pasted in place of a command. */
function listInstead({ file, text }: Source, list: NonNullable<Program['list']>): Command {
  const fix: Fix = {
    title: `Move them to ${list.file}`,
    apply: (files) => ({ [list.file]: (own(files, list.file) ?? '') + text, [file]: list.command }),
  };
  const problem = refusalAt(
    topOf(file),
    'not-a-command',
    'These are filter rules, but this file must hold a command.',
    fix,
  );
  return { ...emptyCommand(text), problems: [problem] };
}

/** In a Makefile, `@` may come before the name. A script may have it in a variable such as `$RSYNC`. */
function names({ text }: Word, { name }: Program): boolean {
  const written = nameOf(text.replace(/^[@(]/, '')).replace(/\.exe$/, '');
  return written === name || /^\$[({]?(\w+)[)}]?$/.exec(written)?.[1]?.toLowerCase() === name;
}

/** `lead` are the words up to the program's name. */
function leadProblems(lead: readonly Word[], program: Program, locate: Locator): Problem[] {
  return lead.flatMap((word) => {
    const place = locate(word.start, word.end);
    if (word.text === 'xargs')
      return notModelled(place, 'xargs adds paths to the command. The playground cannot know them.');
    return word === lead.at(-1) && !names(word, program)
      ? notModelled(
          place,
          `This is read as a command for ${program.name}, though it starts with ${quote(word.text)}.`,
        )
      : [];
  });
}

/** In `cd /opt/rsync`, and after options alone, a path that ends in the program's name is an operand. */
function runs(words: readonly Word[], program: Program): boolean {
  return !/^(-.|cd$)/.test(words[0]?.text ?? '') && words.some((word) => names(word, program));
}

/** Only a few aliases and variables are searched for the command, because splitting each one is slow. */
const MOST_WRAPPERS = 5;

/** The first command that runs the program, among the text's own or else in an alias, a variable or `sh -c`. */
function findRun(
  text: string,
  { commands }: ShellText,
  program: Program,
): { commands: Word[][]; chosen: Word[]; outer?: Word } {
  const chosen = commands.find((words) => runs(words, program));
  if (chosen) return { commands, chosen };
  const holders = commands.flat().filter((word) => word.text.includes(`${program.name} `));
  for (const outer of holders.slice(0, MOST_WRAPPERS)) {
    const inner = commandsInside(outer, text);
    const found = inner.find((words) => runs(words, program));
    if (found) return { commands: inner, chosen: found, outer };
  }
  return { commands, chosen: commands[0] ?? [] };
}

export function readCommand(source: Source, program: Program): Command {
  const { text } = source;
  if (program.list && isFilterList(text)) return listInstead(source, program.list);
  const locate = snippetLocator(source);
  const shell = splitShellText(text);
  const { commands, chosen, outer } = findRun(text, shell, program);
  const words = chosen[0]?.text === '$' ? chosen.slice(1) : chosen;
  // Options alone are taken for the program's. Before its name may stand `sudo` and settings of variables.
  const start = runs(words, program)
    ? words.findIndex((word) => names(word, program)) + 1
    : Number(words[0]?.text.startsWith('-') === false);
  const command: Command = {
    ...emptyCommand(text),
    wrapper: outer && {
      text: valueOf(outer),
      isInSingleQuotes: text[outer.end - 1] === "'",
    },
    folder: folderAfter(commands.slice(0, commands.indexOf(chosen))),
    isPipedInto: followsPipe(text, chosen),
    extent: { start: words[Math.max(0, start - 1)]?.start ?? 0, end: words.at(-1)?.end ?? 0 },
    optionsEnd: (program.optionsGoLast ? words.at(-1) : words[start - 1])?.end ?? text.length,
    comments: shell.comments.map((comment) => locate(comment.start, comment.end)),
  };
  const own = withBracesJoined(words.slice(start));
  const deciding = readOptions(own, program, locate, command);
  setOptionVariablesApart(command, program);
  command.unknown = unknownOption(command, program);
  const others = commands.filter(
    (each) => each !== chosen && runs(each, program) && !followsPipe(text, each),
  );
  command.problems.push(
    ...(command.unknown ? [command.unknown.problem] : []),
    ...leadProblems(words.slice(0, start), program, locate),
    ...wordProblems(own, deciding, source),
    ...surroundingProblems(source, { ...shell, commands }, chosen, program.variables),
    ...others.flatMap(([first]) =>
      first
        ? notModelled(
            locate(first.start, first.end),
            `This runs ${program.name} again. The playground reads only the first command.`,
          )
        : [],
    ),
  );
  return command;
}

/** The source and the destination are both needed, so with only one of them something has gone wrong. */
export function lostPath(
  { text, options, optionVariables }: Command,
  [only, second]: readonly Operand[],
  effect: string,
): Problem | undefined {
  if (!only || second) return undefined;
  for (const { extent, value } of options) {
    const end = text.slice(extent.start, extent.end).search(/(?<=[^\s=]['"])[.~/][^'"]*$/);
    if (end < 0 || !value) continue;
    const at = extent.start + end;
    const message = `No space follows the quote, so ${quote(text.slice(at, extent.end))} is part of this value. That leaves the command with only one path, so ${effect}.`;
    return problemAt(
      value,
      'warning',
      'missing-path',
      message,
      textFix('Add the space', value.file, `${text.slice(0, at)} ${text.slice(at)}`),
    );
  }
  // The shell can make several paths of these.
  if (only.isComputed || only.hasBareWildcard || optionVariables.length > 0) return undefined;
  return problemAt(
    only,
    'warning',
    'missing-path',
    `The command needs a source and a destination. This is its only path, so ${effect}.`,
  );
}

/** A warning on each of the options that the playground leaves out. `effects` ends the sentence "--x …". */
export function unmodelledOptions(
  { options }: Command,
  effects: readonly (readonly [RegExp, string])[],
): Problem[] {
  return options.flatMap(({ name, place }) => {
    const effect = effects.find(([names]) => names.test(name))?.[1];
    return effect === undefined
      ? []
      : notModelled(place, `${name} ${effect}. The playground does not show that.`);
  });
}

/** The start of a command file's parse: no rules yet, but the command's comments and problems. */
export function parseOf(command: Command, leftOut: readonly (readonly [RegExp, string])[]): ParsedFile {
  const problems = [...command.problems, ...unmodelledOptions(command, leftOut)];
  return { rules: [], comments: command.comments, problems };
}
