import type { Source } from '../../model/dialect';
import { emptyParse, partOf, problemAt, type ParsedFile, type Snippet } from '../../model/rule';
import type { SyntaxChecks } from '../../syntax/foreignSyntax';
import { addRule, checkBom, linesOf, trimEnd } from '../../syntax/lines';
import { quote } from '../../text/words';
import { parseGlob, parseRegex } from './rule';

export interface HgFile extends ParsedFile {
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
    else if (kind.endsWith('glob'))
      addRule(parsed, parseGlob(line, prefix.length, kind === 'rootglob', parsed), GLOB_CHECKS);
    else addRule(parsed, parseRegex(line, prefix.length, parsed), REGEX_CHECKS);
  }
  return parsed;
}
