import { traceOf } from '../core/evaluate/trace';
import { isIgnored, ruleOf, winnerOf } from '../core/evaluate/verdict';
import { refTo } from '../core/explain/phrase';
import { listOption } from '../core/model/info';
import { flagOptionOf } from '../core/rewrite/pathFlags';
import { withoutSlash } from '../core/scenario/paths';
import { own } from '../core/scenario/records';
import type { Scenario } from '../core/scenario/types';
import { NOT_FOUND } from '../core/tree/tree';
import type { Analysis } from './analysis';
import type { Hues } from './hues';
import type { Row } from './protocol';

const markSets = new WeakMap<readonly string[], Set<string>>();

function isMarked({ dialect, options = {} }: Scenario, path: string): boolean {
  const key = flagOptionOf(dialect)?.key;
  const list = key === undefined ? [] : listOption(options, key);
  const marked = markSets.get(list) ?? new Set(list);
  markSets.set(list, marked);
  return marked.has(path);
}

export function rowOf(
  node: number,
  scenario: Scenario,
  analysis: Analysis,
  hues: Hues,
  collapsed: ReadonlySet<number>,
): Row {
  const { outcome } = analysis;
  const { tree, book } = outcome;
  const path = tree.path(node);
  // Crediting a negation with every folder that it merely opens would drown the rules that decide something.
  const { levels, source, stoppedAt } = traceOf(outcome, node);
  const { matches = [], openers = [] } = levels.at(-1) ?? {};
  const isOpened = openers.includes(winnerOf(outcome, node));
  const rule = isOpened ? undefined : ruleOf(outcome, node);
  const isUnreached = source !== NOT_FOUND && source === stoppedAt;
  const hasNegation = book.dialect.writer.cannotKeep === undefined;
  const destination = outcome.destinations.get(node);
  return {
    path,
    name: tree.name(node),
    level: levels.length,
    isFolder: tree.isFolder(node),
    expanded: tree.end(node) > node + 1 ? !collapsed.has(node) : undefined,
    ignored: isIgnored(outcome, node),
    rule: rule && refTo(rule),
    hue: rule && hues.of(rule),
    via: source === NOT_FOUND ? undefined : `${tree.name(source)}/`,
    remark:
      outcome.overrides.get(node)?.label ?? (isOpened ? 'looked into' : destination && `→ ${destination}`),
    reincluded: hasNegation && rule?.keeps === true && destination === undefined,
    blocked: hasNegation && isUnreached && book.rules[matches[0] ?? -1]?.keeps === true,
    marked: isMarked(scenario, path),
    expected: own(scenario.expect, path) ?? own(scenario.expect, withoutSlash(path)),
    changed: analysis.changed.flags[node] === 1,
    others: analysis.compared.map((other) => isIgnored(other.outcome, node)),
  };
}
