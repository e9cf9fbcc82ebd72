// The value of one option, or each line of the file that it names, as entries of rclone's list.

import type { Source } from '../../engine/model/dialect';
import { problemAt, refusalAt } from '../../engine/model/problem';
import { emptyParse, makeRule, type ParsedFile, type Rule, type Snippet } from '../../engine/model/rule';
import { lex } from '../../engine/pattern/lex';
import { DOORWAY, FILE, literal, type Pattern } from '../../engine/pattern/tokens';
import { foldersAbove, withoutSlash } from '../../engine/scenario/paths';
import { filterRuleFix } from '../shared/ruleFiles/firstMatch';
import { addComment, checkBom, linesOf, trim } from '../shared/ruleFiles/lines';
import { quote } from '../../engine/text/words';
import { parseRule } from './rule';

export type Form = 'include' | 'exclude' | 'filter' | 'files';

/** An entry that is not a rule is a `!`, which removes every rule before it. */
export type RuleOrClear = Rule | Snippet;

export interface RuleList extends ParsedFile {
  entries: RuleOrClear[];
}

function listedFile(line: Snippet, parsed: ParsedFile): Rule {
  const path = line.text.replace(/^\/+|(?<!\/)\/+$/g, '');
  if (/[*?]|\/$/.test(line.text))
    parsed.problems.push(
      problemAt(
        line,
        'warning',
        'not-a-file',
        '--files-from takes the exact paths of files. A folder or a wildcard matches nothing.',
      ),
    );
  const patternOf = (each: string, targets: number): Pattern => ({
    atoms: literal(withoutSlash(each)),
    anchored: true,
    targets,
  });
  const patterns = [patternOf(path, FILE), ...foldersAbove(path).map((folder) => patternOf(folder, DOORWAY))];
  return makeRule(line, { keeps: true, anchored: true, tokens: lex(line.text, {}), patterns });
}

function refuseFilter(snippet: Snippet, parsed: ParsedFile): undefined {
  const message = `rclone refuses the filter rule ${quote(snippet.text)}: it has to start with “- ” or “+ ”, or be “!”.`;
  parsed.problems.push(refusalAt(snippet, 'invalid-filter', message, filterRuleFix(snippet, parsed)));
}

export function entryOf(
  snippet: Snippet,
  form: Form,
  ignoreCase: boolean,
  parsed: ParsedFile,
): RuleOrClear | undefined {
  const { text } = snippet;
  if (form === 'filter' && !/^[-+] /.test(text))
    return text === '!' ? snippet : refuseFilter(snippet, parsed);
  const sign =
    form === 'filter' ? { length: 2, keeps: text.startsWith('+') } : { length: 0, keeps: form === 'include' };
  const rule = form === 'files' ? listedFile(snippet, parsed) : parseRule(snippet, sign, ignoreCase, parsed);
  parsed.rules.push(rule);
  return rule;
}

export function parseList(source: Source, form: Form, ignoreCase: boolean): RuleList {
  const list: RuleList = { ...emptyParse(), oneRuleALine: true, entries: [] };
  checkBom(source, 'rclone', list);
  for (const line of linesOf(source, false).map((each) => trim(each))) {
    if (/^[#;]/.test(line.text)) addComment(list, line, 'rclone');
    else if (line.text !== '') list.entries.push(...[entryOf(line, form, ignoreCase, list) ?? []].flat());
  }
  return list;
}
