import { diagnosing, unreadFiles } from '../core/diagnose/diagnose';
import { tally, type Tally } from '../core/evaluate/tally';
import type { Dialect, Outcome } from '../core/model/dialect';
import type { Problem } from '../core/model/rule';
import { judgeScenario, treeOf } from '../core/rulebook/judgeScenario';
import { underDialect } from '../core/rulebook/rulesOf';
import { Caches } from '../core/runtime/caches';
import { finish } from '../core/runtime/task';
import type { Scenario } from '../core/scenario/types';
import type { Tree } from '../core/tree/tree';

/** Everything that follows from a scenario's rules and paths, whatever is on screen. */
export interface Analysis {
  outcome: Outcome;
  counts: Tally;
  problems: Problem[];
  unread: Map<string, string>;
  compared: { outcome: Outcome; ownFiles: boolean }[];
  /** A flag for each file on which a compared dialect disagrees. */
  different: Flags;
  /** A flag for each file that the last switch of dialect or options flipped. */
  changed: Flags;
}

export interface Flags {
  flags: Uint8Array;
  count: number;
}

const NO_FLAGS: Flags = { flags: new Uint8Array(0), count: 0 };

function disagreements(outcome: Outcome, others: readonly Outcome[]): Flags {
  if (others.length === 0) return NO_FLAGS;
  const { tree, ignored } = outcome;
  const flags = new Uint8Array(tree.size);
  let count = 0;
  for (const other of others) {
    for (let node = 1; node < tree.size; node++) {
      if (ignored[node] === other.ignored[node] || flags[node] || tree.isFolder(node)) continue;
      flags[node] = 1;
      count++;
    }
  }
  return { flags, count };
}

function sameKeys(a: object = {}, b: object = {}): boolean {
  return a === b || Object.keys(a).join('\0') === Object.keys(b).join('\0');
}

function hasSameTree(before: Scenario, after: Scenario): boolean {
  return (
    before.paths === after.paths &&
    sameKeys(before.files, after.files) &&
    sameKeys(before.expect, after.expect)
  );
}

/** Keeps the tree and the parsed files from one edit to the next. */
export class Analyser {
  private last: { scenario: Scenario; analysis: Analysis } | undefined;

  constructor(private readonly caches = new Caches()) {}

  analyse(scenario: Scenario, dialect: Dialect, compareWith: readonly Dialect[]): Analysis {
    const { last } = this;
    const reusesTree = last !== undefined && hasSameTree(last.scenario, scenario);
    const sameText =
      reusesTree && last.scenario.files === scenario.files && last.scenario.encodings === scenario.encodings;
    const sameReading =
      sameText &&
      (['dialect', 'options', 'rulesOf'] as const).every((key) => last.scenario[key] === scenario[key]);
    if (sameReading && last.scenario.compareWith === scenario.compareWith) {
      this.last = { scenario, analysis: last.analysis };
      return last.analysis;
    }

    const tree = reusesTree ? last.analysis.outcome.tree : treeOf(scenario);
    const outcome = this.judge(scenario, dialect, tree);
    const counts = tally(outcome);
    const compared = compareWith.map((other) => {
      const translated = underDialect(scenario, other.info.id);
      return { outcome: this.judge(translated, other, tree), ownFiles: translated.rulesOf === undefined };
    });
    const analysis = {
      outcome,
      counts,
      problems: finish(diagnosing(outcome, counts)),
      unread: unreadFiles(outcome),
      compared,
      different: disagreements(
        outcome,
        compared.map((other) => other.outcome),
      ),
      changed: sameText ? disagreements(outcome, [last.analysis.outcome]) : NO_FLAGS,
    };
    this.last = { scenario, analysis };
    this.caches.trim();
    return analysis;
  }

  private judge(scenario: Scenario, dialect: Dialect, tree: Tree): Outcome {
    return judgeScenario(scenario, dialect, tree, this.caches);
  }
}
