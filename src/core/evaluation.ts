// A workspace's answers in the released form, for the library and the CLI's JSON.

import { refusalOf, verdictAt, type PathVerdict } from './engine/evaluate/verdict';
import { gravestFirst, type Problem } from './engine/model/problem';
import { BUILT_IN, type Rule } from './engine/model/rule';
import { finish } from './engine/runtime/task';
import { ScenarioError } from './engine/scenario/errors';
import { quote } from './engine/text/words';
import { NOT_FOUND } from './engine/tree/tree';
import { problemsOf } from './features/diagnose/allProblems';
import type { DecidingRule, Diagnostic, Evaluation, Verdict } from './answers';
import { assertPath } from './workspace/format/checks';
import { Workspace } from './workspace/workspace';

export function toDecidingRule({ file, line, text }: Pick<Rule, 'file' | 'line' | 'text'>): DecidingRule {
  return file === BUILT_IN ? { line, text } : { file, line, text };
}

function toVerdict({ outcome, node, ignored, rule }: PathVerdict): Verdict {
  const verdict: Verdict = rule ? { ignored, rule: toDecidingRule(rule) } : { ignored };
  const mappedTo = outcome.destinations.get(node);
  if (mappedTo !== undefined) verdict.mappedTo = mappedTo;
  return verdict;
}

function toDiagnostic({ code, severity, file, line, column, length, message, command }: Problem): Diagnostic {
  return {
    code,
    severity,
    file,
    line,
    column: column + 1,
    endColumn: column + 1 + length,
    message,
    ...(command !== undefined && { command }),
  };
}

export function diagnosticsOf(problems: readonly Problem[]): Diagnostic[] {
  return problems
    .flatMap((problem) => {
      const diagnostic = toDiagnostic(problem);
      return problem.alias
        ? [diagnostic, { ...diagnostic, ...problem.alias, aliasOf: problem.code }]
        : diagnostic;
    })
    .sort(gravestFirst);
}

export function evaluationOf(workspace: Workspace): Evaluation {
  const { book, tree, outcome } = workspace;
  if (tree.clash !== undefined)
    throw new ScenarioError(`The path ${quote(tree.clash)} is both a file and a folder.`);
  const find = tree.finder();
  let diagnostics: Diagnostic[] | undefined;
  return {
    verdict(path) {
      const node = find(path);
      if (node === NOT_FOUND) assertPath(path);
      return toVerdict(node === NOT_FOUND ? workspace.verdictOn(path) : verdictAt(outcome, node));
    },
    get diagnostics() {
      return (diagnostics ??= diagnosticsOf(finish(workspace.answer(problemsOf))));
    },
    refusal: refusalOf(book),
  };
}
