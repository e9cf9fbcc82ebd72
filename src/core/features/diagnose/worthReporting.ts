// A real project has rule files of other tools, of its dependencies and of its caches, and templates of which few
// lines ever match. None of that is a fault. Typed rules are there to be looked at, so they keep every hint.

import { isAnotherToolsName } from '../../dialects/catalog';
import { isIgnored } from '../../engine/evaluate/verdict';
import { ruleFilesOf } from '../../dialects/docker/info';
import type { Outcome } from '../../engine/model/dialect';
import { slotOf } from '../../engine/model/info';
import { problemAt, type Problem } from '../../engine/model/problem';
import { folderOf, foldersAbove, isInDependency, nameOf } from '../../engine/scenario/paths';
import { own } from '../../engine/scenario/records';
import type { DockerBuild } from '../../engine/scenario/types';
import { formatNumber } from '../../engine/text/words';
import { groupBy } from '../../workspace/groupBy';
import { isLeftOut } from './misnamedFiles';

const MOST_LINES_LISTED = 8;

/** Whether whoever wrote this file would be surprised that it does not count. */
export function isMissed(outcome: Outcome, file: string): boolean {
  const { book, tree } = outcome;
  const { info } = book.dialect;
  const name = book.seenAs.get(file) ?? file;
  const slot = slotOf(info, book.options, name) ?? slotOf(info, book.options, nameOf(name));
  if (!slot || slot.role === 'settings' || isAnotherToolsName(info, slot.name) || isInDependency(file))
    return false;
  const isForBuild = (build: DockerBuild): boolean =>
    ruleFilesOf(build).find((each) => Object.hasOwn(book.files, each)) === file;
  if (book.layout.builds?.some(isForBuild)) return false;
  if (!slot.nested && book.layout.repositories?.some((inner) => file.startsWith(inner))) return false;
  return !isLeftOut(outcome, tree.find(folderOf(file))) || /!(?<=^\s*!)/m.test(own(book.files, file) ?? '');
}

/** Whether the path lies in a repository that git's rules ignore as a whole, such as one that a tool downloaded. */
export function isInIgnoredClone(outcome: Outcome, path: string): boolean {
  const { book, tree } = outcome;
  return foldersAbove(path).some(
    (folder) => book.boundaries?.has(folder) && isIgnored(outcome, tree.find(folder)),
  );
}

/** Whether the lines of this file are worth remarks. */
export function isWorthChecking(file: string, unread: ReadonlyMap<string, string>): boolean {
  return !unread.has(file) && !isInDependency(file);
}

/** One hint for all of a file's rules that decide nothing, at the first of them. */
export function groupIdleHints(problems: readonly Problem[]): Problem[] {
  const isIdle = ({ code }: Problem): boolean => code === 'unused-rule' || code === 'search-limit';
  const byFile = groupBy(problems.filter(isIdle), ({ file }) => file);
  const grouped = [...byFile.values()].flatMap((hints) => {
    const [first, second] = hints.sort((a, b) => a.line - b.line);
    if (!second) return hints;
    const lines = [...new Set(hints.map(({ line }) => line))];
    const list =
      lines.slice(0, MOST_LINES_LISTED).join(', ') + (lines.length > MOST_LINES_LISTED ? ' and more' : '');
    const open = hints.filter(({ code }) => code === 'search-limit').length;
    const doubt =
      open > 0
        ? ` For ${formatNumber(open)} of them, the playground could not finish checking whether they could affect other paths.`
        : '';
    const message = `${formatNumber(hints.length)} rules affect no file here: ${lines.length > 1 ? 'lines' : 'line'} ${list}.${doubt}`;
    return problemAt(first, 'hint', 'unused-rule', message);
  });
  return [...problems.filter((problem) => !isIdle(problem)), ...grouped];
}
