import type { Outcome, Rulebook } from '../model/dialect';
import type { Rule } from '../model/rule';
import { NO_RULE } from '../pattern/automaton';
import { DOORWAY, FILE, FOLDER } from '../pattern/tokens';
import { withoutSlash } from '../scenario/paths';
import type { Scenario } from '../scenario/types';
import { NOT_FOUND, ROOT } from '../tree/tree';
import { regexMatches } from './regexes';

export function winnerOf({ winners }: Outcome, node: number): number {
  return winners[node] ?? NO_RULE;
}

export function ruleOf(outcome: Outcome, node: number): Rule | undefined {
  const winner = winnerOf(outcome, node);
  return winner === NO_RULE ? undefined : outcome.book.rules[winner];
}

export function isIgnored({ ignored }: Outcome, node: number): boolean {
  return ignored[node] === 1;
}

/** The rule that matching gave, even if the dialect then overruled it. */
export function matchedWinnerOf(outcome: Outcome, node: number): number {
  return outcome.overrides.get(node)?.overruled ?? winnerOf(outcome, node);
}

/** Every rule that matches the node itself, strongest first, from the automata that decided it. */
export function matchingRules(
  { book, tree }: Outcome,
  node: number,
  folderTargets = FOLDER | DOORWAY,
): number[] {
  const path = withoutSlash(tree.path(node));
  const targets = tree.isFolder(node) ? folderTargets : FILE;
  const found: number[] = [];
  for (const { base, mount = '', matchers, offset, rules } of book.layers) {
    if (!path.startsWith(base)) continue;
    for (const matcher of matchers) {
      const { automaton } = matcher;
      found.push(
        ...matcher.allRules(automaton.readText(automaton.start, mount + path.slice(base.length)), targets),
      );
    }
    rules.forEach(({ regex }, rule) => {
      if (regex && regexMatches(regex, base, tree)[node]) found.push(offset + rule);
    });
  }
  return found.sort((a, b) => b - a);
}

/** The topmost folder whose rule decided this node too, or `NOT_FOUND` if the node has its own. */
export function inheritedFrom(outcome: Outcome, node: number): number {
  const { tree, book } = outcome;
  const rule = ruleOf(outcome, node);
  const { inheritance } = book.dialect;
  if (!rule || inheritance === 'none' || (rule.keeps && inheritance === 'final')) return NOT_FOUND;
  const winner = winnerOf(outcome, node);
  let source = NOT_FOUND;
  for (let folder = tree.parent(node); folder > ROOT; folder = tree.parent(folder)) {
    if (inheritance === 'competes') {
      if (matchingRules(outcome, folder, FOLDER).includes(winner)) source = folder;
    } else if (matchedWinnerOf(outcome, folder) === winner) source = folder;
  }
  return source;
}

/** Whether a negation hits this folder only so that the tool goes in, to what the rule could match below. */
export function onlyOpens(outcome: Outcome, node: number, number: number): boolean {
  if (!outcome.tree.isFolder(node) || !outcome.book.rules[number]?.keeps) return false;
  return (
    matchingRules(outcome, node, DOORWAY).includes(number) &&
    !outcome.tree.lineage(node).some((level) => matchingRules(outcome, level, FOLDER).includes(number))
  );
}

export function refusalOf(book: Rulebook): string | undefined {
  const problem = book.problems.find(({ refuses }) => refuses);
  return (
    problem && (problem.file === '' ? problem.message : `${problem.file}:${problem.line}: ${problem.message}`)
  );
}

/** Why these rules cannot be rewritten or translated as they stand, if so. */
export function whyUnusable(book: Rulebook): string | undefined {
  const { name } = book.dialect.info;
  const misread = [...book.read].find(([, file]) => file.misread)?.[0];
  if (misread !== undefined) return `${name} misreads ${misread}, because it is not UTF-8. Convert it first.`;
  return refusalOf(book) === undefined
    ? undefined
    : `${name} refuses these rules as they stand. Repair them first.`;
}

/** The nodes whose verdict is not the expected one. */
export function failedExpectations(scenario: Scenario, outcome: Outcome): number[] {
  return Object.entries(scenario.expect ?? {}).flatMap(([path, expected]) => {
    const node = outcome.tree.find(path);
    return node !== NOT_FOUND && isIgnored(outcome, node) !== (expected === 'ignored') ? [node] : [];
  });
}
