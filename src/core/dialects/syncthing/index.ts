import type { Dialect } from '../../engine/model/dialect';
import { BUILT_IN } from '../../engine/model/rule';
import { backslashed, COMMON_WILDCARDS, simplify, spellAtoms, type Shape } from '../../engine/pattern/spell';
import { diagnose } from './checks';
import { descent } from './descent';
import { guide } from './guide';
import { info } from './info';
import { plan } from './plan';

/** A rule always takes a folder's contents along, and cannot be for folders only. */
function spell(shape: Shape): string[] {
  const { atoms, anchored, keeps } = simplify(shape);
  const bodies = spellAtoms(atoms, (atom) => {
    if (atom.kind === 'text') return [backslashed(atom.text, /[\\*?[{]/g)];
    return atom.kind === 'folders' ? ['', '**/'] : (COMMON_WILDCARDS[atom.kind] ?? []);
  });
  return bodies.map(
    (body) =>
      (keeps ? '!' : '') + ((anchored ? '/' : '') + body).replace(/^[!#(\s]/, '\\$&').replace(/\s$/, '[$&]'),
  );
}

export const dialect: Dialect = {
  info,
  descent,
  precedence: 'the first line that matches wins',
  firstMatchWins: true,
  plan,
  needsWholeTree: true,
  diagnose,
  writer: { spell },
  commands: [
    {
      title: 'Expanded patterns',
      run: ({ book }) => ({
        command: `curl -sH "X-API-Key: $KEY" "localhost:8384/rest/db/ignores?folder=$ID" | jq -r '.expanded[]'`,
        lines: [
          ...new Map(
            book.rules
              .toReversed()
              .filter(({ file }) => file !== BUILT_IN)
              .map((rule) => [rule.text, rule]),
          ).values(),
        ].flatMap((rule) => rule.expansion?.().lines ?? []),
      }),
    },
  ],
  guide,
};
