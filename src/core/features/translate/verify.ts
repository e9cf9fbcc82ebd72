// Differences are looked for in the user's tree and among the made-up paths first, which is cheap and reads well,
// and then by a search of all paths. Each is blamed on one source rule. A rule whose search runs out of steps is reported
// as inexact without a witness.

import { flippedFiles, isIgnored, ruleOf, winnerOf } from '../../engine/evaluate/verdict';
import type { Outcome, Rulebook } from '../../engine/model/dialect';
import { BUILT_IN } from '../../engine/model/rule';
import { NO_RULE } from '../../engine/pattern/automaton';
import { during, type Task } from '../../engine/runtime/task';
import { Budget } from '../../engine/search/budget';
import { excerpt } from '../../engine/search/excerpt';
import type { Probe } from '../../engine/search/probe';
import { search } from '../../engine/search/search';
import type { Workspace } from '../../workspace/workspace';
import type { Built } from './build';

/** A path on which the translation's verdict is not the source's. */
export interface Witness {
  path: string;
  ignoredBySource: boolean;
}

const STEPS_FOR_ONE_RULE = 40_000;
const STEPS_FOR_ALL_RULES = 120_000;
/** A mask is another rule that hides a difference. The search about one rule may take in this many. */
const MOST_MASKS = 8;

/** Tells whether all below a path's folders is ignored: the tool stays out, or carries a rule that no negation beats. */
function isFinalIn({ dialect, rules, boundaries }: Rulebook): (probe: Probe) => boolean {
  const lastNegation = rules.findLastIndex(({ keeps }) => keeps);
  const carries = !dialect.descent.closesFolders && !boundaries;
  return (probe) => probe.isClosed || (carries && probe.carried.some((number) => number > lastNegation));
}

/** The tool has no use for a file of this kind, whatever the rules say, as ESLint has none for an image. */
export function isBeyondTool(outcome: Outcome, node: number): boolean {
  const rule = ruleOf(outcome, node);
  return rule?.file === BUILT_IN && rule.isCatchAll === true && !rule.keeps;
}

/** Collects the source rules that did not carry over exactly. */
export class Verifier {
  /** By source rule. No witness means that the search could neither find a difference nor rule one out. */
  readonly inexact = new Map<number, Witness | undefined>();
  /** A difference that lies in no translated line, such as one that tracking makes. */
  stray: Witness | undefined;
  /** A difference that either tool's built-in rules make. */
  byBuiltIn: Witness | undefined;
  private readonly source: Rulebook;
  private readonly translations = new Map<number, number[]>();

  constructor(
    private readonly original: Workspace,
    private readonly built: Built,
    private readonly dropped: ReadonlySet<number>,
    private readonly budget?: Budget,
  ) {
    this.source = original.book;
    built.book.rules.forEach((_, number) => {
      const { origin, restates } = built.lineOf(number) ?? {};
      if (origin !== undefined && !restates)
        this.translations.set(origin, [...(this.translations.get(origin) ?? []), number]);
    });
  }

  /** Both outcomes are of one tree. Returns the number of files on which they differ. */
  compare(expected: Outcome, actual: Outcome): number {
    const { tree } = expected;
    const different = flippedFiles(expected, actual).filter((node) => !isBeyondTool(actual, node));
    // The shortest path makes the clearest witness.
    for (const node of different.sort((a, b) => tree.path(a).length - tree.path(b).length)) {
      const witness = { path: tree.path(node), ignoredBySource: isIgnored(expected, node) };
      const openedBy = tree
        .lineage(node)
        .map((level) => winnerOf(expected, level))
        .findLast((number) => this.source.rules[number]?.keeps);
      const isOverridden = expected.overrides.has(node) || actual.overrides.has(node);
      const winners = [ruleOf(expected, node), ruleOf(actual, node)];
      if (!isOverridden && winners.some((rule) => rule?.file === BUILT_IN)) {
        this.byBuiltIn ??= witness;
        continue;
      }
      const culprit = isOverridden
        ? undefined
        : this.culpritOf(winnerOf(expected, node), winnerOf(actual, node), openedBy ?? NO_RULE);
      if (culprit === undefined) this.stray ??= witness;
      else if (!this.inexact.get(culprit)) this.inexact.set(culprit, witness);
    }
    return different.length;
  }

  /**
   * Covers the paths that no tree holds. Rules that only exclude add up, so each can be proved on its own.
   * Negations depend on the rules around them, and need one search over everything.
   */
  *search(): Task<void> {
    const { rules } = this.source;
    const live = [...rules.keys()].filter((number) => !this.dropped.has(number));
    // In a tool that skips rules, a dead rule can affect another one.
    // So dropping two may matter, though dropping one does not.
    const mayInteract = this.source.descent.skipped && this.dropped.size > 1;
    const linked = new Set([
      ...live.filter((number) => rules[number]?.keeps),
      ...(mayInteract ? this.dropped : []),
    ]);
    if (linked.size > 0) {
      const isCovered = yield* during(0, 0.3, this.searchWhole([...linked]));
      if (isCovered && this.inexact.size === 0) return;
      for (const number of isCovered ? [] : linked)
        if (!this.inexact.has(number)) this.inexact.set(number, undefined);
    }
    for (const [done, number] of live.entries()) {
      if (linked.has(number) || this.inexact.get(number)) continue;
      const share = 0.3 + (0.7 * done) / live.length;
      yield share;
      yield* during(share, share, this.searchOne(number));
    }
  }

