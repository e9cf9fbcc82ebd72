// A tool never looks inside an excluded folder. To reach something in one, each folder on the way has to be opened,
// and the rest of its contents shut again. "Stop ignoring" does that for a path, and a fix for an exception.

import { editorOf, patternText } from '../../dialects/shared/ruleFiles/ruleEditor';
import { COMPETING_RULES } from '../../engine/descent/usual';
import { match, matchPath } from '../../engine/evaluate/judge';
import { isIgnored, refusalOf, winnerOf } from '../../engine/evaluate/verdict';
import type { Rulebook } from '../../engine/model/dialect';
import { layerOf } from '../../engine/model/layer';
import { textFix, type Fix } from '../../engine/model/problem';
import { BUILT_IN, type Rule } from '../../engine/model/rule';
import type { Shape } from '../../engine/pattern/spell';
import { ANY, FOLDERS, SLASH, STAR, type Atom } from '../../engine/pattern/tokens';
import { folderOf, foldersAbove, isFolderPath } from '../../engine/scenario/paths';
import { excerpt } from '../../engine/search/excerpt';
import { insertLines, removeLine, replaceSpan } from '../../engine/text/edit';
import { quote } from '../../engine/text/words';
import { Tree } from '../../engine/tree/tree';
import { undoes } from './exceptions';

/** For each folder on the way from `depth` down: the rule that opens it, then those that shut its other contents. */
export function chainTo(
  { atoms, anchored }: Pick<Shape, 'atoms' | 'anchored'>,
  depth: number,
): [Shape, ...Shape[]][] {
  const anyDepth = atoms.findIndex(({ kind }, at) => kind === 'folders' && at > 0);
  const rule = (keeps: boolean, end: number, ...tail: Atom[]): Shape => ({
    atoms: [...atoms.slice(0, end), ...tail],
    anchored,
    foldersOnly: tail.length === 0,
    keeps,
  });
  return [...atoms.keys()]
    .filter((at) => atoms[at]?.kind === 'slash' && (anyDepth < 0 || at < anyDepth))
    .slice(depth)
    .map((end) =>
      end + 1 === anyDepth
        ? [rule(true, end), rule(false, end, SLASH, ANY), rule(true, end, SLASH, FOLDERS)]
        : [rule(true, end), rule(false, end, SLASH, STAR)],
    );
}

/** An exception that an excluded folder stops. Rules are given by number. */
export interface Stranded {
  number: number;
  blocker: number;
  folder: string;
  /** A path that it should keep. */
  sample: string;
}

/** A new text for the exception's file. Its title and note take the place of the usual ones. */
type NewText = Partial<Pick<Fix, 'title' | 'note'>> & { text: string | undefined };

/** Has no wildcard, apart from a leading one for "at any depth". */
function isPlain(atoms: readonly Atom[]): boolean {
  return atoms.every(
    ({ kind }, at) => kind === 'text' || kind === 'slash' || (kind === 'folders' && at === 0),
  );
}

/** Turning `dir/` into `dir/*` reads best, but it would also wake any exception that matches at any depth. */
function loosened({ rules }: Rulebook, { number, blocker }: Stranded): string | undefined {
  const { text = '', foldersOnly, anchored, patterns = [], file } = rules[blocker] ?? {};
  const isSimple = foldersOnly && !text.startsWith('*') && patterns.every(({ atoms }) => isPlain(atoms));
  const wakesOthers = rules.some(
    (other, at) => at > blocker && at !== number && other.keeps && !other.anchored && other.file !== BUILT_IN,
  );
  return isSimple && !wakesOthers && file === rules[number]?.file
    ? `${anchored ? '' : '**/'}${text}*`
    : undefined;
}

/** In a file of git's form, the new lines go where the exception stands, or with it to the end. */
function* inLines(
  book: Rulebook,
  stranded: Stranded,
  rule: Rule,
  blocker: Rule,
  chains: string[][],
): Generator<NewText> {
  const text = book.read.get(rule.file)?.text ?? '';
  const contents = loosened(book, stranded);
  if (contents !== undefined)
    yield {
      text: replaceSpan(insertLines(text, rule.line, chains.at(-1)?.slice(2) ?? []), blocker, contents),
      note: `Line ${blocker.line} is now ${quote(contents)}: it ignores the folder’s contents, not the folder.${blocker.anchored ? '' : ' With “**/”, it still matches at any depth.'}`,
    };
  // After a rule such as `dir/**`, bringing back a folder brings back nothing in it.
  const own = rule.foldersOnly ? [[rule.text], [rule.text, `${rule.text}**`]] : [[rule.text]];
  for (const at of [rule.line, Infinity])
    for (const chain of chains)
      for (const lines of own)
        yield { text: insertLines(removeLine(text, rule.line), at, [...chain, ...lines]) };
}

/** Anywhere else they go just beside the excluding rule, once the exception is on the right side of that. */
function* besideBlocker(
  book: Rulebook,
  { number, blocker: stronger, sample }: Stranded,
  rule: Rule,
  blocker: Rule,
  chains: string[][],
): Generator<NewText> {
  const { dialect } = book;
  const { file } = rule;
  const text = number > stronger ? book.files[file] : editorOf(book, file)?.moving(rule, blocker);
  if (text === undefined || file !== blocker.file) return;
  yield {
    text,
    title: `Move it ${dialect.firstMatchWins ? 'before' : 'after'} ${quote(blocker.text)}`,
    note: undefined,
  };
  const moved = book.withFiles({ [file]: text }, sample);
  const over = moved.rules.find((each) => each.file === file && each.text === blocker.text && !each.keeps);
  for (const chain of chains) yield { text: editorOf(moved, file)?.adding(chain, over) };
}

