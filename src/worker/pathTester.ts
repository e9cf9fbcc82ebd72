// The search box's text as a path. One that the tree lacks is judged as it would be in the tree, without joining it.

import { readTypedPath, withTestedPath } from '../core/features/input/typedPath';
import { isFolderPath, withoutSlash } from '../core/engine/scenario/paths';
import type { Scenario } from '../core/engine/scenario/types';
import { NOT_FOUND, type Tree } from '../core/engine/tree/tree';
import { Workspace } from '../core/workspace/workspace';
import { Analysis, type Verdicts } from './analysis';
import type { Hues } from './hues';
import type { Row, TestedPath } from './protocol';
import { rowOf } from './rowView';

/** A tree of up to this size is built anew within a frame or so. */
const MOST_TO_REBUILD = 30_000;

export interface PathTest {
  tested: TestedPath;
  /** Only for a path that the tree lacks. */
  provisional?: { row: Row; verdicts: Verdicts };
}

/** A typed or made-up tree can have a folder where the user means a file. Undefined if that makes no difference. */
function asFile(text: string, path: string, workspace: Workspace): boolean | undefined {
  const { scenario } = workspace;
  if (!isFolderPath(path) || /[/\\]$/.test(text) || scenario.layout?.isOpened || scenario.exercise)
    return undefined;
  const { ignored } = workspace.alone(withoutSlash(path));
  return ignored === workspace.verdictOn(path).ignored ? undefined : ignored;
}

export class PathTester {
  private grown: { tree: Tree; path: string; paths: readonly string[] } | undefined;
  private last: Workspace | undefined;

  test(text: string, scenario: Scenario, analysis: Analysis, hues: Hues): PathTest {
    const { tree } = analysis.workspace;
    const typed = readTypedPath(text, tree, scenario, sourceFolderOf(analysis));
    if ('problem' in typed) return { tested: { text, readings: [], problem: typed.problem } };
    const { path } = typed;
    if (tree.find(path) !== NOT_FOUND)
      return { tested: { text, ...typed, isIgnoredAsFile: asFile(text, path, analysis.workspace) } };

    let verdicts = analysis.verdictsOn([path]);
    verdicts.earlier = verdicts.earlier?.on(path);
    const dependsOnTree = [verdicts.outcome, verdicts.earlier?.outcome, ...verdicts.compared].some(
      (outcome) => outcome?.book.dependsOnTree,
    );
    const isUnsure = dependsOnTree && tree.size > MOST_TO_REBUILD;
    if (dependsOnTree && !isUnsure) verdicts = this.inGrownTree(path, scenario, analysis);
    hues.update(verdicts.outcome.book);
    const inTree = { expanded: undefined, filesInside: undefined, changed: false };
    // It stands above the other rows, without its folders, so its name is the whole path.
    const row = {
      ...rowOf(path, verdicts, scenario, hues, inTree),
      name: withoutSlash(path),
      level: 1,
      isProvisional: true,
    };
    return { tested: { text, ...typed, isNew: true, isUnsure }, provisional: { row, verdicts } };
  }

  /** Some rules, such as an entry of npm's `files`, mean something else once the path exists. */
  private inGrownTree(path: string, scenario: Scenario, { workspace, compareWith }: Analysis): Verdicts {
    const { tree, dialect } = workspace;
    if (this.grown?.tree !== tree || this.grown.path !== path)
      this.grown = { tree, path, paths: withTestedPath(scenario.paths, path) };
    const withPath = { ...scenario, paths: this.grown.paths };
    this.last = this.last?.next(withPath, dialect) ?? workspace.with(withPath);
    return new Analysis(this.last, compareWith).verdictsInTree([path]);
  }
}

/** Only a tool that takes a command has a source folder. For other tools this returns before any rule is read. */
export function sourceFolderOf({ workspace }: Analysis): string | undefined {
  return workspace.dialect.info.slots({})[0].program === undefined ? undefined : workspace.book.sourceFolder;
}