  /** A difference in letter case is reported once for the whole file, not on each line. */
  private excerpts(sourceRules: Iterable<number>, targetRules: Iterable<number>): [Rulebook, Rulebook] {
    const ignoreCase = this.source.matching.ignoreCase || this.built.book.matching.ignoreCase;
    const of = (book: Rulebook, numbers: Iterable<number>): Rulebook =>
      excerpt(book, numbers, { matching: { ...book.matching, ignoreCase } });
    return [of(this.source, sourceRules), of(this.built.book, targetRules)];
  }

  /** A search sees only some of the rules, so each path that it finds is checked against both whole files. */
  private check(path: string): { witness: Witness | undefined; sourceRule: number; targetRule: number } {
    const [expected, actual] = [this.original.byRules(path), this.built.written.byRules(path)];
    return {
      witness: expected.ignored === actual.ignored ? undefined : { path, ignoredBySource: expected.ignored },
      sourceRule: expected.winner,
      targetRule: actual.winner,
    };
  }

  /** True only if it covered every path. It gives up once all the `linked` rules, which it is there to clear, have a witness. */
  private *searchWhole(linked: readonly number[]): Task<boolean> {
    const isDecided = (): boolean => linked.every((number) => this.inexact.get(number));
    if (isDecided()) return false;
    const { rules } = this.source;
    const books = this.excerpts(
      [...rules.keys()].filter((number) => rules[number]?.file !== BUILT_IN),
      [...this.built.book.rules.keys()].filter((number) => this.built.lineOf(number)),
    );
    const [isFinalInSource, isFinalInTarget] = [isFinalIn(books[0]), isFinalIn(books[1])];
    const end = yield* search(books, new Budget(STEPS_FOR_ALL_RULES, this.budget), {
      visit: (path, [source, target], openedBy: number | undefined) => {
        if (source.ignoresFile === target.ignoresFile) return false;
        const culprit = this.culpritOf(source.fileRule, target.fileRule, openedBy ?? NO_RULE);
        if (culprit === undefined) this.stray ??= this.check(path).witness;
        else if (!this.inexact.get(culprit)) this.inexact.set(culprit, this.check(path).witness);
        return isDecided();
      },
      noteFolder: ([{ folderRule }], openedBy) => (rules[folderRule]?.keeps ? folderRule : openedBy),
      isViable: ([source, target]) => !(isFinalInSource(source) && isFinalInTarget(target)),
    });
    return end === 'covered';
  }

  /** Looks for a path on which a rule and its translation differ, and which no other rule decides in both files. */
  private *searchOne(number: number): Task<void> {
    const budget = new Budget(STEPS_FOR_ONE_RULE, this.budget);
    const [sourceRules, targetRules] = [new Set([number]), new Set(this.translations.get(number))];
    const alone = this.excerpts(sourceRules, targetRules);
    const differ = (a: Probe, b: Probe): boolean => a.ignoresFile !== b.ignoresFile;
    // With no negation about, nothing changes below a folder that both exclude.
    const isSettled = (probe: Probe): boolean => probe.isClosed || probe.carried.length > 0;
    for (let masks = 0; masks <= MOST_MASKS; masks++) {
      let found = '';
      const books: [Rulebook, Rulebook, ...Rulebook[]] =
        masks === 0 ? alone : [...alone, ...this.excerpts(sourceRules, targetRules)];
      const end = yield* search(books, budget, {
        visit(path, [source, target, maskedSource = source, maskedTarget = target]) {
          found = path;
          return differ(source, target) && differ(maskedSource, maskedTarget);
        },
        isViable: ([source, target]) =>
          !(isSettled(source) && isSettled(target)) &&
          [source, target].some((probe) => probe.canMatch || isSettled(probe)),
      });
      if (end === 'covered') return;
      if (end !== 'stopped') break;
      const { witness, sourceRule, targetRule } = this.check(found);
      if (witness) return void this.inexact.set(number, witness);
      const known = sourceRules.size + targetRules.size;
      for (const mask of [sourceRule, this.built.lineOf(targetRule)?.origin ?? NO_RULE].filter(
        (mask) => mask !== NO_RULE,
      )) {
        sourceRules.add(mask);
        for (const translated of this.translations.get(mask) ?? []) targetRules.add(translated);
      }
      if (targetRule !== NO_RULE) targetRules.add(targetRule);
      if (sourceRules.size + targetRules.size === known) break;
    }
    this.inexact.set(number, undefined);
  }

  /** A negation that had a part in either verdict is the likeliest cause. Undefined if it lies in no translated line. */
  private culpritOf(sourceRule: number, targetRule: number, openedBy: number): number | undefined {
    const { rules } = this.source;
    if (this.built.book.rules[targetRule] && !this.built.lineOf(targetRule)) return undefined;
    const suspects = [this.built.lineOf(targetRule)?.origin ?? NO_RULE, sourceRule, openedBy].filter(
      (number) => rules[number],
    );
    return suspects.find((number) => rules[number]?.keeps) ?? suspects.at(-1);
  }
}
