// Splits a pasted command as bash would. Nothing is run or looked up: what the shell would work out is only marked.

import { expandGroups, firstGroup, type BraceRoom } from '../../../engine/pattern/braces';
import { lineEndOf } from '../../../engine/text/edit';
import type { Extent } from '../../../engine/text/splice';
import { formatNumber } from '../../../engine/text/words';

interface Character {
  char: string;
  at: number;
  isQuoted: boolean;
}

export interface Word extends Extent {
  text: string;
  /** Where each character of the text stands in the source. */
  offsets: number[];
  /** The text with each quoted character made harmless. */
  bare: string;
  /** It is one of several that braces made of the same source. */
  isOneOfMany: boolean;
  hasBareWildcard: boolean;
  /** It has a variable, another command's output, or braces that are not followed. */
  isComputed: boolean;
  hasTooManyBraces: boolean;
  /** A space inside braces ended the text, and the extent goes on to the closing brace. */
  isCutAtSpace?: boolean;
}

export interface ShellText {
  /** The words of each command. */
  commands: Word[][];
  comments: Extent[];
  /** Pipes, redirections and the like. */
  operators: Extent[];
  /** The offset of a quote that is never closed. */
  openQuote: number | undefined;
}

/** Braces multiply, so a short line could otherwise take for ever. */
const [MOST_EXPANSIONS, MOST_BRACES, MOST_ADDED] = [4096, 64, 100_000];
export const BRACE_LIMITS = `${MOST_BRACES - 1} pairs and ${formatNumber(MOST_EXPANSIONS)} results for a word, and ${formatNumber(MOST_ADDED)} added characters for a command`;
const SEQUENCE = /\{(-?\d+\.\.-?\d+|[a-z]\.\.[a-z])(\.\.-?\d+)?\}/i;

function bareText(characters: readonly Character[]): string {
  return characters.map(({ char, isQuoted }) => (isQuoted ? '_' : char)).join('');
}

/** Undefined where there are too many. A sequence is left as it is, since its results have no place in the source. */
function expandWord(word: Character[], room: BraceRoom): Character[][] | undefined {
  if (bareText(word).split('{').length > MOST_BRACES) return undefined;
  return expandGroups(
    word,
    (characters) => {
      const group = firstGroup(bareText(characters), false);
      if (!group) return undefined;
      let from = group.start + 1;
      return {
        ...group,
        parts: group.parts.map(({ length }) => characters.slice(from, (from += length + 1) - 1)),
      };
    },
    room,
  );
}

const JOIN = /\\\r?\n/y;
const BETWEEN = /[ \t\r\uFEFF]+|\\\r?\n/y;
/** A shell starts each further line of a command with `> `. A redirection there has only a file's name after it. */
const PROMPTED_LINE = /\\\r?\n> +(?:-|\S+ +[^\s\d>&|;#])/;
const COMMENT = /#[^\r\n]*/y;
const REDIRECTION = /(?:\d*[<>]+|&>+)(?![<>])(?:&[\d-]+|[ \t]*(?:'[^']*'|"[^"]*"|[^\s;&|])*)/y;
const SEPARATOR = /[;&|]+|\n/y;
const SUBSTITUTION =
  /\$\((?:[^()]|\([^()]*\))*\)|`[^`]*`|\$\{\{[^}]*\}\}|\$\{(?:[^{}]|\{[^{}]*\})*\}|\$[\w@*'"]/y;

/** The whole text is one variable, or one command's output. */
export function isVariable(text: string): boolean {
  return /^\$\w+$/.test(text) || matchAt(SUBSTITUTION, text, 0) === text;
}

function matchAt(pattern: RegExp, source: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(source)?.[0];
}

function readWord(
  source: string,
  start: number,
  room: BraceRoom,
): { words: Word[]; end: number; openQuote?: number } {
  const characters: Character[] = [];
  let quote: { mark: string; at: number } | undefined;
  let [at, isComputed] = [start, false];
  const take = (isQuoted: boolean): void =>
    void characters.push({ char: source.charAt(at), at: at++, isQuoted });
  while (at < source.length && (quote || !/[ \t\r\n;&|<>]/.test(source.charAt(at)))) {
    const char = source.charAt(at);
    const join = matchAt(JOIN, source, at);
    const substitution = matchAt(SUBSTITUTION, source, at);
    if (char === quote?.mark) [quote, at] = [undefined, at + 1];
    else if (quote?.mark === "'") take(true);
    else if (join) at += join.length;
    else if (substitution && !(quote && /^\$['"]/.test(substitution))) {
      isComputed = true;
      for (const end = at + substitution.replace(/(?<=^\$)['"]/, '').length; at < end;) take(true);
    } else if (!quote && (char === "'" || char === '"')) quote = { mark: char, at: at++ };
    else if (char === '\\' && at + 1 < source.length && (!quote || '"\\$`'.includes(source.charAt(at + 1)))) {
      at++;
      take(true);
    } else take(quote !== undefined);
  }
  const expanded = expandWord(characters, room);
  const expansions = expanded ?? [characters];
  isComputed ||= !expanded || SEQUENCE.test(bareText(characters));
  const words = expansions.map((each) => ({
    text: each.map(({ char }) => char).join(''),
    bare: bareText(each),
    offsets: each.map((character) => character.at),
    start,
    end: at,
    isOneOfMany: expansions.length > 1,
    hasBareWildcard: each.some(({ char, isQuoted }) => !isQuoted && '*?'.includes(char)),
    isComputed,
    hasTooManyBraces: !expanded,
  }));
  return { words, end: at, openQuote: quote?.at };
}

