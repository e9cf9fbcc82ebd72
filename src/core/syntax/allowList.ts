import { makeRule, type Rule, type Snippet } from '../model/rule';
import { ANY, FOLDERS, marker, type Atom } from '../pattern/tokens';

const UNLISTED = 'not listed';

/** A rule that leaves out whatever none of the allowed rules matches. It stands at `place`. */
export function everythingBut(
  place: Snippet,
  allowed: readonly Rule[],
  targets: number,
  about: string,
  after: readonly Atom[] = [],
): Rule {
  const options = allowed
    .flatMap((rule) => rule.patterns)
    .map(({ atoms, anchored }) => [...(anchored ? [] : [FOLDERS]), ...atoms, ...after]);
  return makeRule(
    { ...place, text: UNLISTED },
    {
      tokens: [marker(0, UNLISTED.length, 'everything that is not listed')],
      patterns: [{ atoms: [ANY], anchored: true, targets, unless: [{ kind: 'either', options }] }],
      about,
      isCatchAll: true,
    },
  );
}
