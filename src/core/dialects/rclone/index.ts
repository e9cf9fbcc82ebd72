import { FINAL_FOLDERS } from '../../descent/usual';
import { filesWhere } from '../../evaluate/sortedFiles';
import type { Dialect, Outcome } from '../../model/dialect';
import { backslashed, COMMON_WILDCARDS, simplify, spellAtoms, type Shape } from '../../pattern/spell';
import { FILE } from '../../pattern/tokens';
import { patternText } from '../../syntax/firstMatch';
import { regexOf } from './glob';
import { guide } from './guide';
import { info } from './info';
import { pitfalls } from './pitfalls';
import { plan } from './plan';
import { listedGlobs } from './rule';

function spell(shape: Shape): string[] {
  const { atoms, anchored, foldersOnly, keeps } = simplify(shape);
  const bodies = spellAtoms(atoms, (atom) => {
    if (atom.kind === 'text') return [backslashed(atom.text, /[\\*?[\]{}]/g)];
    return atom.kind === 'folders' ? ['', '**/'] : (COMMON_WILDCARDS[atom.kind] ?? []);
  });
  return bodies.map((body) =>
    `${keeps ? '+' : '-'} ${anchored ? '/' : ''}${body}${foldersOnly ? '/**' : ''}`.replace(/\s$/, '[$&]'),
  );
}

function dumpFilters({ book }: Outcome): string[] {
  const rules = book.rules.filter(({ expansion }) => expansion).reverse();
  const list = (isForFiles: boolean): Set<string> =>
    new Set(
      rules.flatMap((rule) =>
        listedGlobs(patternText(rule), rule.keeps)
          .filter(({ target }) => (target === FILE) === isForFiles)
          .map(({ glob }) => `${rule.keeps ? '+' : '-'} ${regexOf(glob, book.matching.ignoreCase)}`),
      ),
    );
  return ['--- File filter rules ---', ...list(true), '--- Directory filter rules ---', ...list(false)];
}

export const dialect: Dialect = {
  info,
  descent: FINAL_FOLDERS,
  precedence:
    'the first rule that matches wins, and --include comes before --exclude, and that before --filter',
  firstMatchWins: true,
  plan,
  diagnose: pitfalls,
  writer: { spell },
  commands: [
    {
      title: '--dump filters',
      run: (outcome) => ({ command: 'rclone ls . --dump filters OPTIONS', lines: dumpFilters(outcome) }),
    },
    {
      title: 'Files copied',
      run: (outcome) => ({
        command: 'rclone lsf -R --files-only . OPTIONS | LC_ALL=C sort',
        lines: filesWhere(outcome, false),
      }),
    },
  ],
  guide,
};
