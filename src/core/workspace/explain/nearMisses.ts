// A near miss is found by trying. Each rule that wants the other verdict is rewritten for each likely slip, and is to
// blame if the engine then gives the path that verdict. So the reason comes with its repair, and both are checked.

import { patternText, rewritten, signOf } from '../../dialects/syntax/ruleEditor';
import {
  PLAIN_SLIPS,
  type Obstacle,
  type PlainSlip,
  type Slip,
  type Target,
} from '../../dialects/syntax/slips';
import { matchPath } from '../../engine/evaluate/judge';
import { traceOf } from '../../engine/evaluate/trace';
import { isIgnored, refusalOf, verdictAt } from '../../engine/evaluate/verdict';
import type { Outcome, Rulebook } from '../../engine/model/dialect';
import { touches } from '../../engine/model/problem';
import { BUILT_IN, type Rule } from '../../engine/model/rule';
import { LIMITS } from '../../engine/scenario/limits';
import { foldersAbove } from '../../engine/scenario/paths';
import type { Files } from '../../engine/scenario/types';
import { quote } from '../../engine/text/words';
import { ROOT } from '../../engine/tree/tree';
import { isListed, otherVerdictAsFolder } from './maybeFolder';
import { replacePieces } from '../../engine/text/scan';
import { PATH_SLIPS, patternsAfter } from './pathSlips';
import { refTo, type RuleRef } from './phrase';

export interface NearMiss {
  rule: RuleRef;
  obstacle: Obstacle;
  /** Whole sentences. */
  reason: string;
  /** What its repair does. Absent where the tool has no way to say what was meant. */
  repairTitle: string | undefined;
}

/** A near miss with the new text of the files that its repair changes. */
export type Repair = NearMiss & { files: Files | undefined };

/** The tool warns of this line, whatever the path. */
export function isFaulty({ problems }: Rulebook, { rule }: NearMiss): boolean {
  return problems.some(
    ({ file, line, severity }) => file === rule.file && line === rule.line && severity !== 'hint',
  );
}

/** Each trial reads the rules again, and this runs on every key. */
const MOST_TRIALS = 24;
const MOST_NEAR_MISSES = 3;

const PLAIN: readonly PlainSlip[] = Object.values(PLAIN_SLIPS);

interface Attempt {
  slips: Slip[];
  patterns: string[];
}

function folded(text: string): string {
  return text.normalize().toLowerCase();
}

function wordsOf(pattern: string): string[] {
  const plain = replacePieces(pattern, /[[{]/g, /\[[^\]]*\]|\{[^}]*\}/y, () => '*');
  return plain.match(/[\p{L}\p{M}\d_]+/gu) ?? [];
}

/** Spares nearly all rules the table of slips. */
function sharesText(pattern: string, path: string, stems: readonly string[]): boolean {
  const text = folded(pattern);
  const words = wordsOf(text.replaceAll('\\n', ' '));
  return (
    words.length === 0 ||
    words.some((word) => path.includes(word)) ||
    stems.some((stem) => text.includes(stem))
  );
}

/** Spares nearly all rewrites their trial: a new pattern cannot match without all its words in the path. */
function mayMatch(pattern: string, path: string, ignoreCase: boolean): boolean {
  const fold = (text: string): string => (ignoreCase ? text.toLowerCase() : text);
  return wordsOf(fold(pattern)).every((word) => fold(path).includes(word));
}

/** One slip at a time, and then all the plain ones together, alone and with each other one. */
function* attemptsAt(pattern: string, target: Target): Generator<Attempt> {
  for (const slip of [...PLAIN, ...PATH_SLIPS])
    yield { slips: [slip], patterns: patternsAfter(slip, pattern, target) };
  const after = ({ slips, patterns }: Attempt, slip: Slip): Attempt | undefined => {
    const made = patterns.map((each) => patternsAfter(slip, each, target));
    if (made.every(({ length }) => length === 0)) return undefined;
    return {
      slips: [...slips, slip],
      patterns: made.flatMap((each, i) => (each.length > 0 ? each : (patterns[i] ?? []))),
    };
  };
  let tidy: Attempt = { slips: [], patterns: [pattern] };
  // Classes and question marks work in most tools.
  for (const slip of PLAIN.filter(({ obstacle }) => obstacle !== 'wildcards')) {
    tidy = after(tidy, slip) ?? tidy;
    if (tidy.slips.length > 1 && tidy.slips.at(-1) === slip) yield tidy;
  }
  for (const slip of tidy.slips.length > 0 ? [PLAIN_SLIPS.braces, ...PATH_SLIPS] : []) {
    const both = after(tidy, slip);
    if (both) yield both;
  }
}

function titleOf(book: Rulebook, rule: Rule, patterns: readonly string[]): string {
  const added = patterns
    .filter((pattern) => pattern !== patternText(rule))
    .map((pattern) => quote(signOf(rule) + pattern));
  const subject = book.read.get(rule.file)?.oneRuleALine ? `line ${rule.line}` : quote(rule.text);
  if (added.length < patterns.length) return `Add ${added.join(' and ')}`;
  return added.length > 2
    ? `Split ${subject} into ${added.length} rules`
    : `Change ${subject} to ${added.join(' and ')}`;
}

/** The rule matches any name at any depth, like `*`. */
export function ignoresAll(rule: Rule | undefined): boolean {
  return rule !== undefined && !rule.keeps && /^(\*\*\/)?\*{1,2}$/.test(rule.text);
}

