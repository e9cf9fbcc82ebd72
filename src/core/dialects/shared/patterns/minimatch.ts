// The patterns of minimatch, the library behind npm's and ESLint's.

import type { Problem } from '../../../engine/model/problem';
import type { Snippet } from '../../../engine/model/rule';
import { braceGroup, expandBraces } from '../../../engine/pattern/braces';
import { classReader } from '../../../engine/pattern/classes';
import {
  lex,
  readLenientEscape,
  readNameStars,
  readQuestionMark,
  splitGroup,
  type Syntax,
  type TokenReader,
} from '../../../engine/pattern/lex';
import { ANY, FOLDERS, SLASH, STAR, type Atom, type Pattern } from '../../../engine/pattern/tokens';
import { readGitStars } from './gitPattern';
import { notImitated, type NotImitated } from '../mistakes/notModelled';

/** Deeper groups than this would cost more to parse than any real pattern is worth. */
const MOST_GROUPS = 16;
/** `@(a|b)` and its kin, or else whatever the character means on its own. */
function extglobOr(otherwise?: TokenReader): TokenReader {
  return (text, at, from) => {
    const opens = text[at + 1] === '(' && text.split('(').length <= MOST_GROUPS;
    const group = opens ? splitGroup(text, at + 2, ['(', '|', ')']) : undefined;
    if (!group) return otherwise?.(text, at, from);
    const kind = text.charAt(at);
    const options = group.parts.map((part) => lex(part, NAME_SYNTAX));
    return {
      kind: 'either',
      options,
      optional: '?*'.includes(kind),
      repeats: '+*'.includes(kind),
      start: at,
      end: group.end,
    };
  };
}

const NAME_SYNTAX: Syntax = {
  '*': extglobOr(readNameStars),
  '?': extglobOr(readQuestionMark),
  '+': extglobOr(),
  '@': extglobOr(),
  '!': extglobOr(),
  '[': classReader({
    negators: '!^',
    unit: 'char',
    escapes: true,
    posix: true,
    unclosedIsText: true,
    reversedRange: 'nothing',
  }),
  '\\': readLenientEscape,
};

/** For showing the line as written. Matching expands braces first. */
export const WRITTEN_SYNTAX: Syntax = {
  ...NAME_SYNTAX,
  '*': extglobOr(readGitStars),
  '{': (text, at) => {
    const group = braceGroup(text, at);
    return (
      group && {
        kind: 'either',
        options: group.parts.map((part) => [{ kind: 'text', text: part }]),
        start: at,
        end: group.end,
      }
    );
  },
};

/** minimatch has a shortcut for wildcards with only text after them, which forgets that a backslash escapes. */
const SHORTCUT = /^(\*+|\?+)[^+@!?*[(]*$/;
const SHORTCUT_SYNTAX: Syntax = { '*': readNameStars, '?': readQuestionMark };

/** `!(a|b)` is any text, unless the same pattern with `@(a|b)` matches. */
export function patternOf(names: readonly string[], anchored: boolean, targets: number): Pattern {
  const atoms: Atom[] = [];
  const unless: Atom[] = [];
  names.forEach((name, i) => {
    const last = i === names.length - 1;
    const globstar = name === '**' ? [last ? ANY : FOLDERS] : undefined;
    const tokens = globstar ? [] : lex(name, SHORTCUT.test(name) ? SHORTCUT_SYNTAX : NAME_SYNTAX);
    const ending = globstar ?? (last ? [] : [SLASH]);
    atoms.push(
      ...tokens.map((token) => (token.kind === 'either' && name[token.start] === '!' ? STAR : token)),
      ...ending,
    );
    unless.push(...tokens, ...ending);
  });
  return { atoms, anchored, targets, unless: atoms.includes(STAR) ? unless : undefined };
}

export function namesOf(glob: string): string[] {
  const names: string[] = [];
  for (const name of glob.split(/\/+/)) {
    const previous = names.at(-1);
    if (name === '..' && previous && !['.', '..', '**'].includes(previous)) names.pop();
    else if (name !== '**' || previous !== '**') names.push(name);
  }
  return names;
}

/** A group that can match an empty name. */
export const EMPTY_GROUP = /^[!?*]\([^()]*\)$/;

/** Expanding braces uses up one level of the escapes that it knows. */
export function globsOf(glob: string): string[] {
  const globs = expandBraces(glob) ?? [];
  return /\{[^{]*\}/.test(glob) ? globs.map((expanded) => expanded.replace(/\\([\\{},.])/g, '$1')) : globs;
}

const NOT_IMITATED: NotImitated = [
  [
    /[^!]!\(.*!\(|^(?:(?!\*\*\/).)*\*\*\/(?:(?!!\().)*!\(.*\/\*\*/s,
    'With two “!(…)” groups, or one between two “**”, TOOL may match more paths than the playground does.',
    'approximate-pattern',
  ],
  [
    /[*?)][^/*?)]*!\(/,
    'With a wildcard before “!(…)” in one name, TOOL may match more paths than the playground does.',
  ],
  [
    /\\\|/,
    'TOOL can read “\\|” as “or”, which the playground does not imitate. Write “[|]” for a plain bar.',
  ],
  [
    /(?:^|\])(?=[^\]]*$)[^[]*\[.*[?*+@!]\(/s,
    'TOOL sees no group after a “[” that is never closed, but the playground does.',
  ],
  [
    /\[:[a-z]+:\]/,
    'In TOOL, a class such as “[[:alpha:]]” uses Unicode. The playground uses only ASCII, as git does, so the results may differ.',
  ],
  [
    /\{[^{},]*\}[^{,]*,.*\}|\$\{[^{}]*\{/,
    'TOOL pairs these braces in an unusual way, which the playground does not imitate.',
  ],
];

/** Warnings where minimatch does something that is not imitated. `line` is the pattern as it gets it. */
export function minimatchAccidents(place: Snippet, line: string, tool: string): Problem[] {
  const problems = notImitated(NOT_IMITATED, place, line);
  return problems.map((problem) => ({ ...problem, message: problem.message.replace('TOOL', tool) }));
}
