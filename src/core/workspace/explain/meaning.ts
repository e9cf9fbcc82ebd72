import { TIES_TO_FOLDER } from '../../dialects/shared/patterns/ruleFrame';
import type { Outcome, Rulebook } from '../../engine/model/dialect';
import { isSamePlace, type Rule } from '../../engine/model/rule';
import { sampleText } from '../../engine/pattern/sample';
import {
  literal,
  type Atom,
  type CharSet,
  type Marker,
  type Matching,
  type Token,
} from '../../engine/pattern/tokens';
import { quote } from '../../engine/text/words';

/** A rule in plain English. */
export interface Meaning {
  summary: string;
  reach: string[];
  parts: { text: string; meaning: string }[];
  expansion: { title: string; lines: string[] } | undefined;
  /** The first few of the files that it decides. */
  decides: string[];
  decidedCount: number;
}

const MOST_PATHS = 6;

function membersOf({ ranges }: CharSet): string {
  const name = (code: number): string => quote(String.fromCodePoint(code));
  return ranges
    .map(([first, last]) => (first === last ? name(first) : `${name(first)} to ${name(last)}`))
    .join(', ');
}

export function meaningOf(token: Atom | Marker, unit: Matching['unit']): string {
  const character = unit === 'byte' ? 'character (one byte, so not “é”)' : 'character';
  switch (token.kind) {
    case 'marker':
      return token.meaning;
    case 'text':
      return 'exactly this text';
    case 'slash':
      return 'separates a folder from what is in it';
    case 'one':
      return `exactly one ${character}${token.crossesSlash ? ', even a slash' : ''}`;
    case 'set':
      if (token.ranges.length === 0 && !token.negated) return 'matches no character';
      return `one character ${token.negated ? 'other than' : 'from'} ${membersOf(token)}`;
    case 'star':
      return token.atLeastOne ? 'one or more characters within a name' : 'any text within a name, or none';
    case 'any':
      return 'any text, slashes included';
    case 'folders':
      return 'any number of folders, or none';
    case 'either': {
      const times = token.repeats ? 'any number of' : token.optional ? 'nothing, or one of' : 'one of';
      return `${times} ${token.options
        .slice(0, 8)
        .map((option) => quote(sampleText(option)))
        .join(', ')}`;
    }
    case 'broken':
      return `malformed: ${token.reason}`;
  }
}

/** The slash that ties a rule to its folder. Some tools tie every rule, and then no slash is the cause. */
export function tyingSlash(
  { dialect, options }: Rulebook,
  { tokens, text, anchored }: Rule,
): Token | undefined {
  const [first, ...rest] = tokens.filter(({ start, end }) => start > 0 || text.slice(start, end) !== '!');
  if (!anchored || !first) return undefined;
  const anywhere = dialect.writer.spell(
    { atoms: literal('a'), anchored: false, foldersOnly: false, keeps: false },
    options,
  );
  if (anywhere.every((line) => line.includes('**/'))) return undefined;
  const start = first.kind === 'marker' ? rest[0] : first;
  if (start?.kind === 'folders' || start?.kind === 'any') return undefined;
  if (first.kind !== 'marker') return rest.find(({ kind }) => kind === 'slash');
  return text.slice(first.start, first.end) === '/' ? first : undefined;
}

export function partsOf(book: Rulebook, rule: Rule): Meaning['parts'] {
  const tie = tyingSlash(book, rule);
  return rule.tokens.map((token) => {
    const text = rule.text.slice(token.start, token.end);
    if (token === tie && token.kind === 'slash') return { text, meaning: TIES_TO_FOLDER };
    const isEscaped = token.kind === 'text' && token.text.length !== text.length;
    return {
      text,
      meaning: isEscaped ? `a plain ${quote(token.text)}` : meaningOf(token, book.matching.unit),
    };
  });
}

export function describeRule({ book, tree, winners }: Outcome, rule: Rule): Meaning {
  const isThisRule = (other: Rule): boolean => isSamePlace(other, rule);
  const numbers = new Set(book.rules.flatMap((other, number) => (isThisRule(other) ? [number] : [])));
  const base = book.layers.find(({ rules }) => rules.some(isThisRule))?.base ?? '';
  const decides: string[] = [];
  let decidedCount = 0;
  for (const node of tree.files()) {
    if (numbers.has(winners[node] ?? -1) && decidedCount++ < MOST_PATHS) decides.push(tree.path(node));
  }
  const floats = !rule.anchored || rule.tokens.find(({ kind }) => kind !== 'marker')?.kind === 'folders';
  return {
    summary: rule.about ?? (rule.keeps ? 'Includes what it matches.' : 'Ignores what it matches.'),
    reach: [
      floats ? `at any depth${base && ` under ${base}`}` : `starts at ${base || 'the top folder'}`,
      ...(rule.foldersOnly ? ['folders only'] : []),
      ...(book.matching.ignoreCase || rule.patterns[0]?.ignoreCase ? ['any letter case'] : []),
      ...(numbers.size === 0 ? ['not in use with these options'] : []),
    ],
    parts: partsOf(book, rule),
    expansion: rule.expansion?.(),
    decides,
    decidedCount,
  };
}
