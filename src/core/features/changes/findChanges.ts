// What an edit changes beyond the tree. Examples of the edited rules are tried first, since they read well and
// settle most edits. Failing those, "nothing changes" needs a proof: that each run of rules matches the same names
// as before, that only dead rules came or went, or a search of all paths with both rulebooks side by side.

import { EACH_PATH_ALONE } from '../../engine/descent/usual';
import { findDeadRules } from '../diagnose/deadRules';
import { judgePath, matchPath } from '../../engine/evaluate/judge';
import { traceOf } from '../../engine/evaluate/trace';
import { refusalOf } from '../../engine/evaluate/verdict';
import type { Rulebook } from '../../engine/model/dialect';
import { DOORWAY, FILE, FOLDER } from '../../engine/pattern/tokens';
import { during, type Task } from '../../engine/runtime/task';
import { isFolderPath } from '../../engine/scenario/paths';
import { Budget } from '../../engine/search/budget';
import { excerpt } from '../../engine/search/excerpt';
import type { Probe } from '../../engine/search/probe';
import { search } from '../../engine/search/search';
import { examplesFor, judgedPaths } from '../examples/examples';
import { changedRules, changedRuns, type RunChange } from './changedRules';
import { exposesSecret, USUAL_SECRETS } from './newSecrets';

export interface Flip {
  path: string;
  isNowIgnored: boolean;
  /** It is newly included, and looks like a secret. */
  isSecret?: boolean;
}

/** `flips` are a few paths that would change. With none, `isProved` says whether there can be none anywhere. */
export interface Changes {
  flips: Flip[];
  isProved: boolean;
}

const MOST_FLIPS = 4;
const MOST_RULES_TRIED = 200;
const MOST_MASKS = 8;
const STEPS = 150_000;

class Reviewer {
  readonly flips = new Map<string, Flip>();

  constructor(
    private readonly before: Rulebook,
    private readonly after: Rulebook,
    private readonly budget: Budget,
    private readonly isSecret: (path: string) => boolean,
  ) {}

  /** Notes the path if the whole rulebooks differ on it. */
  tryPath(path: string): boolean {
    const [was, isNowIgnored] = [judgePath(this.before, path).ignored, judgePath(this.after, path).ignored];
    const isSecret = was && !isNowIgnored && this.isSecret(path);
    if (was !== isNowIgnored) this.flips.set(path, { path, isNowIgnored, ...(isSecret && { isSecret }) });
    return was !== isNowIgnored;
  }

  *tryExamples(book: Rulebook, numbers: readonly number[]): Task<void> {
    for (const [done, number] of numbers.slice(0, MOST_RULES_TRIED).entries()) {
      if (this.flips.size >= 2 * MOST_FLIPS) return;
      yield done / numbers.length;
      const paths = judgedPaths(book, [number]).flatMap(({ path, isMatch }) => (isMatch ? path : []));
      const enough = this.flips.size + (numbers.length > 1 ? 1 : 2);
      for (const path of paths) if (this.flips.size < enough) this.tryPath(path);
    }
  }

  /** Tries every edited rule for secrets. The other examples stop after a few, and could miss one. */
  *trySecrets(removed: readonly number[], added: readonly number[]): Task<void> {
    const tryAll = (paths: readonly string[]): unknown =>
      paths.filter(this.isSecret).some((path) => this.tryPath(path));
    for (const [book, numbers] of [
      [this.before, removed],
      [this.after, added],
    ] as const)
      for (const number of numbers) {
        yield 0;
        tryAll(examplesFor(book, [number]).matches.map(({ path }) => path));
      }
    for (const path of USUAL_SECRETS)
      if (![...this.flips.values()].some(({ isSecret }) => isSecret)) tryAll([path]);
  }

  /** Whether the run matches the same names as before. A name that tells them apart is tried as a path. */
  *isSameRun({ removed, added, shared }: RunChange): Task<boolean> {
    const alone = (book: Rulebook, numbers: readonly number[]): Rulebook =>
      excerpt(book, numbers, { descent: EACH_PATH_ALONE });
    const masks: number[] = [];
    while (masks.length <= MOST_MASKS) {
      let found = '';
      const end = yield* search(
        [alone(this.before, removed), alone(this.after, added), alone(this.after, masks)],
        this.budget,
        {
          visit(path, [old, now, both]) {
            const target = [FILE, FOLDER, DOORWAY].find(
              (each) => old.matches(each) !== now.matches(each) && !both.matches(each),
            );
            found = target === FILE ? path : `${path}/`;
            return target !== undefined;
          },
          isViable: ([old, now]) => old.canMatch || now.canMatch,
        },
      );
      if (end !== 'stopped') return end === 'covered';
      const { outcome, node } = matchPath(this.after, found);
      const matches = traceOf(outcome, node).levels.at(-1)?.matches ?? [];
      const mask = matches.find((number) => shared.includes(number) && !masks.includes(number));
      if (mask === undefined) {
        if (!(isFolderPath(found) && this.tryPath(`${found}file`))) this.tryPath(found);
        return false;
      }
      masks.push(mask);
    }
    return false;
  }

