import { expect, test } from 'vitest';
import { evaluate } from '../..';
import { diagnose, scenarioOf } from '../../../../test/support/scenarios';
import { cutToWhatIsRead } from '../input/settingsFiles';

const manifest = (fields) => JSON.stringify({ name: 'demo', version: '1.0.0', ...fields });
const npm = (fields, paths, files = {}, more = {}) =>
  scenarioOf('npm', { 'package.json': manifest(fields), ...files }, paths, more);
const differences = (scenario) => diagnose(scenario).filter(({ code }) => code === 'npm-versions-differ');
function packed(scenario, version) {
  const { verdict } = evaluate(version ? { ...scenario, options: { version } } : scenario);
  return scenario.paths.filter((path) => !verdict(path).ignored);
}

test.each([
  [['*.txt', 'd/a.js'], ['a.txt', 'd/a.js', 'd/b.txt'], {}, '11', 'Write **/*.txt'],
  [['*.txt', 'd/a.js'], ['a.txt', 'd/a.js', 'd/b.txt'], {}, '12', 'Write /*.txt'],
  [['d', '!notes.md'], ['d/a.js', 'd/notes.md'], {}, '11', 'Write !**/notes.md'],
  [['d/a.js'], ['d/a.js'], { 'd/.gitignore': '*.js\n' }, '11', 'Add !/a.js to d/.gitignore'],
])('the edit for %j gives today’s result in both versions', (files, paths, others, version, title) => {
  const scenario = npm({ files }, paths, others, { options: { version } });
  const [{ fix }] = differences(scenario);
  expect(fix.title).toBe(title);
  const fixed = { ...scenario, files: { ...scenario.files, ...fix.apply(scenario.files) } };
  for (const each of ['11', '12']) expect(packed(fixed, each)).toEqual(packed(scenario));
});

test.each([
  [{ files: ['d', '!*.js'] }, 'd/a.js', ['warning']],
  // npm 11 does not enter a folder for a bare name.
  [{ files: ['*.js'] }, 'd/a.js', []],
  [{ files: ['d', '!*.js'], packageManager: 'npm@11.19.1' }, 'd/a.js', ['hint']],
  [{ files: ['d'] }, 'd/a.js', []],
  [{}, 'npm-shrinkwrap.json', ['warning']],
  [{}, 'bun.lock', ['hint']],
])('%j with %s gets %j', (fields, path, severities) =>
  expect(differences(npm(fields, [path])).map(({ severity }) => severity)).toEqual(severities),
);

test('a difference is only a hint where another tool publishes the package', () =>
  expect(differences(npm({ files: ['d', '!*.js'] }, ['d/a.js', 'pnpm-lock.yaml']))).toMatchObject([
    { severity: 'hint' },
  ]));

test('“packageManager” chooses the version, also from a workspace root, unless the option does', async () => {
  const fields = { packageManager: 'npm@12.2.3', patchedDependencies: { a: './a.patch' } };
  const own = npm({}, ['a.patch'], {
    'package.json': await cutToWhatIsRead('package.json', manifest(fields)),
  });
  expect([packed(own), packed(own, '11')]).toEqual([[], ['a.patch']]);
  const root = { '../package.json': manifest({ ...fields, workspaces: ['a'] }) };
  expect(packed(npm({}, ['bun.lock'], root, { layout: { location: 'a/' } }))).toEqual([]);
});

test.each([
  [['Lib'], ['lib/a.js'], []],
  [['*.js'], ['[id].js', 'a.js'], ['a.js']],
  [['.'], ['a.js'], []],
])('npm 12 looks %j up on disk', (files, paths, expected) =>
  expect(packed(npm({ files }, paths), '12')).toEqual(expected),
);
