import {
  makeRule,
  partOf,
  problemAt,
  refusalAt,
  removeLineFix,
  replaceFix,
  type ParsedFile,
  type Rule,
  type Snippet,
} from '../../model/rule';
import { classReader, rangesFrom } from '../../pattern/classes';
import { lex, readEscape, readQuestionMark, type Syntax, type TokenReader } from '../../pattern/lex';
import { FILE_OR_FOLDER, marker, type Token } from '../../pattern/tokens';
import { cleanPath } from '../../scenario/paths';
import { trim } from '../../syntax/lines';
import { negationMarker } from '../../syntax/ruleFrame';

const readStars: TokenReader = (text, at, from) => {
  if (text[at + 1] !== '*') return { kind: 'star', start: at, end: at + 1 };
  const slash = text[at + 2] === '/';
  const end = at + (slash ? 3 : 2);
  // A leading `**` with only plain text after it is compared as a suffix, so it may end inside a name.
  const isSuffixTest = at === from && !slash && !/[*?[\]\\]/.test(text.slice(end));
  return { kind: end === text.length || isSuffixTest ? 'any' : 'folders', start: at, end };
};

/** Docker hands escapes to a regular expression engine, which gives these letters a meaning. */
const LETTER_CLASSES = new Map(Object.entries({ d: '09', w: '09AZ__az', s: '\t\n\f\r  ' }));
const LETTER_CONTROLS = new Map(Object.entries({ a: '\x07', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' }));

const readBackslash: TokenReader = (text, at, from) => {
  const letter = text.charAt(at + 1);
  if (!/[\p{L}\d]/u.test(letter)) return readEscape(text, at, from);
  const range = { start: at, end: at + 2 };
  const ends = LETTER_CLASSES.get(letter.toLowerCase());
  if (ends)
    return { kind: 'set', ranges: rangesFrom(ends), negated: letter < 'a', crossesSlash: true, ...range };
  const control = LETTER_CONTROLS.get(letter);
  if (control) return { kind: 'text', text: control, ...range };
  // These are assertions that no path meets in the middle of a name.
  if ('AbBz'.includes(letter)) return { kind: 'set', ranges: [], negated: false, ...range };
  return { kind: 'broken', reason: `“\\${letter}” is no valid escape`, ...range };
};

const SYNTAX: Syntax = {
  '*': readStars,
  '?': readQuestionMark,
  '[': classReader({
    negators: '^',
    unit: 'char',
    escapes: true,
    crossesSlash: true,
    strict: true,
    reversedRange: 'broken',
  }),
  '\\': readBackslash,
};

/** Cleaning moves characters about, so the text as written is read once more for its positions. */
function writtenTokens(text: string, from: number): Token[] {
  const start = from + (/^(\.?\/)+/.exec(text.slice(from))?.[0].length ?? 0);
  const end = Math.max(start, text.replace(/(?<!\/)\/+$/, '').length);
  return [
    ...(start > from ? [marker(from, start, 'changes nothing: every pattern starts at the root')] : []),
    ...lex(text.slice(0, end), SYNTAX, start),
    ...(end < text.length ? [marker(end, text.length, 'changes nothing: files match too')] : []),
  ];
}

export function parseRule(snippet: Snippet, parsed: ParsedFile): Rule {
  const keeps = snippet.text.startsWith('!');
  const body = trim(partOf(snippet, keeps ? 1 : 0));
  if (body.text === '') {
    parsed.problems.push(
      refusalAt(
        snippet,
        'empty-pattern',
        'Docker refuses a “!” with no pattern after it.',
        removeLineFix(snippet),
      ),
    );
  }
  const bang = snippet.text.indexOf('[!');
  if (bang >= 0) {
    const place = partOf(snippet, bang + 1, bang + 2);
    const message = 'Docker negates a class with “^”. This “!” is just one more character in it.';
    parsed.problems.push(
      problemAt(place, 'warning', 'class-negation', message, replaceFix('Use “^”', place, '^')),
    );
  }
  const from = body.column - snippet.column;
  const atoms = lex(cleanPath(body.text).replace(/^\/(?=.)/, ''), SYNTAX);
  return makeRule(snippet, {
    keeps,
    anchored: atoms[0]?.kind !== 'folders' && atoms[0]?.kind !== 'any',
    tokens: [...(keeps ? [negationMarker()] : []), ...writtenTokens(snippet.text, from)],
    patterns: [{ atoms, anchored: true, targets: FILE_OR_FOLDER }],
  });
}
