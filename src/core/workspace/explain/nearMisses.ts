// A near miss is found by trying. Each line that may have been meant for the path is repaired in each likely way, and
// is to blame if the engine then gives the path the other verdict. So the reason comes with its repair, and both are
// checked. A repair that only brings the next fault to light is followed by another.

import type { Obstacle, Target } from '../../dialects/shared/mistakes/slips';
import { matchPath } from '../../engine/evaluate/judge';
import { traceOf } from '../../engine/evaluate/trace';
import { repositoryOf } from '../../engine/evaluate/tracked';
import { isIgnored, refusalOf, type PathVerdict } from '../../engine/evaluate/verdict';
import type { Outcome, Rulebook } from '../../engine/model/dialect';
import { layerOf } from '../../engine/model/layer';
import { touches, type Problem } from '../../engine/model/problem';
import { BUILT_IN, type FileLine, type Rule } from '../../engine/model/rule';
import { literal } from '../../engine/pattern/tokens';
import { finish } from '../../engine/runtime/task';
import { LIMITS } from '../../engine/scenario/limits';
import { own } from '../../engine/scenario/records';
import type { Files } from '../../engine/scenario/types';
import { lineStart } from '../../engine/text/edit';
import { quote } from '../../engine/text/words';
import { ROOT } from '../../engine/tree/tree';
import { closenessTo, mayMatch, type Attempt } from './attempt';
import { fixWithExceptions, undoes } from './exceptions';
import { isListed, otherVerdictAsFolder } from './maybeFolder';
import { attemptToWin } from './overruled';
import { refTo, type RuleRef } from './phrase';
import { ignoresContents } from './reopen';
import { respellings } from './respell';
import { strayLines } from './strayLines';

/** A line that was meant for a path, with what is wrong with it. */
export type NearMiss = Attempt & { rule: RuleRef };

/** The tool warns of this line, whatever the path. */
export function isFaulty({ problems }: Rulebook, { rule }: { rule: FileLine }): boolean {
  return problems.some(
    ({ file, line, severity }) => file === rule.file && line === rule.line && severity !== 'hint',
  );
}

/** Each attempt reads the rules again, and this runs on every key. */
const MOST_ATTEMPTS = 24;
const MOST_NEAR_MISSES = 3;
const MOST_FAULTS = 3;

const OF_STRAY_SPACE = ['bom', 'invisible-character', 'trailing-space', 'leading-space'];

/** The path under one text of the rules, judged by the rules alone. */
class View {
  readonly verdict: PathVerdict;
  /** The rules that match the path or a folder above it, each with the last node that it matches. */
  readonly matched: Map<number, number>;
  private startsAtTop: boolean | undefined;

  constructor(
    readonly book: Rulebook,
    readonly path: string,
  ) {
    this.verdict = matchPath(book, path);
    const { levels } = traceOf(this.verdict.outcome, this.verdict.node);
    this.matched = new Map(levels.flatMap(({ node, matches }) => matches.map((number) => [number, node])));
  }

  /** The edits to one rule, the likeliest first. */
  *attemptsAt(number: number, problems: readonly Problem[]): Generator<Attempt> {
    const { book, path, verdict } = this;
    const rule = book.rules[number];
    if (!rule) return;
    const wantsOther = rule.keeps === verdict.ignored;
    const at = this.matched.get(number);
    if (wantsOther) {
      const target = this.targetOf(rule, number);
      const mayBeFolder = isListed(book, path, book.layout.maybeFolders);
      const winsAbove =
        at !== undefined && at !== verdict.node && isIgnored(verdict.outcome, at) !== rule.keeps;
      // A rule that matches and is overridden is spelt well, even if another spelling would win.
      const isPossible = (obstacle: Obstacle): boolean =>
        at === undefined
          ? !(mayBeFolder && obstacle === 'folders only')
          : obstacle === (winsAbove && !target.isUnlisted ? 'files only' : 'allow list');
      yield* respellings(book, rule, target, isPossible);
    }
    // Taking away a rule that does what it says is no repair.
    if (number === verdict.winner) return;
    for (const problem of problems) if (touches(problem, rule)) yield attemptFor(book, problem, problems);
    const winning = wantsOther && at !== undefined && attemptToWin(verdict, number);
    if (winning) yield winning;
  }

