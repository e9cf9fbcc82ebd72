// The public surface. Whatever is exported here has to keep working in every later release.
import { findDialect } from './dialects/registry';
import { evaluationOf } from './evaluation';
import { parseScenario } from './workspace/format/parse';
// These have their extension, because they stay in the published types, where Node's resolution needs one.
import type { Evaluation } from './answers.js';
import type { Scenario } from './engine/scenario/types.js';
import { Workspace } from './workspace/workspace';
import { isUsualRule } from './features/names/knownNames';

export type { DecidingRule, Diagnostic, Evaluation, Verdict } from './answers.js';
export type { Scenario };

/** Judges every path of a scenario. Throws an error that names the fault if the scenario is malformed. */
export function evaluate(scenario: Scenario): Evaluation {
  const parsed = parseScenario(scenario);
  // Some work is left until it is asked for, and the caller's lists may have changed by then.
  const checked = {
    ...parsed,
    paths: [...parsed.paths],
    files: { ...parsed.files },
    expect: { ...parsed.expect },
  };
  return evaluationOf(new Workspace(checked, findDialect(checked.dialect), { isUsualRule }));
}