  *areDead(book: Rulebook, numbers: readonly number[]): Task<boolean> {
    // In a tool that skips rules, a dead rule can affect another one.
    // So removing two may matter, though removing one does not.
    if (numbers.length > 1 && book.descent.skipped) return false;
    return (yield* findDeadRules(book, new Set(numbers), this.budget)).dead.length === numbers.length;
  }

  /** Only a path that an edited rule matches, or one below it, can change. */
  *searchAll(removed: readonly number[], added: readonly number[]): Task<boolean> {
    const { before, after } = this;
    const guide = (book: Rulebook, numbers: readonly number[]): Rulebook =>
      excerpt(book, numbers, { descent: EACH_PATH_ALONE });
    const touches = (probe: Probe): boolean => probe.matches(FOLDER) || probe.matches(DOORWAY);
    let differs = false;
    const books = [
      guide(before, removed),
      guide(after, added),
      excerpt(before, before.rules.keys()),
      excerpt(after, after.rules.keys()),
    ] as const;
    const end = yield* search(books, this.budget, {
      visit: (path, [, , old, now]) => {
        const flipped =
          old.ignoresFile === now.ignoresFile
            ? old.ignoresFolder === now.ignoresFolder
              ? undefined
              : `${path}/`
            : path;
        differs ||= flipped !== undefined;
        return flipped !== undefined && this.tryPath(flipped) && this.flips.size >= MOST_FLIPS / 2;
      },
      noteFolder: ([old, now], isBelowMatch: boolean | undefined) =>
        isBelowMatch === true || touches(old) || touches(now),
      isViable: ([oldGuide, guideNow, old, now], isBelowMatch) =>
        (isBelowMatch === true || oldGuide.canMatch || guideNow.canMatch) && !(old.isClosed && now.isClosed),
    });
    return end === 'covered' && !differs;
  }

  *proves(removed: readonly number[], added: readonly number[]): Task<boolean> {
    const runs = changedRuns(this.before, this.after);
    let isSame = runs !== undefined;
    for (const run of runs ?? []) isSame &&= yield* this.isSameRun(run);
    if (isSame || this.flips.size > 0) return isSame;
    return (
      ((yield* this.areDead(this.before, removed)) && (yield* this.areDead(this.after, added))) ||
      (yield* this.searchAll(removed, added))
    );
  }
}

function readsTheSame(before: Rulebook, after: Rulebook): boolean {
  return (
    before.read.size === after.read.size &&
    [...before.read].every(([file, { text }]) => after.read.get(file)?.text === text)
  );
}

/** A path that `matters` turns down is never called a secret. */
export function* findChanges(
  before: Rulebook,
  after: Rulebook,
  budget = new Budget(STEPS),
  matters?: (path: string) => boolean,
): Task<Changes> {
  if (readsTheSame(before, after)) return { flips: [], isProved: true };
  const reviewer = new Reviewer(
    before,
    after,
    budget,
    (path) => exposesSecret(after, path) && matters?.(path) !== false,
  );
  const { removed, added } = changedRules(before, after);
  yield* during(0, 0.15, reviewer.tryExamples(after, added));
  yield* during(0.15, 0.3, reviewer.tryExamples(before, removed));
  const isSame = reviewer.flips.size === 0 && (yield* during(0.3, 1, reviewer.proves(removed, added)));
  if (!isSame) yield* during(1, 1, reviewer.trySecrets(removed, added));
  // A search sees neither what other paths mean for a verdict, nor a tool that stops with an error.
  const isBlind = [before, after].some((book) => book.dependsOnTree || refusalOf(book) !== undefined);
  const all = [...reviewer.flips.values()];
  const half = (isNowIgnored: boolean): Flip[] =>
    all.filter((flip) => flip.isNowIgnored === isNowIgnored).slice(0, MOST_FLIPS / 2);
  const secrets = all.filter(({ isSecret }) => isSecret).slice(0, MOST_FLIPS / 2);
  const flips = [...new Set([...secrets, ...half(true), ...half(false), ...all])].slice(0, MOST_FLIPS);
  return { flips, isProved: isSame && flips.length === 0 && !isBlind };
}