  private targetOf(rule: Rule, number: number): Target {
    const { book, path, verdict } = this;
    const { base = '', mount = '' } = layerOf(book, number) ?? {};
    const anywhere = { atoms: literal('name'), anchored: false, foldersOnly: false, keeps: false };
    this.startsAtTop ??=
      book.dialect.writer.spell(anywhere, book.options, book)[0]?.startsWith('**/') === true;
    return {
      path: mount + path.slice(base.length),
      base,
      source: base + mount === '' ? book.sourceFolder : undefined,
      startsAtTop: this.startsAtTop,
      isLink: book.layout.links?.includes(path) ?? false,
      isUsualRule: book.caches.isUsualRule,
      isLastRule: rule === book.read.get(rule.file)?.rules.at(-1),
      isUnlisted:
        verdict.rule?.file === rule.file && ignoresContents(verdict.rule) && rule.text.startsWith('!'),
    };
  }
}

function attemptFor(book: Rulebook, problem: Problem, problems: readonly Problem[]): Attempt {
  return {
    obstacle: OF_STRAY_SPACE.includes(problem.code) ? 'stray space' : 'syntax',
    reason: problem.message,
    fix: fixWithExceptions(book, problem, problems),
  };
}

/** A tool that has no exceptions cannot offer a fix for one, but the line is still to blame. */
function canBlame({ fix, code, file }: Problem): boolean {
  return file !== BUILT_IN && (fix !== undefined || code === 'no-negation');
}

/** Tries attempts, within one budget for the whole search. */
class FixSearch {
  private left = MOST_ATTEMPTS;

  get isSpent(): boolean {
    return this.left <= 0;
  }

  /** The first attempt at the line that gives the path the other verdict, by itself or else with further misses. */
  firstThatWorks(view: View, line: RuleRef, attempts: Iterable<Attempt>, faults = 1): Attempt | undefined {
    const { book, path, verdict } = view;
    const unfinished: [Attempt, Files, Rulebook][] = [];
    for (const attempt of attempts) {
      if (!attempt.fix) {
        if (verdict.ignored && mayMatch(line.text, path, false)) return attempt;
        continue;
      }
      if (this.left-- <= 0) break;
      const files = attempt.fix.apply(book.files);
      const edited = book.withFiles(files, path);
      if (refusalOf(edited) !== undefined) continue;
      if (matchPath(edited, path).ignored === verdict.ignored) unfinished.push([attempt, files, edited]);
      // A line in a file that does not count may well have been left behind on purpose.
      else if (attempt.obstacle !== 'other file' || !undoes(book, edited, verdict.winner)) return attempt;
    }
    for (const [attempt, files, edited] of faults < MOST_FAULTS ? unfinished : []) {
      const next = this.further(view, new View(edited, path), line, attempt, faults + 1);
      if (!next) continue;
      const title = `Make ${book.read.get(line.file)?.oneRuleALine ? `line ${line.line}` : quote(line.text)} work`;
      const fix = { title, apply: () => ({ ...files, ...next.fix?.apply(edited.files) }) };
      return { obstacle: attempt.obstacle, reason: `${attempt.reason} ${next.reason}`, fix };
    }
    return undefined;
  }

  /**
   * Looks for a next fault in the rules that a fix wrote or moved.
   * It does so only if they now match, or the line had a warning.
   */
  private further(
    before: View,
    view: View,
    line: RuleRef,
    last: Attempt,
    faults: number,
  ): Attempt | undefined {
    const { book, matched } = view;
    const old = new Set(before.book.read.get(line.file)?.rules.map(({ text }) => text));
    if (last.obstacle === 'order') old.delete(line.text);
    const wasFaulty = isFaulty(before.book, { rule: line });
    const problems = book.problems.filter(({ fix }) => fix);
    for (const [number, rule] of book.rules.entries()) {
      if (rule.file !== line.file || old.has(rule.text) || !(wasFaulty || matched.has(number))) continue;
      const attempt = this.firstThatWorks(view, refTo(rule), view.attemptsAt(number, problems), faults);
      if (attempt) return attempt;
    }
    return undefined;
  }
}

interface Suspect {
  rule: RuleRef;
  closeness: number;
  attempts: () => Iterable<Attempt>;
}

