// What follows from a scenario, in three stages. The rows in view need only the rule files above them.
// The verdicts on the whole tree and then the problems are a task, which the next edit simply leaves unfinished.

import { flippedFiles } from '../core/engine/evaluate/verdict';
import { findingNewSecrets } from '../core/features/changes/newSecrets';
import { countFlips, type FlipCounts } from '../core/features/changes/treeFlips';
import { unreadFiles } from '../core/features/diagnose/unreadFiles';
import { tally, type Tally } from '../core/engine/evaluate/tally';
import type { Dialect, Outcome } from '../core/engine/model/dialect';
import type { Problem } from '../core/engine/model/problem';
import { advance, finish, type Task } from '../core/engine/runtime/task';
import type { Scenario } from '../core/engine/scenario/types';
import { Workspace } from '../core/workspace/workspace';
import { Earlier } from './earlier';

interface Flags {
  flags: Uint8Array;
  count: number;
}

/** The verdicts on one tree, under the scenario's dialect and under those compared with it. */
export interface Verdicts {
  outcome: Outcome;
  compared: Outcome[];
  /** Always on the whole tree. */
  earlier: Earlier | undefined;
}

export interface WholeVerdicts extends Verdicts {
  counts: Tally;
  unread: Map<string, string>;
  /** A flag for each file on which a compared dialect disagrees. */
  different: Flags;
  /** A flag for each file that the last switch of dialect or options flipped. */
  changed: Flags;
  flips: FlipCounts;
  newSecrets: string[];
}

export type Diagnoser = (workspace: Workspace) => Task<Problem[]>;

const NO_FLAGS: Flags = { flags: new Uint8Array(0), count: 0 };
const NO_FLIPS: FlipCounts = { newlyIgnored: 0, newlyIncluded: 0 };

function disagreements(outcome: Outcome, others: readonly Outcome[]): Flags {
  if (others.length === 0) return NO_FLAGS;
  const found = { flags: new Uint8Array(outcome.tree.size), count: 0 };
  for (const node of others.flatMap((other) => flippedFiles(outcome, other))) {
    if (!found.flags[node]) found.count++;
    found.flags[node] = 1;
  }
  return found;
}

function isSettled(part: Outcome): boolean {
  const { book } = part;
  return !book.dialect.needsWholeTree || !book.adjust || book.isSettled?.(part) === true;
}

export class Analysis {
  whole: WholeVerdicts | undefined;
  problems: Problem[] | undefined;
  private readonly compared: Workspace[];
  private readonly judging: Task<WholeVerdicts>;
  private diagnosing: Task<Problem[]> | undefined;

  /** `switchedFrom` are the verdicts before a switch of dialect or options. */
  constructor(
    public workspace: Workspace,
    readonly compareWith: readonly Dialect[],
    switchedFrom?: Outcome,
    readonly earlier = Earlier.of(workspace),
  ) {
    this.compared = compareWith.map((dialect) => workspace.under(dialect));
    this.judging = this.judgeAll(switchedFrom);
  }

  /** The analysis of a changed scenario, with as much as it can keep of this one. */
  next(scenario: Scenario, dialect: Dialect, compareWith: readonly Dialect[]): Analysis {
    const workspace = this.workspace.next(scenario, dialect);
    const isSame = (...keys: (keyof Scenario)[]): boolean =>
      workspace.tree === this.workspace.tree &&
      keys.every((key) => this.workspace.scenario[key] === scenario[key]);
    const reading = ['before', 'dialect', 'options', 'rulesOf', 'encodings', 'layout'] as const;
    if (isSame(...reading, 'files', 'compareWith')) {
      this.workspace = workspace;
      return this;
    }
    const switchedFrom = isSame('files', 'encodings', 'layout') ? this.wholeVerdicts().outcome : undefined;
    return new Analysis(workspace, compareWith, switchedFrom, isSame(...reading) ? this.earlier : undefined);
  }

  get dialects(): Dialect[] {
    return [this.workspace.dialect, ...this.compareWith];
  }

  /** The verdicts on just these paths, as a tree of their own. `openFile` is read wherever it lies. */
  verdictsOn(paths: readonly string[], openFile?: string): Verdicts {
    const judged = (each: Workspace): Outcome => each.outcomeOn(paths, openFile);
    return { outcome: judged(this.workspace), compared: this.compared.map(judged), earlier: this.earlier };
  }

  /** Verdicts that cover these paths of the tree. The rest of it is judged only if it could change them. */
  verdictsInTree(paths: readonly string[], openFile?: string): Verdicts {
    const part = this.verdictsOn(paths, openFile);
    if ([part.outcome, ...part.compared].every(isSettled)) return part;
    return {
      ...part,
      outcome: this.workspace.outcome,
      compared: this.compared.map(({ outcome }) => outcome),
    };
  }

  /** Works on the whole tree's verdicts until they are done, or `isEnough` says so. */
  judgeOn(isEnough: () => boolean): void {
    this.whole ??= advance(this.judging, isEnough);
  }

  wholeVerdicts(): WholeVerdicts {
    return (this.whole ??= finish(this.judging));
  }

  /** The code for proofs is handed in, since the first tree does not wait for it to load. */
  diagnoseOn(problemsOf: Diagnoser, isEnough = (): boolean => false): void {
    if (this.problems) return;
    this.wholeVerdicts();
    this.problems = advance((this.diagnosing ??= this.workspace.answer(problemsOf)), isEnough);
    if (this.problems) this.workspace.tidy();
  }

  private *judgeAll(switchedFrom: Outcome | undefined): Task<WholeVerdicts> {
    const outcome = yield* this.workspace.judging();
    const compared: Outcome[] = [];
    for (const other of this.compared) compared.push(yield* other.judging());
    yield 0;
    const counts = tally(outcome);
    yield 0;
    return {
      outcome,
      compared,
      earlier: this.earlier,
      flips: this.earlier ? countFlips(this.earlier.outcome, outcome) : NO_FLIPS,
      newSecrets: this.earlier ? yield* findingNewSecrets(this.earlier.outcome, outcome) : [],
      counts,
      unread: unreadFiles(outcome),
      different: disagreements(outcome, compared),
      changed: disagreements(outcome, switchedFrom ? [switchedFrom] : []),
    };
  }
}
