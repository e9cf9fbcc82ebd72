// What a newcomer to a tool would not expect of a match, judged by how the rule is written.

import type { Rulebook } from '../../engine/model/dialect';
import { slotOf } from '../../engine/model/info';
import { layerOf } from '../../engine/model/layer';
import type { Rule } from '../../engine/model/rule';
import { folderOf, isFolderPath, nameOf, withoutSlash } from '../../engine/scenario/paths';
import { quote } from '../../engine/text/words';

interface Match {
  book: Rulebook;
  rule: Rule;
  /** Below the rule's own folder. */
  path: string;
  /** The rule's plain texts, in order. */
  texts: string[];
}

function letterCase({ book, path, texts }: Match): string | undefined {
  const differs = texts.some(
    (text) => !path.includes(text) && path.toLowerCase().includes(text.toLowerCase()),
  );
  return book.matching.ignoreCase && differs
    ? `${book.dialect.info.name} ignores letter case here.`
    : undefined;
}

function partOfName({ book, rule, path }: Match): string | undefined {
  const first = rule.tokens.find(({ kind }) => kind !== 'marker');
  const { regex } = rule;
  const text = regex
    ? rule.text.slice(regex.written.start, regex.written.end)
    : first?.kind === 'text'
      ? first.text
      : '';
  const names = path.split('/');
  const fits = (name: string): boolean =>
    regex ? name === text : name.toLowerCase().startsWith(text.toLowerCase());
  const longer = text === '' || names.some(fits) ? undefined : names.find((name) => name.includes(text));
  if (regex)
    return longer === undefined
      ? 'It is a regular expression.'
      : `It is a regular expression, which also finds ${quote(text)} inside ${quote(longer)}.`;
  return (
    longer &&
    `${book.dialect.info.name} also matches part of a name, so it finds ${quote(text)} inside ${quote(longer)}.`
  );
}

function innerSlash({ book, rule, path }: Match): string | undefined {
  const [first, second] = rule.tokens.filter(({ kind }) => kind !== 'marker');
  const floats =
    !rule.anchored &&
    first?.kind === 'text' &&
    second?.kind === 'slash' &&
    path.includes(`/${first.text}/`) &&
    !path.startsWith(`${first.text}/`);
  return floats
    ? `In ${book.dialect.info.name}, a slash in the middle does not tie the rule to the top folder.`
    : undefined;
}

function nameAtAnyDepth({ rule, path, texts }: Match): string | undefined {
  const isOneName = rule.tokens.filter(({ kind }) => kind !== 'marker').length === 1 && texts.length === 1;
  const isNested = isFolderPath(path) && folderOf(path) !== '' && nameOf(path) === texts[0];
  return !rule.anchored && !rule.keeps && isOneName && isNested
    ? 'The rule has no slash before the name, so it matches at any depth.'
    : undefined;
}

function starAcrossFolders({ book, rule, path, texts: [first = ''] }: Match): string | undefined {
  const crosses = rule.tokens.some(
    ({ kind, start, end }) => kind === 'any' && end - start === 1 && start > 0,
  );
  const depthOfText = (text: string): number => withoutSlash(text).split('/').length;
  const isDeeper = depthOfText(path.slice(Math.max(0, path.lastIndexOf(first)))) > depthOfText(rule.text);
  return crosses && isDeeper ? `In ${book.dialect.info.name}, this “*” also matches “/”.` : undefined;
}

function outsideItsFolder({ book, rule }: Match, wholePath: string): string | undefined {
  const folder = folderOf(rule.file);
  const isNested = slotOf(book.dialect.info, book.options, book.seenAs.get(rule.file) ?? rule.file)?.nested;
  return isNested && !wholePath.startsWith(folder)
    ? `${book.dialect.info.name} applies that rule file outside ${quote(folder)} too.`
    : undefined;
}

/** A sentence or none. `path` is the one that the rule itself matched. */
export function surpriseOf(book: Rulebook, number: number, path: string): string | undefined {
  const rule = book.rules[number];
  if (!rule) return undefined;
  if (rule.spares)
    return 'Because of its “!”, the rule applies to everything that its pattern does not match.';
  const texts = rule.tokens.flatMap((token) => (token.kind === 'text' ? token.text : []));
  const match = { book, rule, texts, path: path.slice(layerOf(book, number)?.base.length) };
  return (
    partOfName(match) ??
    innerSlash(match) ??
    starAcrossFolders(match) ??
    letterCase(match) ??
    outsideItsFolder(match, path) ??
    nameAtAnyDepth(match)
  );
}
