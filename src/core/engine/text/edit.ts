export const BOM = '\uFEFF';

/** Characters on one line. Lines count from 1 and columns from 0; only LF ends a line. */
export interface Span {
  line: number;
  column: number;
  length: number;
}

export interface Place extends Span {
  file: string;
}

export function lineStart(text: string, line: number): number {
  let offset = 0;
  for (let n = 1; n < line; n++) {
    const next = text.indexOf('\n', offset);
    if (next < 0) return text.length;
    offset = next + 1;
  }
  return offset;
}

/** Like `lineStart`, but after a BOM, which has to stay first in its file. */
function contentStart(text: string, line: number): number {
  return line === 1 && text.startsWith(BOM) ? 1 : lineStart(text, line);
}

export function replaceSpan(text: string, span: Span, replacement: string): string {
  const start = lineStart(text, span.line) + span.column;
  return text.slice(0, start) + replacement + text.slice(start + span.length);
}

export function removeLine(text: string, line: number): string {
  return text.slice(0, contentStart(text, line)) + text.slice(lineStart(text, line + 1));
}

export function usesCrlf(text: string): boolean {
  return text.includes('\r\n') && !/(^|[^\r])\n/.test(text);
}

export function lineEndOf(text: string): string {
  return usesCrlf(text) ? '\r\n' : '\n';
}

export function insertLines(text: string, beforeLine: number, lines: readonly string[]): string {
  const end = lineEndOf(text);
  const at = contentStart(text, beforeLine);
  const head = text.slice(0, at);
  const needsBreak = head !== '' && head !== BOM && !head.endsWith('\n');
  return head + (needsBreak ? end : '') + lines.map((line) => line + end).join('') + text.slice(at);
}

export function appendLines(text: string, lines: readonly string[]): string {
  return lines.length === 0 ? text : insertLines(text, Infinity, lines);
}

/** Lines without their LF or CRLF. A final line end does not start another line. */
export function splitLines(text: string): string[] {
  const lines = text.split(/\r?\n/);
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

/** How many items two sequences share at the start and, of the rest, at the end. */
export function commonEnds<T>(before: ArrayLike<T>, after: ArrayLike<T>): { head: number; tail: number } {
  const shortest = Math.min(before.length, after.length);
  let head = 0;
  while (head < shortest && before[head] === after[head]) head++;
  let tail = 0;
  while (tail < shortest - head && before[before.length - 1 - tail] === after[after.length - 1 - tail])
    tail++;
  return { head, tail };
}
