import type { Source } from '../../../engine/model/dialect';
import { problemAt, replaceFix } from '../../../engine/model/problem';
import {
  emptyParse,
  makeRule,
  partOf,
  type ParsedFile,
  type Rule,
  type Snippet,
} from '../../../engine/model/rule';
import { BOM } from '../../../engine/text/edit';
import { checkComment, checkRule, type SyntaxChecks } from '../mistakes/foreignSyntax';

/** Each line without its LF, and without one CR before that. */
export function linesOf({ file, text }: Source, skipsBom: boolean): Snippet[] {
  return text.split('\n').map((raw, index) => {
    const column = skipsBom && index === 0 && raw.startsWith(BOM) ? 1 : 0;
    const line = raw.slice(column, raw.endsWith('\r') ? -1 : undefined);
    return { file, line: index + 1, column, length: line.length, text: line };
  });
}

/** Unlike JavaScript's own `trim`, most languages leave a BOM alone. */
const WHITESPACE = /\p{White_Space}/u;

export function trimEnd(snippet: Snippet, blank = WHITESPACE): Snippet {
  let end = snippet.text.length;
  while (end > 0 && blank.test(snippet.text.charAt(end - 1))) end--;
  return end === snippet.text.length ? snippet : partOf(snippet, 0, end);
}

export function trim(snippet: Snippet, blank = WHITESPACE): Snippet {
  let start = 0;
  while (start < snippet.text.length && blank.test(snippet.text.charAt(start))) start++;
  return trimEnd(start === 0 ? snippet : partOf(snippet, start), blank);
}

/** What a line holds: a rule's text, a comment, both or neither. */
export interface LineParts {
  rule?: Snippet;
  comment?: Snippet;
}

/** For files in which a `#` starts a comment only as the first thing on its line. */
export function ruleOrComment(line: Snippet): LineParts {
  if (line.text === '') return {};
  return line.text.startsWith('#') ? { comment: line } : { rule: line };
}

export interface LineFormat {
  skipsBom: boolean;
  split: (line: Snippet) => LineParts;
  /** May add problems of its own to `parsed`. */
  parseRule: (text: Snippet, parsed: ParsedFile) => Rule;
  checks: SyntaxChecks;
}

export function addComment(parsed: ParsedFile, comment: Snippet, tool: string): void {
  parsed.comments.push(comment);
  checkComment(comment, { tool, foreign: [] }, parsed.problems);
}

export function addRule(parsed: ParsedFile, rule: Rule, checks: SyntaxChecks): Rule {
  parsed.rules.push(rule);
  checkRule(rule, checks, parsed.problems);
  return rule;
}

/** Warns of a BOM in a file whose tool reads it as part of the first line. */
export function checkBom({ file, text }: Source, tool: string, parsed: ParsedFile): void {
  if (!text.startsWith(BOM)) return;
  const place = { file, line: 1, column: 0, length: 1 };
  const message = `This file starts with an invisible byte order mark (BOM). ${tool} does not skip it, so it becomes part of line 1, and that line does not work.`;
  parsed.problems.push(problemAt(place, 'warning', 'bom', message, replaceFix('Remove the BOM', place, '')));
}

/** The same rule on another line. */
function moved(rule: Rule, line: number): Rule {
  return rule.line === line ? rule : makeRule({ ...rule, line }, rule);
}

/** Parses a file of one rule a line. A line that it has seen before, and that had no problem and no expansion, is not read again. */
export function parseLines(source: Source, format: LineFormat): ParsedFile {
  const parsed: ParsedFile = { ...emptyParse(), oneRuleALine: true };
  const { knownLines } = source;
  const byText = new Map<string, Rule>();
  if (!format.skipsBom) checkBom(source, format.checks.tool, parsed);
  for (const line of linesOf(source, format.skipsBom)) {
    // After a BOM, the same text has other columns or other problems.
    const isReusable = line.column === 0 && !line.text.startsWith(BOM);
    const known = isReusable ? knownLines?.byText.get(line.text) : undefined;
    const [problemCount, expansion] = [parsed.problems.length, parsed.expansion];
    const { rule: text, comment } = known ? {} : format.split(line);
    const rule = known ? moved(known, line.line) : text && format.parseRule(text, parsed);
    if (rule) parsed.rules.push(rule);
    if (rule && !known) checkRule(rule, format.checks, parsed.problems);
    if (comment) addComment(parsed, comment, format.checks.tool);
    else if (rule && isReusable && parsed.problems.length === problemCount && parsed.expansion === expansion)
      byText.set(line.text, rule);
  }
  if (knownLines) knownLines.byText = byText;
  return parsed;
}
