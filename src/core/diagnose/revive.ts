import { layerOf, type Rulebook } from '../model/dialect';
import { editFix, type Fix, type Rule } from '../model/rule';
import { folderOf, foldersAbove } from '../scenario/paths';
import { appendLines, insertLines, removeLine, replaceSpan } from '../text/edit';
import type { DeadRule } from './deadRules';

// Every dialect that has both negations and final folders writes them as git does.

/** The folders that a negation's own text leads through, as written. */
function foldersWritten(negation: Rule): string[] {
  const ends = negation.tokens.filter(({ kind }) => kind === 'slash').map(({ start }) => start);
  return ends.map((end) => negation.text.slice('!'.length, end).replace(/^(?!\/|\*\*\/)/, '/'));
}

/** Makes a negation reach into an excluded folder, and keeps the folder's other contents ignored. */
export function reviveFix(book: Rulebook, dead: DeadRule): Fix | undefined {
  const [negation, blocker] = [book.rules[dead.number], book.rules[dead.blocker]];
  if (!negation || !blocker || dead.folder === undefined || !book.read.get(negation.file)?.oneRuleALine)
    return undefined;
  const { file, line } = negation;
  // How many of the negation's folders lie above the excluded one.
  const depth = foldersAbove(dead.folder.slice(layerOf(book, dead.number)?.base.length)).length;
  const folders = foldersWritten(negation).slice(depth);
  const stronger = dead.excluders.filter((number) => number > dead.number);
  const isAboveFile = folderOf(file).startsWith(dead.folder);
  if (folders.length === 0 || isAboveFile || stronger.some((number) => book.rules[number]?.file !== file))
    return undefined;

  const title = `Make line ${line} work`;
  const chain = (through: string[]): string[] => through.flatMap((folder) => [`!${folder}/`, `${folder}/*`]);
  if (stronger.length > 0)
    return editFix(title, file, (text) =>
      appendLines(removeLine(text, line), [...chain(folders), negation.text]),
    );

  // Turning `dir/` into `dir/*` reads best, but it would also wake any other negation below it.
  const wakesOthers = book.rules
    .slice(dead.blocker)
    .some((rule) => rule.keeps && rule !== negation && !rule.anchored);
  const isPlain = blocker.tokens.every(
    ({ kind }) => kind === 'text' || kind === 'slash' || kind === 'marker',
  );
  if (
    blocker.file === file &&
    blocker.foldersOnly &&
    isPlain &&
    !wakesOthers &&
    dead.excluders.length === 1
  ) {
    // With an inner slash the rule would stop matching at any depth.
    const contents = `${blocker.anchored ? '' : '**/'}${blocker.text}*`;
    return editFix(title, file, (text) =>
      replaceSpan(insertLines(text, line, chain(folders.slice(1))), blocker, contents),
    );
  }
  return editFix(title, file, (text) => insertLines(text, line, chain(folders)));
}
