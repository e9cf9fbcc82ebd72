import { FINAL_FOLDERS } from '../../engine/descent/usual';
import type { Dialect, Outcome, Rulebook } from '../../engine/model/dialect';
import { sampleText } from '../../engine/pattern/sample';
import { backslashed, COMMON_WILDCARDS, simplify, spellAtoms, type Shape } from '../../engine/pattern/spell';
import { FILE } from '../../engine/pattern/tokens';
import { cleanPath } from '../../engine/scenario/paths';
import type { Files } from '../../engine/scenario/types';
import { placeInCase } from '../shared/ruleFiles/namedFiles';
import { appendLines } from '../../engine/text/edit';
import { patternText } from '../shared/ruleFiles/ruleEditor';
import { diagnose } from './checks';
import { commandOf } from './commandFile';
import { regexOf } from './glob';
import { guide } from './guide';
import { COMMAND_FILE, info } from './info';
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

/** Under --files-from no rule counts, and a file is kept by listing it. */
function addToList(
  book: Rulebook,
  _lines: string[],
  { atoms, keeps, foldersOnly }: Shape,
): Files | undefined {
  const { value } = commandOf(book)?.filters.find(({ form }) => form === 'files') ?? {};
  const list = value && book.read.get(cleanPath(placeInCase(book, value.text)));
  return list && keeps && !foldersOnly
    ? { [list.file]: appendLines(list.text, [sampleText(atoms)]) }
    : undefined;
}

function dumpFilters({ book }: Outcome): string[] {
  const rules = book.rules.filter(({ expansion }) => expansion).reverse();
  const { ignoreCase = false } = commandOf(book) ?? {};
  const list = (isForFiles: boolean): Set<string> =>
    new Set(
      rules.flatMap((rule) =>
        listedGlobs(patternText(rule), rule.keeps)
          .filter(({ target }) => (target === FILE) === isForFiles)
          .map(({ glob }) => `${rule.keeps ? '+' : '-'} ${regexOf(glob, ignoreCase)}`),
      ),
    );
  return ['--- File filter rules ---', ...list(true), '--- Directory filter rules ---', ...list(false)];
}

export const dialect: Dialect = {
  info,
  descent: FINAL_FOLDERS,
  precedence: (winner, loser) =>
    winner.file === loser.file && winner.file !== COMMAND_FILE
      ? 'the first rule that matches wins'
      : 'the first rule that matches wins, and --include comes before --exclude, and that before --filter',
  firstMatchWins: true,
  plan,
  diagnose,
  writer: { spell, add: addToList },
  commands: [
    {
      title: '--dump filters',
      run: (outcome) => ({ command: 'rclone ls . --dump filters OPTIONS', lines: dumpFilters(outcome) }),
    },
  ],
  guide,
};
