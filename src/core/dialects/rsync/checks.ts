import { problemAt, replaceFix } from '../../engine/model/problem';
import { BUILT_IN, partOf, type ParsedFile, type Rule } from '../../engine/model/rule';
import { nameOf } from '../../engine/scenario/paths';
import { checkRule } from '../shared/mistakes/foreignSyntax';

/** What git would make of a line, and rsync does not. */
function checkAgainstGit(pattern: Rule, { problems }: ParsedFile): void {
  const { text } = pattern;
  if (/^[^/*!].*\/./.test(text)) {
    const message =
      'In rsync, this rule matches at any depth. In git, the slash in the middle ties it to the folder of its file.';
    problems.push(
      problemAt(
        pattern,
        'warning',
        'floating-slash',
        message,
        replaceFix('Start it with “/”', pattern, `/${text}`),
      ),
    );
  }
  const at = text.indexOf('/**/');
  const message = 'For git, “/**/” can be a single slash. rsync needs a folder there.';
  if (at >= 0)
    problems.push(problemAt(partOf(pattern, at, at + 4), 'warning', 'double-star-needs-folder', message));
}

/** `pattern` is a rule without its sign. */
export function checkPattern(pattern: Rule, hasSign: boolean, list: ParsedFile): void {
  const { problems, oneRuleALine } = list;
  if (pattern.file === BUILT_IN) return;
  checkRule(
    pattern,
    {
      tool: 'rsync',
      embedded: hasSign || !oneRuleALine,
      foreign: ['inline-comment', 'leading-dot-slash', 'braces', 'leading-space', 'trailing-tab'],
    },
    problems,
  );
  const end = pattern.text.replace(/(?<! ) +$/, '').length;
  if (end > 0 && end < pattern.text.length) {
    const spaces = partOf(pattern, end);
    const fix = pattern.length === pattern.text.length ? replaceFix('Remove it', spaces, '') : undefined;
    problems.push(
      problemAt(
        spaces,
        'warning',
        'trailing-space',
        'rsync keeps this space, so the rule only matches names that end in one.',
        fix,
      ),
    );
  }
  if (pattern.text.startsWith('!')) {
    const message =
      'rsync does not read git’s “!”: here it is part of the name. Write an exception as a “+” rule, before the rule that ignores the file. Translate writes those from git’s rules.';
    problems.push(problemAt(partOf(pattern, 0, 1), 'warning', 'no-negation', message));
  }
  if (nameOf(pattern.file) === '.gitignore') checkAgainstGit(pattern, list);
}
