// Reads a pasted ripgrep command: its globs, types and search paths, and the switches that turn ignore files off.
// The globs, types and paths become rules, and `plan.ts` puts those in order.

import type { ReadFile, Rulebook, Source } from '../../engine/model/dialect';
import { refusalAt, type Problem } from '../../engine/model/problem';
import {
  topOf,
  type ParsedFile,
  type Place,
  type Rule,
  type RuleEditor,
  type Snippet,
} from '../../engine/model/rule';
import { folderOf, nameOf } from '../../engine/scenario/paths';
import { parseOf, readCommand, unmodelledOptions } from '../shared/commands/command';
import { commandEditor, optionAt } from '../shared/commands/commandEditor';
import type { Command, CommandOption } from '../shared/commands/commandParts';
import { addRule } from '../shared/ruleFiles/lines';
import { notModelled } from '../shared/mistakes/notModelled';
import { shellWord } from '../../engine/text/shell';
import { CHECKS, parseGlob, splitLine } from './glob';
import { COMMAND_FILE } from './info';
import { namedBy, program, searchPaths } from './shellProgram';
import { typeRules, type TypeRules } from './types';
import { namedRule, unnamedRules, type NamedPath } from '../shared/commands/namedPaths';

const LEFT_OUT = [
  [/^(-d|--max-?depth)$/, 'limits the depth'],
  [/^--max-filesize$/, 'skips files by their size'],
] as const;

/** Each is turned off by `--no-` and its name, and on again by `--` and its name. */
const KINDS = [
  'ignore-vcs',
  'ignore-dot',
  'ignore-exclude',
  'ignore-global',
  'ignore-files',
  'require-git',
] as const;
export type Kind = (typeof KINDS)[number];

interface Switches {
  off: ReadonlySet<Kind>;
  showsHidden: boolean;
  foldsGlobs: boolean;
  foldsFiles: boolean;
}

export interface CommandFile extends ParsedFile, Switches {
  command: Command;
  /** From the weakest. */
  globs: Rule[];
  ignoreFiles: Snippet[];
  types: TypeRules;
  /** The search paths that lie in the tree, and the rules that stand for them. */
  named: NamedPath[];
  pathRules: Rule[];
}

function switchesOf({ options }: Command, problems: Problem[]): Switches {
  const last = (...names: string[]): string | undefined =>
    options.findLast(({ name }) => names.includes(name))?.name;
  const isOn = (name: string): boolean => last(`--${name}`, `--no-${name}`) === `--${name}`;
  const [first, second, , fourth] = options.filter(({ name }) => name === '-u' || name === '--unrestricted');
  if (fourth) problems.push(refusalAt(fourth.place, 'too-many-u', 'ripgrep takes -u at most three times.'));
  function isOff(kind: Kind): boolean {
    const isPartOfAll = kind !== 'ignore-files' && kind !== 'require-git';
    const sets = (option: CommandOption): boolean =>
      [`--${kind}`, `--no-${kind}`].includes(option.name) ||
      (isPartOfAll && (option === first || ['--ignore', '--no-ignore'].includes(option.name)));
    return /^(-u|--un|--no-)/.test(options.findLast(sets)?.name ?? '');
  }
  const hidden = options.findLast(
    (option) => option === second || ['--hidden', '-.', '--no-hidden'].includes(option.name),
  );
  return {
    off: new Set(KINDS.filter(isOff)),
    showsHidden: hidden !== undefined && hidden.name !== '--no-hidden',
    foldsGlobs: isOn('glob-case-insensitive'),
    foldsFiles: isOn('ignore-file-case-insensitive'),
  };
}

function isGlob({ name }: CommandOption): boolean {
  return ['-g', '--glob', '--iglob'].includes(name);
}

/** Every --iglob counts after every -g, so a rule can beat one only as another --iglob. */
function editorFor(command: Command): RuleEditor {
  const using = (isFolded: boolean): RuleEditor =>
    commandEditor(command, {
      firstMatchWins: false,
      isFilter: isGlob,
      // A line of an ignore file has the opposite sense here.
      optionFor: (line) =>
        `${isFolded ? '--iglob' : '-g'} ${shellWord(line.startsWith('!') ? line.slice(1) : `!${line}`)}`,
    });
  const isFolded = (place?: Place | 'none'): boolean =>
    typeof place === 'object' && optionAt(command, place)?.name === '--iglob';
  const hasFolded = command.options.some(({ name }) => name === '--iglob');
  return {
    without: using(false).without,
    adding: (lines, over) => using(over ? isFolded(over) : hasFolded).adding(lines, over),
    replacing: (rule, lines) => using(isFolded(rule)).replacing(rule, lines),
    moving: (rule, over) => (isFolded(rule) === isFolded(over) ? using(false).moving(rule, over) : undefined),
  };
}

