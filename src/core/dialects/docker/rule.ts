// Reads one line of a .dockerignore. Docker cleans the line as a path, and then often turns it into a regular expression.
// So the line is read twice: as written for its colours, and as cleaned for matching.

import { problemAt, refusalAt, removeLineFix, replaceFix, type Problem } from '../../engine/model/problem';
import { makeRule, partOf, type ParsedFile, type Rule, type Snippet } from '../../engine/model/rule';
import { lex, readEscape, type Syntax, type TokenReader } from '../../engine/pattern/lex';
import { FILE_OR_FOLDER, marker, type Atom, type Token } from '../../engine/pattern/tokens';
import { cleanPath } from '../../engine/scenario/paths';
import { namedClass } from '../shared/patterns/goRegex';
import { trim } from '../shared/ruleFiles/lines';
import { notModelled } from '../shared/mistakes/notModelled';
import { negationMarker } from '../shared/patterns/ruleFrame';
import { quote } from '../../engine/text/words';
import { piecesOf } from '../../engine/text/scan';
import { GO_GLOB, readPattern, type ParsedPattern } from './pattern';

const readStars: TokenReader = (text, at, from) => {
  if (text[at + 1] !== '*') return { kind: 'star', start: at, end: at + 1 };
  const slash = text[at + 2] === '/';
  const end = at + (slash ? 3 : 2);
  // A leading `**` with only plain text after it is compared as a suffix, so it may end inside a name.
  const isSuffixTest = at === from && !slash && !/[*?[\]\\]/.test(text.slice(end));
  return { kind: end === text.length || isSuffixTest ? 'any' : 'folders', start: at, end };
};

/** For showing the line as written. Matching goes by `readPattern`. */
const WRITTEN_SYNTAX: Syntax = {
  ...GO_GLOB,
  '*': readStars,
  '\\': (text, at, from) =>
    /[dsw]/i.test(text.charAt(at + 1))
      ? { ...namedClass(text.slice(at, at + 2)), start: at, end: at + 2 }
      : readEscape(text, at, from),
};

