// What a Dockerfile copies, or a package.json points to, and the rules leave out.

import { isIgnored, refusalOf, ruleOf, type PathVerdict } from '../../engine/evaluate/verdict';
import type { Need, Outcome } from '../../engine/model/dialect';
import { problemAt, textFix, type Fix, type Problem } from '../../engine/model/problem';
import { BUILT_IN, lineName, type Rule } from '../../engine/model/rule';
import type { Task } from '../../engine/runtime/task';
import { foldersAbove, pathProblem } from '../../engine/scenario/paths';
import { own } from '../../engine/scenario/records';
import { insertLines } from '../../engine/text/edit';
import { quote } from '../../engine/text/words';
import { NOT_FOUND } from '../../engine/tree/tree';
import { replacePieces } from '../../engine/text/scan';
import { Workspace } from '../../workspace/workspace';
import { looksSecret } from '../names/secretNames';
import { isFromAbove, publisherOf } from './publisher';

/** The project with only this path, which need not exist yet. */
function withOnly(workspace: Workspace, path: string): Workspace {
  return workspace.with({ paths: [path], expect: undefined });
}

/** One of the files in these nodes, if all are left out. An empty folder counts as a file. */
export function lostAmong(outcome: Outcome, nodes: readonly number[]): number | undefined {
  const { tree } = outcome;
  let lost: number | undefined;
  for (const top of nodes)
    for (let node = top; node < tree.end(top); node++) {
      if (tree.end(node) > node + 1) continue;
      if (!isIgnored(outcome, node)) return undefined;
      lost ??= node;
    }
  return lost;
}

function lossOf(workspace: Workspace, { nodes, path }: Need): PathVerdict | undefined {
  if (nodes.length > 0) {
    const lost = lostAmong(workspace.outcome, nodes);
    return lost === undefined ? undefined : workspace.verdictOn(workspace.tree.path(lost));
  }
  // In a real project it may not be built yet.
  const future = replacePieces(path, /[[*?]/g, /\[[^\]]*\]/y, (piece) => (piece === '[' ? piece : 'x'));
  if (!workspace.book.layout.isOpened || pathProblem(future) || !workspace.verdictOn(future).ignored)
    return undefined;
  const verdict = withOnly(workspace, future).verdictOn(future);
  return verdict.ignored ? verdict : undefined;
}

/** What to stop ignoring. */
function targetOf(need: Need, { outcome, node, rule }: PathVerdict): string {
  const { tree } = outcome;
  const path = tree.path(node);
  if (!need.bringsFolder) return path.startsWith(`${need.path}/`) ? `${need.path}/` : path;
  const isShut = (folder: string): boolean =>
    rule?.isCatchAll === true || ruleOf(outcome, tree.find(folder))?.keeps === false;
  return foldersAbove(path).find(isShut) ?? path;
}

/** A source with wildcards needs an exception with the same ones, which only Docker knows how to write. */
function exceptionFix(small: Workspace, exception: string, rule: Rule, lost: string): Fix | undefined {
  const text = insertLines(own(small.book.files, rule.file) ?? '', rule.line + 1, [exception]);
  const works = !small.withFiles({ [rule.file]: text }).verdictOn(lost).ignored;
  return works ? textFix(`Add ${quote(exception)}`, rule.file, text) : undefined;
}

export function* neededProblems(workspace: Workspace): Task<Problem[]> {
  const outcome = yield* workspace.judging();
  const { book, tree } = outcome;
  if (refusalOf(book) !== undefined) return [];
  const byTarget = new Map<string, Problem>();
  for (const need of book.dialect.needs?.(outcome) ?? []) {
    const loss = lossOf(workspace, need);
    if (!loss?.rule) continue;
    yield 0;
    const { rule } = loss;
    const [lost, target] = [loss.outcome.tree.path(loss.node), targetOf(need, loss)];
    if (byTarget.has(target)) continue;
    const place = need.place ?? rule;
    const what = need.nodes.some((node) => !isIgnored(outcome, node)) ? 'every file in it' : 'it';
    const cause = rule.isCatchAll
      ? 'the “files” list does not have it'
      : `${rule.file === BUILT_IN ? 'a built-in rule' : lineName(rule)} (${quote(rule.text)}) ignores ${what}`;
    // No fix is offered for a secret. Only the user may decide to send one.
    const [isFixable, { exception }] = [!looksSecret(lost), need];
    const fix =
      isFixable && exception ? exceptionFix(withOnly(workspace, lost), exception, rule, lost) : undefined;
    const publisher = isFromAbove(book, rule) ? publisherOf(outcome) : undefined;
    const doubt = publisher
      ? ` This project uses ${publisher}, which may pack it, because the rule is outside the package.`
      : '';
    const message = `${need.demand}, but ${cause}. ${need.outcome}${doubt}`;
    byTarget.set(target, {
      ...problemAt(place, need.isOptional || publisher ? 'hint' : 'warning', 'needed-file', message, fix),
      wants: isFixable && !exception ? { path: target, want: 'included' } : undefined,
      paths: [...new Set([lost, target])].filter((path) => tree.find(path) !== NOT_FOUND),
    });
  }
  return [...byTarget.values()];
}
