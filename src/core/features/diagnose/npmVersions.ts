// A package that does not say which npm packs it will meet both 11 and 12. So the tree is judged by the other one too.

import { flippedFiles, isIgnored, ruleOf } from '../../engine/evaluate/verdict';
import type { Outcome } from '../../engine/model/dialect';
import { unitFolder } from '../../engine/model/info';
import { problemAt, replaceFix, textFix, type Fix, type Problem } from '../../engine/model/problem';
import { BUILT_IN, topOf, type Rule } from '../../engine/model/rule';
import type { Task } from '../../engine/runtime/task';
import { folderOf, isInTree, nameOf } from '../../engine/scenario/paths';
import { appendLines } from '../../engine/text/edit';
import { NOT_FOUND } from '../../engine/tree/tree';
import { pathsInBrief } from '../../workspace/explain/phrase';
import type { Workspace } from '../../workspace/workspace';
import { publisherOf } from './publisher';

const MOST_TRIED = 10;
const LISTS_PATHS = /"(files|patchedDependencies)"/;

function judgingAs(workspace: Workspace, version: string, fix?: Fix): Task<Outcome> {
  const { scenario } = workspace;
  const files = fix ? { ...scenario.files, ...fix.apply(scenario.files) } : scenario.files;
  return workspace.with({ files, options: { ...scenario.options, version } }).judging();
}

function isEntry(rule: Rule | undefined): rule is Rule {
  return rule !== undefined && nameOf(rule.file) === 'package.json' && !rule.isCatchAll && !rule.isImplied;
}

/** Says outright where an entry matches, or makes an exception in the ignore file that beats it. */
function editsFor(entry: Rule, newer: Outcome, node: number): Fix[] {
  const [, mark = '', glob = ''] = /^(!?)(?:\.?\/)?(.*)$/s.exec(entry.text) ?? [];
  const edits = [`${mark}**/${glob}`, `${mark}/${glob}`, `${mark}${glob.replace(/\/?(?<!\*)\**$/, '/**')}`]
    .filter((text) => text !== entry.text)
    .map((text) => replaceFix(`Write ${text}`, entry, JSON.stringify(text).slice(1, -1)));
  const blocker = newer.book.read.get(ruleOf(newer, node)?.file ?? BUILT_IN);
  if (!blocker?.oneRuleALine || blocker.file === BUILT_IN || !isInTree(blocker.file)) return edits;
  const line = `!/${newer.tree.path(node).slice(folderOf(blocker.file).length)}`;
  const exception = textFix(
    `Add ${line} to ${blocker.file}`,
    blocker.file,
    appendLines(blocker.text, [line]),
  );
  return exception ? [exception, ...edits] : edits;
}

/** Without a list of files or patches, the versions differ only on a few names in the package's own folder. */
function partInQuestion(workspace: Workspace): Workspace {
  const { book, tree } = workspace;
  if ([...book.read.values()].some(({ file, text }) => file !== BUILT_IN && LISTS_PATHS.test(text)))
    return workspace;
  const top = tree.find(unitFolder(book.dialect.info, book.options));
  const paths: string[] = [];
  for (let node = top + 1; top !== NOT_FOUND && node < tree.end(top); node = tree.end(node))
    if (!tree.isFolder(node)) paths.push(tree.path(node));
  return workspace.with({ paths });
}

export function* npmVersionProblems(whole: Workspace): Task<Problem[]> {
  const { book } = whole;
  if (!book.npm) return [];
  const workspace = partInQuestion(whole);
  const { version } = book.npm;
  // Neither version packs a package that another tool publishes.
  const isSettled = book.npm.isSettled || publisherOf(yield* whole.judging()) !== undefined;
  const otherVersion = version === '11' ? '12' : '11';
  const [now, other] = [yield* workspace.judging(), yield* judgingAs(workspace, otherVersion)];
  const [older, newer] = version === '11' ? [now, other] : [other, now];

  const causes = new Map<string, { entry?: Rule; nodes: number[] }>();
  for (const node of flippedFiles(now, other)) {
    const isNeverPacked = ruleOf(newer, node)?.file === BUILT_IN || ruleOf(newer, node)?.isImplied;
    const entry = isNeverPacked ? undefined : [ruleOf(older, node), ruleOf(newer, node)].find(isEntry);
    const key = `${isIgnored(now, node)} ${entry?.file} ${entry?.line} ${entry?.column}`;
    if (!causes.has(key)) causes.set(key, { entry, nodes: [] });
    causes.get(key)?.nodes.push(node);
  }

  /** The edit changes nothing today, and brings the other version into line on these files. */
  function* worksInBoth(fix: Fix, nodes: readonly number[]): Task<boolean> {
    if (flippedFiles(now, yield* judgingAs(workspace, version, fix)).length > 0) return false;
    const [before, after] = [
      new Set(flippedFiles(now, other)),
      yield* judgingAs(workspace, otherVersion, fix),
    ];
    for (const node of nodes) before.delete(node);
    return flippedFiles(now, after).every((node) => before.has(node));
  }

  const problems: Problem[] = [];
  for (const { entry, nodes } of causes.values()) {
    const [node = 0] = nodes;
    let fix: Fix | undefined;
    for (const edit of entry && problems.length < MOST_TRIED ? editsFor(entry, newer, node) : [])
      if (!fix && (yield* worksInBoth(edit, nodes))) fix = edit;
    const paths = nodes.map((each) => now.tree.path(each));
    const path = now.tree.path(node);
    const isPacked = !isIgnored(now, node);
    const [packs, drops] = isPacked ? [version, otherVersion] : [otherVersion, version];
    const because = entry ? ' They read this line of “files” in different ways.' : '';
    const message = `npm ${packs} packs ${pathsInBrief(paths)}, but npm ${drops} does not.${because} The results here are those of npm ${version}.`;
    // Of the files that npm 12 never packs, only this one is of use to those who install the package.
    const matters = entry !== undefined || paths.includes('npm-shrinkwrap.json');
    const place = entry ?? topOf(book.read.has('package.json') ? 'package.json' : BUILT_IN);
    problems.push({
      ...problemAt(place, matters && !isSettled ? 'warning' : 'hint', 'npm-versions-differ', message, fix),
      paths,
      wants: fix || (!isPacked && !entry) ? undefined : { path, want: isPacked ? 'ignored' : 'included' },
    });
  }
  return problems;
}