/** What each piece of a regular expression does, where a glob would take it for plain text. */
const LEAKS: readonly (readonly [find: RegExp, meaning: string])[] = [
  [/^\|$/, 'means “or”: its left side only has to start the path, and its right side to end it'],
  [/^\{\d/, 'repeats what comes before it'],
  [/^\^$/, 'means the start of the path'],
  [
    /^\[\^?(?:\\.|[^\\*?])*[*?]/,
    'no longer matches one character, because Docker also rewrites the wildcard in it',
  ],
];

const NOTHING: Atom[] = [{ kind: 'set', ranges: [], negated: false }];

function leakIn(body: Snippet): Problem | undefined {
  const pieces = /\\x\{|\\.|[[|^]|\{(?:0|[1-9]\d*)(?:,(?:0|[1-9]\d*)?)?\}/g;
  for (const { 0: piece, index } of piecesOf(body.text, pieces, /\[(?:\\.|[^\]\\])*\]/sy)) {
    const meaning = LEAKS.find(([find]) => find.test(piece))?.[1];
    if (meaning === undefined) continue;
    const place = partOf(body, index, index + piece.length);
    const escaped = piece.startsWith('[')
      ? piece.replace(/\\.|[*?]/g, (found) => (found.length > 1 ? found : `\\${found}`))
      : `\\${piece}`;
    const message = `Docker turns this pattern into a regular expression, in which ${quote(piece)} ${meaning}.`;
    return problemAt(
      place,
      'warning',
      'regex-leak',
      message,
      replaceFix('Make it an ordinary character', place, escaped),
    );
  }
  return undefined;
}

function bodyTokens(text: string, start: number, { regex, fault }: ParsedPattern, leaks: boolean): Token[] {
  const tokens = lex(text, WRITTEN_SYNTAX, start);
  const broken = tokens.some(({ kind }) => kind === 'broken');
  if (fault && fault.kind !== 'unmodelled')
    return broken ? tokens : [{ kind: 'broken', reason: fault.reason, start, end: text.length }];
  const isGlob = !broken && !leaks && !/\\(?![dswDSW])[a-zA-Z\d]|\[:/.test(text);
  return isGlob || regex === undefined
    ? tokens.filter(({ kind }) => kind !== 'broken')
    : [marker(start, text.length, `the regular expression ${quote(regex)}`)];
}

/** Cleaning moves characters about, so the text as written is read once more for its positions. */
function writtenTokens(text: string, from: number, reading: ParsedPattern, leaks: boolean): Token[] {
  const start = from + (/^(\.?\/)+/.exec(text.slice(from))?.[0].length ?? 0);
  const end = Math.max(start, text.replace(/(?<!\/)\/+$/, '').length);
  return [
    ...(start > from ? [marker(from, start, 'changes nothing: every pattern starts at the top folder')] : []),
    ...bodyTokens(text.slice(0, end), start, reading, leaks),
    ...(end < text.length ? [marker(end, text.length, 'changes nothing: files match too')] : []),
  ];
}

/** Docker cleans the pattern, puts any `!` back, and then trims and cleans the whole once more. */
function cleanedLine(body: Snippet, negated: boolean): string {
  const once = body.text === '' ? '' : cleanPath(body.text).replace(/^\/(?=.)/, '');
  return cleanPath(trim({ ...body, text: (negated ? '!' : '') + once }).text);
}

function problemsOf(snippet: Snippet, line: string, { fault }: ParsedPattern): Problem[] {
  const problems: Problem[] = [];
  const keeps = line.startsWith('!');
  if (line === '!') {
    const cleaned =
      snippet.text === '!' ? '' : ', and that is all that is left once it has cleaned this path';
    const message = `Docker refuses a “!” with no pattern after it${cleaned}.`;
    problems.push(refusalAt(snippet, 'empty-pattern', message, removeLineFix(snippet)));
  } else if (keeps !== snippet.text.startsWith('!')) {
    const message = `Docker cleans the path before it looks for a “!”, so it reads this line as ${quote(line)}.`;
    problems.push(problemAt(snippet, 'warning', 'cleaned-negation', message));
  }
  const bang = snippet.text.indexOf('[!');
  if (bang >= 0) {
    const place = partOf(snippet, bang + 1, bang + 2);
    const message =
      'In Docker, “[!…]” does not mean “not”. The “!” is one more character to match. Write “[^…]”.';
    problems.push(problemAt(place, 'warning', 'class-negation', message, replaceFix('Use “^”', place, '^')));
  }
  if (fault?.kind === 'unmodelled') {
    const message = `Docker turns this pattern into a regular expression. The playground does not imitate ${fault.reason}, so the results do not use this rule.`;
    problems.push(notModelled(snippet, message));
  } else if (fault?.kind === 'invalid' && keeps) {
    const message =
      'Docker finds this fault only when it tries the rule on an ignored path, so a build that ignores nothing may pass. The playground always refuses it.';
    problems.push(notModelled(snippet, message));
  }
  return problems;
}

export function parseRule(snippet: Snippet, parsed: ParsedFile): Rule {
  const negated = snippet.text.startsWith('!');
  const body = trim(partOf(snippet, negated ? 1 : 0));
  const line = cleanedLine(body, negated);
  const keeps = line.startsWith('!');
  const reading = readPattern(line.slice(keeps ? 1 : 0));
  const leak = reading.regex === undefined ? undefined : leakIn(body);
  parsed.problems.push(...problemsOf(snippet, line, reading), ...(leak ? [leak] : []));
  const branches = reading.branches.length > 0 ? reading.branches : [NOTHING];
  const tokens = writtenTokens(snippet.text, body.column - snippet.column, reading, leak !== undefined);
  return makeRule(snippet, {
    keeps,
    anchored: branches.every(([first]) => first?.kind !== 'folders' && first?.kind !== 'any'),
    tokens: [...(negated ? [negationMarker()] : []), ...tokens],
    patterns: branches.map((atoms) => ({ atoms, anchored: true, targets: FILE_OR_FOLDER })),
  });
}
