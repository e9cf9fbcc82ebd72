import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { evaluate } from '../..';
import { DIALECTS } from '../../dialects/registry';
import { traceOf } from '../../engine/evaluate/trace';
import { isIgnored, ruleOf } from '../../engine/evaluate/verdict';
import { nameDifference } from './difference';
import { explain, stepsOf } from './explain';
import { partsOf } from './meaning';
import { refTo } from './phrase';
import { underDialect } from '../rulebook/rulesOf';
import { gitScenarioArbitrary, seeded } from '../../../../test/support/random';
import { outcomeOf, scenarioOf } from '../../../../test/support/scenarios';

function why(scenario, path) {
  const outcome = outcomeOf({ ...scenario, paths: [path] });
  return explain(outcome, outcome.tree.find(path));
}

/** Without the search for near misses, which takes most of the time and has no bearing on the steps. */
const stepsAlone = (outcome, node) => ({
  steps: stepsOf(outcome, node, traceOf(outcome, node)),
  ignored: isIgnored(outcome, node),
});

function expectTraceToAgree(scenario) {
  const outcome = outcomeOf(scenario);
  const [ours, wanted] = [{}, {}];
  for (let node = 1; node < outcome.tree.size; node++) {
    const { steps, ignored } = (node === outcome.tree.size >> 1 ? explain : stepsAlone)(outcome, node);
    const [path, rule] = [outcome.tree.path(node), ruleOf(outcome, node)];
    const deciders = steps.flatMap(({ contenders }) => contenders).filter(({ decides }) => decides);
    ours[path] = JSON.stringify([ignored, deciders.map((decider) => [decider.rule, decider.status])]);
    wanted[path] = JSON.stringify([isIgnored(outcome, node), rule ? [[refTo(rule), 'won']] : []]);
  }
  expect(ours).toEqual(wanted);
}

describe('the trace’s winner is the verdict’s rule', () => {
  test.each(DIALECTS.map(({ info }) => info.id))('for generated rules under %s', (id) => {
    fc.assert(
      fc.property(gitScenarioArbitrary({ odd: true }), (scenario) =>
        expectTraceToAgree(underDialect(scenario, id)),
      ),
      seeded(25),
    );
  });

  test('for a sample of the recorded cases', () => {
    const folder = new URL('../../../../test/conformance/', import.meta.url);
    for (const name of readdirSync(folder).filter((file) => file.endsWith('.jsonl'))) {
      for (const line of readFileSync(new URL(name, folder), 'utf8').trim().split('\n').slice(0, 40))
        expectTraceToAgree(JSON.parse(line).scenario);
    }
  });
});

test('the walk shows what won, what was overridden and what was never reached', () => {
  const { steps, loser } = why(scenarioOf('git', '!build\nbuild/\n!build/keep.txt\n'), 'build/keep.txt');
  expect(
    steps.map(({ contenders }) => contenders.map(({ rule, status }) => `${rule.line} ${status}`)),
  ).toEqual([['2 won', '1 overridden'], ['3 never reached']]);
  expect(loser.rule.line).toBe(3);
});

test.each([
  ['git', '/a.log', 'src/a.log', 'anchoring'],
  ['git', 'out/', 'out', 'folders only'],
  ['git', '*.LOG', 'a.log', 'letter case'],
  ['git', ' *.log', 'a.log', 'stray space'],
  ['git', '*.log\t', 'a.log', 'stray space'],
  ['git', 'out/ # build', 'out/a', 'inline comment'],
  ['git', 'doc/*.pdf', 'doc/a/b.pdf', 'depth'],
  ['p4', '\uFEFFout', 'out/a', 'stray space'],
  ['docker', '.env', 'api/.env', 'anchoring'],
  ['crs', 'vendor', 'vendor/a', 'files only'],
])('%s: %j nearly matches %s, but for %s', (dialect, rule, path, obstacle) => {
  expect(why(scenarioOf(dialect, `${rule}\nunrelated\n`), path).nearMisses).toMatchObject([
    { rule: { line: 1 }, obstacle },
  ]);
});

test.each([
  ['docker', '.env', 'api/.env', 'Where a rule starts'],
  ['p4', 'doc/out', 'a/doc/out', 'Where a rule starts'],
  ['p4', 'build/\n!build/keep', 'build/keep', 'Inside ignored folders'],
  ['npm', '*.LOG', 'a.log', 'Letter case'],
  ['p4', '*.py[cod]', 'a.pyc', 'Syntax'],
  ['npm', '', 'yarn.lock', 'Built-in rules'],
  ['docker', { '.gitignore': '.env', '.dockerignore': 'other' }, '.env', 'Different rule files'],
])('git against %s on %j and %s: %s', (other, rules, path, name) => {
  const scenario = scenarioOf('git', rules, [path]);
  const [a, b] = [outcomeOf(scenario), outcomeOf(underDialect(scenario, other))];
  expect(nameDifference(a, b, a.tree.find(path)).name).toBe(name);
});

test('a rule is put in words token by token', () => {
  const { book } = outcomeOf(scenarioOf('p4', '!/a*/\n', ['ab/c', 'd']));
  expect(partsOf(book, book.rules[0]).map(({ text }) => text)).toEqual(['!', '/', 'a', '*', '/']);
});

describe.each(DIALECTS)('the guide to $info.id', (dialect) => {
  test('has an example that the tool accepts, with both verdicts in it', () => {
    const { paths } = dialect.guide.example;
    const { verdict, refusal } = evaluate({ version: 1, dialect: dialect.info.id, ...dialect.guide.example });
    expect(refusal).toBeUndefined();
    expect(new Set(paths.map((path) => verdict(path).ignored)).size).toBe(2);
  });
});
