import { makeRule, type Rule, type Snippet } from '../../../engine/model/rule';
import { allBut } from '../../../engine/pattern/derive';
import { marker, type Atom } from '../../../engine/pattern/tokens';

const UNLISTED = 'not listed';

/** A rule that leaves out whatever none of the allowed rules matches. It stands at `place`. */
export function ruleForUnlisted(
  place: Snippet,
  allowed: readonly Rule[],
  targets: number,
  about: string,
  after: readonly Atom[] = [],
): Rule {
  const listed = allowed
    .flatMap((rule) => rule.patterns)
    .map((pattern) => ({ ...pattern, atoms: [...pattern.atoms, ...after], targets }));
  return makeRule(
    { ...place, text: UNLISTED },
    {
      tokens: [marker(0, UNLISTED.length, 'everything that is not listed')],
      patterns: allBut(listed, [targets]),
      about,
      isCatchAll: true,
    },
  );
}
