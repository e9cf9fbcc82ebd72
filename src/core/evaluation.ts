// A workspace's answers in the released form, for the library and the CLI's JSON.

import { judgePath, leavesOut } from './engine/evaluate/judge';
import { Folders, judgesByPath, PathJudge } from './engine/evaluate/pathJudge';
import { refusalOf, verdictAt, type PathVerdict } from './engine/evaluate/verdict';
import type { Rulebook } from './engine/model/dialect';
import { gravestFirst, type Problem } from './engine/model/problem';
import { BUILT_IN, type Rule } from './engine/model/rule';
import { NO_RULE } from './engine/pattern/automaton';
import { finish } from './engine/runtime/task';
import { ScenarioError } from './engine/scenario/errors';
import { isFolderPath } from './engine/scenario/paths';
import { quote } from './engine/text/words';
import { NOT_FOUND } from './engine/tree/tree';
import { problemsOf } from './features/diagnose/diagnose';
import type { DecidingRule, Diagnostic, Evaluation, Verdict } from './index';
import { assertPath } from './workspace/format/checks';
import { impliedPaths } from './workspace/rulebook/scenarioTree';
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

function inTree({ outcome, tree, book }: Workspace): Evaluation['verdict'] {
  const find = tree.finder();
  return (path) => {
    const node = find(path);
    if (node === NOT_FOUND) assertPath(path);
    return toVerdict(node === NOT_FOUND ? judgePath(book, path) : verdictAt(outcome, node));
  };
}

function byPath(book: Rulebook, folders: Folders): Evaluation['verdict'] {
  const pathJudge = new PathJudge(book);
  return (path) => {
    if (path === '') return { ignored: false };
    const listedIn = folders.holderIfNext(path);
    if (!listedIn) assertPath(path);
    const holder = listedIn ?? folders.holderOf(path);
    const folder = isFolderPath(path) ? holder : listedIn ? undefined : folders.find(path);
    const number = folder ? pathJudge.folderRule(folder) : pathJudge.fileRule(holder, path);
    const ignored = leavesOut(book, number);
    const rule = number === NO_RULE ? undefined : book.rules[number];
    return rule ? { ignored, rule: toDecidingRule(rule) } : { ignored };
  };
}

export function evaluationOf(workspace: Workspace): Evaluation {
  const { book, scenario } = workspace;
  let diagnostics: Diagnostic[] | undefined;
  const isTreeless = judgesByPath(book) && Object.keys(scenario.expect ?? {}).length === 0;
  const folders = isTreeless ? new Folders(scenario.paths.concat(impliedPaths(scenario))) : undefined;
  const { clash } = folders ?? workspace.tree;
  if (clash !== undefined) throw new ScenarioError(`The path ${quote(clash)} is both a file and a folder.`);
  return {
    verdict: folders ? byPath(book, folders) : inTree(workspace),
    get diagnostics() {
      return (diagnostics ??= diagnosticsOf(finish(workspace.answer(problemsOf))));
    },
    refusal: refusalOf(book),
  };
}
