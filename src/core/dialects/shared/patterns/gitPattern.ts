// Reads and writes the patterns of gitignore(5). Several other tools use the same patterns.

import { problemAt } from '../../../engine/model/problem';
import { makeRule, partOf, type ParsedFile, type Rule, type Snippet } from '../../../engine/model/rule';
import { classReader } from '../../../engine/pattern/classes';
import {
  endOfStars,
  lex,
  readEscape,
  readQuestionMark,
  type Syntax,
  type TokenReader,
} from '../../../engine/pattern/lex';
import {
  backslashed,
  classBody,
  COMMON_WILDCARDS,
  simplify,
  spellAtoms,
  withWholeFolders,
  type Shape,
} from '../../../engine/pattern/spell';
import { FILE_OR_FOLDER, FOLDER, type Matching } from '../../../engine/pattern/tokens';
import type { ForeignSyntax } from '../mistakes/foreignSyntax';
import { ruleOrComment, type LineFormat } from '../ruleFiles/lines';
import { ruleFrameOf } from './ruleFrame';

/** Two or more stars are special only as a whole name. */
export const readGitStars: TokenReader = (text, at, from) => {
  const end = endOfStars(text, at);
  if (end - at > 1 && (at === from || text[at - 1] === '/')) {
    if (end === text.length) return { kind: 'any', start: at, end };
    if (text[end] === '/') return { kind: 'folders', start: at, end: end + 1 };
    // Before an escaped slash they cross folders too, but the slash has to be there.
    if (text.startsWith('\\/', end)) return { kind: 'any', start: at, end };
  }
  return { kind: 'star', start: at, end };
};

function gitSyntax({ unit, ignoreCase }: Matching): Syntax {
  const foldsOnlyNames = ignoreCase && unit === 'byte';
  return {
    '*': readGitStars,
    '?': readQuestionMark,
    '[': classReader({
      negators: '!^',
      unit,
      escapes: true,
      posix: true,
      reversedRange: 'first',
      dropsCapitals: foldsOnlyNames,
    }),
    // git lowers the name's case but not an escaped letter's, so an escaped capital matches nothing.
    '\\': (text, at, from) =>
      foldsOnlyNames && /[A-Z]/.test(text.charAt(at + 1))
        ? { kind: 'set', ranges: [], negated: false, start: at, end: at + 2 }
        : readEscape(text, at, from),
  };
}

function parseGitPattern(snippet: Snippet, syntax: Syntax, parsed: ParsedFile): Rule {
  const { keeps, rooted, foldersOnly, start, end, around } = ruleFrameOf(snippet.text, true);
  const atoms = lex(snippet.text.slice(0, end), syntax, start);
  const anchored = rooted || snippet.text.slice(start, end).includes('/');
  if (atoms.length === 0) {
    parsed.problems.push(
      problemAt(
        snippet,
        'warning',
        'empty-pattern',
        'There is no pattern here, so this line matches nothing.',
      ),
    );
  }
  for (const atom of atoms) {
    if (atom.kind !== 'star' || atom.end - atom.start === 1) continue;
    const message =
      'Here “**” is the same as “*”. It matches any number of folders only when it stands alone between slashes.';
    parsed.problems.push(
      problemAt(partOf(snippet, atom.start, atom.end), 'hint', 'needless-double-star', message),
    );
  }
  return makeRule(snippet, {
    keeps,
    foldersOnly,
    anchored: anchored && atoms[0]?.kind !== 'folders',
    tokens: around(atoms),
    patterns: [{ atoms, anchored, targets: foldersOnly ? FOLDER : FILE_OR_FOLDER }],
  });
}

/** Git reads a line up to any NUL, and drops trailing spaces that have no backslash before them. */
function trimGitLine(line: Snippet): Snippet {
  const nul = line.text.indexOf('\0');
  const length = nul < 0 ? line.text.length : nul;
  let end = length;
  while (line.text[end - 1] === ' ') end--;
  let backslashes = 0;
  while (line.text[end - 1 - backslashes] === '\\') backslashes++;
  if (end < length && backslashes % 2 === 1) end++;
  return end === line.text.length ? line : partOf(line, 0, end);
}

const FOREIGN_TO_GIT: readonly ForeignSyntax[] = [
  'inline-comment',
  'leading-dot-slash',
  'backslash-separator',
  'braces',
  'space-after-negation',
  'leading-space',
  'trailing-tab',
];

export function gitFormat(tool: string, matching: Matching): LineFormat {
  const syntax = gitSyntax(matching);
  return {
    skipsBom: true,
    split: (line) => ruleOrComment(trimGitLine(line)),
    parseRule: (text, parsed) => parseGitPattern(text, syntax, parsed),
    checks: { tool, foreign: FOREIGN_TO_GIT },
  };
}

interface GitSpelling {
  special: RegExp;
  /** Protects whitespace at either end of a rule from being trimmed. */
  guardEdge: (char: string, atEnd: boolean) => string;
}

const bracketed = (char: string): string => `[${char}]`;

const GIT_SPELLING: GitSpelling = {
  special: /[\\*?[]/g,
  guardEdge: (char, atEnd) => (char === ' ' ? '\\ ' : atEnd && char === '\r' ? bracketed(char) : char),
};

/** For tools that trim a line before they look at its escapes. */
export const TRIMMED_SPELLING: GitSpelling = { special: GIT_SPELLING.special, guardEdge: bracketed };

export function spellGit(written: Shape, { special, guardEdge } = GIT_SPELLING): string[] {
  return withWholeFolders(written.atoms).flatMap((variant) => {
    const { atoms, anchored, foldersOnly, keeps } = simplify({ ...written, atoms: variant });
    const bodies = spellAtoms(atoms, (atom) => {
      switch (atom.kind) {
        case 'text':
          return [backslashed(atom.text, special)];
        case 'set':
          return atom.ranges.length === 0 ? [] : [`[${atom.negated ? '!' : ''}${classBody(atom)}]`];
        default:
          return COMMON_WILDCARDS[atom.kind] ?? [];
      }
    });
    return bodies.map((body) => {
      const lead = anchored ? '/' : body.includes('/') ? '**/' : '';
      const guarded = (lead + body + (foldersOnly ? '/' : ''))
        .replace(/^[#!]/, '\\$&')
        .replace(/\s$/, (char) => guardEdge(char, true))
        .replace(/^\s/, (char) => guardEdge(char, false));
      return (keeps ? '!' : '') + guarded;
    });
  });
}
