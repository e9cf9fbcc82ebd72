// Reads a unified diff as git prints it, and as a pull request, a mail or a chat passes it on. Line numbers are often
// wrong by then, so a hunk is placed by its text. A hunk that fits in two places is refused.

import { fromCString } from '../../../engine/text/cString';

interface Hunk {
  /** The number of its first line before the change, or 0 where the diff does not say. */
  start: number;
  /** Each with its mark: a space, `+` or `-`. */
  lines: string[];
}

export interface FileDiff {
  /** Undefined where only the changed lines were copied. */
  name: string | undefined;
  /** Its name before, if the diff renames it. */
  oldName?: string;
  isNew: boolean;
  isDeleted: boolean;
  hunks: Hunk[];
}

/** A file's text on both sides. It is undefined on a side where there is no such file. */
export interface Versions {
  before: string | undefined;
  after: string | undefined;
  isWhole: boolean;
}

const HUNK = /^@@ -(\d+)(?:,(\d+))? \+\d+(?:,(\d+))? @@/;
const FIRST_HEADER = /^([> \t]*)(?:@@ -\d+(?:,\d+)? \+\d+(?:,\d+)? @@|diff --git ).*(\r?)/m;
/** git shows this many lines around a change, so with fewer after the last one the file has ended. */
const CONTEXT = 3;
const MOST_HEADER_LINES = 8;

function unquoted(text: string): string {
  const [written = ''] = text.split(/[\t\r]/, 1);
  return fromCString(written) ?? written;
}

