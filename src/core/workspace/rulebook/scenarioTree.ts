import { findInfo } from '../../dialects/catalog';
import { isInTree } from '../../engine/scenario/paths';
import type { Scenario } from '../../engine/scenario/types';
import { NOT_FOUND, Tree } from '../../engine/tree/tree';

/** The unopened folders that the scenario's dialect, or one compared with it, would send. */
function unopenedIn({ dialect, compareWith = [], layout }: Scenario): readonly string[] | undefined {
  return [dialect, ...compareWith].some((id) => findInfo(id).sendsUnopened) ? layout?.unopened : undefined;
}

/** The paths that a scenario has without listing them. */
export function impliedPaths(scenario: Scenario): string[] {
  return [
    ...Object.keys(scenario.files).filter(isInTree),
    ...(scenario.layout?.repositories ?? []),
    ...(unopenedIn(scenario) ?? []),
  ];
}

/** Whatever has an expectation is a path too. */
export function treeOf(scenario: Scenario): Tree {
  const { paths, expect = {} } = scenario;
  const implied = impliedPaths(scenario);
  const listed = new Tree(paths, implied);
  // An expectation may name a folder without its slash, so it only adds what the tree lacks.
  const unlisted = Object.keys(expect).filter((path) => listed.find(path) === NOT_FOUND);
  return unlisted.length === 0 ? listed : new Tree(paths, implied, unlisted);
}

function sameKeys(a: object = {}, b: object = {}): boolean {
  if (a === b) return true;
  const [before, after] = [Object.keys(a), Object.keys(b)];
  return before.length === after.length && before.every((key, i) => key === after[i]);
}

export function hasSameTree(before: Scenario, after: Scenario): boolean {
  return (
    before.paths === after.paths &&
    before.layout?.repositories === after.layout?.repositories &&
    unopenedIn(before) === unopenedIn(after) &&
    sameKeys(before.files, after.files) &&
    sameKeys(before.expect, after.expect)
  );
}
