import { makeRule, type Rule, type Snippet } from '../model/rule';
import { ANY, FOLDERS, marker, type Atom } from '../pattern/tokens';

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
  return makeRule(place, {
    tokens: [marker(0, place.text.length, 'everything that is not listed')],
    patterns: [{ atoms: [ANY], anchored: true, targets, unless: [{ kind: 'either', options }] }],
    about,
  });
}
