// What each part of a rule means, in plain English.

import { TIES_TO_FOLDER } from '../../dialects/shared/patterns/ruleFrame';
import type { Rulebook } from '../../engine/model/dialect';
import type { Rule } from '../../engine/model/rule';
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

export function partsOf(book: Rulebook, rule: Rule): { text: string; meaning: string }[] {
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
