import { findDialect } from '../../src/core/dialects/registry';
import { finish } from '../../src/core/engine/runtime/task';
import { problemsOf } from '../../src/core/features/diagnose/allProblems';
import { minimising } from '../../src/core/features/output/minimise';
import { ACCEPT } from '../../src/core/features/fixes/fix';
import { findingFixes } from '../../src/core/features/fixes/search';
import { toolsInUse } from '../../src/core/features/input/toolsInUse';
import { translating } from '../../src/core/features/translate/translate';
import { Workspace } from '../../src/core/workspace/workspace';
import { isUsualRule } from '../../src/core/features/names/knownNames';

export function scenarioOf(dialect, files, paths = [], rest = {}) {
  const usualFile = findDialect(dialect).info.slots({})[0].name;
  return {
    version: 1,
    dialect,
    files: typeof files === 'string' ? { [usualFile]: files } : files,
    paths,
    ...rest,
  };
}

export function workspaceOf(scenario, setup?) {
  return new Workspace(scenario, findDialect(scenario.dialect), { isUsualRule, ...setup });
}

export const outcomeOf = (scenario) => workspaceOf(scenario).outcome;
export const diagnose = (scenario) => finish(problemsOf(workspaceOf(scenario)));
export const searchFixes = (scenario, wish) =>
  finish(findingFixes(workspaceOf(scenario), wish, toolsInUse(scenario).map(findDialect)));
export const fixesOn = (scenario, path, want?) => searchFixes(scenario, { kind: 'path', path, want }).fixes;
export const fixOf = (scenario, problem) =>
  searchFixes(scenario, { kind: 'problem', code: problem.code, place: problem }).fixes.find(
    ({ title }) => title !== ACCEPT,
  );
export const translate = (scenario, to) => finish(translating(workspaceOf(scenario), findDialect(to)));
export const minimise = (scenario, path) =>
  finish(minimising(workspaceOf(scenario), [findDialect(scenario.dialect)], path));

export function edited(scenario, files) {
  return { ...scenario, files: { ...scenario.files, ...files } };
}

/** A workspace that remembers in the given caches. */
export const workspaceWith = (caches, scenario, tree?) =>
  workspaceOf(scenario, { tree, memory: caches && { caches, forTrials: caches } });
