// `*` and then exceptions is how people list what to keep. The exceptions are not dead, since they work at the top,
// so only the tree can show that they strand files further down.

import { COMPETING_RULES } from '../../engine/descent/usual';
import { matching } from '../../engine/evaluate/judge';
import { isIgnored, ruleOf, winnerOf } from '../../engine/evaluate/verdict';
import type { Outcome, Rulebook } from '../../engine/model/dialect';
import { problemAt, type Problem } from '../../engine/model/problem';
import { NO_RULE } from '../../engine/pattern/automaton';
import type { Task } from '../../engine/runtime/task';
import { excerpt } from '../../engine/search/excerpt';
import { plural, quote } from '../../engine/text/words';
import { ROOT } from '../../engine/tree/tree';
import { findRepairs, ignoresAll, type Repair } from '../../workspace/explain/nearMisses';

const MOST_TRIED = 20;

/** The rules that may be meant for files in the folders that their list shuts. */
export function allowListExceptions({ rules }: Rulebook): number[] {
  const lists = new Set(rules.filter(ignoresAll).map(({ file }) => file));
  // An exception for one name, such as `!.gitignore`, is meant for the file beside it.
  return [...rules.keys()].filter((number) => {
    const rule = rules[number];
    return rule && lists.has(rule.file) && /^!(?!\/?\**\/?$)((?=.*\*).*|[^.]*|.*\/)$/.test(rule.text);
  });
}

export function* strandedFiles(outcome: Outcome): Task<Problem[]> {
  const { book, tree } = outcome;
  const exceptions = allowListExceptions(book);
  if (exceptions.length === 0) return [];
  const named = yield* matching(excerpt(book, exceptions, { descent: COMPETING_RULES }), tree);
  const stranded = new Map<number, number[]>();
  for (const node of tree.files()) {
    const [number, blocker] = [winnerOf(named, node), ruleOf(outcome, node)];
    if (number === NO_RULE || !ignoresAll(blocker) || blocker?.file !== book.rules[number]?.file) continue;
    if (!stranded.has(number)) stranded.set(number, []);
    stranded.get(number)?.push(node);
  }
  return [...stranded].slice(0, MOST_TRIED).flatMap(([number, nodes]) => {
    const [rule, [node = ROOT]] = [book.rules[number], nodes];
    const isOwn = ({ rule: { file, line }, obstacle }: Repair): boolean =>
      obstacle === 'allow list' && file === rule?.file && line === rule.line;
    const { reason, repairTitle = '', files } = findRepairs(outcome, node).find(isOwn) ?? {};
    // A folder that is let in for the sake of other exceptions does its job.
    const folder = tree
      .lineage(node)
      .find((level) => winnerOf(outcome, level) === number && tree.isFolder(level));
    const isWayIn =
      folder !== undefined &&
      [...Array(tree.end(folder) - folder).keys()].some(
        (i) => !tree.isFolder(folder + i) && !isIgnored(outcome, folder + i),
      );
    if (!rule || !files || isWayIn) return [];
    const paths = nodes.map((each) => tree.path(each));
    const what =
      quote(tree.path(node)) + (paths.length > 1 ? ` or ${plural(paths.length - 1, 'other file')}` : '');
    const message = `This exception does not include ${what}. ${reason ?? ''}`;
    return {
      ...problemAt(rule, 'warning', 'allow-list-gap', message, { title: repairTitle, apply: () => files }),
      paths,
    };
  });
}
