// The likely slips in a rule, each as a rewrite of its pattern. Nothing here knows a dialect or judges a path: a slip
// is to blame only if the engine gives the path the other verdict once the rule is rewritten. Those that show in the
// text alone are also problems, in the dialects that list them. `explain/pathSlips.ts` has the rest of the table.

import type { ProblemCode } from '../../../engine/model/problem';
import { expandBraces } from '../../../engine/pattern/braces';
import { quote } from '../../../engine/text/words';

/** Released as the `obstacle` of a near miss. */
export type Obstacle =
  | 'anchoring'
  | 'folders only'
  | 'files only'
  | 'letter case'
  | 'stray space'
  | 'inline comment'
  | 'depth'
  | 'quotes'
  | 'composition'
  | 'wildcards'
  | 'syntax'
  | 'spelling'
  | 'line ends'
  | 'allow list'
  | 'ignored folder'
  | 'order'
  | 'other file';

/** The path that a rule may have been meant for. */
export interface Target {
  /** Below the rule's folder. */
  path: string;
  /** The folder of the rule's file. */
  base: string;
  /** The folder whose inside a command copies. */
  source: string | undefined;
  /** The tool ties every rule to the folder of its file, with a slash or without. */
  startsAtTop: boolean;
  isLink: boolean;
  isLastRule: boolean;
  /** A rule such as `*` or `dir/**` in the same file ignores it. */
  isUnlisted: boolean;
  /** Whether people often write this rule, as they do `dist/`. That makes a guess about a slip more likely. */
  isUsualRule: (rule: string) => boolean;
}

/** The patterns that replace one, or nothing where the slip does not apply. */
export type Rewritten = string | readonly string[] | undefined | false;

export interface Slip {
  obstacle: Obstacle;
  /** Only a pattern in which this is found can have the slip. */
  find: RegExp;
  /** Whole sentences. */
  reason: (tool: string, found: string, target?: Target) => string;
  rewrite: (pattern: string, target: Target) => Rewritten;
  /** The pattern stays, and what `rewrite` gives goes after it. */
  adds?: boolean;
}

/** A slip that needs no path to show. */
export interface PlainSlip extends Slip {
  title: string;
  rewrite: (pattern: string) => Rewritten;
}

