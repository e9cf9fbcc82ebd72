// The usual mistakes with Syncthing. The parser calls `checkPattern` and `checkEndComment` for each line, and `diagnose`
// looks at the results.

import { matching } from '../../engine/evaluate/judge';
import { isIgnored, ruleOf } from '../../engine/evaluate/verdict';
import type { Outcome, Rulebook } from '../../engine/model/dialect';
import { editFix, problemAt, replaceFix, type Problem } from '../../engine/model/problem';
import {
  BUILT_IN,
  lineName,
  partOf,
  type ParsedFile,
  type Rule,
  type Snippet,
} from '../../engine/model/rule';
import type { Task } from '../../engine/runtime/task';
import { excerpt } from '../../engine/search/excerpt';
import { quote } from '../../engine/text/words';
import { checkRule, type SyntaxChecks } from '../shared/mistakes/foreignSyntax';
import { notImitated, notModelled, type NotImitated } from '../shared/mistakes/notModelled';
import { lineEndOf, replaceSpan } from '../../engine/text/edit';
import { idleException, isBlanket } from '../shared/ruleFiles/firstMatch';
import { moveFix } from '../shared/ruleFiles/ruleEditor';
import { isDeep } from './glob';

const NOT_IMITATED: NotImitated = [
  [
    /\{[^{}/]*\/|\/\*\*\/\{|\}\/\*\*\//,
    'With a slash in braces, or braces beside “/**/”, Syncthing can miss paths that the playground matches.',
  ],
  [
    /^(?=.*[?[]).*\P{ASCII}/su,
    'With “?” or brackets next to letters such as “é”, Syncthing can miss paths that the playground matches.',
  ],
];

export function checkPattern(pattern: Rule, parsed: ParsedFile): void {
  const { text } = pattern;
  checkRule(pattern, CHECKS, parsed.problems);
  parsed.problems.push(...notImitated(NOT_IMITATED, pattern));
  if (text.normalize('NFC') !== text)
    parsed.problems.push(
      notModelled(
        pattern,
        'This pattern stores a letter and its accent as two characters. Syncthing joins them in file names, but the playground does not, so the results may differ.',
      ),
    );
  const [hashes] = /^#+(?= |$)/.exec(text) ?? [];
  if (hashes !== undefined) {
    const hash = partOf(pattern, 0, hashes.length);
    parsed.problems.push(
      problemAt(
        hash,
        'warning',
        'hash-is-no-comment',
        'Syncthing reads this line as a pattern, not as a comment. A comment starts with “//”.',
        replaceFix('Write “//”', hash, '//'),
      ),
    );
  }
  const caret = text.search(/(?<=(?<!\\)\[)\^/);
  if (caret < 0) return;
  const place = partOf(pattern, caret, caret + 1);
  parsed.problems.push(
    problemAt(
      place,
      'warning',
      'caret-is-member',
      'In Syncthing, “[^…]” does not mean “not”. The “^” is one more character to match. Write “[!…]”.',
      replaceFix('Write “!” instead', place, '!'),
    ),
  );
}

/** `//` starts a comment only at the start of a line. */
export function checkEndComment(line: Snippet, { problems }: ParsedFile): void {
  const at = line.text.search(/(?<!\s)\s+\/\//);
  if (at < 0) return;
  const fix = editFix('Move the comment to its own line', line.file, (text) =>
    replaceSpan(text, line, line.text.slice(at).trimStart() + lineEndOf(text) + line.text.slice(0, at)),
  );
  const message = 'Syncthing has no comments at the end of a line: all of this is part of the pattern.';
  problems.push(problemAt(partOf(line, at), 'warning', 'inline-comment', message, fix));
}

const CHECKS: SyntaxChecks = {
  tool: 'Syncthing',
  refusesMalformed: true,
  embedded: true,
  foreign: ['inline-comment', 'leading-dot-slash', 'backslash-separator', 'leading-space'],
};

/** With `!photos` and then `*.tmp`, the first rule includes all that is in the folder, so the second does not apply there. */
function* coveredExclusions(outcome: Outcome): Task<Problem[]> {
  const { book, tree } = outcome;
  const strongestKeeper = book.rules.findLastIndex(({ keeps }) => keeps);
  const later = [...book.rules.keys()].filter((number) => {
    const rule = book.rules[number];
    return number < strongestKeeper && rule?.keeps === false && !isBlanket(rule);
  });
  if (later.length === 0) return [];
  const alone = yield* matching(excerpt(book, later), tree);
  const problems = new Map<Rule, Problem>();
  for (const node of tree.files()) {
    const [keeper, rule] = [ruleOf(outcome, node), ruleOf(alone, node)];
    const parent = tree.parent(node);
    if (
      !keeper?.keeps ||
      !rule ||
      problems.has(rule) ||
      ruleOf(outcome, parent) !== keeper ||
      isIgnored(alone, parent)
    )
      continue;
    const message = `This rule does not apply to ${quote(tree.path(node))}: ${quote(keeper.text)} on ${lineName(keeper, rule.file)} comes first, and covers everything in its folder.`;
    problems.set(rule, {
      ...problemAt(rule, 'hint', 'covered-by-exception', message, moveFix(book, rule, keeper)),
      paths: [tree.path(node)],
    });
  }
  return [...problems.values()];
}

function deepException({ rules }: Rulebook): Problem[] {
  const number = rules.findLastIndex(isDeep);
  const rule = rules[number];
  if (!rule || rules.slice(0, number).every(({ keeps }) => keeps)) return [];
  const message =
    'This exception could match inside a subfolder, so Syncthing scans every folder that a later rule ignores.';
  return [problemAt(rule, 'hint', 'deep-exception', message)];
}

export function* diagnose(outcome: Outcome): Task<Problem[]> {
  const { book } = outcome;
  const firstExclusion = book.rules.findLast(({ keeps, file }) => !keeps && file !== BUILT_IN);
  const late =
    'This exception changes nothing. In Syncthing the first match wins, so an exception must come before the rule that ignores the file. In git it comes after.';
  return [
    ...(yield* coveredExclusions(outcome)),
    ...deepException(book),
    ...idleException(book, late, (rule) => moveFix(book, rule, firstExclusion)),
  ];
}
