import { matchPath } from '../../engine/evaluate/judge';
import type { Outcome } from '../../engine/model/dialect';
import type { Fix, Problem } from '../../engine/model/problem';
import type { Explanation } from './explain';

const MOST_TRIED = 3;

/** The fixes of the problems that bear on a path, where they give it the other verdict. */
export function fixesFor(
  { book, tree, overrides }: Outcome,
  { path, ignored, loser, steps, dependsOnKind }: Explanation,
  problems: readonly Problem[],
): Fix[] {
  if (dependsOnKind || overrides.has(tree.find(path))) return [];
  const deciders = steps.flatMap(({ contenders }) => contenders).filter(({ decides }) => decides);
  const isOnItsRule = ({ file, line }: Problem): boolean =>
    [loser, ...deciders].some((each) => each?.rule.file === file && each.rule.line === line);
  return problems
    .filter(
      (problem) =>
        problem.fix && problem.severity !== 'hint' && (isOnItsRule(problem) || problem.paths?.includes(path)),
    )
    .slice(0, MOST_TRIED)
    .flatMap(({ fix }) => fix ?? [])
    .filter(({ apply }) => matchPath(book.withFiles(apply(book.files), path), path).ignored !== ignored);
}
