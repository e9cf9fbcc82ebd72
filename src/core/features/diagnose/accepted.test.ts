import { expect, test } from 'vitest';
import { diagnose, edited, scenarioOf, searchFixes } from '../../../../test/support/scenarios';
import { ACCEPT } from '../fixes/fix';

const ALLOW = '# ignore-playground: allow';
const warnings = (scenario) => diagnose(scenario).filter(({ severity }) => severity !== 'hint');
const places = (...args: Parameters<typeof scenarioOf>) =>
  warnings(scenarioOf(...args)).map(({ file, line, paths }) => paths?.join() ?? `${file}:${line}`);

test('a comment accepts its own code, on the next rule only', () => {
  const rules = `out/\r\n${ALLOW} unreachable-negation\r\n\r\n# why\r\n!out/a\r\n!out/b\r\n${ALLOW} leak\r\n!out/c\r\n`;
  expect(places('git', rules)).toEqual(['.gitignore:6', '.gitignore:8']);
});

test('a comment above an exception accepts what that lets in', () => {
  expect(places('git', `*.pem\n${ALLOW} leak\n!a.pem\n!b.pem\n`, ['a.pem', 'b.pem'])).toEqual(['b.pem']);
});

test.each(['git', 'docker'])('under %s, a path starts at the folder of the comment’s file', (dialect) => {
  const files = { 'ui/.gitignore': `${ALLOW} leak .env\n${ALLOW} leak /my keys/\n` };
  const paths = ['.env', 'ui/.env', 'ui/.env.local', 'ui/my keys/a.pem'];
  expect(places(dialect, files, paths)).toEqual(['.env', 'ui/.env.local']);
});

test('a file above the project names the whole way down', () => {
  const files = { '../.gitignore': `${ALLOW} leak ui/a.pem\n${ALLOW} leak b.pem\n` };
  expect(places('git', files, ['a.pem', 'b.pem'], { layout: { location: 'ui/' } })).toEqual(['b.pem']);
});

test('an accepted path leaves a problem that it shares with others', () => {
  const paths = ['a.log', 'b.log'];
  expect(
    places('git', `*.log\n${ALLOW} tracked-file a.log\n`, paths, { options: { tracked: paths } }),
  ).toEqual(['b.log']);
});

test.each([
  ['git', 'out/\n!out/a\n', [], { '.gitignore': `out/\n${ALLOW} unreachable-negation\n!out/a\n` }],
  ['git', { 'ui/.gitignore': 'a' }, ['ui/.env'], { 'ui/.gitignore': `a\n${ALLOW} leak .env\n` }],
  [
    'npm',
    { 'package.json': '{"name":"a","version":"1.0.0"}' },
    ['.env'],
    { '.gitignore': `${ALLOW} leak .env\n` },
  ],
])(
  'under %s with %j, the comment is the last fix, and no part of Fix all',
  (dialect, rules, paths, files) => {
    const scenario = scenarioOf(dialect, rules, paths);
    const [problem] = warnings(scenario);
    const { fixes } = searchFixes(scenario, { kind: 'problem', code: problem.code, place: problem });
    expect(fixes.length).toBeGreaterThan(1);
    expect(fixes.at(-1)).toMatchObject({ title: ACCEPT, files });
    expect(warnings(edited(scenario, files))).toEqual([]);
    expect(JSON.stringify(searchFixes(scenario, { kind: 'problems' }))).not.toContain(ALLOW);
  },
);