/** The text with a space for each `>` that a shell printed, so that everything keeps its place. */
export function withoutLinePrompts(text: string): string {
  const isFromTerminal = PROMPTED_LINE.test(text) || /^\S*\$ /.test(text);
  return isFromTerminal ? text.replace(/(?<=\\\r?\n)>(?= )/g, ' ') : text;
}

export function splitShellText(pasted: string): ShellText {
  const source = withoutLinePrompts(pasted);
  const split: ShellText = { commands: [[]], comments: [], operators: [], openQuote: undefined };
  const room = { results: MOST_EXPANSIONS, characters: MOST_ADDED };
  for (let at = 0; at < source.length;) {
    const [between, comment, redirection, separator] = [BETWEEN, COMMENT, REDIRECTION, SEPARATOR].map(
      (pattern) => matchAt(pattern, source, at),
    );
    const skipped = between ?? comment ?? redirection ?? separator;
    if (skipped === undefined) {
      const { words, end, openQuote } = readWord(source, at, room);
      split.commands.at(-1)?.push(...words);
      split.openQuote ??= openQuote;
      at = end;
      continue;
    }
    const extent = { start: at, end: (at += skipped.length) };
    if (comment) split.comments.push(extent);
    else if (!between && skipped !== '\n') split.operators.push(extent);
    if (separator && !redirection) split.commands.push([]);
  }
  return { ...split, commands: split.commands.filter((words) => words.length > 0) };
}

/** The text without a `NAME=` at its start. */
export function valueOf({ text }: Word): string {
  return text.replace(/^\w[\w-]*=/, '');
}

/** The commands in a word such as `NAME='rg --files'`, with their places in the whole source. */
export function commandsInside(outer: Word, source: string): Word[][] {
  const from = outer.text.length - valueOf(outer).length;
  const offsetOf = (at: number): number => outer.offsets[from + at] ?? outer.end;
  return splitShellText(outer.text.slice(from)).commands.map((words) =>
    words.map((word) => ({
      ...word,
      offsets: word.offsets.map(offsetOf),
      start: offsetOf(word.start) - Number(source[offsetOf(word.start) - 1] === '\\'),
      end: offsetOf(word.end - 1) + 1,
    })),
  );
}

/** The same command with each long option or filter on a line of its own. */
export function withOptionsApart(source: string): string {
  const words = splitShellText(source).commands.flat();
  const isOption = ({ text }: Word): boolean => /^(--.|-[fg]$)/.test(text);
  let [text, reached] = ['', 0];
  words.forEach((word, at) => {
    const previous = words[at - 1];
    const followsValue = previous !== undefined && /^--.*=/.test(previous.text);
    const gap = source.slice(previous?.end ?? word.start, word.start);
    if (!/^[ \t]+$/.test(gap) || !(isOption(word) || followsValue)) return;
    text += `${source.slice(reached, word.start - gap.length)} \\${lineEndOf(source)}  `;
    reached = word.start;
  });
  return text + source.slice(reached);
}
