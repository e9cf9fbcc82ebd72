import type { Rulebook } from '../model/dialect';
import { editFix, type Fix, type Rule } from '../model/rule';
import { appendLines, insertLines, removeLine, replaceSpan } from '../text/edit';

// Every dialect that has both negations and final folders writes them as git does.

/** The folders that a negation's own text leads through, as written. */
function foldersWritten(negation: Rule): string[] {
  const ends = negation.tokens.filter(({ kind }) => kind === 'slash').map(({ start }) => start);
  return ends.map((end) => negation.text.slice('!'.length, end).replace(/^(?!\/|\*\*\/)/, '/'));
}

/**
 * Makes a negation reach into an excluded folder, and keeps the folder's other contents ignored.
 * `depth` is how many of the negation's folders lie above the excluded one.
 */
export function reviveFix(book: Rulebook, negation: Rule, blocker: Rule, depth: number): Fix | undefined {
  const { file, line } = negation;
  const folders = foldersWritten(negation).slice(depth);
  const blockerIsStronger = book.rules.indexOf(blocker) > book.rules.indexOf(negation);
  if (folders.length === 0 || (blockerIsStronger && blocker.file !== file)) return undefined;

  const title = `Make line ${line} work`;
  const chain = (through: string[]): string[] => through.flatMap((folder) => [`!${folder}/`, `${folder}/*`]);
  if (blockerIsStronger)
    return editFix(title, file, (text) =>
      appendLines(removeLine(text, line), [...chain(folders), negation.text]),
    );

  // Turning `dir/` into `dir/*` reads best, but it would also wake any other negation below it.
  const wakesOthers = book.rules
    .slice(book.rules.indexOf(blocker))
    .some((rule) => rule.keeps && rule !== negation && !rule.anchored);
  const sharesBlame = book.rules.some(
    (rule) =>
      rule !== blocker && !rule.keeps && rule.text.replaceAll('/', '') === blocker.text.replaceAll('/', ''),
  );
  const isPlain = blocker.tokens.every(
    ({ kind }) => kind === 'text' || kind === 'slash' || kind === 'marker',
  );
  if (blocker.file === file && blocker.foldersOnly && isPlain && !wakesOthers && !sharesBlame) {
    // With an inner slash the rule would stop matching at any depth.
    const contents = `${blocker.anchored ? '' : '**/'}${blocker.text}*`;
    return editFix(title, file, (text) =>
      replaceSpan(insertLines(text, line, chain(folders.slice(1))), blocker, contents),
    );
  }
  return editFix(title, file, (text) => insertLines(text, line, chain(folders)));
}
