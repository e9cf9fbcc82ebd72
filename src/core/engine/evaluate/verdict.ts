import type { Outcome, Rulebook } from '../model/dialect';
import type { Rule } from '../model/rule';
import { NO_RULE } from '../pattern/automaton';
import type { Scenario } from '../scenario/types';
import { NOT_FOUND } from '../tree/tree';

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

/** Gives a node a result that no rule decides. The row then shows `label`, and Why shows `reason`. */
export function overrule(
  outcome: Outcome,
  node: number,
  ignored: boolean,
  { label, reason }: { label: string; reason: string },
): void {
  outcome.overrides.set(node, { label, reason, overruled: winnerOf(outcome, node) });
  outcome.winners[node] = NO_RULE;
  outcome.ignored[node] = Number(ignored);
}

/** The rule that matching gave, even if the dialect then overruled it. */
export function matchedWinnerOf(outcome: Outcome, node: number): number {
  return outcome.overrides.get(node)?.overruled ?? winnerOf(outcome, node);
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
  return refusalOf(book) === undefined ? undefined : `${name} refuses these rules. Fix their errors first.`;
}

/** The nodes whose verdict is not the expected one. */
export function failedExpectations(scenario: Scenario, outcome: Outcome): number[] {
  return Object.entries(scenario.expect ?? {}).flatMap(([path, expected]) => {
    const node = outcome.tree.find(path);
    return node !== NOT_FOUND && isIgnored(outcome, node) !== (expected === 'ignored') ? [node] : [];
  });
}

/** The verdict on one path, with the outcome in which to look further. */
export interface PathVerdict {
  outcome: Outcome;
  node: number;
  ignored: boolean;
  /** The number of the deciding rule, or `NO_RULE`. */
  winner: number;
  rule: Rule | undefined;
}

export function verdictAt(outcome: Outcome, node: number): PathVerdict {
  return {
    outcome,
    node,
    ignored: isIgnored(outcome, node),
    winner: winnerOf(outcome, node),
    rule: ruleOf(outcome, node),
  };
}

/** The files with different verdicts. Both outcomes are on one tree. */
export function flippedFiles({ tree, ignored }: Outcome, other: Outcome): number[] {
  const flipped: number[] = [];
  for (let node = 1; node < tree.size; node++)
    if (ignored[node] !== other.ignored[node] && !tree.isFolder(node)) flipped.push(node);
  return flipped;
}
