import type { Source } from '../../engine/model/dialect';
import { problemAt } from '../../engine/model/problem';
import { emptyParse, partOf, type ParsedFile, type Snippet } from '../../engine/model/rule';
import type { SyntaxChecks } from '../shared/mistakes/foreignSyntax';
import { addRule, checkBom, linesOf, trimEnd } from '../shared/ruleFiles/lines';
import { notModelled } from '../shared/mistakes/notModelled';
import { quote } from '../../engine/text/words';
import { isOpenClass } from './glob';
import { parseGlob, parseRegex } from './rule';

interface HgFile extends ParsedFile {
  includes: { path: Snippet; scoped: boolean }[];
}

const GLOB_CHECKS: SyntaxChecks = {
  tool: 'Mercurial',
  foreign: ['no-negation', 'leading-space', 'backslash-separator'],
  refusesMalformed: true,
};
const REGEX_CHECKS: SyntaxChecks = {
  tool: 'Mercurial',
  foreign: ['no-negation', 'leading-space'],
  checksRegexes: true,
};

const PREFIX = /^(re|regexp|relre|glob|relglob|rootglob|include|subinclude):/;

/** The first `#` that no backslash escapes. */
function commentStart(text: string): number {
  for (let at = 0; at < text.length; at += text[at] === '\\' ? 2 : 1) if (text[at] === '#') return at;
  return text.length;
}

/** What puts a `]` in Mercurial's expression: a class or a single `*`, unless that starts an unrooted glob. */
const CLOSES_CLASS = /^[^[]*\[.+\]|(?<!\*)(?:\*\*)*\*(?!\*)/s;

/** Mercurial joins all lines into one expression, so a class left open can end further on, and spoil what lies between. */
function checkOpenClasses(parsed: HgFile): void {
  const lastCloser = parsed.rules.findLast(({ text, regex, anchored }) =>
    regex ? text.includes(']') : CLOSES_CLASS.test(anchored ? text : text.replace(/^(\w+:)?\*(?!\*)/, '')),
  );
  const spoilt = new Set<number>();
  for (const rule of parsed.rules) {
    const open = rule.tokens.find(isOpenClass);
    if (!open) continue;
    const rest = rule.text.slice(rule.text.indexOf('[!]', open.start) + '[!]'.length);
    if (!CLOSES_CLASS.test(rest) && (lastCloser?.line ?? 0) <= rule.line) continue;
    spoilt.add(rule.line);
    const message =
      'Mercurial does not close the brackets in “[!]”. It reads on to the next brackets or “*”, even on a later line, and the rules in between stop working. The playground skips only this rule.';
    parsed.problems.push(notModelled(rule, message));
  }
  parsed.problems = parsed.problems.filter(
    ({ code, line }) => code !== 'malformed-pattern' || !spoilt.has(line),
  );
}

export function parseHgFile(source: Source): HgFile {
  const parsed: HgFile = { ...emptyParse(), oneRuleALine: true, includes: [] };
  checkBom(source, 'Mercurial', parsed);
  let syntax = 'regexp';
  for (const whole of linesOf(source, false)) {
    const end = commentStart(whole.text);
    if (end < whole.text.length) parsed.comments.push(partOf(whole, end));
    const line = trimEnd(partOf(whole, 0, end), /[\t-\r ]/);
    if (line.text === '') continue;

    if (line.text.startsWith('syntax:')) {
      const name = line.text.slice('syntax:'.length).trim();
      if (/^(re|regexp|glob|rootglob)$/.test(name)) syntax = name;
      else if (/^(sub)?include$/.test(name))
        parsed.problems.push(
          notModelled(
            line,
            `Mercurial adds the word ${quote(name)} to the start of each line below. The playground skips this line.`,
          ),
        );
      else
        parsed.problems.push(
          problemAt(
            line,
            'warning',
            'unknown-syntax',
            `Mercurial has no syntax ${quote(name)}, and skips this line.`,
          ),
        );
      continue;
    }
    const [prefix = '', kind = syntax] = PREFIX.exec(line.text) ?? [];
    if (kind.endsWith('include'))
      parsed.includes.push({ path: partOf(line, prefix.length), scoped: kind === 'subinclude' });
    else if (/^(sub)?include/.test(line.text)) {
      const message =
        'Mercurial reads any line that starts with “include” or “subinclude” as a glob that starts at the top folder, whatever the syntax. Put “glob:” or “re:” before it.';
      parsed.problems.push(problemAt(line, 'warning', 'include-prefix', message));
      addRule(parsed, parseGlob(line, 0, true, parsed), GLOB_CHECKS);
    } else if (kind.endsWith('glob'))
      addRule(parsed, parseGlob(line, prefix.length, kind === 'rootglob', parsed), GLOB_CHECKS);
    else addRule(parsed, parseRegex(line, prefix.length, parsed), REGEX_CHECKS);
  }
  checkOpenClasses(parsed);
  return parsed;
}
