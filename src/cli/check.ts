import { evaluate, type DecidingRule, type Diagnostic, type Scenario, type Verdict } from '../core';
import { isInTree } from '../core/scenario/paths';
import { own } from '../core/scenario/records';
import type { Expectation } from '../core/scenario/types';
import { plural, visible } from '../core/text/words';

/** What `check --json` prints. */
export interface Report {
  dialect: string;
  verdicts: (Verdict & { path: string })[];
  diagnostics: readonly Diagnostic[];
  failures: { path: string; expected: Expectation; note?: string }[];
  refusal?: string;
}

export function check(scenario: Scenario): Report {
  const { verdict, diagnostics, refusal } = evaluate(scenario);
  const expectations = Object.entries(scenario.expect ?? {});
  const paths = new Set([
    ...scenario.paths,
    ...Object.keys(scenario.files).filter(isInTree),
    ...expectations.map(([path]) => path),
  ]);
  return {
    dialect: scenario.dialect,
    verdicts: [...paths].map((path) => ({ path, ...verdict(path) })),
    diagnostics,
    failures: expectations
      .filter(([path, expected]) => verdict(path).ignored !== (expected === 'ignored'))
      .map(([path, expected]) => ({ path, expected, note: own(scenario.notes, path) })),
    refusal,
  };
}

function ruleText({ file, line, text }: DecidingRule): string {
  return file === undefined ? `built in: ${text}` : `${file}:${line}: ${text}`;
}

export function formatReport({ verdicts, diagnostics, failures, refusal }: Report): string {
  const ignoredCount = verdicts.filter(({ ignored }) => ignored).length;
  const sections = [
    verdicts.map(({ path, ignored, rule, mappedTo }) =>
      [
        ignored ? 'ignored ' : 'included',
        path + (mappedTo === undefined ? '' : ` -> ${mappedTo}`),
        ...(rule ? [`(${ruleText(rule)})`] : []),
      ].join('  '),
    ),
    diagnostics.map(
      ({ file, line, column, severity, message, code }) =>
        `${file || 'built in'}:${line}:${column}: ${severity}: ${message} [${code}]`,
    ),
    [
      ...failures.map(
        ({ path, expected, note }) =>
          `FAILED: ${path} should be ${expected}${note === undefined ? '' : ` (${note})`}`,
      ),
      ...(refusal === undefined ? [] : [`REFUSED: ${refusal}`]),
      `${plural(verdicts.length, 'path')}, ${ignoredCount} ignored`,
    ],
  ];
  return `${sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map(visible).join('\n'))
    .join('\n\n')}\n`;
}
