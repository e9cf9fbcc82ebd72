// Converts a Python regular expression to the syntax that JavaScript and RE2 share.

export interface Converted {
  source: string;
  ignoreCase: boolean;
  /** It has a lookaround or a back reference, which RE2 cannot run. */
  backtracks: boolean;
}

/** One piece of Python syntax: an escape, a class, the start of a group, a repeat, or any other character. */
const PIECE =
  /\\(?:x[\da-fA-F]{2}|0[0-7]{0,2}|[0-7]{3}|\d\d?|[^]|$)|\[\^?\]?(?:\\[^]|[^\]\\])*\]?|\(\?(?:#[^)]*\)|P=\w+\)|P<\w+>|<[=!]|[a-zA-Z-]+[:)]|[^]|$)|(?:[*+?]|\{(?:\d+|\d*,\d*)\})[?+]?|[^]/g;

const SPACE = '\\t-\\r ';

/** The expression is valid in Python, but JavaScript has nothing like it. Any other error means that it is not valid. */
export class Unsupported extends Error {}

function hex(code: number): string {
  return `\\x${code.toString(16).padStart(2, '0')}`;
}

function plain(char: string): string {
  return /\w/.test(char) ? char : hex(char.charCodeAt(0));
}

function convertEscape(escape: string, inClass: boolean): string {
  const letter = escape.slice(1);
  if (letter === '') throw new Error('it ends in a backslash');
  if (/^(0[0-7]*|[0-7]{3})$/.test(letter)) return hex(parseInt(letter, 8) & 0xff);
  if (/^x../.test(letter) || /^[dDwWfnrtv]$/.test(letter)) return escape;
  if (letter === 'a') return hex(7);
  // JavaScript's `\s` also matches the byte A0, which is part of many UTF-8 characters.
  if (letter === 's') return inClass ? SPACE : `[${SPACE}]`;
  if (letter === 'S') return inClass ? '\\x00-\\x08\\x0e-\\x1f\\x21-\\xff' : `[^${SPACE}]`;
  if (inClass && letter === 'b') return hex(8);
  if (!inClass && /^([bB]|\d+)$/.test(letter)) return escape;
  if (!inClass && 'AZ'.includes(letter)) return letter === 'A' ? '^' : '$';
  if (/[a-zA-Z\d]/.test(letter)) throw new Error(`“${escape}” is not a valid escape`);
  return plain(letter);
}

function convertClass(piece: string): string {
  const [, negator = '', body] = /^\[(\^?)(\]?(?:\\[^]|[^\]\\])*)\]$/.exec(piece) ?? [];
  if (!body) throw new Error('a “[” is never closed');
  const members = body.replace(/\\(?:x[\da-fA-F]{2}|[0-7]{3}|[^])|[^-]/g, (member) =>
    member.length > 1 ? convertEscape(member, true) : plain(member),
  );
  return `[${negator}${members}]`;
}

function convertGroup(piece: string, names: Map<string, number>, groups: number): string {
  if (/^\(\?(:|<?[=!])$/.test(piece)) return piece;
  if (piece.startsWith('(?#') && piece.endsWith(')')) return '';
  if (piece.startsWith('(?P<')) {
    names.set(piece.slice(4, -1), groups);
    return '(';
  }
  const target = piece.startsWith('(?P=') ? names.get(piece.slice(4, -1)) : undefined;
  if (target !== undefined) return `(?:\\${target})`;
  if (/^\(\?([>(]|[aiLmsux-]+:)$/.test(piece)) throw new Unsupported(`“${piece}”`);
  throw new Error(`“${piece}” is not valid here`);
}

function convert(pattern: string): { source: string; backtracks: boolean } {
  const names = new Map<string, number>();
  let groups = 0;
  let depth = 0;
  let source = '';
  let backtracks = false;
  let canRepeat = false;
  for (const [piece] of pattern.matchAll(PIECE)) {
    const isRepeat = /^([*+?]|\{.)/.test(piece);
    if (isRepeat && !canRepeat) throw new Error(`“${piece.charAt(0)}” has nothing before it to repeat`);
    if (isRepeat && piece.length > 1 && piece.endsWith('+')) throw new Unsupported('a possessive repeat');
    if (/^\\[1-9]\d?$/.test(piece) && Number(piece.slice(1)) > groups)
      throw new Error(`there is no group ${piece.slice(1)}`);
    if (piece === '(' || piece.startsWith('(?P<')) groups++;
    if (piece.startsWith('(') && !piece.endsWith(')')) depth++;
    if (piece === ')' && --depth < 0) throw new Error('a “)” has no “(” before it');
    backtracks ||= /^(\(\?(<?[=!]|P=)|\\[1-9]\d?$)/.test(piece);

    if (isRepeat) source += piece.replace('{,', '{0,');
    else if (piece.startsWith('\\')) source += convertEscape(piece, false);
    else if (piece.startsWith('[')) source += convertClass(piece);
    else if (piece.startsWith('(?')) source += convertGroup(piece, names, groups);
    else source += piece === '.' ? '[^\\n]' : '()|^$'.includes(piece) ? piece : plain(piece);
    canRepeat = !isRepeat && !/^([|^$]|\\[AbBZ]|\([^)]*)$/.test(piece);
  }
  if (depth > 0) throw new Error('a “(” is never closed');
  return { source, backtracks };
}

/** Mercurial matches from the start of the path, with `.*` before a pattern that does not start with `^`. */
export function convertPython(pattern: string): Converted {
  const [prefix = '', flags = ''] = /^\(\?([aiLmsux]+)\)/.exec(pattern) ?? [];
  const body = pattern.slice(prefix.length);
  if (/[xL]/.test(flags)) throw new Unsupported(`the flags “${prefix}”`);
  if (flags.includes('u')) throw new Error('the flag “u” cannot be used on bytes');
  const { source, backtracks } = convert(body.startsWith('^') ? body : `.*${body}`);
  return { source: `^(?:${source})`, ignoreCase: flags.includes('i'), backtracks };
}
