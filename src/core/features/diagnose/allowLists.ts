// `*` or `dir/**`, and then exceptions, is how people list what to keep. The exceptions are not dead, since they work
// at the top, so only the tree can show that they match files further down, in folders that the list has shut.

import { COMPETING_RULES } from '../../engine/descent/usual';
import { matching } from '../../engine/evaluate/judge';
import { isIgnored, ruleOf, winnerOf } from '../../engine/evaluate/verdict';
import type { Outcome, Rulebook } from '../../engine/model/dialect';
import { problemAt, type Problem } from '../../engine/model/problem';
import type { Rule } from '../../engine/model/rule';
import type { Task } from '../../engine/runtime/task';
import { excerpt } from '../../engine/search/excerpt';
import { plural, quote } from '../../engine/text/words';
import { findNearMisses, type NearMiss } from '../../workspace/explain/nearMisses';
import { ignoresContents } from '../../workspace/explain/reopen';
import { groupBy } from '../../workspace/groupBy';

const MOST_TRIED = 20;

/** After `dir/*`, an exception may be meant for that one level, unless it has a `**` that says otherwise. */
function reachesDown(list: Rule, exception: Rule): boolean {
  const folder = list.text.replace(/^(\*\*)?\/|(\*\*\/)?\*{1,2}$/g, '');
  if (folder !== '' && exception.anchored && !exception.text.includes(folder)) return false;
  return /\*\*(\/\*)?$|^\*$/.test(list.text) || (folder !== '' && /\*\*\/[^/]+$/.test(exception.text));
}

/** The rules that may be meant for files in the folders that their list shuts. */
export function allowListExceptions({ rules }: Rulebook): number[] {
  const lists = new Map<string, Rule[]>();
  return [...rules.entries()].flatMap(([number, rule]) => {
    const earlier = lists.get(rule.file) ?? [];
    if (ignoresContents(rule)) lists.set(rule.file, [...earlier, rule]);
    // An exception for one name, such as `!.gitignore`, is meant for the file beside it.
    const isWide = /^!(?!\/?\**\/?$)((?=.*\*).*|[^.]*|.*\/)$/.test(rule.text);
    return isWide && earlier.some((list) => reachesDown(list, rule)) ? number : [];
  });
}

export function* strandedFiles(outcome: Outcome): Task<Problem[]> {
  const { book, tree } = outcome;
  const exceptions = allowListExceptions(book);
  if (exceptions.length === 0) return [];
  const named = yield* matching(excerpt(book, exceptions, { descent: COMPETING_RULES }), tree);
  function isStranded(node: number): boolean {
    const [rule, blocker] = [ruleOf(named, node), ruleOf(outcome, node)];
    return (
      rule !== undefined &&
      blocker?.file === rule.file &&
      ignoresContents(blocker) &&
      reachesDown(blocker, rule)
    );
  }
  const stranded = groupBy([...tree.files()].filter(isStranded), (node) => winnerOf(named, node));
  return [...stranded].slice(0, MOST_TRIED).flatMap(([number, nodes]) => {
    const [rule, [node]] = [book.rules[number], nodes];
    const isOwn = ({ rule: { file, line }, obstacle }: NearMiss): boolean =>
      obstacle === 'allow list' && file === rule?.file && line === rule.line;
    const { reason, fix } = findNearMisses(outcome, node).find(isOwn) ?? {};
    // A folder that is let in for the sake of other exceptions does its job.
    const folder = tree
      .lineage(node)
      .find((level) => winnerOf(outcome, level) === number && tree.isFolder(level));
    const isWayIn =
      folder !== undefined &&
      [...Array(tree.end(folder) - folder).keys()].some(
        (i) => !tree.isFolder(folder + i) && !isIgnored(outcome, folder + i),
      );
    if (!rule || !fix || isWayIn) return [];
    const paths = nodes.map((each) => tree.path(each));
    const what =
      quote(tree.path(node)) + (paths.length > 1 ? ` or ${plural(paths.length - 1, 'other file')}` : '');
    const message = `This exception does not include ${what}. ${reason ?? ''}`;
    return { ...problemAt(rule, 'warning', 'allow-list-gap', message, fix), paths };
  });
}
