import { classReader } from '../../engine/pattern/classes';
import { lex, readLenientEscape, type Syntax, type TokenReader } from '../../engine/pattern/lex';
import type { Token } from '../../engine/pattern/tokens';
import { piecesOf } from '../../engine/text/scan';

/** Each level of nested braces is read once more, and takes a frame on the stack. */
const MOST_BRACES = 64;

const readMembers = classReader({
  negators: '!',
  unit: 'byte',
  crossesSlash: true,
  unclosedIsText: true,
  reversedRange: 'broken',
});

/** Mercurial ends this class at its `]`, which Python then takes for the first member. */
const OPEN_CLASS = '[!]';
const OPEN_CLASS_REASON = `“${OPEN_CLASS}” opens brackets that are never closed`;

const readClass: TokenReader = (text, at, from) => {
  if (text.startsWith(OPEN_CLASS, at))
    return { kind: 'broken', reason: OPEN_CLASS_REASON, start: at, end: at + OPEN_CLASS.length };
  return text.includes(']', at + 2) ? readMembers(text, at, from) : undefined;
};

export function isOpenClass(token: Token): boolean {
  return token.kind === 'broken' && token.reason === OPEN_CLASS_REASON;
}

/** The alternatives of the braces that open at `start`. Commas and braces in a class are its members. */
function splitBraces(text: string, start: number): { parts: string[]; end: number } | undefined {
  const parts: string[] = [];
  let partStart = start + 1;
  let depth = 0;
  for (const { 0: piece, index } of piecesOf(text.slice(start), /\\[^]|[[{,}]/g, /\[[^][^\]]*\]/y)) {
    if (piece === '{') depth++;
    if (depth === 1 && (piece === ',' || piece === '}')) {
      parts.push(text.slice(partStart, start + index));
      partStart = start + index + 1;
    }
    if (piece === '}' && --depth === 0) return { parts, end: partStart };
  }
  return undefined;
}

export const GLOB_SYNTAX: Syntax = {
  '*': (text, at) => {
    if (text[at + 1] !== '*') return { kind: 'star', start: at, end: at + 1 };
    return text[at + 2] === '/'
      ? { kind: 'folders', start: at, end: at + 3 }
      : { kind: 'any', start: at, end: at + 2 };
  },
  '?': (_text, at) => ({ kind: 'one', crossesSlash: true, start: at, end: at + 1 }),
  '[': readClass,
  '{': (text, at) => {
    const group = splitBraces(text, at);
    if (!group) return { kind: 'broken', reason: 'a “{” is never closed', start: at, end: text.length };
    if (text.slice(at, group.end).split('{').length > MOST_BRACES)
      return { kind: 'broken', reason: 'braces nest too deeply', start: at, end: group.end };
    const options = group.parts.map((part) => lex(part, GLOB_SYNTAX));
    const broken = options.flat().find(({ kind }) => kind === 'broken');
    return { ...(broken ?? { kind: 'either', options }), start: at, end: group.end };
  },
  '\\': readLenientEscape,
};
