import { matching } from '../../engine/evaluate/judge';
import { traceOf } from '../../engine/evaluate/trace';
import { winnerOf } from '../../engine/evaluate/verdict';
import type { Outcome, Rulebook } from '../../engine/model/dialect';
import { samplePath } from '../../engine/pattern/sample';
import { FILE, FOLDER } from '../../engine/pattern/tokens';
import { during, type Task } from '../../engine/runtime/task';
import { LIMITS } from '../../engine/scenario/limits';
import { Budget } from '../../engine/search/budget';
import { NOT_FOUND, Tree } from '../../engine/tree/tree';
import { Prover, type Suspect } from './prover';

/** A rule that has no effect in any tree. */
export interface DeadRule extends Suspect {
  /** A path that the rule matches. */
  sample: string;
  /** The tool does not try the rule on the sample. */
  isSkipped: boolean;
}

interface DeadRules {
  dead: DeadRule[];
  /** Rules that look dead, but for which the steps ran out. */
  unsettled: number[];
}

/** All the proofs about one rulebook share these, so their time grows no faster than the rules do. */
const [STEPS_FOR_ALL_RULES, STEPS_PER_RULE] = [200_000, 10];
/** A `*` typed at the end makes every rule redundant, and that is not worth hundreds of proofs. */
const MOST_REDUNDANT = 24;
const RULES_PER_PAUSE = 200;

function samplesOf(book: Rulebook, idle: ReadonlySet<number>): Map<number, string> {
  const samples = new Map<number, string>();
  for (const { rules, offset, base } of book.layers) {
    rules.forEach(({ patterns, text }, index) => {
      const pattern =
        idle.has(offset + index) && text.length <= LIMITS.sampledRuleLength
          ? patterns.find(({ targets }) => targets & (FILE | FOLDER))
          : undefined;
      const sample = pattern && samplePath(pattern, base);
      if (sample !== undefined) samples.set(offset + index, sample);
    });
  }
  return samples;
}

/** What keeps the rule from deciding its own sample, if anything does. */
function suspectOf(outcome: Outcome, number: number, sample: string): DeadRule | undefined {
  const { book, tree } = outcome;
  const node = tree.find(sample);
  const blocker = winnerOf(outcome, node);
  if (blocker === number) return undefined;
  const { levels, stoppedAt } = traceOf(outcome, node);
  const { matches = [], skipped = [], openers = [] } = levels.at(-1) ?? {};
  // A negation that only opens the folder does not decide what is in it.
  if (openers.includes(blocker)) return undefined;
  const folder = stoppedAt === NOT_FOUND ? undefined : tree.path(stoppedAt);
  // The opened folder itself is ignored from above. The rule may well work outside it.
  if (folder === '') return undefined;
  // An exclusion inside an excluded folder does no harm.
  if (!matches.includes(number) || (folder !== undefined && !book.rules[number]?.keeps)) return undefined;
  return {
    number,
    blocker,
    sample,
    folder,
    isHeadOn: folder === undefined && matches.includes(blocker),
    isSkipped: skipped.includes(number),
  };
}

/** Finds the `idle` rules that can never decide. Most rules decide their own made-up path, and need no proof. */
export function* findDeadRules(
  book: Rulebook,
  idle: ReadonlySet<number>,
  budget = new Budget(STEPS_FOR_ALL_RULES + STEPS_PER_RULE * book.rules.length),
): Task<DeadRules> {
  const samples = samplesOf(book, idle);
  const outcome = yield* during(0, 0, matching(book, new Tree([...samples.values()])));
  const prover = new Prover(book, budget);
  const found: DeadRules = { dead: [], unsettled: [] };
  let [redundant, done] = [0, 0];
  for (const [number, sample] of samples) {
    const share = done / samples.size;
    if (++done % RULES_PER_PAUSE === 0) yield share;
    const isRedundant =
      book.rules[number]?.keeps === book.rules[winnerOf(outcome, outcome.tree.find(sample))]?.keeps;
    const suspect =
      isRedundant && redundant >= MOST_REDUNDANT ? undefined : suspectOf(outcome, number, sample);
    if (!suspect) continue;
    if (isRedundant) redundant++;
    const finding = yield* during(share, share, prover.examine(suspect));
    if (finding === 'dead') found.dead.push(suspect);
    if (finding === 'unsettled') found.unsettled.push(number);
  }
  return found;
}
