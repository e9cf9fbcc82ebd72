// Reads one rule of an .hgignore, which is a glob or a Python regular expression. An expression runs on RE2 where it
// can, because RE2 never takes exponential time.

import { RE2JS } from 're2js';
import { editFix, problemAt, refusalAt, replaceFix, type Problem } from '../../engine/model/problem';
import { makeRule, type ParsedFile, type Rule, type RuleRegex, type Snippet } from '../../engine/model/rule';
import { lex } from '../../engine/pattern/lex';
import {
  ANY,
  FILE_OR_FOLDER,
  marker,
  matchesEmpty,
  type Range,
  type Token,
} from '../../engine/pattern/tokens';
import { messageOf } from '../../engine/scenario/errors';
import { cleanPath } from '../../engine/scenario/paths';
import { notModelled } from '../shared/mistakes/notModelled';
import { insertLines } from '../../engine/text/edit';
import { asByteString } from '../../engine/text/utf8';
import { GLOB_SYNTAX } from './glob';
import { convertPython, Unsupported, type Converted } from './python';

function prefixTokens(from: number, meaning: string): Token[] {
  return from > 0 ? [marker(0, from, meaning)] : [];
}

/** Mercurial tries the root's empty name too. A file that `subinclude:` names is never asked about it. */
const ROOT_FILE = '.hgignore';

function rootProblem(snippet: Snippet): Problem {
  const message =
    'This rule also matches the top folder, whose name is empty. So Mercurial ignores every file';
  return snippet.file === ROOT_FILE
    ? problemAt(snippet, 'warning', 'matches-root', `${message}.`)
    : notModelled(
        snippet,
        `${message} if an “include:” line names this rule file. The results here do not show that.`,
      );
}

/** Python keeps exactly two leading slashes, and Mercurial trips on them unless a wildcard is in the first name. */
const TWO_SLASHES = /^\/\/(?!\/)/;

/** `from` is where the pattern starts, after any prefix such as `glob:`. */
export function parseGlob(snippet: Snippet, from: number, anchored: boolean, parsed: ParsedFile): Rule {
  const glob = cleanPath(snippet.text.slice(from).replaceAll('\\#', '#'));
  const atoms = lex(glob, GLOB_SYNTAX);
  const hitsRoot = matchesEmpty(atoms) && !atoms.some(({ kind }) => kind === 'star' || kind === 'any');
  if (hitsRoot) parsed.problems.push(rootProblem(snippet));
  // Cleaning can drop a malformed name, as in `{/..`.
  const isSound = atoms.every(({ kind }) => kind !== 'broken');
  if (glob.startsWith('/')) {
    const crashes = anchored && TWO_SLASHES.test(snippet.text.slice(from)) && !/^\/[^/]*[[{*?]/.test(glob);
    const message = crashes
      ? 'Mercurial crashes on a “rootglob:” that starts with two slashes.'
      : 'This never matches, because paths in Mercurial do not start with “/”. Use “rootglob:” to match only in the top folder.';
    const fix = replaceFix(
      'Use “rootglob:”',
      snippet,
      `rootglob:${snippet.text.slice(from).replace(/^\/+/, '')}`,
    );
    parsed.problems.push(
      crashes
        ? refusalAt(snippet, 'leading-slash', message, fix)
        : problemAt(snippet, 'warning', 'leading-slash', message, fix),
    );
  }
  return makeRule(snippet, {
    anchored,
    tokens: [
      ...prefixTokens(from, anchored ? 'a glob that starts at the top folder' : 'a glob'),
      ...lex(snippet.text, GLOB_SYNTAX, from).filter(({ kind }) => !isSound || kind !== 'broken'),
    ],
    patterns: [
      { atoms: hitsRoot && snippet.file === ROOT_FILE ? [ANY] : atoms, anchored, targets: FILE_OR_FOLDER },
    ],
  });
}

function compile({ source, ignoreCase, backtracks }: Converted, written: Range): RuleRegex {
  const native = new RegExp(source, ignoreCase ? 'i' : '');
  const common = { source: `${ignoreCase ? '(?i)' : ''}${source}`, written, targets: FILE_OR_FOLDER };
  try {
    const linear = backtracks ? undefined : RE2JS.compile(common.source);
    if (linear) return { ...common, backtracks: false, test: (path) => linear.test(asByteString(path)) };
  } catch {
    // RE2 has limits, such as on counted repeats, that Python does not share.
  }
  return { ...common, backtracks: true, test: (path) => native.test(asByteString(path)) };
}

function faultProblem(snippet: Snippet, from: number, error: unknown): Problem {
  if (error instanceof Unsupported) {
    const message = `The playground cannot run ${error.message}, which JavaScript does not have. Mercurial uses this rule, but the results here do not.`;
    return notModelled(snippet, message, 'unsupported-regex');
  }
  // JavaScript's own message starts with the converted expression, which the user did not write.
  const reason =
    error instanceof SyntaxError ? error.message.replace(/^.*: /, '').toLowerCase() : messageOf(error);
  const looksLikeGlob = from === 0 && snippet.text.includes('*');
  const fix = looksLikeGlob
    ? editFix('Read this line and those below as globs', snippet.file, (text) =>
        insertLines(text, snippet.line, ['syntax: glob']),
      )
    : undefined;
  const message = `Mercurial reads this as a regular expression, and refuses it: ${reason}.`;
  return refusalAt(snippet, 'invalid-regex', message, fix);
}

function regexOf(snippet: Snippet, from: number, parsed: ParsedFile): RuleRegex | undefined {
  try {
    const converted = convertPython(asByteString(snippet.text.slice(from)));
    return compile(converted, { start: from, end: snippet.text.length });
  } catch (error) {
    parsed.problems.push(faultProblem(snippet, from, error));
    return undefined;
  }
}

/** With more choices than this, backtracking could be slow even on an empty name, and no watchdog runs yet. */
const MOST_CHOICES = 16;

/** Whether it matches the root's empty name without plainly matching every path. */
function singlesOutRoot({ source, backtracks, test }: RuleRegex): boolean {
  if (!backtracks) return test('') && !(test('x') && test('x/y.z'));
  return !source.includes('{') && source.split(/[|?*+]/).length <= MOST_CHOICES && test('');
}

function withRoot(regex: RuleRegex): RuleRegex {
  let hitsRoot: boolean | undefined;
  // The source names the test in caches.
  return {
    ...regex,
    source: `${regex.source}(?#root)`,
    test: (path) => (hitsRoot ??= regex.test('')) || regex.test(path),
  };
}

export function parseRegex(snippet: Snippet, from: number, parsed: ParsedFile): Rule {
  const regex = regexOf(snippet, from, parsed);
  if (regex && singlesOutRoot(regex)) parsed.problems.push(rootProblem(snippet));
  return makeRule(snippet, {
    anchored: snippet.text[from] === '^',
    tokens: [
      ...prefixTokens(from, 'a regular expression'),
      marker(from, snippet.text.length, 'a Python regular expression, which can match any part of the path'),
    ],
    regex: regex && snippet.file === ROOT_FILE ? withRoot(regex) : regex,
  });
}
