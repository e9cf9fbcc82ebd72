import type { ReadFile, Rulebook, Source } from '../../engine/model/dialect';
import { refusalAt } from '../../engine/model/problem';
import type { ParsedFile, Snippet } from '../../engine/model/rule';
import { lostPath, parseOf, readCommand } from '../shared/commands/command';
import { notModelled } from '../shared/mistakes/notModelled';
import { entryOf } from './lists';
import { editorFor, kindOf, orderProblems, type Filter } from './order';
import { program } from './shellProgram';

/** In the order that they count in, wherever they stand in the command. */
const ORDER = [
  '--include',
  '--include-from',
  '--exclude',
  '--exclude-from',
  '--filter',
  '--filter-from',
  '--files-from',
];

const LEFT_OUT = [
  [
    /^--(min|max)-(size|age|depth)$|^--hash-filter$|^--metadata-(filter|include|exclude)/,
    'chooses files by more than their path',
  ],
  [/^--files-from-raw$/, 'copies a list of files'],
] as const;

interface CommandFile extends ParsedFile {
  /** In the order that they count in. */
  filters: Filter[];
  ignoreCase: boolean;
  /** The values of --exclude-if-present. */
  markers: Snippet[];
  /** The source and the destination, without their remotes. */
  places: string[];
  source: Snippet | undefined;
  sourceFolder: string | undefined;
}

export function parseCommandFile(source: Source): CommandFile {
  const command = readCommand(source, program);
  const { options } = command;
  const parsed = parseOf(command, LEFT_OUT);
  for (const operand of command.operands.filter(({ hasBareWildcard }) => hasBareWildcard))
    parsed.problems.push(
      notModelled(
        operand,
        'The shell turns this into several paths, and rclone takes only one source. Name the folder, and use --include.',
      ),
    );
  const [action, ...paths] = command.operands;
  const lost = /^(sync|copy|move)$/.test(action?.text ?? '') && lostPath(command, paths, 'rclone stops');
  if (lost) parsed.problems.push(refusalAt(lost, 'missing-path', lost.message, lost.fix));
  const ignoreCase = options.some(({ name, value }) => name === '--ignore-case' && value?.text !== 'false');
  const filters = options
    .flatMap((option): Filter[] => {
      const { value } = option;
      const form = (['include', 'exclude', 'filter', 'files'] as const).find((each) =>
        kindOf(option).startsWith(`--${each}`),
      );
      if (!value || !form || !ORDER.includes(kindOf(option))) return [];
      const entries = option.name.endsWith('-from')
        ? undefined
        : [entryOf(value, form, ignoreCase, parsed) ?? []].flat();
      return [{ option, value, form, entries }];
    })
    .sort((a, b) => ORDER.indexOf(kindOf(a.option)) - ORDER.indexOf(kindOf(b.option)));
  parsed.problems.push(...orderProblems(command, filters));
  const markers = options.flatMap(({ name, value }) => (name === '--exclude-if-present' && value) || []);
  const places = command.operands.slice(1).map(({ text }) => text.replace(/^[^/]*:/, ''));
  return {
    ...parsed,
    filters,
    ignoreCase,
    markers,
    places,
    source: command.operands[1],
    sourceFolder: program.sourceFolder?.(command),
    editor: editorFor(command, filters),
  };
}

export function commandOf({ read }: Rulebook): CommandFile | undefined {
  return [...read.values()].find((file): file is CommandFile & ReadFile => 'markers' in file);
}
