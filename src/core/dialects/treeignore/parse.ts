import type { Source } from '../../engine/model/dialect';
import { refusalAt } from '../../engine/model/problem';
import { emptyParse, partOf, type ParsedFile, type Rule, type Snippet } from '../../engine/model/rule';
import { readOneOrTwoStars, readQuestionMark, type Syntax } from '../../engine/pattern/lex';
import type { SyntaxChecks } from '../shared/mistakes/foreignSyntax';
import { simpleRule } from '../shared/patterns/simpleRule';
import { addComment, addRule, checkBom, linesOf, ruleOrComment, trim } from '../shared/ruleFiles/lines';
import { quote } from '../../engine/text/words';
import { withoutEndings } from '../../engine/text/scan';

interface TreeFile extends ParsedFile {
  file: string;
  general: Rule[];
  /** By name in lower case. */
  profiles: Map<string, Rule[]>;
}

const SYNTAX: Syntax = { '*': readOneOrTwoStars, '?': readQuestionMark };
const CHECKS: SyntaxChecks = {
  tool: 'tree-it',
  foreign: ['inline-comment', 'leading-dot-slash', 'backslash-separator', 'braces', 'literal-class'],
};

/** Starts a list, and gives the array for its patterns. Tags are checked but have no effect, so they get none. */
function openList(line: Snippet, parsed: TreeFile): Rule[] | undefined {
  const name = line.text.slice(0, line.text.indexOf('=')).trim().toLowerCase();
  if (name === 'tags') return undefined;
  if (!name.startsWith('tree')) {
    const message = `tree-it refuses the name ${quote(name)}: a list is “tags”, or a profile whose name starts with “tree”.`;
    parsed.problems.push(refusalAt(line, 'invalid-name', message));
    return undefined;
  }
  const profile = withoutEndings(name, '_tags');
  const rules = profile === name ? [] : (parsed.profiles.get(profile) ?? []);
  parsed.profiles.set(profile, rules);
  return profile === name ? rules : undefined;
}

/** Lists exist only in `.treeignore`. In the `.gitignore` that stands in for it, every line is a pattern. */
export function parseTreeFile(source: Source, hasLists: boolean): TreeFile {
  const parsed: TreeFile = { ...emptyParse(), file: source.file, general: [], profiles: new Map() };
  const refuse = (line: Snippet, wanted: string): void =>
    void parsed.problems.push(refusalAt(line, 'invalid-list', `tree-it refuses this line: ${wanted}.`));
  checkBom(source, CHECKS.tool, parsed);
  let list: { opener: Snippet; rules: Rule[] | undefined } | undefined;
  for (const whole of linesOf(source, false)) {
    const { rule: line, comment } = ruleOrComment(trim(whole));
    if (comment) addComment(parsed, comment, CHECKS.tool);
    if (!line) continue;
    if (list) {
      const value = /^"(.*)",*$/s.exec(line.text)?.[1];
      if (line.text === ']') list = undefined;
      else if (value === undefined) refuse(line, 'a list must have one value on each line, in double quotes');
      else
        list.rules?.push(
          addRule(parsed, simpleRule(trim(partOf(line, 1, 1 + value.length)), SYNTAX), {
            ...CHECKS,
            embedded: true,
          }),
        );
    } else if (!hasLists || !line.text.includes('='))
      parsed.general.push(addRule(parsed, simpleRule(line, SYNTAX), CHECKS));
    else if (/^[^=]*=\s*\[$/.test(line.text)) list = { opener: line, rules: openList(line, parsed) };
    else refuse(line, 'a line with “=” must be “name = [”, with the values on lines of their own');
  }
  if (list) refuse(list.opener, 'its list is never closed with “]”');
  return parsed;
}
