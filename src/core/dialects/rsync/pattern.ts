// Reads and checks one rsync pattern. rsync matches the whole path in the transfer, which can start above the rule's
// folder. So `seenFrom` rewrites each pattern for the paths below that folder.

import { problemAt, replaceFix } from '../../engine/model/problem';
import { BUILT_IN, partOf, type ParsedFile, type Rule } from '../../engine/model/rule';
import { Automaton, NO_RULE } from '../../engine/pattern/automaton';
import { classReader } from '../../engine/pattern/classes';
import { afterLead, allBut, forFolders } from '../../engine/pattern/derive';
import { endOfStars, lex, readEscape, readQuestionMark, type Syntax } from '../../engine/pattern/lex';
import {
  ANY,
  FILE,
  FILE_OR_FOLDER,
  FOLDER,
  marker,
  STAR,
  type Matching,
  type Pattern,
  type Token,
} from '../../engine/pattern/tokens';
import { nameOf } from '../../engine/scenario/paths';
import { checkRule } from '../shared/mistakes/foreignSyntax';

export const MATCHING: Matching = { unit: 'byte', ignoreCase: false };

/** How the paths that rsync matches differ from the paths below a rule's folder. */
export interface PathScope {
  /** What comes before them for a pattern that starts with `/`, and for any other. */
  anchoredLead: string;
  floatingLead: string;
  /** The rules reach only their folder's own entries. */
  isShallow?: boolean;
}

const SYNTAX: Syntax = {
  '*': (text, start) => {
    const end = endOfStars(text, start);
    if (end - start === 1) return { kind: 'star', start, end };
    // A slash is put before the path, so a leading `**/` can match at the top.
    return start === 0 && text[end] === '/'
      ? { kind: 'folders', start, end: end + 1 }
      : { kind: 'any', start, end };
  },
  '?': readQuestionMark,
  '[': classReader({ negators: '!^', unit: 'byte', escapes: true, posix: true, reversedRange: 'first' }),
  '\\': readEscape,
};

interface WrittenPattern {
  tokens: Token[];
  anchored: boolean;
  foldersOnly: boolean;
  /** Against the whole path in the transfer. */
  patterns: Pattern[];
}

export function readPattern(text: string): WrittenPattern {
  const foldersOnly = text.length > 1 && text.endsWith('/');
  const body = foldersOnly ? text.slice(0, -1) : text;
  const anchored = body.startsWith('/');
  const tokens = lex(body, /[*?[]/.test(body) ? SYNTAX : {}, Number(anchored));
  const atoms = tokens[0]?.kind === 'folders' ? tokens.slice(1) : tokens;
  const pattern = { atoms, anchored, targets: foldersOnly ? FOLDER : FILE_OR_FOLDER };
  const takesFolder = body.endsWith('***');
  return {
    anchored,
    foldersOnly,
    tokens: [
      ...(anchored
        ? [marker(0, 1, 'starts at the top of the transfer, or at the folder of a per-folder file')]
        : []),
      ...tokens,
      ...(foldersOnly ? [marker(body.length, text.length, 'matches folders only')] : []),
    ],
    patterns: takesFolder
      ? [
          ...(foldersOnly ? [] : [{ ...pattern, targets: FILE }]),
          ...forFolders({ ...pattern, targets: FOLDER }),
        ]
      : [pattern],
  };
}

function ownEntriesOnly(pattern: Pattern): Pattern[] {
  if (pattern.atoms.some(({ kind }) => kind === 'slash')) return [];
  return [
    { ...pattern, anchored: true, atoms: pattern.atoms.map((atom) => (atom.kind === 'any' ? STAR : atom)) },
  ];
}

/** The patterns for the paths below the rule's folder. */
export function seenFrom(
  patterns: readonly Pattern[],
  { anchoredLead, floatingLead, isShallow }: PathScope,
): Pattern[] {
  const below = patterns.flatMap((pattern) =>
    afterLead(pattern, pattern.anchored ? anchoredLead : floatingLead, MATCHING),
  );
  return isShallow ? below.flatMap(ownEntriesOnly) : below;
}

export function inverted(patterns: readonly Pattern[], { isShallow }: PathScope): Pattern[] {
  return allBut(patterns, [FILE, FOLDER], isShallow ? STAR : ANY);
}

export function matchesFolder(patterns: readonly Pattern[], name: string): boolean {
  const automaton = new Automaton([{ patterns }], MATCHING);
  return automaton.readText(automaton.start, name).folderRule !== NO_RULE;
}

/** What git would make of a line, and rsync does not. */
function checkAgainstGit(pattern: Rule, { problems }: ParsedFile): void {
  const { text } = pattern;
  if (/^[^/*!].*\/./.test(text)) {
    const message =
      'In rsync, this rule matches at any depth. In git, the slash in the middle ties it to the folder of its file.';
    problems.push(
      problemAt(
        pattern,
        'warning',
        'floating-slash',
        message,
        replaceFix('Start it with “/”', pattern, `/${text}`),
      ),
    );
  }
  const at = text.indexOf('/**/');
  const message = 'For git, “/**/” can be a single slash. rsync needs a folder there.';
  if (at >= 0)
    problems.push(problemAt(partOf(pattern, at, at + 4), 'warning', 'double-star-needs-folder', message));
}

/** `pattern` is a rule without its sign. */
export function checkPattern(pattern: Rule, hasSign: boolean, list: ParsedFile): void {
  const { problems, oneRuleALine } = list;
  if (pattern.file === BUILT_IN) return;
  checkRule(
    pattern,
    {
      tool: 'rsync',
      embedded: hasSign || !oneRuleALine,
      foreign: ['inline-comment', 'leading-dot-slash', 'braces', 'leading-space', 'trailing-tab'],
    },
    problems,
  );
  const end = pattern.text.replace(/(?<! ) +$/, '').length;
  if (end > 0 && end < pattern.text.length) {
    const spaces = partOf(pattern, end);
    const fix = pattern.length === pattern.text.length ? replaceFix('Remove it', spaces, '') : undefined;
    problems.push(
      problemAt(
        spaces,
        'warning',
        'trailing-space',
        'rsync keeps this space, so the rule only matches names that end in one.',
        fix,
      ),
    );
  }
  if (pattern.text.startsWith('!')) {
    const message =
      'rsync does not read git’s “!”: here it is part of the name. Write an exception as a “+” rule, before the rule that ignores the file. Translate writes those from git’s rules.';
    problems.push(problemAt(partOf(pattern, 0, 1), 'warning', 'no-negation', message));
  }
  if (nameOf(pattern.file) === '.gitignore') checkAgainstGit(pattern, list);
}
