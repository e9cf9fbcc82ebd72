import { filesWhere } from '../../engine/evaluate/sortedFiles';
import { isIgnored, ruleOf } from '../../engine/evaluate/verdict';
import type { Outcome, Rulebook, ToolCommand } from '../../engine/model/dialect';
import { BUILT_IN, type Rule } from '../../engine/model/rule';
import { withoutSlash } from '../../engine/scenario/paths';
import { placeInCase } from '../shared/ruleFiles/namedFiles';
import { shellWord } from '../../engine/text/shell';
import { namedWord } from '../shared/commands/namedPaths';
import { commandOf } from './commandFile';
import { hasRepository } from './plan';
import { FILTERS } from './shellProgram';

const LONG_NAMES = new Map([
  ['-g', '--glob'],
  ['-t', '--type'],
  ['-T', '--type-not'],
]);

/** Only the options that choose files, so that nothing else of a pasted command, such as --pre, is ever run. */
function choosingOptions(book: Rulebook): string {
  const { options = [] } = commandOf(book)?.command ?? {};
  return options
    .filter(({ name }) => FILTERS.test(name))
    .map(({ name, value }) => {
      if (!value || !/^(-g|--i?glob|--ignore-file|-[tT]|--type.*)$/.test(name)) return ` ${name}`;
      const text = name === '--ignore-file' ? placeInCase(book, value.text) : value.text;
      return ` ${LONG_NAMES.get(name) ?? name}=${shellWord(text)}`;
    })
    .join('');
}

function* debugLines(outcome: Outcome): Generator<string> {
  const { book, tree } = outcome;
  const { globs = [], pathRules = [] } = commandOf(book) ?? {};
  function reasonOf(rule: Rule): string {
    if (rule.file === BUILT_IN) return rule.isCatchAll ? 'Override(UnmatchedIgnore)' : 'Hidden';
    const text = JSON.stringify(rule.text);
    if (rule.isImplied) return `Types(${text})`;
    return globs.includes(rule) ? `Override(${text})` : `Gitignore(${JSON.stringify(rule.file)}, ${text})`;
  }
  for (let node = 1; node < tree.size; node = isIgnored(outcome, node) ? tree.end(node) : node + 1) {
    const rule = ruleOf(outcome, node);
    const path = `./${withoutSlash(tree.path(node))}`;
    if (rule && !pathRules.includes(rule))
      yield rule.keeps
        ? `whitelisting ${path}: Whitelist(${reasonOf(rule)})`
        : `ignoring ${path}: Ignore(${reasonOf(rule)})`;
  }
}

function listing(book: Rulebook, debugs = false): string {
  const paths = commandOf(book)?.named.map((each) => ` ${namedWord(each)}`) ?? [];
  const where = paths.join('') || (debugs ? ' .' : '');
  return `rg --files --no-config${choosingOptions(book)}${debugs ? ' --debug' : ''}${where}`;
}

export const commands: readonly ToolCommand[] = [
  {
    title: '--debug, in short',
    run: (outcome) => ({ command: listing(outcome.book, true), lines: debugLines(outcome) }),
  },
  {
    title: '--files',
    run: (outcome) => ({
      command: `${listing(outcome.book)} | LC_ALL=C sort`,
      lines: filesWhere(outcome, false),
    }),
  },
];

export function reproduce({ book }: Outcome): string[] {
  return [
    hasRepository(book) ? 'mkdir -p .git' : '# There is no repository.',
    "echo 'Files searched:'",
    `${listing(book)} | LC_ALL=C sort`,
    "printf '\\nDeciding rules:\\n'",
    `${listing(book, true)} 2>&1 >/dev/null | grep -E -o '(ignoring|whitelisting) .*' || true`,
  ];
}
