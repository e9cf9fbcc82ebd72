import { samplePath } from '../../engine/pattern/sample';
import { isFolderPath, nameOf, withoutSlash } from '../../engine/scenario/paths';
import type { Speller } from './lines';

/** Paths made up from the rules, on which a translation is likeliest to go wrong. */
export interface MadeUpPaths {
  /** Each rule's own matches, as files and as folders, at two depths. */
  singles: string[];
  /** By negation: its matches inside other rules' folders, and theirs inside its own. */
  pairs: Map<number, string[]>;
}

const MOST_PAIRS = 60_000;

export function makeUpPaths(speller: Speller, dropped: ReadonlySet<number>): MadeUpPaths {
  const { rules } = speller.book;
  const samples = rules.map((rule, number) =>
    ['', 'sub/'].flatMap((folders) =>
      rule.patterns.flatMap((pattern) => samplePath(pattern, speller.sourceBase(number), folders) ?? []),
    ),
  );
  const asFile = (path: string): string => (isFolderPath(path) ? `${path}file` : path);
  const singles = [
    ...new Set(
      samples
        .flat()
        .flatMap((path) => [withoutSlash(path), `${withoutSlash(path)}/file`, `sub/${asFile(path)}`]),
    ),
  ];

  const negations = rules.flatMap((rule, number) => (rule.keeps && !dropped.has(number) ? [number] : []));
  const firsts = samples
    .flatMap((paths) => paths.slice(0, 1))
    .slice(0, MOST_PAIRS / 4 / Math.max(1, negations.length));
  const inside = (outer: string, inner: string): string[] =>
    [inner, nameOf(inner) + (isFolderPath(inner) ? '/' : '')].map(
      (rest) => `${withoutSlash(outer)}/${asFile(rest)}`,
    );
  const pairs = new Map(
    negations.map((number) => {
      const own = samples[number]?.[0];
      return [
        number,
        own === undefined
          ? []
          : [...new Set(firsts.flatMap((other) => [...inside(other, own), ...inside(own, other)]))],
      ];
    }),
  );
  return { singles, pairs };
}
