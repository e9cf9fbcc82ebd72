import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import { BOM, lineEndOf } from '../../../engine/text/edit';
import { CUT_MARK } from './cutMark';
import { property } from './json';

/** What a dialect reads of a JSON value. A scalar stays, and a list or object keeps only what is named here. */
export interface KeptParts {
  keys?: Readonly<Record<string, KeptParts>>;
  /** For each entry of a list. */
  each?: KeptParts;
  /** For an object's values, whatever their keys. */
  values?: KeptParts;
  /** For a list's first entry, in place of `each`. */
  first?: KeptParts;
  /** The value is not looked at, and this JSON takes its place. */
  standIn?: string;
}

export const SCALAR: KeptParts = {};
export const LIST: KeptParts = { each: SCALAR };

/** Without an offset, it follows the piece before it. */
interface Piece {
  text: string;
  offset?: number;
}

interface Json {
  source: string;
  /** Then any object may have swallowed the settings that follow it. */
  lacksBrace: boolean;
}

/** A list with no closing bracket swallows the settings that follow it, so it ends at the first key. */
function ownChildren(source: string, { type, children = [] }: Node): Node[] {
  if (type !== 'array') return children;
  const firstKey = children.findIndex(({ offset, length }, index) =>
    /^\s*:/.test(source.slice(offset + length, children[index + 1]?.offset)),
  );
  return firstKey < 0 ? children : children.slice(0, firstKey);
}

function entriesOf(json: Json, node: Node, { keys = {}, values, each, first = each }: KeptParts): Piece[][] {
  const others = json.lacksBrace ? undefined : values;
  return ownChildren(json.source, node).flatMap((child, index) => {
    if (node.type === 'array') {
      const reading = index === 0 ? first : each;
      return reading ? [piecesOf(json, child, reading)] : [];
    }
    const [key, value] = child.children ?? [];
    const name = String(key?.value);
    const reading = Object.hasOwn(keys, name) && property(node, name) === value ? keys[name] : others;
    return key && value && reading
      ? [[...piecesOf(json, key, SCALAR), { text: ':' }, ...piecesOf(json, value, reading)]]
      : [];
  });
}

function piecesOf(json: Json, node: Node, reading: KeptParts): Piece[] {
  const { offset, length, type } = node;
  if (reading.standIn !== undefined) return [{ text: reading.standIn, offset }];
  if (type !== 'array' && type !== 'object') {
    const text = json.source.slice(offset, offset + length);
    // A string with no closing quote has swallowed the rest of its line.
    return [{ text: type === 'string' && !/."$/s.test(text) ? '""' : text, offset }];
  }
  return [
    { text: type === 'array' ? '[' : '{', offset },
    ...entriesOf(json, node, reading).flatMap((entry, i) => (i > 0 ? [{ text: ',' }, ...entry] : entry)),
    { text: type === 'array' ? ']' : '}', offset: offset + length - 1 },
  ];
}

/** Puts each piece on the line that it came from, with that line's indent. */
function layOut(source: string, pieces: readonly Piece[]): string {
  let [text, reached] = ['', 0];
  for (const piece of pieces) {
    const { offset = reached } = piece;
    const gap = source.slice(reached, offset);
    const lineEnds = gap.match(/\r?\n/g)?.join('');
    if (lineEnds) text += lineEnds + (/^[ \t]*/.exec(gap.slice(gap.lastIndexOf('\n') + 1))?.[0] ?? '');
    else if (text !== '' && gap.endsWith(' ')) text += ' ';
    text += piece.text;
    reached = Math.max(reached, offset);
  }
  return text;
}

function withoutPunctuation(json: string): string {
  return json.replace(/[\s,:[\]{}]/g, '');
}

/** Only what is read, on the same lines. A file with nothing else in it stays as it is, and a broken one stays broken. */
export function cutJson(text: string, readingOf: (root?: Node) => KeptParts, lenient = false): string {
  const source = text.replace(BOM, ' ');
  const errors: ParseError[] = [];
  const options = { disallowComments: !lenient, allowTrailingComma: lenient, allowEmptyContent: lenient };
  const root = parseTree(source, errors, options);
  // Settings are often copied without their braces, for which there is a fix.
  const wrapped = `{${source}}`;
  if (root?.type === 'string' && cutJson(wrapped, readingOf, lenient) === wrapped) return text;
  const lacksBrace = errors.some(({ error }) => printParseErrorCode(error) === 'CloseBraceExpected');
  const pieces =
    root?.type === 'object'
      ? piecesOf({ source, lacksBrace }, root, readingOf(root))
      : [{ text: '{' }, { text: '}' }];
  if (withoutPunctuation(pieces.map((piece) => piece.text).join('')) === withoutPunctuation(source))
    return text;

  pieces.splice(1, 0, { text: ` "//": "${CUT_MARK}"${pieces.length > 2 ? ',' : ''}` });
  const [error] = errors;
  if (error) {
    const next = pieces.findIndex(({ offset = 0 }) => offset >= error.offset);
    const fault = { text: ` <${printParseErrorCode(error.error)}> `, offset: error.offset };
    pieces.splice(next < 0 ? pieces.length : next, 0, fault);
  }
  return (text.startsWith(BOM) ? BOM : '') + layOut(source, pieces) + lineEndOf(text);
}
