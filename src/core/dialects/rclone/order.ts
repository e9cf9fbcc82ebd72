// Options count by their kind, wherever they stand. These are the edits and the warnings that follow from that.

import { problemAt, refusalAt, textFix, type Problem } from '../../engine/model/problem';
import { isSamePlace, type Place, type RuleEditor, type Snippet } from '../../engine/model/rule';
import { commandEditor, optionAt, putAfter, takeOut } from '../shared/commands/commandEditor';
import { shellWord } from '../../engine/text/shell';
import { spliced } from '../../engine/text/splice';
import type { Command, CommandOption } from '../shared/commands/commandParts';
import type { RuleOrClear, Form } from './lists';

export interface Filter {
  option: CommandOption;
  value: Snippet;
  form: Form;
  /** Absent where the value names a file. */
  entries: RuleOrClear[] | undefined;
}

export function kindOf({ name }: Pick<CommandOption, 'name'>): string {
  return name === '-f' ? '--filter' : name;
}

function filterFor(line: string): string {
  return `--filter ${shellWord(line)}`;
}

/** The command with these in place of all its rules. Undefined where some come from files, whose place is fixed. */
function withFilters(
  command: Command,
  filters: readonly Filter[],
  lines: readonly string[],
): string | undefined {
  const options = filters.map(({ option }) => option).sort((a, b) => a.extent.start - b.extent.start);
  if (filters.some(({ entries, option }) => !entries || (option.sharesExtent && option.name === '-f')))
    return undefined;
  const removals = new Map(options.map((option) => [option.extent.start, takeOut(command, option)]));
  return spliced(command.text, [
    ...removals.values(),
    putAfter(command, options.at(-1), lines.map(filterFor)),
  ]);
}

function lineOf({ form, value }: Filter): string {
  return form === 'filter' ? value.text : `${form === 'include' ? '+' : '-'} ${value.text}`;
}

function linesOf(filters: readonly Filter[]): string[] {
  return [...filters.map(lineOf), ...(filters.some(({ form }) => form === 'include') ? ['- **'] : [])];
}

/** An option's place in the command gives it no rank, so an exception may take rewriting all as --filter. */
export function editorFor(command: Command, filters: readonly Filter[]): RuleEditor {
  const has = (form: Form): boolean => filters.some((filter) => filter.form === form);
  const using = (name: string): RuleEditor =>
    commandEditor(command, {
      firstMatchWins: true,
      isFilter: (option) => kindOf(option) === name,
      optionFor: (line) => (name === '--filter' ? filterFor(line) : `${name} ${shellWord(line.slice(2))}`),
    });
  const kindAt = (place: Place): string => kindOf(optionAt(command, place) ?? { name: '' });
  return {
    without: using('--filter').without,
    replacing: (rule, lines) => using(kindAt(rule)).replacing(rule, lines),
    moving: (rule, over) =>
      kindAt(rule) === kindAt(over) ? using('--filter').moving(rule, over) : undefined,
    adding(lines, over) {
      if (over === 'none' || (has('filter') && !has('include') && !has('exclude')))
        return using('--filter').adding(lines, over);
      if (lines.every((line) => line.startsWith(has('include') ? '+' : '-')))
        return using(has('include') ? '--include' : '--exclude').adding(lines);
      const all = linesOf(filters);
      const at = Math.max(
        0,
        filters.findIndex(({ value }) => over && isSamePlace(value, over)),
      );
      return withFilters(command, filters, all.toSpliced(at, 0, ...lines.toReversed()));
    },
  };
}

export function orderProblems(command: Command, filters: readonly Filter[]): Problem[] {
  const [listed, other] = [
    filters.find(({ form }) => form === 'files'),
    filters.find(({ form }) => form !== 'files'),
  ];
  const beside = other?.option ?? command.options.find(({ name }) => name === '--exclude-if-present');
  if (listed && beside)
    return [
      refusalAt(
        listed.option.place,
        'conflicting-options',
        `rclone refuses --files-from together with ${beside.name}.`,
      ),
    ];
  const includes = filters.filter(({ form }) => form === 'include');
  const loser = filters.find((filter) => filter.form !== 'include' && !lineOf(filter).startsWith('+ '));
  if (includes.length === 0 || !loser) return [];
  const message = `rclone tries every --include before ${loser.option.name}, wherever each is written, so this rule cannot ignore a file that an --include matches.`;
  const text = withFilters(
    command,
    filters,
    linesOf([...filters.filter((filter) => !includes.includes(filter)), ...includes]),
  );
  const note =
    '--filter rules apply in the order that they are written. The last one ignores everything else, as --include did.';
  return [
    problemAt(
      loser.value,
      'warning',
      'include-comes-first',
      message,
      textFix('Use --filter, exclusions first', loser.value.file, text, note),
    ),
  ];
}