function nameIn(text: string): string {
  return unquoted(text).replace(/^[abciw]\//, '');
}

/** git's own header is all that a renamed or an empty file gets. */
function fileInHeader(header: string, following: readonly string[]): FileDiff {
  const end = following.findIndex((line) => /^(diff |--- |@@ )/.test(line));
  const valueOf = (key: string): string | undefined =>
    following
      .slice(0, end < 0 ? undefined : end)
      .find((line) => line.startsWith(key))
      ?.slice(key.length);
  const names = header.slice('diff --git '.length);
  const [from, to] = [valueOf('rename from '), valueOf('rename to ')];
  return {
    // Without a rename, the header has the same name twice.
    name: to === undefined ? nameIn(names.slice((names.length + 1) / 2)) : unquoted(to),
    oldName: from && unquoted(from),
    isNew: valueOf('new file') !== undefined,
    isDeleted: valueOf('deleted file') !== undefined,
    hunks: [],
  };
}

/** Marked lines with no header at all. Filter rules have a space after the sign, and Perforce's views two slashes. */
function bareHunk(text: string): FileDiff[] {
  const lines = text.trimEnd().split(/\r?\n/);
  const isDiff =
    lines.every((line) => /^([ +-]|$)/.test(line)) &&
    /^\+[^\s+]/m.test(text) &&
    !/^[+-]( \w|\/\/)/m.test(text);
  const hunks = [{ start: 0, lines: lines.map((line) => line || ' ') }];
  return isDiff && lines.length > 1 ? [{ name: undefined, isNew: false, isDeleted: false, hunks }] : [];
}

/** Empty if the text is no diff. */
export function readDiff(text: string): FileDiff[] {
  const [first, margin = '', cr] = FIRST_HEADER.exec(text) ?? [];
  if (first === undefined) return bareHunk(text);
  // A CR after a header is the clipboard's. Any other belongs to the file.
  const lines = text
    .replace(/\r?\n$/, '')
    .split(cr ? /\r?\n/ : '\n')
    .map((line) => (line.startsWith(margin.trimEnd()) ? line.slice(margin.length) : line));
  const files: FileDiff[] = [];
  let hunk: Hunk | undefined;
  let [oldLeft, newLeft] = [0, 0];
  for (const [at, line] of lines.entries()) {
    const [header, start, oldCount = 1, newCount = 1] = HUNK.exec(line) ?? [];
    const next = lines[at + 1] ?? '';
    if (line.startsWith('diff --git ')) {
      files.push(fileInHeader(line, lines.slice(at + 1, at + MOST_HEADER_LINES)));
      hunk = undefined;
    } else if (line.startsWith('--- ') && next.startsWith('+++ ')) {
      const [from, to] = [nameIn(line.slice('--- '.length)), nameIn(next.slice('+++ '.length))];
      const isDeleted = to === '/dev/null';
      const name = isDeleted ? from : to;
      const announced = files.at(-1)?.name === name && files.at(-1)?.hunks.length === 0 ? files.pop() : {};
      files.push({ ...announced, name, isNew: from === '/dev/null', isDeleted, hunks: [] });
      hunk = undefined;
    } else if (header) {
      // A pull request's page has the file's name alone above its first hunk.
      const above = lines.slice(Math.max(0, at - 4), at).findLast((each) => /^[\w./-]*ignore$/.test(each));
      if (files.length === 0 || (!hunk && above && files.at(-1)?.hunks.length))
        files.push({ name: above, isNew: start === '0', isDeleted: false, hunks: [] });
      [hunk, oldLeft, newLeft] = [{ start: Number(start), lines: [] }, Number(oldCount), Number(newCount)];
      files.at(-1)?.hunks.push(hunk);
    } else if (line.startsWith('\\ ')) continue;
    // People shorten and lengthen hunks without counting again, and pages drop the space before an unchanged line.
    else if (
      hunk &&
      (oldLeft > 0 || newLeft > 0 ? !/^(diff |```)/.test(line) : /^(?!-- ?$)[ +-]/.test(line))
    ) {
      hunk.lines.push(/^[ +-]/.test(line) ? line : ` ${line}`);
      if (!line.startsWith('+')) oldLeft--;
      if (!line.startsWith('-')) newLeft--;
    } else hunk = undefined;
  }
  return files.filter(
    ({ hunks, oldName, isNew, isDeleted }) => hunks.length > 0 || isNew || isDeleted || oldName,
  );
}

export function hasLostItsSigns({ hunks }: FileDiff): boolean {
  return hunks.length > 0 && hunks.every(({ lines }) => lines.every((line) => line.startsWith(' ')));
}

function side({ lines }: Hunk, mark: '+' | '-'): string {
  return lines
    .map((line) => (line.startsWith(' ') || line.startsWith(mark) ? `${line.slice(1)}\n` : ''))
    .join('');
}

/** Undefined unless each hunk's lines on the side `from` are in the text, in one place only. */
function patched(text: string, hunks: readonly Hunk[], from: '+' | '-'): string | undefined {
  let result = `\n${text}${text.endsWith('\n') ? '' : '\n'}`;
  for (const hunk of hunks) {
    const [old, replacement] = [`\n${side(hunk, from)}`, `\n${side(hunk, from === '+' ? '-' : '+')}`];
    const at = result.indexOf(old);
    if (at < 0 || result.includes(old, at + 1)) return undefined;
    result = result.slice(0, at) + replacement + result.slice(at + old.length);
  }
  return result.slice(1);
}

/** The diff laid over the project's own text, which may be either side of it. Undefined if it is neither. */
export function fitted(diff: FileDiff, known: string): Versions | undefined {
  const { hunks, isNew, isDeleted } = diff;
  // The clipboard often loses a diff's CRs.
  if (known.includes('\r\n') && !hunks.some(({ lines }) => lines.some((line) => line.endsWith('\r')))) {
    const plain = fitted(diff, known.replaceAll('\r', ''));
    const [before, after] = [plain?.before, plain?.after].map((text) => text?.replaceAll('\n', '\r\n'));
    return plain && { before, after, isWhole: true };
  }
  if (isNew || isDeleted) {
    const whole = versionsIn(diff);
    return (whole.before ?? whole.after)?.trimEnd() === known.trimEnd() ? whole : undefined;
  }
  const [before, after] = [patched(known, hunks, '+'), patched(known, hunks, '-')];
  // Both fit where lines were only added or only removed at an end. The longer side is then the one that is there.
  const grows = hunks.every((hunk) => side(hunk, '+').length >= side(hunk, '-').length);
  if (before !== undefined && (after === undefined || grows)) return { before, after: known, isWhole: true };
  return after === undefined ? undefined : { before: known, after, isWhole: true };
}

/** As much of the file as the diff itself shows. */
export function versionsIn({ hunks, isNew, isDeleted }: FileDiff): Versions {
  const [{ start, lines } = { start: 0, lines: [] }, second] = hunks;
  const unchangedAtEnd = lines.length - 1 - lines.findLastIndex((line) => !line.startsWith(' '));
  const hasContext = lines.some((line) => line.startsWith(' '));
  return {
    before: isNew ? undefined : hunks.map((hunk) => side(hunk, '-')).join(''),
    after: isDeleted ? undefined : hunks.map((hunk) => side(hunk, '+')).join(''),
    isWhole: isNew || isDeleted || (start === 1 && !second && hasContext && unchangedAtEnd < CONTEXT),
  };
}
