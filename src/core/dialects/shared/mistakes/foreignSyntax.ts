import { editFix, problemAt, replaceFix, type Fix, type Problem } from '../../../engine/model/problem';
import { BUILT_IN, partOf, type Rule, type Snippet } from '../../../engine/model/rule';
import { BOM, lineEndOf } from '../../../engine/text/edit';
import { areWritable, withLines } from '../ruleFiles/ruleEditor';
import { PLAIN_SLIPS, type PlainSlip } from './slips';

/** Syntax from other tools that does not mean here what its writer thinks. */
export type ForeignSyntax = keyof typeof PLAIN_SLIPS | 'space-after-negation' | 'no-negation';

export interface SyntaxChecks {
  tool: string;
  foreign: readonly ForeignSyntax[];
  /** The tool stops on a malformed pattern, where most skip it. */
  refusesMalformed?: boolean;
  /** The rules are values in JSON or YAML, so a fix cannot add lines. */
  embedded?: boolean;
  checksRegexes?: boolean;
}

/** No tool reads these as they were meant. */
const EVERYWHERE = ['quoted-rule', 'literal-line-break', 'several-on-a-line'];

/** Most rules hold none of the characters that the checks look for. */
const UNUSUAL = /[^\w*/.~$+-]|^\.\//;
const LOOKS_LIKE_NOTHING = /[\u00A0\u200B\u200E\u200F\u2060\u3000\uFEFF]/;
const CONTROL = /(?!\t)\p{Cc}/u;
/** The macOS template's `Icon[<CR>]` is meant; a CR that text follows is an old Mac line end. */
const LONE_CR = /\r(?![\]\r]|$)/;

function foundIn(snippet: Snippet, pattern: RegExp): Snippet | undefined {
  const match = pattern.exec(snippet.text);
  return match ? partOf(snippet, match.index, match.index + match[0].length) : undefined;
}

export function checkComment(comment: Snippet, { tool }: SyntaxChecks, problems: Problem[]): void {
  const found = foundIn(comment, LONE_CR);
  if (!found) return;
  const fix = editFix('Convert the line endings', comment.file, (text) =>
    text.replace(new RegExp(`(?!\r\n)${LONE_CR.source}`, 'g'), lineEndOf(text)),
  );
  const message = `A carriage return alone does not end a line for ${tool}, so what follows it is part of this line.`;
  problems.push(problemAt(found, 'warning', 'lone-cr', message, fix));
}

function checkInvisibles(rule: Rule, checks: SyntaxChecks, problems: Problem[]): void {
  checkComment(rule, checks, problems);
  const control = LONE_CR.test(rule.text) ? undefined : foundIn(rule, CONTROL);
  // A BOM that starts the file has a message of its own.
  const startsFile = rule.line === 1 && rule.column === 0 && rule.text.startsWith(BOM);
  const found = control ?? (startsFile ? undefined : foundIn(rule, LOOKS_LIKE_NOTHING));
  if (!found) return;
  const code = `U+${found.text.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  const message = `The invisible character ${code} is part of this pattern, so it matches only names that contain that character.`;
  problems.push(
    problemAt(
      found,
      control ? 'hint' : 'warning',
      'invisible-character',
      message,
      replaceFix('Remove it', found, ''),
    ),
  );
}

/** The fix goes in the rule's own place, so it can add lines only where a line is a rule. */
function slipFix(slip: PlainSlip, rule: Rule, sign: string, { embedded }: SyntaxChecks): Fix | undefined {
  const pattern = rule.text.slice(sign.length);
  const patterns = [slip.rewrite(pattern) || []].flat();
  // Where escapes hide the exact columns, an edit could land on the wrong characters.
  if (
    rule.length !== rule.text.length ||
    !areWritable(patterns, pattern) ||
    (embedded && patterns.length > 1)
  )
    return undefined;
  const lines = patterns.map((each) => sign + each);
  const title = embedded && slip.obstacle === 'inline comment' ? 'Remove the comment' : slip.title;
  return editFix(title, rule.file, (text) =>
    withLines(text, rule, lines, !embedded && slip.obstacle === 'inline comment'),
  );
}

function checkSlips(rule: Rule, checks: SyntaxChecks, problems: Problem[]): void {
  const { tool, foreign, embedded } = checks;
  const sign = rule.text.startsWith('!') ? '!' : '';
  if (sign && foreign.includes('no-negation')) {
    const message = `${tool} has no exceptions. It reads this “!” as an ordinary character, so the files stay ignored.`;
    problems.push(problemAt(partOf(rule, 0, 1), 'warning', 'no-negation', message));
  }
  const pattern = partOf(rule, sign.length);
  // An indented comment is read as a rule, but one that matches no real file.
  const severity = /^\s+# /.test(rule.text) ? 'hint' : 'warning';
  // Its keys are all codes.
  for (const [kind, slip] of Object.entries(PLAIN_SLIPS) as [keyof typeof PLAIN_SLIPS, PlainSlip][]) {
    const code = sign && kind === 'leading-space' ? 'space-after-negation' : kind;
    const found =
      foreign.includes(code) || (!embedded && EVERYWHERE.includes(code))
        ? foundIn(pattern, slip.find)
        : undefined;
    if (!found || (kind === 'braces' && isReadAsRegex(found, rule))) continue;
    if (kind === 'inline-comment' && !found.text.trimStart().startsWith('#') && embedded) continue;
    if (kind === 'backslash-separator' && PLAIN_SLIPS['literal-line-break'].find.test(pattern.text)) continue;
    // With “/”, a path on the disk would still match nothing.
    const fix = /^[A-Za-z]:\\/.test(pattern.text) ? undefined : slipFix(slip, rule, sign, checks);
    problems.push(problemAt(found, severity, code, slip.reason(tool, found.text), fix));
  }
}

/** Docker can take `{1,2}` for a repeat, and then shows the pattern as one marker. */
function isReadAsRegex(found: Snippet, rule: Rule): boolean {
  const at = found.column - rule.column;
  return rule.tokens.some(({ kind, start, end }) => kind === 'marker' && start <= at && at < end);
}

export function checkRule(rule: Rule, checks: SyntaxChecks, problems: Problem[]): void {
  if (rule.file === BUILT_IN || !UNUSUAL.test(rule.text)) return;
  for (const token of rule.tokens) {
    if (token.kind !== 'broken') continue;
    const effect = checks.refusesMalformed ? `${checks.tool} stops with an error` : 'the rule never matches';
    const message = `This pattern is not valid: ${token.reason}. So ${effect}.`;
    const place = partOf(rule, token.start, token.end);
    const fix = place.text === '\\' ? replaceFix('Use “/” instead', place, '/') : undefined;
    problems.push({
      ...problemAt(place, 'error', 'malformed-pattern', message, fix),
      refuses: checks.refusesMalformed,
    });
  }
  // What looks foreign in a glob is ordinary syntax in a regular expression.
  if (rule.patterns.length > 0 || checks.checksRegexes) checkSlips(rule, checks, problems);
  checkInvisibles(rule, checks, problems);
}
