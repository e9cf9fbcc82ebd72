// In some tools an exception reaches further than in git: into ignored folders, and into all that a folder holds.
// This moves or adds a few lines to make up for that, and keeps a change only if it helps on the made-up paths.

import { traceOf } from '../../engine/evaluate/trace';
import { isIgnored, winnerOf } from '../../engine/evaluate/verdict';
import type { Outcome } from '../../engine/model/dialect';
import { isMeantForFolders } from '../../engine/model/rule';
import type { Shape } from '../../engine/pattern/spell';
import { FOLDERS, SLASH } from '../../engine/pattern/tokens';
import { during, finish, type Task } from '../../engine/runtime/task';
import { NOT_FOUND, Tree } from '../../engine/tree/tree';
import { groupBy } from '../../workspace/groupBy';
import { compare } from './build';
import { comment, type Line, type Speller } from './lines';
import { reorder } from './reorder';
import type { MadeUpPaths } from './madeUpPaths';

/** Beyond this many lines in one place, repeating rules does more harm to the reader than a report does. */
const MOST_RESTATED = 8;
const MOST_NEGATIONS = 100;

/** In the source, bringing back a folder leaves its contents to the other rules. In the target it brings back all. */
function repairFolderNegation(
  lines: readonly Line[],
  negation: number,
  expected: Outcome,
  speller: Speller,
): readonly Line[] {
  const { built, actual, nodes } = compare(lines, expected, speller);
  const revived = nodes.filter(
    (node) =>
      built.lineOf(winnerOf(actual, node))?.origin === negation && traceOf(actual, node).source !== NOT_FOUND,
  );
  if (revived.length === 0) return lines;

  const base = speller.baseOf(negation);
  const start = lines.findIndex(({ origin }) => origin === negation);
  const end = lines.findLastIndex(({ origin }) => origin === negation) + 1;
  const note = `Only needed by tools that never look inside an ignored folder: ${speller.book.rules[negation]?.text}`;
  const candidates = [lines.toSpliced(start, end - start, comment(base, note))];

  const overruled = [...new Set(revived.map((node) => winnerOf(expected, node)))].filter((number) =>
    speller.sourceBase(number).startsWith(base),
  );
  if (overruled.length <= MOST_RESTATED) {
    const within = (shape: Shape): Shape[] =>
      shape.anchored
        ? [shape]
        : speller.shapesOf(negation).map((folder) => ({
            ...shape,
            anchored: folder.anchored,
            atoms: [...folder.atoms, SLASH, FOLDERS, ...shape.atoms],
          }));
    const restated = overruled
      .sort((a, b) => a - b)
      .flatMap((origin) =>
        speller
          .spell(speller.shapesOf(origin, base).flatMap(within))
          .map((text) => ({ base, text, origin, restates: true })),
      );
    if (restated.length <= MOST_RESTATED) candidates.push(lines.toSpliced(end, 0, ...restated));
  }
  const before = new Set(nodes);
  const improves = (candidate: readonly Line[]): boolean => {
    const after = compare(candidate, expected, speller).nodes;
    return after.length < nodes.length && after.every((node) => before.has(node));
  };
  return candidates.find(improves) ?? lines;
}

/**
 * Repeats folder rules after the negations that would otherwise reach into those folders. Where that takes many lines,
 * it repeats only those in `inUse`.
 */
function guardFolders(
  lines: readonly Line[],
  expected: Outcome,
  inUse: ReadonlySet<number>,
  speller: Speller,
): readonly Line[] {
  const { built, actual, nodes } = compare(lines, expected, speller);
  const breaches = new Map<string, { base: string; origin: number }>();
  for (const node of nodes) {
    const origin = winnerOf(expected, node);
    const rule = speller.book.rules[origin];
    const base = built.lineOf(winnerOf(actual, node))?.base;
    if (
      !rule ||
      base === undefined ||
      !isMeantForFolders(rule) ||
      !speller.sourceBase(origin).startsWith(base)
    )
      continue;
    if (!breaches.has(`${origin} ${base}`) && traceOf(expected, node).source !== NOT_FOUND)
      breaches.set(`${origin} ${base}`, { base, origin });
  }
  const guards = [...breaches.values()]
    .sort((a, b) => a.origin - b.origin)
    .flatMap(({ base, origin }) =>
      speller
        .spell(speller.shapesOf(origin, base).map((shape) => ({ ...shape, foldersOnly: true })))
        .map((text) => ({ base, text, origin, restates: true })),
    );

  const byFile = groupBy(guards, ({ base }) => base);
  const heading = `${speller.book.dialect.info.name} never looks inside these folders, so the “!” rules above must not either`;
  let safe: Line[] = guards.filter(
    ({ base, origin }) => (byFile.get(base)?.length ?? 0) <= MOST_RESTATED || inUse.has(origin),
  );
  while (safe.length > 0) {
    const guarded = [...lines];
    for (const [base, own] of groupBy(safe, (guard) => guard.base))
      guarded.push({ base, text: '' }, comment(base, heading), ...own);
    // A guard that also hides something that the source keeps is worse than none.
    const after = compare(guarded, expected, speller);
    const harmful = new Set(
      after.nodes
        .filter((node) => !isIgnored(expected, node) && !isIgnored(actual, node))
        .map((node) => after.built.lineOf(winnerOf(after.actual, node))),
    );
    if (!safe.some((guard) => harmful.has(guard))) return guarded;
    safe = safe.filter((guard) => !harmful.has(guard));
  }
  return lines;
}

function rulesOnFolders(outcome: Outcome): Set<number> {
  const numbers = new Set<number>();
  for (let node = 1; node < outcome.tree.size; node++)
    if (outcome.tree.isFolder(node)) numbers.add(winnerOf(outcome, node));
  return numbers;
}

/** `onMadeUp` has the source's results on the made-up paths. */
export function* repair(
  lines: readonly Line[],
  madeUp: MadeUpPaths,
  onMadeUp: Outcome,
  speller: Speller,
): Task<readonly Line[]> {
  const { book } = speller;
  if (
    !book.dialect.descent.closesFolders ||
    speller.target.writer.cannotKeep !== undefined ||
    madeUp.pairs.size === 0
  )
    return lines;
  let repaired = yield* during(0, 0, reorder(lines, speller));
  const { built, actual, nodes } = compare(repaired, onMadeUp, speller);
  const blamed = new Set(nodes.map((node) => built.lineOf(winnerOf(actual, node))?.origin));
  const negations = [...madeUp.pairs].slice(0, MOST_NEGATIONS);
  for (const [done, [negation, paths]] of negations.entries()) {
    const rule = book.rules[negation];
    if (!rule || !isMeantForFolders(rule) || !blamed.has(negation)) continue;
    yield done / negations.length;
    const base = speller.sourceBase(negation);
    const within = madeUp.singles.filter((path) => path.startsWith(base));
    const expected = finish(speller.workspace.byRulesOn(new Tree(within, paths)));
    repaired = repairFolderNegation(repaired, negation, expected, speller);
  }
  return guardFolders(repaired, onMadeUp, rulesOnFolders(speller.workspace.outcome), speller);
}
