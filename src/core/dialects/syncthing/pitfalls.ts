import { matching } from '../../engine/evaluate/judge';
import { isIgnored, ruleOf } from '../../engine/evaluate/verdict';
import type { Outcome, Rulebook } from '../../engine/model/dialect';
import { problemAt, type Problem } from '../../engine/model/problem';
import { BUILT_IN, lineName, type Rule } from '../../engine/model/rule';
import type { Task } from '../../engine/runtime/task';
import { excerpt } from '../../engine/search/excerpt';
import { idleException, isBlanket } from '../shared/ruleFiles/firstMatch';
import { moveFix } from '../shared/ruleFiles/ruleEditor';
import { quote } from '../../engine/text/words';
import { isDeep } from './parse';

/** `!photos`, then `*.tmp`: the first takes all that is in the folder. */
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

export function* pitfalls(outcome: Outcome): Task<Problem[]> {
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
