// Reads the everyday part of a regular expression as a pattern, to put it in words and to make up paths for it.
// The sketch may be loose, since the real expression judges each path.

import { meaningOf } from '../../workspace/explain/meaning';
import type { Rule } from '../../engine/model/rule';
import { classReader, rangesFrom } from '../../engine/pattern/classes';
import { splitGroup } from '../../engine/pattern/lex';
import {
  ANY,
  FILE_OR_FOLDER,
  FOLDERS,
  literal,
  STAR,
  type Atom,
  type Pattern,
} from '../../engine/pattern/tokens';
import { own } from '../../engine/scenario/records';
import { quote } from '../../engine/text/words';

export interface RegexSketch {
  parts: { text: string; meaning: string }[];
  /** Undefined where the expression has something that a pattern cannot stand for. */
  pattern: Pattern | undefined;
  startsPath: boolean;
  endsPath: boolean;
}

/** A group, a class, an escape, a run of plain text that no repeat follows, or one character; then any repeat. */
const PIECE =
  /(\((?:\\.|\[[^\]]*\]|[^()[\\])*\)|\[\^?\]?[^\]]*\]?|\\.|(?:[\w/-](?![*+?{]))+|.)([*+?]|\{[\d,]+\})?\??/gsu;

const ESCAPES: Readonly<Record<string, { meaning: string; ends: string }>> = {
  '\\d': { meaning: 'a digit', ends: '09' },
  '\\w': { meaning: 'a letter, a digit or “_”', ends: 'azAZ09__' },
  '\\s': { meaning: 'white space', ends: '  ' },
};
const REPEATS: Readonly<Record<string, string>> = {
  '*': ', any number of times',
  '+': ', once or more',
  '?': ', or nothing',
};
const ASSERTIONS: Readonly<Record<string, string>> = {
  '^': 'the start of the path',
  $: 'the end of the path',
  '|': 'or the part after this',
  '(^|/)': 'the start of a name',
  '(/|$)': 'the end of a name',
  '\\b': 'the edge of a word',
};
const readClass = classReader({ negators: '^', unit: 'char', escapes: true, reversedRange: 'nothing' });

function readPiece(piece: string): { meaning: string; atoms: Atom[] | undefined } {
  const [assertion, escape] = [own(ASSERTIONS, piece), own(ESCAPES, piece)];
  if (assertion) return { meaning: assertion, atoms: piece === '(^|/)' ? [FOLDERS] : [] };
  if (escape)
    return {
      meaning: escape.meaning,
      atoms: [{ kind: 'set', ranges: rangesFrom(escape.ends), negated: false }],
    };
  if (piece === '.') return { meaning: 'any character, a slash too', atoms: [{ kind: 'one' }] };
  if (/^\(\?<?[=!]/.test(piece)) {
    const where = piece[2] === '<' ? 'comes before' : 'follows';
    return { meaning: `only if this ${piece.includes('!') ? 'is not what' : 'is what'} ${where}`, atoms: [] };
  }
  if (/^\(\?[a-z]+\)$/.test(piece))
    return { meaning: piece.includes('i') ? 'in any letter case' : 'a flag', atoms: [] };
  if (piece.startsWith('(') && piece.length > 1) {
    const choices = splitGroup(piece.replace(/^\((\?:)?/, ''), 0, ['(', '|', ')'])?.parts ?? [];
    const options = choices.map((choice) => atomsOf(choice) ?? []);
    return {
      meaning: choices.length > 1 ? `one of ${choices.map(quote).join(', ')}` : 'a group',
      atoms: [{ kind: 'either', options }],
    };
  }
  const set = piece.startsWith('[') ? readClass(piece.replaceAll('\\d', '0-9'), 0, 0) : undefined;
  if (set?.kind === 'set') return { meaning: meaningOf(set, 'char'), atoms: [set] };
  if (/^\\[a-z\d]|^[()[]$/i.test(piece))
    return { meaning: 'a part that the playground cannot describe', atoms: undefined };
  const text = piece.replace(/^\\/, '');
  return { meaning: text === piece ? 'exactly this text' : `a plain ${quote(text)}`, atoms: literal(text) };
}

function repeated(piece: string, atoms: Atom[], repeat: string): Atom[] {
  if (/^[*+]$/.test(repeat) && (piece === '.' || piece === '[^/]'))
    return [piece === '.' ? ANY : { kind: 'star', atLeastOne: repeat === '+' }];
  if (repeat === '?' || repeat === '*') return [{ kind: 'either', options: [atoms, []] }];
  const times = Math.min(20, Number(/\d+/.exec(repeat)?.[0] ?? 1));
  return Array.from({ length: times }, () => atoms).flat();
}

/** Of several choices at the top, the first stands for all. */
function atomsOf(expression: string): Atom[] | undefined {
  const all: Atom[] = [];
  for (const [, piece = '', repeat = ''] of expression.matchAll(PIECE)) {
    if (piece === '|') break;
    const { atoms } = readPiece(piece);
    if (!atoms) return undefined;
    for (const atom of repeated(piece, atoms, repeat)) {
      const last = all.at(-1);
      if (atom.kind === 'text' && last?.kind === 'text')
        all[all.length - 1] = { kind: 'text', text: last.text + atom.text };
      else all.push(atom);
    }
  }
  return all;
}

function sketchRegex(expression: string): RegexSketch {
  const parts = Array.from(expression.matchAll(PIECE), ([text, piece = '', repeat = '']) => {
    const meaning =
      text === '.*'
        ? 'any text, slashes too'
        : readPiece(piece).meaning +
          (own(REPEATS, repeat) ??
            (repeat &&
              `, ${repeat.slice(1, -1).replace(',', ' to ')} times`.replace('to  times', 'or more times')));
    return { text, meaning };
  });
  const startsPath = /^(\(\?[a-z]+\))?\^/.test(expression);
  const endsPath = parts.at(-1)?.text === '$';
  const atoms = atomsOf(expression);
  const [first] = atoms ?? [];
  const needsStem =
    !startsPath && (first?.kind === 'slash' || (first?.kind === 'text' && first.text.startsWith('.')));
  const whole = atoms && [
    ...(needsStem ? [STAR] : []),
    ...atoms,
    ...(atoms.at(-1)?.kind === 'slash' ? [STAR] : []),
  ];
  return {
    parts,
    startsPath,
    endsPath,
    pattern: whole && { atoms: whole, anchored: startsPath, targets: FILE_OR_FOLDER },
  };
}

/** A rule's expression as written, without what marks it as one. */
export function sketchOf({ regex, text }: Rule): RegexSketch | undefined {
  return regex && sketchRegex(text.slice(regex.written.start, regex.written.end));
}
