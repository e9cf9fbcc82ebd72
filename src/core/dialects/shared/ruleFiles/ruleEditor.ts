import type { Rulebook } from '../../../engine/model/dialect';
import { textFix, type Fix } from '../../../engine/model/problem';
import type { Place, Rule, RuleEditor, Snippet } from '../../../engine/model/rule';
import {
  appendLines,
  insertLines,
  lineEndOf,
  removeLine,
  replaceSpan,
  splitLines,
} from '../../../engine/text/edit';
import { quote } from '../../../engine/text/words';
import { END_COMMENT, MOST_LINES } from '../mistakes/slips';

/** The way to edit a file that was read, if its rules can be handled one by one. */
export function editorOf({ read, dialect }: Rulebook, file: string): RuleEditor | undefined {
  const parsed = read.get(file);
  if (!parsed?.oneRuleALine) return parsed?.editor;
  const { text, rules } = parsed;
  const lineOver = ({ line }: Place): number => (dialect.firstMatchWins ? line : line + 1);
  return {
    without: ({ line }) => removeLine(text, line),
    adding(lines, over = dialect.firstMatchWins ? rules[0] : undefined) {
      const ordered = dialect.firstMatchWins ? lines.toReversed() : lines;
      if (over === 'none') return insertLines(text, dialect.firstMatchWins ? Infinity : 1, ordered);
      return over ? insertLines(text, lineOver(over), ordered) : appendLines(text, ordered);
    },
    replacing: (rule, lines) => replaceSpan(text, rule, lines.join(lineEndOf(text))),
    moving: (rule, over) =>
      removeLine(
        insertLines(text, lineOver(over), [rule.text]),
        rule.line + Number(rule.line >= lineOver(over)),
      ),
  };
}

/** What stands before a rule's pattern, such as `!`, `- ` or `glob:`. */
export function signOf({ text, tokens: [first] }: Rule): string {
  const [sign = ''] =
    first?.kind === 'marker' ? (/^(?:!|\(\?[di]\)|(?:root|rel)?glob:)+/.exec(text) ?? []) : [];
  return (
    sign ||
    (first?.kind === 'marker' && /[ _]$/.test(text.slice(0, first.end)) ? text.slice(0, first.end) : '')
  );
}

/** The rule without its sign. */
export function patternText(rule: Rule): string {
  return rule.text.slice(signOf(rule).length);
}

/** Whether each would be read as a pattern, and not as a comment, a sign or a line with a stray space. */
export function areWritable(patterns: readonly string[], original: string): boolean {
  const changesKind = (pattern: string): boolean =>
    /^([#!\s]|$)/.test(pattern) &&
    !(pattern && [original, original.trimStart()].some((text) => text.startsWith(pattern.charAt(0))));
  return patterns.length > 0 && patterns.length <= MOST_LINES && !patterns.some(changesKind);
}

/** The text with these lines in a rule's place. The comment at the rule's end can move above them. */
export function withLines(
  text: string,
  rule: Snippet,
  lines: readonly string[],
  movesComment: boolean,
): string {
  const replaced = replaceSpan(text, rule, lines.join(lineEndOf(text)));
  const comment = movesComment ? END_COMMENT.exec(rule.text)?.[1] : undefined;
  return comment === undefined ? replaced : insertLines(replaced, rule.line, [`#${comment}`]);
}

/** The rule's file with other patterns in its place, each with its sign. */
export function rewritten(book: Rulebook, rule: Rule, patterns: readonly string[]): string | undefined {
  const read = book.read.get(rule.file);
  if (!read || rule.spares || read.misread || !areWritable(patterns, patternText(rule))) return undefined;
  const lines = patterns.map((pattern) => signOf(rule) + pattern);
  if (read.oneRuleALine) {
    const hasHashComments =
      read.comments.every(({ text }) => text.startsWith('#')) && !book.dialect.firstMatchWins;
    return withLines(
      read.text,
      rule,
      lines,
      hasHashComments && !patterns.some((each) => END_COMMENT.test(each)),
    );
  }
  const [keep, ignore] = book.dialect.firstMatchWins ? ['+ ', '- '] : ['!', ''];
  if (read.editor)
    return read.editor.replacing(
      rule,
      patterns.map((pattern) => (rule.keeps ? keep : ignore) + pattern),
    );
  const isInString = read.text.split('\n')[rule.line - 1]?.[rule.column - 1] === '"';
  if (isInString)
    return replaceSpan(
      read.text,
      rule,
      lines
        .map((line) => JSON.stringify(line))
        .join(', ')
        .slice(1, -1),
    );
  return lines.length === 1 ? replaceSpan(read.text, rule, lines.join('')) : undefined;
}

/** In a form such as a Perforce view, not every line is a rule, but two that are can still change places. */
function withLineMoved({ read, dialect }: Rulebook, rule: Rule, over: Rule): string | undefined {
  const { text = '', editor } = read.get(rule.file) ?? {};
  const lines = splitLines(text);
  if (editor || [rule, over].some((each) => lines[each.line - 1]?.trim() !== each.text)) return undefined;
  const at = over.line + Number(!dialect.firstMatchWins);
  return removeLine(
    insertLines(text, at, lines.slice(rule.line - 1, rule.line)),
    rule.line + Number(rule.line >= at),
  );
}

/** Moves a rule so that it just beats another in its file. */
export function moveFix(book: Rulebook, rule: Rule, over: Rule | undefined): Fix | undefined {
  if (rule.file !== over?.file) return undefined;
  const { firstMatchWins } = book.dialect;
  const title = book.read.get(rule.file)?.oneRuleALine
    ? `Move line ${rule.line} ${firstMatchWins ? 'above' : 'below'} line ${over.line}`
    : `Move ${quote(rule.text)} ${firstMatchWins ? 'before' : 'after'} ${quote(over.text)}`;
  return textFix(
    title,
    rule.file,
    editorOf(book, rule.file)?.moving(rule, over) ?? withLineMoved(book, rule, over),
  );
}

/** Gives the rule another pattern, and leaves its sign. */
export function rewriteFix(book: Rulebook, rule: Rule, pattern: string): Fix | undefined {
  return textFix(`Write ${quote(pattern)}`, rule.file, rewritten(book, rule, [pattern]));
}