/** The lines that were meant to give the node the other verdict, the likeliest first. */
export function findRepairs(outcome: Outcome, node: number): Repair[] {
  const { book, tree } = outcome;
  const { ignored, rule: decider } = verdictAt(outcome, node);
  if (node <= ROOT || outcome.overrides.has(node)) return [];
  const path = tree.path(node);
  // No line is at fault for what nobody knows.
  if (otherVerdictAsFolder(book, path)) return [];
  const mayBeFolder = isListed(book, path, book.layout.maybeFolders);
  const boundary = foldersAbove(path).findLast((folder) => book.boundaries?.has(folder)) ?? '';
  const { levels } = traceOf(outcome, node);
  const matching = new Set(levels.flatMap(({ matches }) => matches));
  const isLink = book.layout.links?.includes(path) ?? false;
  const tool = book.dialect.info.name;
  const problems = book.problems.filter(
    ({ fix, code, severity }) => (fix ?? code === 'no-negation') && severity !== 'hint',
  );
  let trials = 0;
  function flips(files: Files): boolean {
    const edited = ++trials > MOST_TRIALS ? undefined : book.withFiles(files, path);
    return (
      edited !== undefined && refusalOf(edited) === undefined && matchPath(edited, path).ignored !== ignored
    );
  }

  function bySlip(
    rule: Rule,
    target: Target,
    whole: string,
    possible?: readonly Obstacle[],
  ): Repair | undefined {
    const pattern = patternText(rule);
    for (const { slips, patterns } of attemptsAt(pattern, target)) {
      const { obstacle = 'syntax' } = slips[0] ?? {};
      if (possible && !possible.includes(obstacle)) continue;
      if (mayBeFolder && slips.some((slip) => slip.obstacle === 'folders only')) continue;
      const news =
        obstacle === 'allow list' ? patterns.slice(-1) : patterns.filter((each) => each !== pattern);
      if (!news.some((each) => mayMatch(each, whole, book.matching.ignoreCase))) continue;
      const text = rewritten(book, rule, patterns);
      if (text === undefined || !flips({ [rule.file]: text })) continue;
      const reasons = slips.map((slip) => slip.reason(tool, slip.find.exec(pattern)?.[0] ?? '', target));
      return {
        rule: refTo(rule),
        obstacle,
        reason: reasons.join(' '),
        repairTitle: titleOf(book, rule, patterns),
        files: { [rule.file]: text },
      };
    }
    return undefined;
  }

  /** What a dialect warns of itself. */
  function byProblem(rule: Rule, whole: string): Repair | undefined {
    for (const { code, message, fix } of problems.filter((problem) => touches(problem, rule))) {
      const files = fix?.apply(book.files);
      const isMeant = files
        ? flips(files)
        : ignored && wordsOf(rule.text).every((word) => whole.includes(word));
      const obstacle =
        code === 'bom' || code === 'invisible-character' || code === 'trailing-space'
          ? 'stray space'
          : 'syntax';
      if (isMeant) return { rule: refTo(rule), obstacle, reason: message, repairTitle: fix?.title, files };
    }
    return undefined;
  }

  const repairs: Repair[] = [];
  for (const { base, mount = '', rules, offset } of book.layers.toReversed()) {
    if (!path.startsWith(base) || !base.startsWith(boundary)) continue;
    const below = mount + path.slice(base.length);
    const text = folded(below);
    const stems = text
      .split('/')
      .flatMap((name) => (name.length > 2 ? [name, name.slice(0, 4), name.slice(-4)] : []));
    for (const [index, rule] of rules.entries()) {
      if (
        rule.file === BUILT_IN ||
        rule.isImplied ||
        rule.isCatchAll ||
        rule.regex ||
        rule.text.length > LIMITS.sampledRuleLength
      )
        continue;
      const wantsOther = rule.keeps === ignored;
      if ((!wantsOther && !rule.text.startsWith('!')) || !sharesText(rule.text, text, stems)) continue;
      const target: Target = {
        path: below,
        base,
        source: base + mount === '' ? book.sourceFolder : undefined,
        isLink,
        isUsualRule: book.caches.isUsualRule,
        isLastRule: rule === book.read.get(rule.file)?.rules.at(-1),
        isUnlisted: ignoresAll(decider) && decider?.file === rule.file && rule.text.startsWith('!'),
      };
      const doesMatch = matching.has(offset + index);
      // A rule that matches and is overridden is spelt well, even if another spelling would win.
      const matched = levels.findLast(({ matches }) => matches.includes(offset + index))?.node ?? node;
      const winsAbove = !target.isUnlisted && matched !== node && isIgnored(outcome, matched) !== rule.keeps;
      const possible: Obstacle[] = winsAbove ? ['files only'] : ['allow list'];
      const repair =
        (wantsOther ? bySlip(rule, target, below, doesMatch ? possible : undefined) : undefined) ??
        (doesMatch ? undefined : byProblem(rule, below));
      if (repair && !repairs.some((other) => other.rule.file === rule.file && other.rule.line === rule.line))
        repairs.push(repair);
    }
  }
  // A line with a fault of its own is likelier than one that works elsewhere.
  return repairs
    .sort((a, b) => Number(isFaulty(book, b)) - Number(isFaulty(book, a)))
    .slice(0, MOST_NEAR_MISSES);
}

export function findNearMisses(outcome: Outcome, node: number): NearMiss[] {
  return findRepairs(outcome, node).map(({ rule, obstacle, reason, repairTitle }) => ({
    rule,
    obstacle,
    reason,
    repairTitle,
  }));
}
