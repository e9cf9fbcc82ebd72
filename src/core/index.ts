// The public surface. Whatever is exported here has to keep working in every later release.
import { findDialect } from './dialects/registry';
import { evaluationOf } from './evaluation';
import { parseScenario } from './workspace/format/parse';
// With its extension, because this import stays in the published types, where Node's resolution needs one.
import type { Scenario } from './engine/scenario/types.js';
import { Workspace } from './workspace/workspace';
import { isUsualRule } from './features/names/knownNames';

export type { Scenario };

export interface DecidingRule {
  /** Absent when the rule is built into the tool. */
  file?: string;
  /** From 1. */
  line: number;
  text: string;
}

export interface Verdict {
  ignored: boolean;
  /** Absent when nothing matched. */
  rule?: DecidingRule;
  /** Where the file lands, in dialects that map paths. */
  mappedTo?: string;
}

export interface Diagnostic {
  code: string;
  severity: 'error' | 'warning' | 'hint';
  /** Empty when it concerns a built-in rule or an option. */
  file: string;
  /** Lines and columns count from 1, and `endColumn` is just past the end. */
  line: number;
  column: number;
  endColumn: number;
  message: string;
  /** A command for a POSIX shell that puts it right. */
  command?: string;
  /** Set where this repeats another diagnostic under a second code: the code of that one. Count only that one. */
  aliasOf?: string;
}

export interface Evaluation {
  /** The path need not be in the scenario. A trailing `/` marks a folder. */
  verdict: (path: string) => Verdict;
  readonly diagnostics: readonly Diagnostic[];
  /** Why the real tool would stop with an error, if it would. */
  readonly refusal: string | undefined;
}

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
