// Why a path has its result. The engine traces the way down to the path. This turns the trace into a table of steps
// and one sentence, which names the deciding rule and the strongest rule that lost to it.

import { matchPath } from '../../engine/evaluate/judge';
import { trackedNodes } from '../../engine/evaluate/tracked';
import { traceOf, type Trace } from '../../engine/evaluate/trace';
import { isIgnored, matchedWinnerOf, ruleOf, winnerOf } from '../../engine/evaluate/verdict';
import type { Outcome } from '../../engine/model/dialect';
import { verdictWords } from '../../engine/model/info';
import { BUILT_IN, whyStronger } from '../../engine/model/rule';
import { NO_RULE } from '../../engine/pattern/automaton';
import { NOT_FOUND, ROOT } from '../../engine/tree/tree';
import { otherVerdictAsFolder } from './maybeFolder';
import { findNearMisses, type NearMiss } from './nearMisses';
import { code, refTo, say, type Phrase, type RuleRef } from './phrase';
import { surpriseOf } from './surprises';

export interface Contender {
  rule: RuleRef;
  status: 'won' | 'overridden' | 'skipped' | 'never reached';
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

/** A near miss without its fix, because an explanation goes to the page as plain data. */
type Blame = Omit<NearMiss, 'fix'>;

export interface Explanation {
  path: string;
  ignored: boolean;
  sentence: Phrase;
  steps: Step[];
  nearMisses: Blame[];
  /** The strongest rule that wanted the other verdict. */
  loser: Contender | undefined;
  /** For a path that no rule matches: the nearest folder above it that one rule excludes and another lets the tool into. */
  wayIn: { folder: string; opener: RuleRef; excluder: RuleRef } | undefined;
  /** The folder whose verdict this is. */
  folder: string | undefined;
  /** The tool does not go into that folder. */
  isShutOut: boolean;
  /** It may be a folder, and would then have the other verdict. */
  dependsOnKind: boolean;
}

export function rulesNamedIn({ steps, nearMisses }: Explanation): RuleRef[] {
  return [...steps.flatMap(({ contenders }) => contenders), ...nearMisses].map(({ rule }) => rule);
}

/** More than this many on one level would bury the ones that matter. */
const MOST_CONTENDERS = 30;

export function stepsOf(
  outcome: Outcome,
  node: number,
  { levels, stoppedAt, source, boundary }: Trace,
): Step[] {
  const { book, tree } = outcome;
  // A tracked file has a verdict of its own, wherever the descent stopped.
  const decidedAt = source !== NOT_FOUND && source === stoppedAt ? source : node;
  const verdictRule = winnerOf(outcome, node);
  return levels.map(({ node: level, matches, openers, skipped, reached: isReached }, depth) => {
    const reached = level <= boundary ? isReached : level <= decidedAt;
    // A folder that holds a tracked file has no rule of its own, but its rule still decides what is in it.
    const winner = level === node ? verdictRule : matchedWinnerOf(outcome, level);
    const isDecidedAbove = decidedAt === ROOT && level === node;
    const numbers =
      (reached || isDecidedAbove) && winner !== NO_RULE
        ? [winner, ...matches.filter((number) => number !== winner)]
        : matches;
    const contenders = numbers.slice(0, MOST_CONTENDERS).flatMap((number): Contender[] => {
      const rule = book.rules[number];
      // "Everything else" is no rival of the entries that it is the rest of.
      if (!rule || (rule.isCatchAll && number !== winner)) return [];
      const lost = skipped.includes(number) ? 'skipped' : 'overridden';
      const status =
        number === winner && (reached || isDecidedAbove) ? 'won' : reached ? lost : 'never reached';
      const inherited =
        !matches.includes(number) &&
        (isDecidedAbove || (levels[depth - 1]?.carried.includes(number) ?? source !== NOT_FOUND));
      const opens = openers.includes(number);
      // A negation that opens every folder has no bearing on a path below, unless it got its way here.
      if (opens && status !== 'won') return [];
      return [
        {
          rule: refTo(rule),
          status,
          inherited,
          opens,
          decides: level === (decidedAt === ROOT ? node : decidedAt) && number === verdictRule,
        },
      ];
    });
    return { path: tree.path(level), ignored: isIgnored(outcome, level), reached, contenders };
  });
}

/** The strongest rule that wanted the other verdict, and the level at which it lost. */
function loserOf(
  steps: readonly Step[],
  { levels, source, boundary }: Trace,
  ignored: boolean,
  winner: number,
): { contender: Contender; at: string } | undefined {
  // A stronger rule that the tool passed over is the greater surprise.
  for (const [depth, { path, contenders }] of steps.entries()) {
    const contender = contenders.find(({ rule, status }) => status === 'skipped' && rule.keeps === ignored);
    if (contender && levels[depth]?.skipped.some((number) => number > winner)) return { contender, at: path };
  }
  for (const [depth, { path, reached, contenders }] of [...steps.entries()].reverse()) {
    const { node = ROOT, carried = [] } = levels[depth] ?? {};
    if (node <= boundary) break;
    // What happened at a folder that was entered has no bearing on the path, unless rules are handed on from it.
    const bears = depth === steps.length - 1 || !reached || node === source || carried.length > 0;
    const contender = contenders.find(
      ({ rule, status, opens }) =>
        rule.keeps === ignored && !opens && bears && (status !== 'won' || carried.length > 0),
    );
    if (contender) return { contender, at: path };
  }
  return undefined;
}

function wayInOf(steps: readonly Step[]): Explanation['wayIn'] {
  for (const { path, contenders } of steps.slice(0, -1).reverse()) {
    const opener = contenders.find(({ rule, status }) => status === 'won' && rule.keeps)?.rule;
    const excluder = contenders.find(({ rule }) => !rule.keeps)?.rule;
    if (opener && excluder) return { folder: path, opener, excluder };
  }
  return undefined;
}

/** The near miss that gets a sentence. One that only an ignored folder stops is part of the reason already. */
function blamed([near]: readonly Blame[]): Blame | undefined {
  return near?.obstacle === 'ignored folder' ? undefined : near;
}

function reasonFor(
  outcome: Outcome,
  node: number,
  { folder, isShutOut, loser, steps, nearMisses, wayIn }: Omit<Explanation, 'path' | 'ignored' | 'sentence'>,
  lostAt = '',
): Phrase {
  const { info } = outcome.book.dialect;
  const whySkipped = outcome.book.descent.skipped?.because ?? '';
  const override = outcome.overrides.get(node);
  if (override) return [override.reason];
  const winner = ruleOf(outcome, node);
  if (!winner) {
    if (outcome.book.ignoresUnmatched && outcome.tree.isFolder(node))
      return [isIgnored(outcome, node) ? 'No line maps a file in it.' : 'It holds a file that is mapped.'];
    if (wayIn)
      return say`No rule matches it. ${wayIn.excluder} would ignore its folder ${code(wayIn.folder)}, but ${wayIn.opener} makes ${info.name} look inside.`;
    return nearMisses.length > 0 ? [] : ['No rule matches it.'];
  }
  if (winner.isCatchAll) {
    const about = winner.about ?? '';
    if (loser?.status === 'skipped') return say`${`${about} `}${loser.rule} matches it, but ${whySkipped}.`;
    return [about];
  }
  if (winner.file === BUILT_IN && winner.about !== undefined) {
    const inside = folder ? say`It is in ${code(folder)}. ` : [];
    return say`${inside}${winner.about}${loser && loser.rule.file !== BUILT_IN ? say` ${loser.rule} cannot change that.` : []}`;
  }
  const rule = refTo(winner);
  const path = outcome.tree.path(node);
  const remark = winner.about ?? surpriseOf(outcome.book, winnerOf(outcome, node), folder || path);
  // A line in a file that does not count gets a sentence of its own, which says what replaces that file.
  const isSaid = remark === winner.about && blamed(nearMisses)?.obstacle === 'other file';
  const about = remark === undefined || isSaid ? '' : ` ${remark}`;
  if (folder !== undefined && isShutOut) {
    const unreached =
      loser && !blamed(nearMisses) && outcome.book.dialect.writer.cannotKeep === undefined
        ? say`. ${loser.rule} has no effect there`
        : [];
    const excluded =
      folder === ''
        ? ['this project’s own folder, or one above it']
        : folder === rule.text
          ? ['a folder above it']
          : say`the folder ${code(folder)}`;
    return say`${rule} ignores ${excluded}, so ${info.name} never looks inside${unreached}.${about}`;
  }
  if (steps.at(-1)?.contenders.some(({ opens, decides }) => opens && decides))
    return say`${rule} could match something inside, so ${info.name} looks inside.`;
  const subject = folder === undefined ? ['it'] : say`its folder ${code(folder)}`;
  if (!loser) return say`${rule} matches ${subject}.${about}`;
  if (loser.status === 'skipped') {
    const where = lostAt === path ? [] : say` at the folder ${code(lostAt)}`;
    return say`${rule} matches ${subject}. ${info.name} skips ${loser.rule}${where}, because ${whySkipped}.`;
  }
  const because = winner.isImplied ? '' : `, because ${whyStronger(rule, loser.rule, outcome.book.dialect)}`;
  const reachesIn =
    winner.keeps && lostAt !== (folder ?? path) && !outcome.book.dialect.descent.closesFolders;
  const unlikeGit = reachesIn ? ` Unlike git, ${info.name} looks inside an ignored folder.` : '';
  return say`${rule} matches ${subject} and overrides ${loser.rule}${because}.${about}${unlikeGit}`;
}

function failureOf({ obstacle, rule }: Blame, ignored: boolean, loser: Contender | undefined): string {
  if (obstacle === 'order' || obstacle === 'other file') return 'is in the wrong place';
  if (ignored) return 'does not include it';
  return loser?.rule.text === rule.text ? 'does not ignore it' : 'does not match it';
}

/**
 * A tracked path has no deciding rule, just as in the real tool.
 * If an exception would include it anyway, this explains that.
 */
function ofTrackedException(outcome: Outcome, node: number): Explanation | undefined {
  if (outcome.overrides.has(node) || !trackedNodes(outcome)[node]) return undefined;
  const byRules = matchPath(outcome.book, outcome.tree.path(node));
  if (!byRules.rule) return undefined;
  const story = byVerdict(byRules.outcome, byRules.node);
  const steps = story.steps.map((step) => ({
    ...step,
    contenders: step.contenders.map((contender) => ({ ...contender, decides: false })),
  }));
  const more = outcome.tree.isFolder(node) ? '' : ' It is also tracked, so no rule could ignore it.';
  return { ...story, steps, sentence: say`${story.sentence}${more}` };
}

export function explain(outcome: Outcome, node: number): Explanation {
  return ofTrackedException(outcome, node) ?? byVerdict(outcome, node);
}

function byVerdict(outcome: Outcome, node: number): Explanation {
  const { tree, book } = outcome;
  const path = tree.path(node);
  const ignored = isIgnored(outcome, node);
  const trace = traceOf(outcome, node);
  const folder = trace.source === NOT_FOUND ? undefined : tree.path(trace.source);
  const steps = stepsOf(outcome, node, trace);
  const lost = loserOf(steps, trace, ignored, winnerOf(outcome, node));
  const matched = book.rules[matchedWinnerOf(outcome, node)];
  const asFolder = otherVerdictAsFolder(book, path);
  const story = {
    dependsOnKind: asFolder !== undefined,
    steps,
    folder,
    isShutOut: folder !== undefined && trace.source === trace.stoppedAt,
    loser: lost?.contender,
    wayIn: matched ? undefined : wayInOf(steps),
    nearMisses: findNearMisses(outcome, node).map(({ rule, obstacle, reason }) => ({
      rule,
      obstacle,
      reason,
    })),
  };
  const destination = outcome.destinations.get(node);
  const edge =
    trace.boundary === NOT_FOUND
      ? []
      : say` Rules from the folders above do not apply inside ${code(tree.path(trace.boundary))}, which is ${book.boundaries?.get(tree.path(trace.boundary)) ?? ''}.`;
  const reason = reasonFor(outcome, node, story, lost?.at);
  const near = blamed(story.nearMisses);
  // For a rule that matches and loses, the reason has said what its warning would say again.
  const isSaid =
    near?.obstacle === 'syntax' &&
    reason.some(
      (part) =>
        typeof part === 'object' &&
        'line' in part &&
        part === story.loser?.rule &&
        part.text === near.rule.text,
    );
  const blame =
    near && !isSaid
      ? say`${reason.length > 0 ? ' ' : ''}${near.rule} ${failureOf(near, ignored, story.loser)}. ${near.reason}`
      : [];
  const remark = book.remarkOn?.(path, ignored);
  const where = destination === undefined ? [] : say` at ${code(destination)}`;
  const { info } = book.dialect;
  if (asFolder) {
    const cause = asFolder.rule ? say`, because of ${refTo(asFolder.rule)}` : [];
    const sentence = say`The pasted list does not say whether ${code(path)} is a file or a folder. As a folder it is ${verdictWords(info, !ignored)}${cause}. As a file it is ${verdictWords(info, ignored)}.`;
    return { path, ignored, sentence, ...story };
  }
  const verdict = ruleOf(outcome, node)?.isGuess
    ? `may or may not be ${verdictWords(info, false)}`
    : `is ${verdictWords(info, ignored)}`;
  const sentence = say`${code(path)} ${verdict}${where}. ${reason}${blame}${edge}${remark === undefined ? [] : [` ${remark}`]}`;
  return { path, ignored, sentence, ...story };
}