export const MOST_LINES = 26;
export const END_COMMENT = /(?<![\\\s])[ \t]+(?:#(?!\d)|\/\/(?= ))(.*)$/;

function eachMember(pattern: string): Rewritten {
  const [found = '', body = ''] = /\[([^[\]]+)\]/.exec(pattern) ?? [];
  const members = body.replace(/(.)-(.)/g, (_range, first: string, last: string) => {
    const count = Math.min(MOST_LINES + 1, Math.max(0, last.charCodeAt(0) - first.charCodeAt(0) + 1));
    return String.fromCharCode(...Array.from({ length: count }, (_, i) => first.charCodeAt(0) + i));
  });
  return !/^[!^]|\\/.test(body) && [...members].map((member) => pattern.replace(found, () => member));
}

function withoutSpacesInBraces(pattern: string): string {
  return pattern.replace(/\{[^{}]*/g, (choices) => choices.replace(/, +/g, ','));
}

export const lineBreaks = {
  obstacle: 'line ends',
  title: 'Put each rule on its own line',
  reason: () =>
    'The “\\n” here is two plain characters, not a new line. Some shells’ “echo” writes it this way.',
  rewrite: (pattern) => pattern.split(/(?:\\r)?\\n/).filter(Boolean),
} satisfies Partial<PlainSlip>;

export const severalRules = {
  obstacle: 'line ends',
  title: 'Put each rule on its own line',
  reason: (tool) => `${tool} reads the whole line as one pattern. Each pattern needs its own line.`,
  rewrite: (pattern) => pattern.split(/(?<!\\)[ \t,;]+/).filter(Boolean),
} satisfies Partial<PlainSlip>;

export const needsAFolder = {
  obstacle: 'depth',
  reason: (tool, found) => `In ${tool}, ${quote(found)} needs at least one folder.`,
  rewrite: (pattern) => pattern.replace(/^\*+\//, '').replace(/\/\*$/, '/'),
} satisfies Partial<PlainSlip>;

/** The start of a path on the disk. */
export const ON_DISK = /^([A-Za-z]:[\\/]|~\/|\/(home|Users|mnt|var|srv|opt)\/.+\/)/;

/** By problem code, in the order in which to undo several on one line. */
export const PLAIN_SLIPS = {
  'inline-comment': {
    obstacle: 'inline comment',
    find: END_COMMENT,
    title: 'Move the comment to its own line',
    reason: (tool, found) =>
      found.trimStart().startsWith('#')
        ? `“#” starts a comment only at the start of a line. Here ${tool} reads it as part of the pattern.`
        : `${tool} has no comments at the end of a line, so all of this is part of the pattern.`,
    rewrite: (pattern) => pattern.replace(END_COMMENT, ''),
  },
  'leading-space': {
    obstacle: 'stray space',
    find: /^[ \t]+/,
    title: 'Remove the whitespace',
    reason: (tool) =>
      `${tool} keeps the space before the pattern, so it matches only names that start with one.`,
    rewrite: (pattern) => pattern.trimStart(),
  },
  'trailing-tab': {
    obstacle: 'stray space',
    find: /(?<!\t)\t+$/,
    title: 'Remove the tab',
    reason: (tool) => `${tool} keeps the tab after the pattern, so it matches only names that end in one.`,
    rewrite: (pattern) => pattern.trimEnd(),
  },
  'quoted-rule': {
    obstacle: 'quotes',
    // A list that was pasted from JSON brings its commas along.
    find: /^["'`“”„‘’].+["'`“”‘’]\/?,?$/,
    title: 'Remove the quotes',
    reason: (tool) => `${tool} reads the quotes as part of the name. Spaces need no quotes.`,
    rewrite: (pattern) => pattern.replace(/^.(.+)["'`“”‘’](\/?),?$/, '$1$2'),
  },
  // `src\new` is as likely to come from Windows, so it takes a sign that no name can start with the “n”.
  'literal-line-break': {
    ...lineBreaks,
    find: /^(?!.*\\[^nr])(?=.*(\\n([^a-z]|$|node_modules)|(\/|\.\w+|\\r)\\n|\\n.*\\n)).*?\\n/,
  },
  'several-on-a-line': { ...severalRules, find: /^\*\.\w+([ ,;]+\*\.\w+)+[,;]?$/ },
  'backslash-separator': {
    obstacle: 'syntax',
    find: /(?<!\\)\\(?=[\p{L}\d_]|\*\.\w)/u,
    title: 'Use “/” between folders',
    reason: (tool) => `A backslash does not separate folders in ${tool}. Use “/”.`,
    rewrite: (pattern) => pattern.replace(/\\{1,2}(?=[\p{L}\d_.*]|$)/gu, '/'),
  },
  'leading-dot-slash': {
    obstacle: 'syntax',
    find: /^\.\//,
    title: 'Write “/” instead',
    reason: (tool) =>
      `${tool} does not understand “./”: it looks for a folder named “.”, so the rule never matches.`,
    rewrite: (pattern) => pattern.slice(1),
  },
  braces: {
    obstacle: 'wildcards',
    find: /(?<!\\)\{[^{},]*,[^{}]*\}/,
    title: 'Write one line for each',
    reason: (tool, found) => `${tool} does not expand braces: ${quote(found)} matches only that exact text.`,
    rewrite: (pattern) => expandBraces(withoutSpacesInBraces(pattern), MOST_LINES),
  },
  'one-in-braces': {
    obstacle: 'wildcards',
    find: /^\{[^{},]+\}$/,
    title: 'Remove the braces',
    reason: (tool) =>
      `A shell expands braces only if they hold a comma, so ${tool} looks for a name that has these braces in it.`,
    rewrite: (pattern) => pattern.slice(1, -1),
  },
  'space-in-braces': {
    obstacle: 'wildcards',
    find: /(?<!\{)\{(?=[^{}]*, )[^{}]*\}/,
    title: 'Remove the spaces',
    reason: (tool) =>
      `${tool} keeps a space after a comma, so that choice matches only names with the space.`,
    rewrite: withoutSpacesInBraces,
  },
  'literal-question-mark': {
    obstacle: 'wildcards',
    find: /\?/,
    title: 'Use “*”, which matches any text',
    reason: (tool) => `“?” is not a wildcard in ${tool}: it matches only a question mark.`,
    rewrite: (pattern) => pattern.replace(/\?+/g, '*'),
  },
  'literal-class': {
    obstacle: 'wildcards',
    find: /\[[^[\]]+\]/,
    title: 'Write one line for each',
    reason: (tool, found) =>
      `${tool} does not read brackets as a wildcard: ${quote(found)} matches only that exact text.`,
    rewrite: eachMember,
  },
} satisfies Partial<Record<ProblemCode, PlainSlip>>;
