// ripgrep's patterns: git's, with braces and with classes of its own.

import type { Source } from '../../engine/model/dialect';
import { makeRule, type ParsedFile, type Rule, type Snippet } from '../../engine/model/rule';
import { classReader } from '../../engine/pattern/classes';
import {
  endOfStars,
  lex,
  readEscape,
  readNameStars,
  readQuestionMark,
  splitGroup,
  type Syntax,
} from '../../engine/pattern/lex';
import { FILE_OR_FOLDER, FOLDER, marker, STAR, type AtomToken } from '../../engine/pattern/tokens';
import { nameOf } from '../../engine/scenario/paths';
import { replacePieces } from '../../engine/text/scan';
import type { SyntaxChecks } from '../shared/mistakes/foreignSyntax';
import { readGitStars } from '../shared/patterns/gitPattern';
import { parseLines, ruleOrComment, trimEnd, type LineParts } from '../shared/ruleFiles/lines';
import { manualDisagrees } from '../shared/mistakes/manualDisagrees';
import { tooManyBraces } from '../shared/mistakes/notModelled';
import { ruleFrameOf } from '../shared/patterns/ruleFrame';

function syntaxOf(unclosedIsText: boolean): Syntax {
  const broken = (reason: string, start: number, end: number): AtomToken => ({
    kind: 'broken',
    reason,
    start,
    end,
  });
  const syntax: Syntax = {
    '*': (text, at, from) => {
      // Stars are read two at a time, so a longer run is never a whole name.
      const token = readGitStars(text, at, from);
      const isPlain = endOfStars(text, at) - at !== 2 || text[at + 2] === '\\';
      return isPlain ? readNameStars(text, at, from) : token;
    },
    '?': readQuestionMark,
    '[': classReader({
      negators: '!^',
      unit: 'byte',
      crossesSlash: true,
      unclosedIsText,
      reversedRange: 'broken',
    }),
    '\\': readEscape,
    '}': (_text, at) => broken('a “}” closes nothing', at, at + 1),
    '{': (text, start) => {
      const withoutClasses = replacePieces(text, /\\.|\[/gs, /\[[!^]?.[^\]]*\]/sy, (found) =>
        '_'.repeat(found.length),
      );
      const group = splitGroup(withoutClasses, start + 1, ['{', ',', '}']);
      if (!group) return broken('a “{” is never closed', start, text.length);
      let from = start + 1;
      const parts = group.parts.map(({ length }) => text.slice(from, (from += length + 1) - 1));
      const options = parts.filter((part) => part !== '').map((part) => lex(part, syntax));
      const fault = options.flat().find((token) => token.kind === 'broken');
      return fault
        ? broken(fault.reason, start, group.end)
        : { kind: 'either', options, optional: options.length === 0, start, end: group.end };
    },
  };
  return syntax;
}

const [IN_FILES, IN_COMMANDS] = [syntaxOf(true), syntaxOf(false)];

/** All white space at the end goes, unless the line ends in an escaped space. */
export function splitLine(line: Snippet): LineParts {
  return ruleOrComment(line.text.endsWith('\\ ') ? line : trimEnd(line));
}

interface Reading {
  /** A value of -g, in which “!” excludes. */
  isGlob?: boolean;
  ignoreCase: boolean;
}

export function parseGlob(
  snippet: Snippet,
  { isGlob = false, ignoreCase }: Reading,
  { problems }: ParsedFile,
): Rule {
  const { text } = snippet;
  const tooMany = tooManyBraces(snippet);
  if (tooMany) {
    problems.push(tooMany);
    return makeRule(snippet, { keeps: text.startsWith('!') !== isGlob, tokens: lex(text, {}) });
  }
  const { keeps: hasBang, rooted, foldersOnly, start, end, around } = ruleFrameOf(text, true);
  // A backslash before the final slash goes with it.
  const body = text.slice(0, foldersOnly && text[end - 1] === '\\' ? end - 1 : end);
  const atoms = lex(body, isGlob ? IN_COMMANDS : IN_FILES, start);
  const anchored = rooted || body.slice(start).includes('/');
  const tokens = around(atoms);
  if (isGlob && hasBang) tokens[0] = marker(0, 1, 'ignores what the glob matches');
  if (/\[:[a-z]+:\]/.test(text))
    problems.push(
      manualDisagrees(
        snippet,
        'git knows named classes such as “[[:digit:]]”. ripgrep does not, and reads them as a list of single characters.',
        'warning',
      ),
    );
  if (nameOf(snippet.file) === '.gitignore' && atoms.some(({ kind }) => kind === 'either'))
    problems.push(
      manualDisagrees(
        snippet,
        'ripgrep reads these braces as a list of choices. git reads them as plain text, so the two tools give different results.',
        'warning',
      ),
    );
  // With no pattern left, ripgrep's own `**/` in front matches everything.
  const matched = text === '!' ? [STAR] : atoms;
  return makeRule(snippet, {
    keeps: hasBang !== isGlob,
    foldersOnly,
    anchored: anchored && atoms[0]?.kind !== 'folders',
    tokens,
    patterns: [{ atoms: matched, anchored, targets: foldersOnly ? FOLDER : FILE_OR_FOLDER, ignoreCase }],
  });
}

export const CHECKS: SyntaxChecks = {
  tool: 'ripgrep',
  foreign: [
    'inline-comment',
    'leading-dot-slash',
    'backslash-separator',
    'space-after-negation',
    'leading-space',
  ],
};

export function parseIgnoreFile(source: Source, ignoreCase: boolean): ParsedFile {
  const parseRule = (text: Snippet, parsed: ParsedFile): Rule => parseGlob(text, { ignoreCase }, parsed);
  const parsed = parseLines(source, { skipsBom: true, split: splitLine, parseRule, checks: CHECKS });
  // ripgrep warns of a malformed line, and goes on.
  return {
    ...parsed,
    problems: parsed.problems.map((problem) =>
      problem.severity === 'error' ? { ...problem, severity: 'warning' } : problem,
    ),
  };
}
