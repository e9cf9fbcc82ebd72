import { match } from '../evaluate/judge';
import { traceOf } from '../evaluate/trace';
import { isIgnored, winnerOf } from '../evaluate/verdict';
import type { Outcome } from '../model/dialect';
import { isMeantForFolders } from '../model/rule';
import type { Shape } from '../pattern/spell';
import { FOLDERS, SLASH } from '../pattern/tokens';
import type { Task } from '../runtime/task';
import { NOT_FOUND, Tree } from '../tree/tree';
import type { Built } from './build';
import { comment, type Line, type Speller } from './lines';
import type { Probes } from './probes';

type Build = (lines: readonly Line[]) => Built;

/** Beyond this, repeating rules under one negation does more harm to the reader than a report does. */
const MOST_RESTATED = 12;
const MOST_NEGATIONS = 100;

function disagreements(expected: Outcome, built: Built): { actual: Outcome; nodes: number[] } {
  const actual = match(built.book, expected.tree);
  return {
    actual,
    nodes: [...expected.tree.files()].filter((node) => isIgnored(expected, node) !== isIgnored(actual, node)),
  };
}

/** In the source, bringing back a folder leaves its contents to the other rules. In the target it brings back all. */
function repairFolderNegation(
  lines: readonly Line[],
  negation: number,
  expected: Outcome,
  speller: Speller,
  build: Build,
): readonly Line[] {
  const built = build(lines);
  const { actual, nodes } = disagreements(expected, built);
  const revived = nodes.filter(
    (node) =>
      built.lineOf(winnerOf(actual, node))?.origin === negation && traceOf(actual, node).source !== NOT_FOUND,
  );
  if (revived.length === 0) return lines;

  const base = speller.baseOf(negation);
  const start = lines.findIndex(({ origin }) => origin === negation);
  const end = lines.findLastIndex(({ origin }) => origin === negation) + 1;
  const note = `Only needed where excluded folders are final: ${speller.book.rules[negation]?.text}`;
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
    candidates.push(lines.toSpliced(end, 0, ...restated));
  }
  const before = new Set(nodes);
  const improves = (candidate: readonly Line[]): boolean => {
    const after = disagreements(expected, build(candidate)).nodes;
    return after.length < nodes.length && after.every((node) => before.has(node));
  };
  return candidates.find(improves) ?? lines;
}

/** Repeats folder rules after the negations that would otherwise reach into those folders. */
function guardFolders(
  lines: readonly Line[],
  expected: Outcome,
  speller: Speller,
  build: Build,
): readonly Line[] {
  const built = build(lines);
  const { actual, nodes } = disagreements(expected, built);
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
        .map((text): Line => ({ base, text, origin, restates: true })),
    );

  // A guard that also hides something that the source keeps is worse than none.
  let safe = guards;
  for (let harmed = true; harmed && safe.length > 0;) {
    const guarded = build([...lines, ...safe]);
    const trial = disagreements(expected, guarded);
    const harmful = new Set(
      trial.nodes
        .filter((node) => !isIgnored(expected, node) && !isIgnored(actual, node))
        .map((node) => guarded.lineOf(winnerOf(trial.actual, node))),
    );
    harmed = safe.some((guard) => harmful.has(guard));
    safe = safe.filter((guard) => !harmful.has(guard));
  }
  const heading = `${speller.book.dialect.info.name} never looks inside these folders, so the “!” rules above must not either`;
  const bases = [...new Set(safe.map(({ base }) => base))];
  return [
    ...lines,
    ...bases.flatMap((base) => [
      { base, text: '' },
      comment(base, heading),
      ...safe.filter((guard) => guard.base === base),
    ]),
  ];
}

/** Makes up, as far as a few lines can, for a target in which a negation reaches further than in the source. */
export function* repair(
  lines: readonly Line[],
  probes: Probes,
  speller: Speller,
  build: Build,
): Task<readonly Line[]> {
  const { book } = speller;
  if (
    !book.dialect.descent.closesFolders ||
    speller.target.writer.cannotKeep !== undefined ||
    probes.pairs.size === 0
  )
    return lines;
  let repaired = lines;
  const negations = [...probes.pairs].slice(0, MOST_NEGATIONS);
  for (const [done, [negation, paths]] of negations.entries()) {
    const rule = book.rules[negation];
    if (!rule || !isMeantForFolders(rule)) continue;
    yield done / negations.length;
    const base = speller.sourceBase(negation);
    const within = probes.singles.filter((path) => path.startsWith(base));
    repaired = repairFolderNegation(repaired, negation, match(book, new Tree(within, paths)), speller, build);
  }
  return guardFolders(
    repaired,
    match(book, new Tree(probes.singles, ...probes.pairs.values())),
    speller,
    build,
  );
}
