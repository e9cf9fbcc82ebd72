import {
  inheritedFrom,
  isIgnored,
  matchedWinnerOf,
  matchingRules,
  onlyOpens,
  ruleOf,
  winnerOf,
} from '../evaluate/verdict';
import type { Outcome } from '../model/dialect';
import { verdictWords } from '../model/info';
import { whyStronger } from '../model/rule';
import { NO_RULE } from '../pattern/automaton';
import { NOT_FOUND } from '../tree/tree';
import { findNearMisses, type NearMiss } from './nearMisses';
import { code, refTo, say, type Phrase, type RuleRef } from './phrase';

export interface Contender {
  rule: RuleRef;
  status: 'won' | 'overridden' | 'never reached';
  /** It matched a folder above, not this path itself. */
  inherited: boolean;
  /** It only makes the tool go into this folder. */
  opens: boolean;
  /** This is the match that gives the explained path its verdict. */
  decides: boolean;
}

/** One level of the walk from the root down. */
export interface Step {
  path: string;
  ignored: boolean;
  reached: boolean;
  /** Strongest first. */
  contenders: Contender[];
}

export interface Explanation {
  path: string;
  ignored: boolean;
  sentence: Phrase;
  steps: Step[];
  nearMisses: NearMiss[];
  /** The strongest rule that wanted the other verdict. */
  loser: Contender | undefined;
  /** The folder whose verdict this is. */
  folder: string | undefined;
}

/** More than this many on one level would bury the ones that matter. */
const MOST_CONTENDERS = 30;

function trace(outcome: Outcome, node: number, source: number): Step[] {
  const { book, tree } = outcome;
  const stopsAt = book.dialect.inheritance === 'final' && source !== NOT_FOUND ? source : node;
  const verdictRule = winnerOf(outcome, node);
  return tree.lineage(node).map((level) => {
    const reached = level <= stopsAt;
    // A folder that holds a tracked file has no rule of its own, but its rule still decides what is in it.
    const winner = level === node ? verdictRule : matchedWinnerOf(outcome, level);
    const own = matchingRules(outcome, level);
    const numbers =
      reached && winner !== NO_RULE ? [winner, ...own.filter((number) => number !== winner)] : own;
    const contenders = numbers.slice(0, MOST_CONTENDERS).flatMap((number): Contender[] => {
      const rule = book.rules[number];
      if (!rule) return [];
      const status = !reached ? 'never reached' : number === winner ? 'won' : 'overridden';
      const inherited = book.dialect.inheritance === 'competes' && !own.includes(number);
      const opens = onlyOpens(outcome, level, number);
      // A negation that opens every folder has no bearing on a path below, unless it got its way here.
      if (opens && status !== 'won') return [];
      return [
        { rule: refTo(rule), status, inherited, opens, decides: level === stopsAt && number === verdictRule },
      ];
    });
    return { path: tree.path(level), ignored: isIgnored(outcome, level), reached, contenders };
  });
}

function reasonFor(
  outcome: Outcome,
  node: number,
  folder: string | undefined,
  loser: Contender | undefined,
): Phrase {
  const { info, inheritance, precedence } = outcome.book.dialect;
  const override = outcome.overrides.get(node);
  if (override) return [override.reason];
  const winner = ruleOf(outcome, node);
  if (!winner) {
    if (outcome.book.ignoresUnmatched && outcome.tree.isFolder(node))
      return [isIgnored(outcome, node) ? 'No file in it is.' : 'Some file in it is.'];
    return ['No rule matches it.'];
  }
  if (winner.isCatchAll && folder === undefined) return [winner.about ?? ''];
  const rule = refTo(winner);
  if (folder !== undefined && inheritance === 'final') {
    const unreached =
      loser && outcome.book.dialect.writer.cannotKeep === undefined
        ? say`, and ${loser.rule} cannot bring it back`
        : [];
    const excluded = folder === rule.text ? ['a folder above it'] : say`the folder ${code(folder)}`;
    return say`${rule} excludes ${excluded}, so ${info.name} never looks inside${unreached}.`;
  }
  if (onlyOpens(outcome, node, winnerOf(outcome, node)))
    return say`${rule} could match something inside, so ${info.name} goes in to look.`;
  const subject = folder === undefined ? ['it'] : say`its folder ${code(folder)}`;
  const about = winner.about === undefined ? '' : ` ${winner.about}`;
  if (!loser) return say`${rule} matches ${subject}.${about}`;
  return say`${rule} matches ${subject} and overrides ${loser.rule}, because ${whyStronger(rule, loser.rule, precedence)}.`;
}

export function explain(outcome: Outcome, node: number): Explanation {
  const { tree, book } = outcome;
  const path = tree.path(node);
  const ignored = isIgnored(outcome, node);
  const source = inheritedFrom(outcome, node);
  const folder = source === NOT_FOUND ? undefined : tree.path(source);
  const steps = trace(outcome, node, source);
  // In a final dialect, what happened on the folders that were entered has no bearing on the path.
  const relevant = steps.filter(
    (step) =>
      step.path === path || !step.reached || step.path === folder || book.dialect.inheritance === 'competes',
  );
  const loser = relevant
    .toReversed()
    .flatMap(({ contenders }) => contenders)
    .find(
      ({ rule, status, opens }) =>
        rule.keeps === ignored && !opens && (status !== 'won' || book.dialect.inheritance === 'competes'),
    );
  const destination = outcome.destinations.get(node);
  const where = destination === undefined ? [] : say` at ${code(destination)}`;
  const sentence = say`${code(path)} is ${verdictWords(book.dialect.info, ignored)}${where}. ${reasonFor(outcome, node, folder, loser)}`;
  const nearMisses = matchedWinnerOf(outcome, node) === NO_RULE ? findNearMisses(outcome, node) : [];
  return { path, ignored, sentence, steps, nearMisses, loser, folder };
}
