import { judge } from '../evaluate/judge';
import type { Dialect, Outcome } from '../model/dialect';
import type { Caches } from '../runtime/caches';
import { isInTree } from '../scenario/paths';
import type { Scenario } from '../scenario/types';
import { NOT_FOUND, Tree } from '../tree/tree';
import { readRules } from './readRules';

/** Rule files inside the project are paths too, and so is whatever has an expectation. */
export function treeOf({ paths, files, expect = {} }: Scenario): Tree {
  const ruleFiles = Object.keys(files).filter(isInTree);
  const listed = new Tree(paths, ruleFiles);
  // An expectation may name a folder without its slash, so it only adds what the tree lacks.
  const unlisted = Object.keys(expect).filter((path) => listed.find(path) === NOT_FOUND);
  return unlisted.length === 0 ? listed : new Tree(paths, ruleFiles, unlisted);
}

export function judgeScenario(
  scenario: Scenario,
  dialect: Dialect,
  tree = treeOf(scenario),
  caches?: Caches,
): Outcome {
  return judge(readRules(scenario, dialect, tree, caches), tree);
}