/** The rule ignores whatever is in some folder, like `*` or `dir/**`, and so the folders in there too. */
export function ignoresContents(rule: Rule): boolean {
  return !rule.keeps && !rule.isCatchAll && /(^|\/)\*{1,2}$/.test(patternText(rule));
}

/** Lets the tool into every folder that such a rule ignores, so that its exceptions work at any depth. */
export function enteringFix(book: Rulebook, number: number, path: string): Fix | undefined {
  const { rules, options, dialect } = book;
  const blocker = rules[number];
  const [pattern] = blocker?.patterns ?? [];
  if (!blocker || !pattern) return undefined;
  const { anchored } = pattern;
  const atoms = pattern.atoms.slice(0, pattern.atoms.findLastIndex(({ kind }) => kind === 'slash') + 1);
  // `/*` is how people list the top folder's own files and folders.
  if (atoms.length === 0 && blocker.anchored) return undefined;
  const spell = (keeps: boolean, foldersOnly: boolean, ...tail: Atom[]): string[] =>
    dialect.writer.spell(
      { atoms: [...atoms, ...tail], anchored: anchored && atoms.length > 0, keeps, foldersOnly },
      options,
      book,
    );
  const opening = atoms.length > 0 ? spell(true, false, FOLDERS) : spell(true, true, STAR);
  // `dir/*` names only one level, so the files further down need a rule once their folders are open.
  for (const lines of [opening, [...spell(false, false, ANY), ...opening]]) {
    const text = editorOf(book, blocker.file)?.adding(lines, blocker);
    const edited = text === undefined ? undefined : book.withFiles({ [blocker.file]: text }, path);
    if (!edited || !matchPath(edited, `${folderOf(path)}~`).ignored) continue;
    const harms = (rule: Rule, other: number): boolean =>
      rule.keeps && rule.file === blocker.file && undoes(book, edited, other);
    if (lines === opening || !rules.some(harms))
      return textFix(`Add ${lines.map((line) => quote(line)).join(' and ')}`, blocker.file, text);
  }
  return undefined;
}

/** Makes an exception reach into an excluded folder, and keeps the folder's other contents ignored. */
export function reopeningFix(book: Rulebook, stranded: Stranded): Fix | undefined {
  const { dialect } = book;
  const { number, folder, sample } = stranded;
  const [rule, blocker] = [book.rules[number], book.rules[stranded.blocker]];
  const [pattern] = rule?.patterns ?? [];
  if (!rule || !blocker || !pattern) return undefined;
  const chain = chainTo(pattern, foldersAbove(folder.slice(layerOf(book, number)?.base.length)).length);
  // `!dir/*` and `!dir/**` keep all that is in their folder, so nothing there needs a rule.
  const end = pattern.atoms.findLastIndex(({ kind }) => !['star', 'any', 'folders'].includes(kind));
  const takesAll = pattern.atoms[end]?.kind === 'slash' && !rule.foldersOnly;
  const whole = chain.flat().filter(({ atoms }) => !takesAll || atoms.length <= end);
  // With wildcards above the excluded folder, the shutting rules could also hit folders that are open now.
  const shapes = [chain.map(([open]) => open), ...(isPlain(chain[0]?.[0].atoms ?? []) ? [whole] : [])];
  const chains = shapes.map((each) =>
    each.flatMap((shape) => dialect.writer.spell(shape, book.options, book)),
  );

  // ESLint would pass over any other kind of file, and many projects ignore JavaScript.
  const samplesIn = (place: string): string[] => [`${place}~`, `${place}~.js`];
  const wanted = isFolderPath(sample) ? samplesIn(sample) : [sample];
  const beside = foldersAbove(sample)
    .slice(foldersAbove(folder).length)
    .flatMap((each) => [each, `${each}~/`].flatMap(samplesIn));
  const tree = new Tree(wanted, beside);
  const named = match(excerpt(book, [number], { descent: COMPETING_RULES }), tree);
  const others = beside.map((path) => tree.find(path)).filter((node) => winnerOf(named, node) !== number);
  function works(text: string, file: string): boolean {
    const after = match(book.withFiles({ [file]: text }, sample), tree);
    const isKept = (path: string): boolean => !isIgnored(after, tree.find(path));
    return (
      refusalOf(after.book) === undefined &&
      isKept(sample) &&
      wanted.some(isKept) &&
      others.every((node) => isIgnored(after, node))
    );
  }

  const hasLines = !dialect.firstMatchWins && book.read.get(rule.file)?.oneRuleALine;
  const usual = {
    title: `Make ${hasLines ? `line ${rule.line}` : quote(rule.text)} work`,
    note: `The new rules make ${dialect.info.name} look inside each folder above this path. Everything else in those folders stays ignored.`,
  };
  for (const edit of hasLines
    ? inLines(book, stranded, rule, blocker, chains)
    : besideBlocker(book, stranded, rule, blocker, chains)) {
    const { title, text, note } = { ...usual, ...edit };
    if (text !== undefined && works(text, rule.file)) return textFix(title, rule.file, text, note);
  }
  return undefined;
}