function isRepairable({ file, isImplied, isCatchAll, regex, text }: Rule): boolean {
  return file !== BUILT_IN && !isImplied && !isCatchAll && !regex && text.length <= LIMITS.sampledRuleLength;
}

/** The text that a problem marks, where that is no rule of its own. */
function markedBy({ files }: Rulebook, { file, line, column, length }: Problem): RuleRef {
  const text = own(files, file) ?? '';
  const start = lineStart(text, line) + column;
  return { file, line, text: text.slice(start, start + length), keeps: false };
}

function suspectsOf(view: View): Suspect[] {
  const { book, path, verdict } = view;
  const boundary = repositoryOf(book, path);
  const ofPath = book.dialect.diagnose ? finish(book.dialect.diagnose(verdict.outcome)).filter(canBlame) : [];
  const problems = [...book.problems.filter(canBlame), ...ofPath];
  const troubled = new Set(problems.map(({ line }) => line));
  const ofNoRule = new Set(problems);
  const suspects: Suspect[] = [];
  for (const { base, mount = '', rules, offset } of book.layers.toReversed()) {
    const applies = path.startsWith(base) && base.startsWith(boundary);
    const closenessOf = applies ? closenessTo(mount + path.slice(base.length)) : undefined;
    for (const [index, rule] of rules.entries()) {
      if (!isRepairable(rule)) continue;
      const marked = troubled.has(rule.line) ? problems.filter((problem) => touches(problem, rule)) : [];
      for (const problem of marked) ofNoRule.delete(problem);
      if (!closenessOf || (rule.keeps !== verdict.ignored && marked.length === 0)) continue;
      // A fault in a command, a program or the whole list may bear on a path that its own rule does not name.
      const isWide = (each: Problem): boolean =>
        ofPath.includes(each) || !book.read.get(each.file)?.oneRuleALine;
      const closeness = closenessOf(rule.text) ?? (marked.some(isWide) ? 0 : undefined);
      if (closeness !== undefined)
        suspects.push({
          rule: refTo(rule),
          closeness,
          attempts: () => view.attemptsAt(offset + index, problems),
        });
    }
  }
  const closenessOf = closenessTo(path);
  for (const problem of ofNoRule) {
    const rule = markedBy(book, problem);
    const attempts = (): Attempt[] => [attemptFor(book, problem, problems)];
    if (rule.text !== '' && rule.text.length <= LIMITS.sampledRuleLength)
      suspects.push({ rule, closeness: closenessOf(rule.text) ?? 0, attempts });
  }
  for (const [rule, attempts] of strayLines(book, path, verdict.ignored))
    suspects.push({ rule: refTo(rule), closeness: closenessOf(rule.text) ?? 0, attempts });
  return suspects;
}

/** The lines that were meant to give the node the other verdict, the likeliest first. */
export function findNearMisses(outcome: Outcome, node: number): NearMiss[] {
  const { book, tree } = outcome;
  if (node <= ROOT || outcome.overrides.has(node)) return [];
  const path = tree.path(node);
  // No line is at fault for what nobody knows.
  if (otherVerdictAsFolder(book, path)) return [];
  const view = new View(book, path);
  if (view.verdict.ignored !== isIgnored(outcome, node)) return [];
  const keyOf = ({ file, line }: FileLine): string => `${line} ${file}`;
  const faulty = new Set(book.problems.filter(({ severity }) => severity !== 'hint').map(keyOf));
  // Lines that have a warning are tried first.
  // After that, the lines that share the most letters with the path come first.
  const faultOf = ({ rule, closeness }: Suspect): number => Number(closeness > 0 && faulty.has(keyOf(rule)));
  const suspects = suspectsOf(view).sort((a, b) => faultOf(b) - faultOf(a) || b.closeness - a.closeness);
  const search = new FixSearch();
  const misses = new Map<string, NearMiss>();
  for (const { rule, attempts } of suspects) {
    if (search.isSpent || misses.size === MOST_NEAR_MISSES) break;
    const attempt = !misses.has(keyOf(rule)) && search.firstThatWorks(view, rule, attempts());
    if (attempt) misses.set(keyOf(rule), { rule, ...attempt });
  }
  return [...misses.values()];
}
