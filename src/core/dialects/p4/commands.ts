import { verdictAt } from '../../engine/evaluate/verdict';
import type { Outcome, Rulebook, ToolCommand, VersionControl } from '../../engine/model/dialect';
import { switchOption, textOption } from '../../engine/model/info';
import { BUILT_IN } from '../../engine/model/rule';
import { cleanPath, nameOf, staysInside, withoutSlash } from '../../engine/scenario/paths';
import { shellNotice, shellPath, shellWord } from '../../engine/text/shell';
import { info, WORKSPACE } from './info';

function absoluteName(book: Rulebook, file: string): string {
  if (file === BUILT_IN) return '- defaults';
  const name = book.read.get(file)?.readAs ?? file;
  return name.startsWith('/')
    ? name
    : name.startsWith('~/')
      ? `/home/you${name.slice(1)}`
      : cleanPath((book.above ?? WORKSPACE) + name);
}

/** Run at the root, p4 lists the files that apply there. */
function* listRules({ book }: Outcome): Generator<string> {
  for (const { file = BUILT_IN, rules, base } of book.layers.toReversed()) {
    if (base !== '') continue;
    yield `#FILE ${absoluteName(book, file)}`;
    for (const rule of rules.toReversed()) {
      yield `#LINE ${rule.line}:${rule.text.replace(/^\\#/, '#')}`;
      yield* rule.expansion?.().lines ?? [];
    }
  }
}

function checkPath(outcome: Outcome, path: string): string {
  const { book, tree } = outcome;
  const { rule, ignored } = verdictAt(outcome, tree.find(path));
  const verdict = `${book.above ?? WORKSPACE}${withoutSlash(path)} ${ignored ? 'ignored' : 'not ignored'}`;
  return rule
    ? `${verdict} by ${absoluteName(book, rule.file)}:${rule.line}:${rule.text.replace(/^\\#/, '#')}`
    : verdict;
}

export const commands: readonly ToolCommand[] = [
  {
    title: 'ignores -v -i, selected path',
    takesPath: true,
    run: (outcome, path) => ({
      command: `p4 ignores -v -i ${shellWord(`./${withoutSlash(path)}`)}`,
      lines: [checkPath(outcome, path)],
    }),
  },
  { title: 'ignores -v', run: (outcome) => ({ command: 'p4 ignores -v', lines: listRules(outcome) }) },
];

/** p4 reads its settings from the file that P4CONFIG names, and a P4PORT there can be a command. */
function configLines({ options }: Rulebook, written: ReadonlyMap<string, string>): string[] {
  const name = textOption(options, 'p4config');
  if (name === undefined) return [];
  const hasText = [...written.values()].some((path) => nameOf(path).toLowerCase() === name.toLowerCase());
  return /^\.?\w([\w.-]*\w)?$/.test(name) && !hasText
    ? [`export P4CONFIG=${shellWord(name)}`]
    : [
        shellNotice(
          'This script does not set P4CONFIG, because it names a rule file or a path. The answers may differ.',
        ),
      ];
}

/** Only the files that the script wrote, so that p4 reads nothing else of this machine. */
function ignoreLines({ options }: Rulebook, written: ReadonlyMap<string, string>): string[] {
  if (textOption(options, 'p4ignore') === undefined) return [];
  const entries = info
    .slots(options)
    .filter(({ name, nested }) => (nested ? staysInside(name) : written.has(name)))
    .map(({ name, nested }) =>
      nested ? name : name.startsWith('~/') ? `$home${name.slice(1)}` : `./${name}`,
    );
  return [`export P4IGNORE=${shellWord(entries.join(';') || 'no-rule-file')}`];
}

export function reproduce({ book }: Outcome, written: ReadonlyMap<string, string>): string[] {
  const byPlatform = switchOption(book.options, 'ignoreCase') || switchOption(book.options, 'windows');
  return [
    ...(byPlatform ? ['# This case assumes a client that ignores letter case or runs on Windows.'] : []),
    'export P4ENVIRO="$case_folder/no-p4enviro" P4ALIASES="$case_folder/no-p4aliases"',
    ...ignoreLines(book, written),
    ...configLines(book, written),
    'find . -type f -exec p4 ignores -v -i {} +',
  ];
}

/** The characters that p4 takes for revisions and wildcards. Only `add -f` takes them as they are. */
const RESERVED = /[@#%*]/g;

export const versionControl: VersionControl = {
  status: 'p4 status',
  tracked: 'in the depot',
  update: 'sync',
  goingBack: 'a sync to another changelist',
  commit: 'submit',
  subcommands: { check: 'files -e', untrack: 'delete -k', add: 'add -I -f' },
  command(subcommand, paths) {
    // This wildcard has no escape.
    if (paths.some((path) => /\.\.\./.test(path))) return undefined;
    const escaped = (path: string): string =>
      path
        .replace(RESERVED, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`)
        .replace(/\/$/, '/...');
    const names = subcommand.startsWith('add') ? paths : paths.map(escaped);
    // p4 does not delete a file that is open. `revert -k` closes it, and leaves it on the disk as it is.
    const steps = subcommand.startsWith('delete') ? ['revert -k', subcommand] : [subcommand];
    return steps.map((step) => `p4 ${step} ${names.map(shellPath).join(' ')}`).join('; ');
  },
  cleaner: 'p4 clean',
};
