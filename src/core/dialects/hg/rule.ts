import { RE2JS } from 're2js';
import {
  editFix,
  makeRule,
  problemAt,
  refusalAt,
  replaceFix,
  type ParsedFile,
  type Rule,
  type RuleRegex,
  type Snippet,
} from '../../model/rule';
import { classReader } from '../../pattern/classes';
import { lex, readLenientEscape, splitGroup, type Syntax } from '../../pattern/lex';
import { FILE_OR_FOLDER, marker, type Token } from '../../pattern/tokens';
import { messageOf } from '../../scenario/errors';
import { cleanPath } from '../../scenario/paths';
import { insertLines } from '../../text/edit';
import { asByteString } from '../../text/utf8';
import { convertPython, type Converted } from './python';

/** Each level of nested braces is read once more, and takes a frame on the stack. */
const MOST_BRACES = 64;

const GLOB_SYNTAX: Syntax = {
  '*': (text, at) => {
    if (text[at + 1] !== '*') return { kind: 'star', start: at, end: at + 1 };
    return text[at + 2] === '/'
      ? { kind: 'folders', start: at, end: at + 3 }
      : { kind: 'any', start: at, end: at + 2 };
  },
  '?': (_text, at) => ({ kind: 'one', crossesSlash: true, start: at, end: at + 1 }),
  '[': classReader({
    negators: '!',
    unit: 'byte',
    crossesSlash: true,
    unclosedIsText: true,
    reversedRange: 'broken',
  }),
  '{': (text, at) => {
    const group = splitGroup(text, at + 1, ['{', ',', '}']);
    if (!group) return { kind: 'broken', reason: 'a “{” is never closed', start: at, end: text.length };
    if (text.slice(at, group.end).split('{').length > MOST_BRACES)
      return { kind: 'broken', reason: 'braces nest too deeply', start: at, end: group.end };
    return {
      kind: 'either',
      options: group.parts.map((part) => lex(part, GLOB_SYNTAX)),
      start: at,
      end: group.end,
    };
  },
  '\\': readLenientEscape,
};

function prefixTokens(from: number, meaning: string): Token[] {
  return from > 0 ? [marker(0, from, meaning)] : [];
}

/** `from` is where the pattern starts, after any prefix such as `glob:`. */
export function parseGlob(snippet: Snippet, from: number, anchored: boolean, parsed: ParsedFile): Rule {
  const glob = cleanPath(snippet.text.slice(from).replaceAll('\\#', '#'));
  if (glob.startsWith('/')) {
    const message =
      'Paths have no leading “/” in Mercurial, so this never matches. “rootglob:” anchors a glob at the root.';
    const fix = replaceFix(
      'Use “rootglob:”',
      snippet,
      `rootglob:${snippet.text.slice(from).replace(/^\/+/, '')}`,
    );
    parsed.problems.push(problemAt(snippet, 'warning', 'leading-slash', message, fix));
  }
  return makeRule(snippet, {
    anchored,
    tokens: [
      ...prefixTokens(from, anchored ? 'a glob that starts at the root' : 'a glob'),
      ...lex(snippet.text, GLOB_SYNTAX, from),
    ],
    patterns: [{ atoms: lex(glob, GLOB_SYNTAX), anchored, targets: FILE_OR_FOLDER }],
  });
}

function compile({ source, ignoreCase, backtracks }: Converted & { kind: 'ok' }): RuleRegex {
  const native = new RegExp(source, ignoreCase ? 'i' : '');
  const common = { source: `${ignoreCase ? '(?i)' : ''}${source}`, targets: FILE_OR_FOLDER };
  try {
    const linear = backtracks ? undefined : RE2JS.compile(common.source);
    if (linear) return { ...common, backtracks: false, test: (path) => linear.test(asByteString(path)) };
  } catch {
    // RE2 has limits, such as on counted repeats, that Python does not share.
  }
  return { ...common, backtracks: true, test: (path) => native.test(asByteString(path)) };
}

function regexOf(snippet: Snippet, from: number, parsed: ParsedFile): RuleRegex | undefined {
  const converted = convertPython(asByteString(snippet.text.slice(from)));
  if (converted.kind === 'unsupported') {
    const message = `The playground cannot run ${converted.reason}, which JavaScript lacks. Mercurial applies this rule; the verdicts here leave it out.`;
    parsed.problems.push(problemAt(snippet, 'error', 'unsupported-regex', message));
    return undefined;
  }
  let reason = converted.kind === 'ok' ? '' : converted.reason;
  try {
    if (converted.kind === 'ok') return compile(converted);
  } catch (error) {
    reason = messageOf(error).replace(/^.*: /, '').toLowerCase();
  }
  const looksLikeGlob = from === 0 && snippet.text.includes('*');
  const fix = looksLikeGlob
    ? editFix('Read globs from here on', snippet.file, (text) =>
        insertLines(text, snippet.line, ['syntax: glob']),
      )
    : undefined;
  parsed.problems.push(
    refusalAt(
      snippet,
      'invalid-regex',
      `Mercurial reads this as a regular expression, and refuses it: ${reason}.`,
      fix,
    ),
  );
  return undefined;
}

export function parseRegex(snippet: Snippet, from: number, parsed: ParsedFile): Rule {
  return makeRule(snippet, {
    anchored: snippet.text[from] === '^',
    tokens: [
      ...prefixTokens(from, 'a regular expression'),
      marker(from, snippet.text.length, 'a Python regular expression, looked for anywhere in the path'),
    ],
    regex: regexOf(snippet, from, parsed),
  });
}
