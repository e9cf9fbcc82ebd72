import { match } from '../evaluate/judge';
import { inheritedFrom, matchingRules, winnerOf } from '../evaluate/verdict';
import type { Rulebook } from '../model/dialect';
import { NO_RULE } from '../pattern/automaton';
import { samplePath } from '../pattern/sample';
import { FILE, FOLDER } from '../pattern/tokens';
import { explore } from '../search/explore';
import { Machine, type Standing } from '../search/machine';
import { NOT_FOUND, Tree } from '../tree/tree';

/** A rule that decides no path in any tree. */
export interface DeadRule {
  number: number;
  /** The rule that decides in its place. */
  blocker: number;
  /** A path that the rule matches. */
  sample: string;
  /** The excluded folder above the sample, if that is what stops it. */
  folder?: string;
  /** Every rule that would exclude the sample or a folder above it. */
  excluders: number[];
}

const MOST_STEPS = 20_000;
const MOST_BLOCKERS = 6;
/** Proofs are remembered, so the next keystroke carries on where this one had to leave off. */
const MOST_NEW_PROOFS = 400;
/** A `*` typed at the end makes every rule redundant, and that is not worth hundreds of proofs. */
const MOST_REDUNDANT = 24;
const MOST_REMEMBERED = 20_000;

const proofs = new Map<string, string | undefined>();

/** A path that the rule would decide if only the `others` competed, or undefined if there is provably none. */
function findWitness(book: Rulebook, number: number, others: readonly number[]): string | undefined {
  const alone = new Machine(book, [number]);
  const together = new Machine(
    book,
    [...new Set([number, ...others])].sort((a, b) => a - b),
  );
  // An empty witness stands for "the search was too big", which proves nothing.
  let witness = '';
  const covered = explore(
    [alone, together],
    MOST_STEPS,
    (path, [, standing = together.start]) => {
      if (together.fileWinner(standing) === number) witness = path;
      else if (together.passedOn(standing) === number) witness = `${path}/`;
      return witness ? 'stop' : 'go on';
    },
    ([own = alone.start, standing = together.start]: readonly Standing[]) =>
      own.position.nodes.length > 0 && !together.isSettled(standing),
  );
  return covered ? undefined : witness;
}

class Prover {
  private newProofs = 0;
  private readonly bases: string[];
  private readonly negations: number[];

  constructor(private readonly book: Rulebook) {
    this.bases = book.layers.flatMap(({ rules, base, mount }) => rules.map(() => mount ?? base));
    this.negations = book.rules.flatMap((rule, number) => (rule.keeps ? [number] : []));
  }

  /** Adds whichever rule stops the latest witness, until a witness survives or none is left. */
  isDead({ number, blocker, folder }: Omit<DeadRule, 'excluders'>): boolean {
    const { rules } = this.book;
    if (folder === undefined && this.witness(number, [blocker], true) === undefined) return true;
    // A rule that is merely redundant does not merit the longer search.
    if (rules[number]?.keeps === rules[blocker]?.keeps) return false;
    const blockers = [blocker];
    while (blockers.length <= MOST_BLOCKERS) {
      const witness = this.witness(number, [...blockers, ...this.rescuers(number, blockers)]);
      if (!witness) return witness === undefined;
      const outcome = match(this.book, new Tree([witness]));
      const winner = winnerOf(outcome, outcome.tree.find(witness));
      if (winner === number || winner === NO_RULE || blockers.includes(winner)) return false;
      blockers.push(winner);
    }
    return false;
  }

  /** Any of these rules may exclude a folder on the way, and a stronger negation may open that again. */
  private rescuers(number: number, blockers: readonly number[]): number[] {
    const weakest = Math.min(number, ...blockers);
    if (this.book.dialect.inheritance !== 'final') return [];
    const base = this.bases[number] ?? '';
    return this.negations.filter((other) => {
      const otherBase = this.bases[other] ?? '';
      return other > weakest && (base.startsWith(otherBase) || otherBase.startsWith(base));
    });
  }

  private witness(number: number, others: readonly number[], entersEveryFolder = false): string | undefined {
    const { dialect, matching, rules } = this.book;
    const inheritance = entersEveryFolder && dialect.inheritance === 'final' ? 'none' : dialect.inheritance;
    // The text alone can mean different things: in another of Sublime's settings, or under another `syntax:` line.
    const describe = (other: number): string => {
      const [first] = rules[other]?.patterns ?? [];
      return `${other === number} ${first?.anchored} ${first?.targets} ${first?.atoms.length} ${this.bases[other]}\0${rules[other]?.text}`;
    };
    const key = [
      dialect.info.id,
      inheritance,
      matching.ignoreCase,
      ...[number, ...others].sort((a, b) => a - b).map(describe),
    ].join('\n');
    if (proofs.has(key)) return proofs.get(key);
    if (++this.newProofs > MOST_NEW_PROOFS) return '';
    if (proofs.size > MOST_REMEMBERED) proofs.clear();
    const witness = findWitness({ ...this.book, dialect: { ...dialect, inheritance } }, number, others);
    proofs.set(key, witness);
    return witness;
  }
}

/**
 * Of the `idle` rules, those that can never decide. One made-up path each clears nearly all of them.
 * For the rest, a search of all paths gives a proof or a counter-example.
 */
export function findDeadRules(book: Rulebook, idle: ReadonlySet<number>): DeadRule[] {
  // The proofs assume one order of precedence, and rules that are patterns.
  if (book.dialect.decide) return [];
  const samples = new Map<number, string>();
  for (const { rules, offset, base } of book.layers) {
    rules.forEach(({ patterns }, index) => {
      const pattern = idle.has(offset + index)
        ? patterns.find(({ targets }) => targets & (FILE | FOLDER))
        : undefined;
      const sample = pattern && samplePath(pattern, base);
      if (sample !== undefined) samples.set(offset + index, sample);
    });
  }
  const outcome = match(book, new Tree([...samples.values()]));
  const prover = new Prover(book);
  const dead: DeadRule[] = [];
  let redundant = 0;
  for (const [number, sample] of samples) {
    const node = outcome.tree.find(sample);
    const blocker = winnerOf(outcome, node);
    if (blocker === number || blocker === NO_RULE) continue;
    const source = book.dialect.inheritance === 'final' ? inheritedFrom(outcome, node) : NOT_FOUND;
    // An exclusion inside an excluded folder does no harm.
    if (source === NOT_FOUND ? blocker < number : !book.rules[number]?.keeps) continue;
    if (book.rules[number]?.keeps === book.rules[blocker]?.keeps && ++redundant > MOST_REDUNDANT) continue;
    const suspect = {
      number,
      blocker,
      sample,
      folder: source === NOT_FOUND ? undefined : outcome.tree.path(source),
    };
    if (!prover.isDead(suspect)) continue;
    const matches = new Set(outcome.tree.lineage(node).flatMap((level) => matchingRules(outcome, level)));
    dead.push({ ...suspect, excluders: [...matches].filter((other) => !book.rules[other]?.keeps) });
  }
  return dead;
}
