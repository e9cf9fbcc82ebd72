import { isIgnored, ruleOf } from '../../engine/evaluate/verdict';
import type { Outcome, ToolCommand } from '../../engine/model/dialect';
import { BUILT_IN, type Rule } from '../../engine/model/rule';
import { filesWhere } from '../../engine/evaluate/sortedFiles';
import { shellPath } from '../../engine/text/shell';

export const DEFAULTS = ['.atlcli/', '*.meta.json', '*.base', '.git/', 'node_modules/'];

/** In the built-in listing, the `--ignore` patterns follow the defaults and two headings. */
export const FIRST_FLAG_LINE = DEFAULTS.length + 3;

function originOf({ book }: Outcome, { file, line }: Rule): string {
  if (file === BUILT_IN) return line < FIRST_FLAG_LINE ? 'default' : '--ignore';
  return book.read.get(file)?.readAs ?? file;
}

function checkPath(outcome: Outcome, path: string): string {
  const node = outcome.tree.find(path);
  const rule = ruleOf(outcome, node);
  if (!rule || !isIgnored(outcome, node)) return 'INCLUDED';
  return `IGNORED (matched: ${rule.text} in ${originOf(outcome, rule)}${rule.file === BUILT_IN ? '' : `:${rule.line}`})`;
}

function* showIgnored(outcome: Outcome): Generator<string> {
  const paths = filesWhere(outcome, true);
  yield `Ignored files (${paths.length}):`;
  for (const path of paths) {
    const rule = ruleOf(outcome, outcome.tree.find(path));
    if (rule) yield `  ${path.padEnd(27)} (${originOf(outcome, rule)}: ${rule.text})`;
  }
}

export const commands: readonly ToolCommand[] = [
  {
    title: 'status --show-ignored',
    run: (outcome) => ({ command: 'atlcli wiki docs status . --show-ignored', lines: showIgnored(outcome) }),
  },
  {
    title: 'ignore-check',
    takesPath: true,
    run: (outcome, path) => ({
      command: `atlcli wiki docs ignore-check . ${shellPath(path)}`,
      lines: [checkPath(outcome, path)],
    }),
  },
];
