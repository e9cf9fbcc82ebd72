// Proves that a rule has no effect in any tree, in the cheapest of three ways: all that it names lies in a folder
// that the tool never enters; one stronger rule matches every name that it does; or a search of all paths, with
// and without it, finds none that it decides or changes. A search over hundreds of rules would not end in time, so
// it starts with the rule that blocks the sample, and adds whichever rule blocks each counter-example.

import { EACH_PATH_ALONE } from '../../engine/descent/usual';
import { matchPath } from '../../engine/evaluate/judge';
import type { Rulebook } from '../../engine/model/dialect';
import { layerOf } from '../../engine/model/layer';
import { NO_RULE } from '../../engine/pattern/automaton';
import { fixedStart } from '../../engine/pattern/sample';
import { DOORWAY, FILE, FOLDER } from '../../engine/pattern/tokens';
import type { Task } from '../../engine/runtime/task';
import { Budget } from '../../engine/search/budget';
import { excerpt } from '../../engine/search/excerpt';
import { search, type SearchEnd } from '../../engine/search/search';

/** `not dead` claims nothing. `unsettled` means that the rule looks dead, but the steps ran out. */
type Finding = 'dead' | 'not dead' | 'unsettled';

export interface Suspect {
  number: number;
  /** The rule that decides the sample in its place, or `NO_RULE`. */
  blocker: number;
  /** The excluded folder above the sample, if that is what stops it. */
  folder: string | undefined;
  /** The blocker matches the sample's own name. */
  isHeadOn: boolean;
}

const STEPS_FOR_ONE_RULE = 20_000;
const MOST_BLOCKERS = 6;
/** A search among more rules than this would only spend its steps. */
const MOST_RESCUERS = 100;
/** Compiling a rule and looking one over, in steps of a search. */
const [STEPS_TO_COMPILE, STEPS_TO_CONSIDER] = [5, 1 / 16];

/** For each of a rule's patterns, the text that all of its matches start with. */
function fixedStarts(book: Rulebook, number: number): string[] {
  const { base = '', mount, everyFolder } = layerOf(book, number) ?? {};
  const { patterns = [] } = book.rules[number] ?? {};
  if (book.opaque.has(number) || mount || everyFolder) return [base];
  return patterns.map((pattern) => base + fixedStart(pattern));
}

/** Tools fold letters outside ASCII in different ways, so only what comes before one is compared. */
function looseForm(start: string): string {
  return start.replace(/[\u0080-\uffff].*/s, '').toLowerCase();
}

export class Prover {
  private looseStarts: string[][] | undefined;

  constructor(
    private readonly book: Rulebook,
    private readonly budget: Budget,
  ) {}

  *examine({ number, blocker, folder, isHeadOn }: Suspect): Task<Finding> {
    const { rules, descent } = this.book;
    if (this.book.opaque.has(number) || this.book.opaque.has(blocker)) return 'not dead';
    if (folder !== undefined && this.liesWithin(number, folder)) return 'dead';
    const budget = new Budget(STEPS_FOR_ONE_RULE, this.budget);
    const isRedundant = rules[number]?.keeps === rules[blocker]?.keeps;
    if (isHeadOn && descent.outranks(blocker, number)) {
      const finding = yield* this.isCoveredBy(number, blocker, budget);
      // A rule that is merely redundant does not merit the longer search.
      if (finding !== 'not dead' || isRedundant) return finding;
    }
    const blockers = blocker === NO_RULE ? [] : [blocker];
    let rescuers: number[] | undefined;
    while (blockers.length <= MOST_BLOCKERS) {
      const { finding, witness } = yield* this.findEffect(number, [...blockers, ...(rescuers ?? [])], budget);
      if (finding === 'not dead') {
        const winner = witness === '' || isRedundant ? NO_RULE : matchPath(this.book, witness).winner;
        if (winner === number || winner === NO_RULE || blockers.includes(winner)) return 'not dead';
        blockers.push(winner);
        rescuers = undefined;
      } else if (finding === 'unsettled' || rescuers) return finding;
      else {
        // The rule is dead beside its blockers. But another rule could bring it back to life, so those are added next.
        if (!budget.spend(rules.length * STEPS_TO_CONSIDER)) return 'unsettled';
        rescuers = this.rescuers(number, blockers);
        if (rescuers.length === 0) return 'dead';
        if (rescuers.length > MOST_RESCUERS) return isRedundant ? 'not dead' : 'unsettled';
      }
    }
    return 'unsettled';
  }

