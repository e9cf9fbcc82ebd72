// What the tree asks about its paths.

import { shutAmong } from '../../core/engine/evaluate/shutFolders';
import { ruleOf } from '../../core/engine/evaluate/verdict';
import type { Changes } from '../../core/features/changes/findChanges';
import { pathsForEveryRule as makingPaths } from '../../core/features/examples/madeUpTree';
import { isCovered } from '../../core/features/exercise/exercise';
import { readTypedPath, type TypedPath } from '../../core/features/input/typedPath';
import { NOT_FOUND } from '../../core/engine/tree/tree';
import { newcomers as newcomersIn, type Newcomers } from '../caretView';
import { sourceFolderOf } from '../pathTester';
import type { Context } from './context';

const FEW_PATHS = 3;

export function newcomers({ session }: Context, paths: readonly string[]): Newcomers {
  return newcomersIn(session.workspace.tree, paths);
}

export function pathsForEveryRule({ runner, session }: Context): Promise<string[]> {
  return runner.run(makingPaths(session.workspace));
}

export function typedPath({ session }: Context, text: string): TypedPath & { isNew: boolean } {
  const { tree } = session.workspace;
  const typed = readTypedPath(text, tree, session.scenario, sourceFolderOf(session.analysis));
  return { ...typed, isNew: 'path' in typed && tree.find(typed.path) === NOT_FOUND };
}

/** The unlisted folders that the user has selected or searched in, and those that a tool on screen goes into. */
export function unlistedInUse({ session }: Context): { pointed: string[]; entered: string[] } {
  const { workspace, dialects } = session.analysis;
  const { layout: { unlisted = [] } = {}, selected = '', view } = workspace.scenario;
  const shut = dialects.map((dialect) => shutAmong(workspace.under(dialect).book, unlisted));
  return {
    pointed: unlisted.filter((folder) =>
      [selected, `${view?.search ?? ''}/`].some((path) => path.startsWith(folder)),
    ),
    entered: unlisted.filter((folder) => shut.some((folders) => !folders.has(folder))),
  };
}

/** The paths of the topmost nodes that pass the test. */
function topmost({ session }: Context, passes: (node: number) => boolean, most = Infinity): string[] {
  const { tree } = session.workspace;
  const paths: string[] = [];
  for (let node = 1; node < tree.size && paths.length < most; node++) {
    if (!passes(node)) continue;
    paths.push(tree.path(node));
    node = tree.end(node) - 1;
  }
  return paths;
}

/** Without those in which something is included after all. */
export function ignoredFolders(context: Context): string[] {
  const { tree, ignored } = context.uncovered.outcome;
  return topmost(
    context,
    (node) => tree.isFolder(node) && !ignored.subarray(node, tree.end(node)).includes(0),
  );
}

/** The first few paths that the rules on a line decide. */
export function firstPathsOf(context: Context, file: string, line: number): string[] {
  if (isCovered(context.session.scenario)) return [];
  const { outcome } = context.uncovered;
  return topmost(
    context,
    (node) => {
      const rule = ruleOf(outcome, node);
      return rule?.line === line && rule.file === file;
    },
    FEW_PATHS,
  );
}

export function changesBeyondTree({ beyondTree }: Context): Promise<Changes | undefined> {
  return beyondTree.changes();
}
