// Reads a pasted rsync command: its filter options, and its sources. The source matters because without a slash at its
// end, rsync puts the folder's own name before every path that it matches.

import type { Source } from '../../engine/model/dialect';
import { makeRule, partOf, type Rule, type Snippet } from '../../engine/model/rule';
import { nameOf } from '../../engine/scenario/paths';
import { lostPath, parseOf, readCommand } from '../shared/commands/command';
import { commandEditor } from '../shared/commands/commandEditor';
import type { Command, CommandOption } from '../shared/commands/commandParts';
import { notModelled } from '../shared/mistakes/notModelled';
import { shellWord } from '../../engine/text/shell';
import { addLine, type FilterDirective, type FilterList, type Form } from './filters';
import { isRelative, namedSources, pathOf, program, sourcesOf } from './shellProgram';
import { unnamedRules, type NamedPath } from '../shared/commands/namedPaths';
import { FILE_OR_FOLDER, FOLDER, STAR } from '../../engine/pattern/tokens';
import type { Problem } from '../../engine/model/problem';

const FORMS = new Map<string, Form>([
  ['-f', 'filter'],
  ['--filter', 'filter'],
  ['--exclude', 'exclude'],
  ['--include', 'include'],
  ['--exclude-from', 'exclude'],
  ['--include-from', 'include'],
]);

const LEFT_OUT = [
  [/^--files-from$/, 'sends a list of files'],
  [/^--(max|min)-size$/, 'skips files by their size'],
  [/^(-0|--from0)$/, 'changes how rule files are split'],
] as const;

export interface CommandFile extends FilterList {
  command: Command;
  /** The entries of each option that adds some. */
  byOption: Map<CommandOption, FilterDirective[]>;
  source: Snippet | undefined;
  sourceFolder: string | undefined;
  /** The source folder's name and a slash, if the transfer starts with the folder itself. */
  lead: string;
  /** The entries of the tree's top folder, where the sources name some. */
  named: NamedPath[] | undefined;
  /** What the sources leave out, the first match first. */
  unnamed: Rule[];
  /** The warning to give if some rule depends on what comes before the tree's paths, which is not known. */
  unknownLeadWarning: Problem | undefined;
}

export function isFilter({ name }: CommandOption): boolean {
  return FORMS.has(name) || name === '-F';
}

export function optionNamed({ options }: Command, ...names: string[]): CommandOption | undefined {
  return options.find(({ name }) => names.includes(name));
}

function optionFor(line: string): string {
  const pattern = line.slice(2);
  const needsSign = /^([-+] |!$)/.test(pattern);
  return `--${line.startsWith('+') ? 'include' : 'exclude'}=${shellWord(needsSign ? line : pattern)}`;
}

function leadOf(
  command: Command,
  source: Snippet | undefined,
): Pick<CommandFile, 'lead' | 'unknownLeadWarning'> {
  const path = pathOf(source);
  const name = !source || /(^|\/)(\.\.?)?$/.test(path) ? '' : nameOf(path);
  const isKnown = !/^~|[$`*?]/.test(name);
  const lead = isKnown && name !== '' ? `${name}/` : '';
  const relative = isRelative(command) && optionNamed(command, '-R', '--relative');
  if (relative) {
    const message = `With ${relative.name}, rules see the source’s whole path. The playground does not show that.`;
    return { lead, unknownLeadWarning: notModelled(relative.place, message) };
  }
  const message =
    'Some rules here depend on whether this source ends in “/”, which is not known. The playground assumes that it does.';
  return {
    lead,
    unknownLeadWarning: source && /^~|[$`]/.test(name) ? notModelled(source, message) : undefined,
  };
}

/** The rules for what rsync is never given, or does not go into. */
function sourceRules(command: Command, named: NamedPath[] | undefined, problems: Problem[]): Rule[] {
  const [source, second] = sourcesOf(command);
  if (!source) return [];
  const lost =
    !optionNamed(command, '--list-only') &&
    lostPath(command, command.operands, 'rsync only lists files, and sends nothing');
  if (lost) {
    problems.push(lost);
    // The path is probably the destination, which is private, so it is not the rule's text.
    const label = 'one path';
    const patterns = [{ atoms: [STAR], anchored: true, targets: FILE_OR_FOLDER }];
    return [
      makeRule(
        { ...source, text: label },
        {
          patterns,
          about: lost.message,
          label,
          isCatchAll: true,
          isImplied: true,
        },
      ),
    ];
  }
  if (second && !named) {
    const message =
      'This is a second source. The playground uses the tree as the first source, and skips the others.';
    problems.push(notModelled(second, message));
  }
  if (!named && (source.hasBareWildcard || (!source.isComputed && /[*?]/.test(source.text))))
    problems.push(
      notModelled(
        source,
        'The playground cannot tell what this wildcard stands for, so it uses the tree as the source.',
      ),
    );
  const place = partOf(source, source.text.length - nameOf(pathOf(source)).length);
  const rules = named ? unnamedRules(place, named, 'No source in the command names it.').reverse() : [];
  const recursion = command.options.findLast(({ name }) =>
    /^(-[ar]|--archive|--(no-)?(r|recursive))$/.test(name),
  );
  if (recursion ? !recursion.name.startsWith('--no') : command.optionVariables.length > 0) return rules;
  const about = 'Without -a or -r, rsync does not go into folders.';
  if (!named || optionNamed(command, '-d', '--dirs')) {
    problems.push(notModelled(source, `${about} The playground shows what it would send with -a.`));
    return rules;
  }
  const patterns = [{ atoms: [STAR], anchored: true, targets: FOLDER }];
  return [...rules, makeRule(place, { patterns, about, label: 'no -r', isCatchAll: true, isImplied: true })];
}

export function parseCommandFile(text: Source): CommandFile {
  const command = readCommand(text, program);
  const { options, operands } = command;
  const [source] = operands;
  const list: FilterList = { ...parseOf(command, LEFT_OUT), entries: [] };
  const named = namedSources(command);
  const unnamed = sourceRules(command, named, list.problems);
  const { lead, unknownLeadWarning } = leadOf(command, named ? undefined : source);
  const scope = { anchoredLead: lead, floatingLead: lead };
  const byOption = new Map<CommandOption, FilterDirective[]>();
  for (const option of options) {
    const { name, value } = option;
    const [form, from] = [FORMS.get(name), list.entries.length];
    if (!form || !value) continue;
    if (name.endsWith('-from'))
      list.entries.push({ kind: 'merge', name: value, form, isPerFolder: false, isShallow: false });
    else addLine(list, value, { form, scope });
    byOption.set(option, list.entries.slice(from));
  }
  return {
    ...list,
    command,
    byOption,
    source,
    sourceFolder: list.problems.some(({ code }) => code === 'missing-path')
      ? undefined
      : program.sourceFolder?.(command),
    lead,
    named,
    unnamed,
    unknownLeadWarning,
    editor: commandEditor(command, { firstMatchWins: true, isFilter, optionFor }),
  };
}
