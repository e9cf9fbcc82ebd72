import { isIgnored, winnerOf } from '../evaluate/verdict';
import type { Outcome, Rulebook } from '../model/dialect';
import { BUILT_IN } from '../model/rule';
import { NO_RULE } from '../pattern/automaton';
import { explore } from '../search/explore';
import { Machine } from '../search/machine';
import type { Built } from './build';

/** A path on which the translation's verdict is not the source's. */
export interface Witness {
  path: string;
  ignoredBySource: boolean;
}

const STEPS_FOR_ONE_RULE = 100_000;
const STEPS_FOR_ALL_RULES = 300_000;

/** Collects the source rules that did not carry over exactly. */
export class Verifier {
  /** By source rule. No witness means that the search could neither find a difference nor rule one out. */
  readonly inexact = new Map<number, Witness | undefined>();
  /** A difference that lies in no translated line, such as one that a built-in rule makes. */
  stray: Witness | undefined;
  private readonly translations = new Map<number, number[]>();

  constructor(
    private readonly source: Rulebook,
    private readonly built: Built,
    private readonly dropped: ReadonlySet<number>,
  ) {
    built.book.rules.forEach((_, number) => {
      const { origin, restates } = built.lineOf(number) ?? {};
      if (origin !== undefined && !restates)
        this.translations.set(origin, [...(this.translations.get(origin) ?? []), number]);
    });
  }

  /** Both outcomes are of one tree. Returns the number of files on which they differ. */
  compare(expected: Outcome, actual: Outcome): number {
    const { tree } = expected;
    const different = [...tree.files()].filter(
      (node) => isIgnored(expected, node) !== isIgnored(actual, node),
    );
    // The shortest path makes the clearest witness.
    for (const node of different.sort((a, b) => tree.path(a).length - tree.path(b).length)) {
      const witness = { path: tree.path(node), ignoredBySource: isIgnored(expected, node) };
      const openedBy = tree
        .lineage(node)
        .map((level) => winnerOf(expected, level))
        .findLast((number) => this.source.rules[number]?.keeps);
      if (expected.overrides.has(node) || actual.overrides.has(node)) this.stray ??= witness;
      else this.blame(winnerOf(expected, node), winnerOf(actual, node), openedBy ?? NO_RULE, witness);
    }
    return different.length;
  }

  /**
   * Covers the paths that no tree holds. Rules that only exclude add up, so each can be proved on its own.
   * Negations depend on the rules around them, and need one search over everything.
   */
  search(): void {
    const live = this.source.rules.flatMap((_, number) => (this.dropped.has(number) ? [] : [number]));
    const keeps = (number: number): boolean => this.source.rules[number]?.keeps ?? false;
    const hasNegations = live.some(keeps);
    const all = (): number[] =>
      this.built.book.rules.flatMap((_, number) => (this.built.lineOf(number) ? [number] : []));
    const users = this.source.rules.flatMap(({ file }, number) => (file === BUILT_IN ? [] : [number]));
    // A tool with a walk of its own is only like a machine for as long as nothing is brought back.
    const covered =
      hasNegations && !this.built.book.dialect.decide && this.searchPaths(users, all(), STEPS_FOR_ALL_RULES);

    for (const number of live.filter((candidate) => !this.inexact.has(candidate))) {
      const proved = keeps(number)
        ? covered
        : this.searchPaths([number], this.translations.get(number) ?? [], STEPS_FOR_ONE_RULE, true);
      if (!proved && !this.inexact.has(number)) this.inexact.set(number, undefined);
    }
  }

  private searchPaths(sourceRules: number[], targetRules: number[], steps: number, alone = false): boolean {
    // A difference in letter case is reported once for the whole file, not on each line.
    const ignoreCase = this.source.matching.ignoreCase || this.built.book.matching.ignoreCase;
    const machineOf = (book: Rulebook, numbers: number[]): Machine =>
      new Machine({ ...book, matching: { ...book.matching, ignoreCase } }, numbers);
    const source = machineOf(this.source, sourceRules);
    const target = machineOf(this.built.book, targetRules);
    return explore(
      [source, target],
      steps,
      (path, [inSource = source.start, inTarget = target.start]) => {
        const sourceRule = source.fileWinner(inSource);
        const targetRule = target.fileWinner(inTarget);
        if (source.excludes(sourceRule) === target.excludes(targetRule)) return 'go on';
        this.blame(sourceRule, targetRule, inSource.openedBy, {
          path,
          ignoredBySource: source.excludes(sourceRule),
        });
        return alone ? 'stop' : 'go on';
      },
      // With no negation about, nothing changes below a folder that both exclude.
      (standings) => !alone || standings.some(({ inherited }) => inherited === NO_RULE),
    );
  }

  /** A negation that had a part in either verdict is the likeliest cause. */
  private blame(sourceRule: number, targetRule: number, openedBy: number, witness: Witness): void {
    const { rules } = this.source;
    const isForeign =
      rules[sourceRule]?.file === BUILT_IN ||
      (this.built.book.rules[targetRule] && !this.built.lineOf(targetRule));
    const suspects = [this.built.lineOf(targetRule)?.origin ?? NO_RULE, sourceRule, openedBy].filter(
      (number) => rules[number],
    );
    const culprit = suspects.find((number) => rules[number]?.keeps) ?? suspects.at(-1);
    if (isForeign || culprit === undefined) this.stray ??= witness;
    else if (!this.inexact.get(culprit)) this.inexact.set(culprit, witness);
  }
}
