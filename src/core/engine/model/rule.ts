// A rule as every dialect gives it to the engine: where it is written, how to show it, and what it matches.

import type { Pattern, Range, Token } from '../pattern/tokens';
import type { Place } from '../text/edit';
import type { Problem } from './problem';

/** Stands in for a file name on rules that no file holds. No real file has an empty name. */
export const BUILT_IN = '';

export type { Place };

/** A piece of a rule file. `length` differs from the text's where JSON or YAML escapes were decoded. */
export interface Snippet extends Place {
  text: string;
}

export interface RuleRegex {
  source: string;
  /** Where the expression itself lies in the rule's text. */
  written: Range;
  test: (path: string, isFolder?: boolean) => boolean;
  /** It may take exponential time, so it runs under a watchdog. */
  backtracks: boolean;
  targets: number;
}

export interface Rule extends Snippet {
  /** The rule is an exception: a match includes the path. */
  keeps: boolean;
  /** The rule as written, for colouring and explaining. */
  tokens: readonly Token[];
  anchored: boolean;
  foldersOnly: boolean;
  /** What is matched. Any one of them is enough. */
  patterns: readonly Pattern[];
  /** The rule is inverted: `patterns` match everything but these. */
  spares?: readonly Pattern[];
  regex?: RuleRegex;
  /** Plain words for a rule whose tokens do not tell the whole story. */
  about?: string;
  /** A few words that are shown in place of a built-in rule's pattern. */
  label?: string;
  /** It stands for "everything that a list does not name", so `about` explains it better than its text. */
  isCatchAll?: boolean;
  /** It follows from a setting that has another purpose, so it is never a duplicate or idle. */
  isImplied?: boolean;
  /** The verdict depends on something that the playground cannot know, which `about` names. */
  isGuess?: boolean;
  /** What the tool turns the rule into. */
  expansion?: () => { title: string; lines: string[] };
}

/** Edits one file by whole rules. Each method gives the new text, or undefined where it has no way. */
export interface RuleEditor {
  without: (rule: Place) => string | undefined;
  /** Adds spelled rules, the weakest first, so that they just beat `over`. Without it they beat all of the file's. */
  adding: (lines: readonly string[], over?: Place | 'none') => string | undefined;
  replacing: (rule: Place, lines: readonly string[]) => string | undefined;
  /** Moves the rule so that it just beats `over`. */
  moving: (rule: Rule, over: Place) => string | undefined;
}

/** What a parser makes of one rule file. */
export interface ParsedFile {
  /** The characters that braces added to its rules. */
  expansion?: number;
  /** In the order written. */
  rules: Rule[];
  comments: Snippet[];
  problems: Problem[];
  /** Each rule has a line of its own, so a fix may add and remove whole lines. */
  oneRuleALine?: boolean;
  /** Edits a command or a program, in which a rule also has an option, quotes or a comma around it. */
  editor?: RuleEditor;
}

export function emptyParse(): ParsedFile {
  return { rules: [], comments: [], problems: [] };
}

/** The one place where rules are made, so that the engine sees a single object layout. */
export function makeRule(snippet: Snippet, parts: Partial<Omit<Rule, keyof Snippet>>): Rule {
  return {
    file: snippet.file,
    line: snippet.line,
    column: snippet.column,
    length: snippet.length,
    text: snippet.text,
    keeps: parts.keeps ?? false,
    tokens: parts.tokens ?? [],
    anchored: parts.anchored ?? false,
    foldersOnly: parts.foldersOnly ?? false,
    patterns: parts.patterns ?? [],
    spares: parts.spares,
    regex: parts.regex,
    about: parts.about,
    label: parts.label,
    isCatchAll: parts.isCatchAll,
    isImplied: parts.isImplied,
    isGuess: parts.isGuess,
    expansion: parts.expansion,
  };
}

/** Part of a snippet. Where escapes hide the exact columns, it keeps the place of the whole. */
export function partOf(snippet: Snippet, start: number, end = snippet.text.length): Snippet {
  const exact = snippet.length === snippet.text.length;
  const text = snippet.text.slice(start, end);
  return {
    file: snippet.file,
    line: snippet.line,
    column: exact ? snippet.column + start : snippet.column,
    length: exact ? text.length : snippet.length,
    text,
  };
}

/** Whether the rule was probably written for folders. `*.log` could match a folder, but nobody writes it for that. */
export function isMeantForFolders({ text, foldersOnly }: Rule): boolean {
  const name = text.slice(text.lastIndexOf('/') + 1);
  const hasExtension = /[^!]\../s.test(name) && !name.endsWith('*');
  return foldersOnly || !(hasExtension || /\*./s.test(name));
}

export function isSamePlace(a: Place, b: Place): boolean {
  return a.file === b.file && a.line === b.line && a.column === b.column;
}

export function topOf(file: string): Place {
  return { file, line: 1, column: 0, length: 0 };
}

export type FileLine = Pick<Place, 'file' | 'line'>;

export interface Precedence {
  /** Why one rule beats another, as the end of a sentence. A function gives just the part that applies to the two. */
  precedence: string | ((winner: FileLine, loser: FileLine) => string);
  /** The first rule that matches decides, so an exception goes before its rule. */
  firstMatchWins?: boolean;
}

/** The end of a sentence that says why one rule beats another. */
export function whyStronger(
  winner: FileLine,
  loser: FileLine,
  { precedence, firstMatchWins }: Precedence,
): string {
  if (typeof precedence !== 'string') return precedence(winner, loser);
  return !firstMatchWins && winner.file === loser.file && winner.file !== BUILT_IN && winner.line > loser.line
    ? 'it comes later'
    : precedence;
}

/** "line 3", with the file's name where it is not the one being spoken of. */
export function lineName(place: FileLine, from?: string): string {
  if (place.file === BUILT_IN) return 'a built-in rule';
  return place.file === from ? `line ${place.line}` : `line ${place.line} of ${place.file}`;
}
