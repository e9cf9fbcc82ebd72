import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { evaluate } from '../src/core';
import { isIgnored, ruleOf } from '../src/core/engine/evaluate/verdict';
import { outcomeOf } from './support/scenarios';

const folder = new URL('conformance/', import.meta.url);

describe.each(readdirSync(folder).filter((name) => name.endsWith('.jsonl')))('%s', (name) => {
  const cases = readFileSync(new URL(name, folder), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

  test.each(cases)(
    '$id',
    ({ scenario, ignored, rules, mappedTo, unsettled = [], refused = false, mayWarn, quiet, warned }) => {
      const result = evaluate(scenario);
      if (
        mayWarn &&
        result.diagnostics.some(({ code, severity }) => code === 'not-modelled' && severity === 'warning')
      )
        return;
      expect(result.refusal !== undefined, result.refusal).toBe(refused);
      expect(result.diagnostics.some(({ severity }) => severity === 'error') || !refused).toBe(true);
      const warnings = result.diagnostics.flatMap(({ code, severity }) => (severity === 'hint' ? [] : code));
      if (quiet) expect(warnings).toEqual([]);
      if (warned) expect(warnings.filter((code) => code !== 'not-modelled')).not.toEqual([]);
      if (refused) return;
      const outcome = outcomeOf(scenario);
      const paths = scenario.paths.filter((path) => !unsettled.includes(path));
      const byPath = (answer) =>
        Object.fromEntries(paths.map((path) => [path, answer(result.verdict(path), path)]));
      const expectSame = (ours, wanted) =>
        expect(byPath(ours), JSON.stringify([scenario.options, scenario.files])).toEqual(byPath(wanted));
      expectSame(
        (verdict) => [
          verdict.ignored,
          rules && verdict.rule?.file && `${verdict.rule.file}:${verdict.rule.line}`,
          mappedTo && verdict.mappedTo,
        ],
        (_, path) => [ignored.includes(path), rules?.[path], mappedTo?.[path]],
      );
      expectSame(
        (_, path) => [
          isIgnored(outcome, outcome.tree.find(path)),
          ruleOf(outcome, outcome.tree.find(path))?.line,
        ],
        (verdict) => [verdict.ignored, verdict.rule?.line],
      );
    },
  );
});
