import { isIgnored, ruleOf } from '../../evaluate/verdict';
import type { Outcome, Rulebook, ToolCommand } from '../../model/dialect';
import { switchOption, textOption } from '../../model/info';
import { BUILT_IN } from '../../model/rule';
import { cleanPath, withoutSlash } from '../../scenario/paths';
import { shellWord } from '../../text/shell';
import { WORKSPACE } from './info';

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

function* checkPaths(outcome: Outcome, nodes: Iterable<number>): Generator<string> {
  for (const node of nodes) {
    const rule = ruleOf(outcome, node);
    const verdict = `${outcome.book.above ?? WORKSPACE}${withoutSlash(outcome.tree.path(node))} ${isIgnored(outcome, node) ? 'ignored' : 'not ignored'}`;
    yield rule
      ? `${verdict} by ${absoluteName(outcome.book, rule.file)}:${rule.line}:${rule.text.replace(/^\\#/, '#')}`
      : verdict;
  }
}

const CHECK_ALL = 'find . -type f -exec p4 ignores -v -i {} +';

export const commands: readonly ToolCommand[] = [
  {
    title: 'ignores -v -i',
    run: (outcome) => ({ command: CHECK_ALL, lines: checkPaths(outcome, outcome.tree.files()) }),
  },
  {
    title: 'ignores -v -i, selected path',
    run: (outcome, path) => ({
      command: `p4 ignores -v -i ${shellWord(`./${withoutSlash(path)}`)}`,
      lines: checkPaths(outcome, [outcome.tree.find(path)]),
    }),
  },
  { title: 'ignores -v', run: (outcome) => ({ command: 'p4 ignores -v', lines: listRules(outcome) }) },
];

export function reproduce({ book }: Outcome): string[] {
  const setting = (name: string, key: string): string => {
    const value = textOption(book.options, key);
    return value === undefined ? `unset ${name}` : `export ${name}=${shellWord(value)}`;
  };
  const byPlatform = switchOption(book.options, 'ignoreCase') || switchOption(book.options, 'windows');
  return [
    ...(byPlatform ? ['# This case assumes a client that ignores letter case or runs on Windows.'] : []),
    setting('P4IGNORE', 'p4ignore'),
    setting('P4CONFIG', 'p4config'),
    CHECK_ALL,
  ];
}
