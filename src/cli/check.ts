// The `check` command. It builds one report of results, problems and failed expectations. The JSON and the text are
// both printed from that report, so they cannot disagree.

import type { Diagnostic, Verdict } from '../core';
import { asHint, problemAt, type Problem } from '../core/engine/model/problem';
import { topOf } from '../core/engine/model/rule';
import { finish } from '../core/engine/runtime/task';
import { diagnosticsOf, evaluationOf } from '../core/evaluation';
import { amongTools } from '../core/features/diagnose/amongTools';
import { problemsOf } from '../core/features/diagnose/allProblems';
import { ASSUMED_SYNTAX } from '../core/features/input/unknownTool';
import { Sizes, type SizedPath } from '../core/features/sizes/sizes';
import { formatBytes, formatWeight, WHY_TOO_LARGE } from '../core/features/sizes/sizeWords';
import { weighing, type Weight } from '../core/features/sizes/weigh';
import { impliedPaths } from '../core/workspace/rulebook/scenarioTree';
import { own } from '../core/engine/scenario/records';
import type { Expectation, Files } from '../core/engine/scenario/types';
import { formatNumber, plural, quote } from '../core/engine/text/words';
import { Workspace } from '../core/workspace/workspace';
import { fixLines, printedFixes, type PrintedFix } from './fixes';
import {
  caveatFields,
  caveatLines,
  diagnosticLines,
  joinSections,
  ruleText,
  withoutAliases,
  type CaveatFields,
} from './text';

/** What `check --json` prints. */
interface Report extends CaveatFields {
  /** With `--all-tools`, the tool's name as the page's Summary shows it. */
  tool?: string;
  dialect: string;
  verdicts: (Verdict & { path: string })[];
  diagnostics: readonly Diagnostic[];
  failures: { path: string; expected: Expectation; note?: string }[];
  /** With failures: the edits that meet all the expectations, the best first, or else why there is none. */
  fixes?: PrintedFix[];
  whyNone?: string;
  refusal?: string;
  sizes?: Weight;
  summary: string;
}

/** These problems say that a rule matches no file. That means nothing when only a rule file was given. */
const ABOUT_THE_TREE = new Set(['unused-rule']);

function problemCounts(diagnostics: readonly Diagnostic[]): string[] {
  return ['error', 'warning'].flatMap((kind) => {
    const count = withoutAliases(diagnostics).filter(({ severity }) => severity === kind).length;
    return count > 0 ? plural(count, kind) : [];
  });
}

function largeFile({ path, bytes }: SizedPath): Problem {
  const message = `git would add ${quote(path)}, which is ${formatBytes(bytes)}. ${WHY_TOO_LARGE}`;
  return problemAt(topOf(path), 'warning', 'large-file', message);
}

function weightLines(weight: Weight | undefined): string[] {
  if (!weight) return [];
  return [
    `Size of what is included: ${formatWeight(weight)}`,
    ...weight.heaviest.map(({ path, bytes }) => `${formatBytes(bytes).padStart(8)}  ${path}`),
  ];
}

interface Checking {
  sizes?: Sizes;
  /** How many more ignored files were counted but not listed. */
  moreIgnored?: number;
  /** The codes of `--allow`. */
  allowed?: readonly string[];
  /** With `--all-tools`, the causes that the earlier reports have named. */
  said?: Set<string>;
}

export function check(
  workspace: Workspace,
  { sizes, moreIgnored = 0, allowed = [], said }: Checking = {},
): Report {
  const { scenario } = workspace;
  const { verdict, refusal } = evaluationOf(workspace);
  const weight = sizes && finish(weighing(workspace, sizes));
  // A problem that has two codes is allowed by either.
  const isAllowed = ({ code, alias }: Problem): boolean =>
    allowed.includes(code) || allowed.includes(alias?.code ?? code);
  const problems = [...finish(workspace.answer(problemsOf)), ...(weight?.tooLarge.map(largeFile) ?? [])].map(
    (problem) => (isAllowed(problem) ? asHint(problem) : problem),
  );
  const diagnostics = diagnosticsOf(said ? amongTools(problems, workspace.dialect.info, said) : problems);
  const expectations = Object.entries(scenario.expect ?? {});
  const paths = new Set([
    ...scenario.paths,
    ...impliedPaths(scenario),
    ...expectations.map(([path]) => path),
  ]);
  const verdicts = [...paths].map((path) => ({ path, ...verdict(path) }));
  const ignoredCount = verdicts.filter(({ ignored }) => ignored).length + moreIgnored;
  const failures = expectations
    .filter(([path, expected]) => verdict(path).ignored !== (expected === 'ignored'))
    .map(([path, expected]) => ({ path, expected, note: own(scenario.notes, path) }));
  return {
    dialect: scenario.dialect,
    ...caveatFields(workspace),
    verdicts,
    diagnostics,
    failures,
    ...(failures.length > 0 && !scenario.exercise && printedFixes(workspace, { kind: 'marks' })),
    refusal,
    sizes: weight,
    summary: [
      plural(paths.size + moreIgnored, 'path'),
      `${formatNumber(ignoredCount)} ignored`,
      ...(scenario.layout?.unlisted?.length
        ? [`${plural(scenario.layout.unlisted.length, 'folder')} not read`]
        : []),
      ...problemCounts(diagnostics),
    ].join(', '),
  };
}

/** The report on one rule file. `name` is its name in the scenario, and `given` is the name that the user typed. */
export function lint(workspace: Workspace, name: string, given: string, checking?: Checking): Report {
  const report = check(workspace, checking);
  const diagnostics = report.diagnostics
    .filter(({ code }) => !ABOUT_THE_TREE.has(code))
    .map((diagnostic) => (diagnostic.file === name ? { ...diagnostic, file: given } : diagnostic));
  const isAssumed = diagnostics.some(({ code }) => code === ASSUMED_SYNTAX);
  const summary = `${given}${isAssumed ? ', assuming git’s syntax' : ''}: ${problemCounts(diagnostics).join(', ') || 'no warnings'}`;
  return { ...report, verdicts: [], diagnostics, summary };
}

export function problemsOnly(report: Report): Report {
  return {
    ...report,
    verdicts: [],
    diagnostics: report.diagnostics.filter(({ severity }) => severity !== 'hint'),
  };
}

export function hasFailed({ failures, refusal, diagnostics }: Report, isStrict: boolean): boolean {
  return (
    failures.length > 0 ||
    refusal !== undefined ||
    (isStrict && diagnostics.some(({ severity }) => severity !== 'hint'))
  );
}

/** `files` are the rule files as they are now. */
export function formatReport(report: Report, files: Files = {}): string {
  const { verdicts, diagnostics, failures, fixes: [fix] = [], whyNone, refusal, summary } = report;
  return joinSections([
    verdicts.map(({ path, ignored, rule, mappedTo }) =>
      [
        ignored ? 'ignored ' : 'included',
        path + (mappedTo === undefined ? '' : ` -> ${mappedTo}`),
        ...(rule ? [`(${ruleText(rule)})`] : []),
      ].join('  '),
    ),
    diagnosticLines(diagnostics),
    weightLines(report.sizes),
    [
      ...failures.map(
        ({ path, expected, note }) =>
          `FAILED: ${path} should be ${expected}${note === undefined ? '' : ` (${note})`}`,
      ),
      ...(fix ? ['To meet every expectation:', ...fixLines(fix, 0, files)] : []),
      ...(whyNone === undefined ? [] : [whyNone]),
      ...(refusal === undefined ? [] : [`REFUSED: ${refusal}`]),
      ...caveatLines(report),
      summary,
    ],
  ]);
}