  /** The whole rulebook has closed this folder, so it is enough that the rule matches nothing outside it. */
  private liesWithin(number: number, folder: string): boolean {
    const { layers, matching, opaque, rules } = this.book;
    const own = layerOf(this.book, number)?.base ?? '';
    // Rules may ignore case, but which rule files apply never does, so the folder's twins could fare otherwise.
    const hasTwins =
      matching.ignoreCase &&
      layers.some(({ base }) => !own.startsWith(base) && looseForm(folder).startsWith(looseForm(base)));
    const isSure = !hasTwins && ![...opaque].some((other) => rules[other]?.keeps);
    return isSure && fixedStarts(this.book, number).every((start) => start.startsWith(folder));
  }

  private alone(number: number): Rulebook {
    return excerpt(this.book, [number], { descent: EACH_PATH_ALONE });
  }

  private *isCoveredBy(number: number, blocker: number, budget: Budget): Task<Finding> {
    if (!budget.spend(2 * STEPS_TO_COMPILE)) return 'unsettled';
    return findingOf(
      yield* search([this.alone(number), this.alone(blocker)], budget, {
        visit: (_path, [own, other]) =>
          (own.matches(FILE) && !other.matches(FILE)) ||
          (!other.matches(FOLDER) &&
            (own.matches(FOLDER) || (own.matches(DOORWAY) && !other.matches(DOORWAY)))),
        isViable: ([own]) => own.canMatch,
      }),
    );
  }

  /** Looks for a path that the rule decides or changes, with only the `others` beside it. */
  private *findEffect(
    number: number,
    others: readonly number[],
    budget: Budget,
  ): Task<{ finding: Finding; witness: string }> {
    const { book } = this;
    let witness = '';
    if (!budget.spend(2 * others.length * STEPS_TO_COMPILE)) return { finding: 'unsettled', witness };
    const end = yield* search(
      [this.alone(number), excerpt(book, [number, ...others]), excerpt(book, others)],
      budget,
      {
        visit(path, [own, withIt, without], isBelowMatch: boolean | undefined) {
          if (isBelowMatch || own.matches(FILE))
            if (withIt.fileRule === number || withIt.ignoresFile !== without.ignoresFile) witness = path;
          if (witness === '' && own.matches(FOLDER) && withIt.folderRule === number) witness = `${path}/`;
          return witness !== '';
        },
        noteFolder: ([own], isBelowMatch) =>
          isBelowMatch === true || own.matches(FOLDER) || own.matches(DOORWAY),
        isViable: ([own, withIt, without], isBelowMatch) =>
          (isBelowMatch === true || own.canMatch) && !(withIt.isClosed && without.isClosed),
      },
    );
    return { finding: findingOf(end), witness };
  }

  /**
   * The rules that could make this one matter again.
   * One of the two must match a path on the way to the other's match.
   */
  private rescuers(number: number, blockers: readonly number[]): number[] {
    const { book } = this;
    const starts = (this.looseStarts ??= book.rules.map((_, other) =>
      fixedStarts(book, other).map(looseForm),
    ));
    const own = starts[number] ?? [];
    return [...starts.keys()].filter(
      (other) =>
        other !== number &&
        !blockers.includes(other) &&
        book.descent.couldRescue(other, number, blockers) &&
        starts[other]?.some((theirs) =>
          own.some((start) => start.startsWith(theirs) || theirs.startsWith(start)),
        ),
    );
  }
}

function findingOf(end: SearchEnd): Finding {
  if (end === 'covered') return 'dead';
  return end === 'ran out' ? 'unsettled' : 'not dead';
}
