import { lex, type Syntax, type TokenReader } from '../../../engine/pattern/lex';
import type { AtomToken } from '../../../engine/pattern/tokens';

export const readPositional: TokenReader = (text, at) =>
  /^%%\d/.test(text.slice(at, at + 3)) ? { kind: 'star', start: at, end: at + 3 } : undefined;

/** The wildcards of Perforce's own mapping language, into which its ignore rules are turned too. */
const MAPPING_SYNTAX: Syntax = {
  '*': (_text, at) => ({ kind: 'star', start: at, end: at + 1 }),
  '.': (text, at) => (text.startsWith('...', at) ? { kind: 'any', start: at, end: at + 3 } : undefined),
  '%': readPositional,
};

export function lexMapping(text: string, from = 0): AtomToken[] {
  return lex(text, MAPPING_SYNTAX, from);
}