/** Braces can make thousands, and each is compared with every other. */
const MOST_PATHS = 200;

/** A path outside the project is taken for the tree itself, if it is the only one. */
function readSearchPaths(
  command: Command,
  globs: readonly Rule[],
  problems: Problem[],
): Pick<CommandFile, 'named' | 'pathRules'> {
  const all = searchPaths(command);
  const [operands, tooMany] = [all.slice(0, MOST_PATHS), all[MOST_PATHS]];
  const named = operands.flatMap((operand) => namedBy(operand) ?? []);
  const warn = (place: Place, message: string): void => void problems.push(notModelled(place, message));
  if (tooMany) warn(tooMany, `The playground reads only the first ${MOST_PATHS} search paths.`);
  const [first] = operands;
  if (!first && command.isPipedInto && !command.options.some(({ name }) => name === '--files'))
    warn(
      command.options[0]?.place ?? command.operands[0] ?? topOf(COMMAND_FILE),
      'After a pipe, ripgrep searches its input and no files. The playground shows a search of the top folder.',
    );
  // A folder outside the project is taken for the tree itself.
  if (/^[^/~$`.]/.test(command.folder))
    warn(
      topOf(COMMAND_FILE),
      'ripgrep runs in the folder that “cd” leads to. The playground uses the tree as the inside of that folder.',
    );
  for (const operand of operands) {
    const own = namedBy(operand);
    if (!own && (operands.length > 1 || operand.hasBareWildcard))
      warn(operand, 'The playground cannot tell what this path is in the tree, so it skips the path.');
    else if (!own && globs.some(({ anchored }) => anchored))
      warn(
        operand,
        'A glob with a “/” in it starts where you run ripgrep. The playground assumes that you run it in this folder.',
      );
    else if (own && named.some((other) => liesDeepIn(own, other)))
      warn(operand, 'This lies inside another search path. The playground may show it as skipped.');
  }
  if (!first || named.length === 0) return { named, pathRules: [] };
  if (named.some(({ path }) => path !== ''))
    problems.push(
      ...unmodelledOptions(command, [
        [/^--no-ignore-parent$/, 'turns off the ignore files above a search path'],
      ]),
    );
  const pathRules = [
    ...unnamedRules(first, named, 'ripgrep searches only the paths that the command names.'),
    namedRule(
      first,
      named,
      'The command names it, or a path inside it. ripgrep tries no rule on such a path.',
    ),
  ];
  return { named, pathRules: pathRules.filter(({ patterns }) => patterns.length > 0) };
}

/** A folder between the two could be ignored. */
function liesDeepIn({ path }: NamedPath, outer: NamedPath): boolean {
  const folder = outer.isGlob ? folderOf(outer.path) : outer.path && `${outer.path}/`;
  const [top = '', below] = path.slice(folder.length).split('/');
  const glob = outer.isGlob ? nameOf(outer.path) : '';
  const letters = glob.replace(/^([^[]*)\[.*\]/s, '$1*').split(/[*?]/);
  return path.startsWith(folder) && below !== undefined && letters.every((part) => top.includes(part));
}

export function parseCommandFile(source: Source): CommandFile {
  const command = readCommand(source, program);
  const { options } = command;
  const parsed = parseOf(command, LEFT_OUT);
  const switches = switchesOf(command, parsed.problems);

  const [plain, folded]: [Rule[], Rule[]] = [[], []];
  for (const { name, value } of options.filter(isGlob)) {
    const { rule: text } = value ? splitLine(value) : {};
    if (!text) continue;
    const rule = parseGlob(
      text,
      { isGlob: true, ignoreCase: name === '--iglob' || switches.foldsGlobs },
      parsed,
    );
    (name === '--iglob' ? folded : plain).push(
      addRule(parsed, rule, {
        ...CHECKS,
        foreign: [...CHECKS.foreign, 'space-in-braces'],
        embedded: true,
        refusesMalformed: true,
      }),
    );
  }
  const types = typeRules(command, parsed.problems);
  const paths = readSearchPaths(command, [...plain, ...folded], parsed.problems);
  return {
    ...parsed,
    ...switches,
    ...paths,
    types,
    command,
    globs: [...plain, ...folded],
    ignoreFiles: options.flatMap(({ name, value }) => (name === '--ignore-file' && value) || []),
    editor: editorFor(command),
  };
}

export function commandOf({ read }: Rulebook): (CommandFile & ReadFile) | undefined {
  return [...read.values()].find((file): file is CommandFile & ReadFile => 'globs' in file);
}
