// In git a negation never reaches into an excluded folder, and bringing back a folder leaves its contents to the other
// rules. Where rules compete, the later one wins in both cases. But an exclusion that no later negation overrides is
// final wherever it matches, so it can go after all the negations. That mends most of the difference with no new rule.

import { isMeantForFolders } from '../../engine/model/rule';
import type { Task } from '../../engine/runtime/task';
import { groupBy } from '../../workspace/groupBy';
import { comment, type Line, type Speller } from './lines';
import { mayOverlap, trailOf, type Trail } from './overlap';

interface Reach {
  number: number;
  keeps: boolean;
  /** Whether it is likely to match a folder in a real project. */
  isForFolders: boolean;
  own: Trail[];
  contents: Trail[];
}

function reachOf(number: number, speller: Speller): Reach {
  const { rules, matching } = speller.book;
  const rule = rules[number];
  const shapes = speller.shapesOf(number, '');
  return {
    number,
    keeps: rule?.keeps ?? false,
    isForFolders: rule !== undefined && isMeantForFolders(rule),
    own: shapes.map((shape) => trailOf(shape, matching.ignoreCase)),
    contents: shapes.map((shape) => trailOf(shape, matching.ignoreCase, true)),
  };
}

function meet(some: readonly Trail[], others: readonly Trail[]): boolean {
  return some.some((one) => others.some((other) => mayOverlap(one, other)));
}

/** Runs of rules, each with the comments right above it. A blank line and a file's heading stand alone. */
function blocksOf(lines: readonly Line[]): Line[][] {
  const blocks: Line[][] = [];
  lines.forEach((line, i) => {
    const previous = lines[i - 1];
    const standsAlone = [line, previous].some((each) => !each?.text || each.isHeading);
    if (standsAlone || (line.origin === undefined && previous?.origin !== undefined)) blocks.push([]);
    blocks.at(-1)?.push(line);
  });
  return blocks;
}

/** Comments go along only if all the rules under them do. */
function takeOut(lines: readonly Line[], numbers: ReadonlySet<number>): { taken: Line[]; left: Line[] } {
  const goes = ({ origin }: Line): boolean => origin !== undefined && numbers.has(origin);
  const taken = new Set(
    blocksOf(lines).flatMap((block) =>
      block.some(goes) && block.every((line) => goes(line) || line.origin === undefined)
        ? block
        : block.filter(goes),
    ),
  );
  const left = lines
    .filter((line) => !taken.has(line))
    .filter(({ text }, i, all) => text !== '' || Boolean(all[i - 1]?.text));
  return { taken: [...taken], left: left.at(-1)?.text === '' ? left.slice(0, -1) : left };
}

function* reorderFile(base: string, lines: readonly Line[], speller: Speller): Task<readonly Line[]> {
  const rules = [...new Set(lines.flatMap(({ origin }) => origin ?? []))].map((number) =>
    reachOf(number, speller),
  );
  const negations = rules.filter(({ keeps }) => keeps);
  const exceptions = new Set(negations.map(({ number }) => number));
  const overruled = new Set<number>();
  let matters = false;
  for (const { number, keeps, isForFolders, own, contents } of rules) {
    const later = negations.filter((negation) => negation.number > number);
    if (keeps || later.length === 0) continue;
    yield 0;
    if (later.some((negation) => meet(own, negation.own))) {
      exceptions.add(number);
      continue;
    }
    const isEntered = (negation: Reach): boolean => meet(contents, negation.own);
    const liesInside = (negation: Reach): boolean => meet(own, negation.contents);
    if (!later.some((negation) => isEntered(negation) || liesInside(negation))) continue;
    overruled.add(number);
    matters ||= later.some(
      (negation) => (isForFolders && isEntered(negation)) || (negation.isForFolders && liesInside(negation)),
    );
  }
  if (!matters) return lines;

  const goesUp = exceptions.size < overruled.size;
  const { taken, left } = takeOut(lines, goesUp ? exceptions : overruled);
  const reason = `in ${speller.target.info.name} a “!” rule overrides every rule above it, even inside folders`;
  const moved = [comment(base, `Moved ${goesUp ? 'up' : 'down'}: ${reason}`), ...taken];
  const gap = { base, text: '' };
  return goesUp ? [...moved, gap, ...left] : [...left, gap, ...moved];
}

/** Puts negations before the exclusions that they must not override, by moving whichever are fewer. */
export function* reorder(lines: readonly Line[], speller: Speller): Task<readonly Line[]> {
  if (!speller.book.dialect.descent.closesFolders || speller.target.descent.closesFolders) return lines;
  const reordered: (readonly Line[])[] = [];
  for (const [base, own] of groupBy(lines, (line) => line.base))
    reordered.push(yield* reorderFile(base, own, speller));
  return reordered.flat();
}
