// The public surface. Whatever is exported here has to keep working in every later release.
import { diagnose } from './diagnose/diagnose';
import { findDialect } from './dialects/registry';
import { judge } from './evaluate/judge';
import { judgeScenario } from './rulebook/judgeScenario';
import { isIgnored, refusalOf, ruleOf } from './evaluate/verdict';
import type { Outcome } from './model/dialect';
import { BUILT_IN, type Problem, type Rule } from './model/rule';
import { ScenarioError } from './scenario/errors';
import { assertPath, parseScenario } from './format/parse';
// With its extension, because this import stays in the published types, where Node's resolution needs one.
import type { Scenario } from './scenario/types.js';
import { quote } from './text/words';
import { NOT_FOUND, Tree } from './tree/tree';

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
}

export interface Evaluation {
  /** The path need not be in the scenario. A trailing `/` marks a folder. */
  verdict: (path: string) => Verdict;
  readonly diagnostics: readonly Diagnostic[];
  /** Why the real tool would stop with an error, if it would. */
  readonly refusal: string | undefined;
}

function toDecidingRule({ file, line, text }: Rule): DecidingRule {
  return file === BUILT_IN ? { line, text } : { file, line, text };
}

function verdictAt(outcome: Outcome, node: number): Verdict {
  const ignored = isIgnored(outcome, node);
  const rule = ruleOf(outcome, node);
  const verdict: Verdict = rule ? { ignored, rule: toDecidingRule(rule) } : { ignored };
  const mappedTo = outcome.destinations.get(node);
  if (mappedTo !== undefined) verdict.mappedTo = mappedTo;
  return verdict;
}

function toDiagnostic({ code, severity, file, line, column, length, message }: Problem): Diagnostic {
  return { code, severity, file, line, column: column + 1, endColumn: column + 1 + length, message };
}

/** Judges every path of a scenario. Throws an error that names the fault if the scenario is malformed. */
export function evaluate(scenario: Scenario): Evaluation {
  const checked = parseScenario(scenario);
  const outcome = judgeScenario(checked, findDialect(checked.dialect));
  const { book, tree } = outcome;
  if (tree.clash !== undefined)
    throw new ScenarioError(`The path ${quote(tree.clash)} is both a file and a folder.`);
  const find = tree.finder();
  let diagnostics: Diagnostic[] | undefined;
  return {
    verdict(path) {
      const node = find(path);
      if (node !== NOT_FOUND) return verdictAt(outcome, node);
      assertPath(path);
      const alone = new Tree([path]);
      return verdictAt(judge(book, alone), alone.find(path));
    },
    get diagnostics() {
      return (diagnostics ??= diagnose(outcome).map(toDiagnostic));
    },
    refusal: refusalOf(book),
  };
}
