import { expect, test } from 'vitest';
import { diagnose, scenarioOf, workspaceOf } from '../../../../test/support/scenarios';
import { why } from '../../../cli/why';

const PACKAGE = 'node_modules/ms/index.js';
const warnings = (...scenario) =>
  diagnose(scenarioOf(...scenario)).filter(({ severity }) => severity !== 'hint');
const committed = (rules, paths) => warnings('git', rules, paths, { options: { tracked: paths } });

test('each missing rule is one warning, which asks for the folder to be ignored', () => {
  const paths = [PACKAGE, `web/${PACKAGE}`, 'shopenv/pyvenv.cfg', 'shopenv/lib/site-packages/six.py'];
  expect(warnings('git', '', paths)).toMatchObject([
    {
      code: 'installed-packages',
      message: expect.stringContaining('holds installed packages, and git would add it and 1 more like it.'),
      paths: ['node_modules/', 'web/node_modules/'],
      wants: { path: 'node_modules/', want: 'ignored' },
    },
    { code: 'installed-packages', paths: ['shopenv/'] },
  ]);
});

test.each([
  ['', ['node_modules/']],
  ['/node_modules\n', [`web/${PACKAGE}`]],
  ['*\n!*/\n!*.js\n', [PACKAGE]],
  ['', ['composer.json', 'vendor/autoload.php']],
])('under %j, git would add %j', (rules, paths) => {
  expect(warnings('git', rules, paths)).toMatchObject([{ code: 'installed-packages' }]);
});

test.each([
  ['git', 'node_modules\n', [PACKAGE]],
  ['git', 'node_modules/*\n!.gitkeep\n', [PACKAGE, 'node_modules/.gitkeep']],
  ['git', { '.venv/.gitignore': '*\n' }, ['.venv/pyvenv.cfg']],
  ['git', 'node_modules\n!/lib/node_modules\n', [`lib/${PACKAGE}`]],
  ['git', '', ['go.mod', 'vendor/modules.txt', `test/fixtures/a/${PACKAGE}`, 'env/prod.yml']],
  ['ripgrep', '', [PACKAGE]],
])('%s is quiet under %j about %j', (dialect, rules, paths) => {
  expect(warnings(dialect, rules, paths)).toEqual([]);
});

test('what is committed is a warning, unless it was plainly meant', () => {
  expect(committed('', ['package.json', PACKAGE])[0].message).toContain('git tracks it');
  expect(committed('', ['package.json', 'action.yml', PACKAGE])).toEqual([]);
  expect(committed('', ['test/a/package.json', `test/a/${PACKAGE}`])).toEqual([]);
  expect(committed('', ['package.json', `src/${PACKAGE}`])).toEqual([]);
  expect(committed('', ['Podfile', 'Pods/Manifest.lock'])).toEqual([]);
});

test('a cause that has its own warning does not get a second', () => {
  expect(committed('node_modules\n', ['package.json', PACKAGE])).toMatchObject([{ code: 'tracked-file' }]);
  expect(warnings('git', './node_modules\n', [PACKAGE])).toMatchObject([{ file: '.gitignore' }]);
  expect(
    warnings('git', { '.gitignore.txt': 'a\nnode_modules\n' }, [PACKAGE, '.gitignore.txt']),
  ).toMatchObject([{ code: 'misnamed-file' }]);
});

test('why tells it only for a path in the folder', () => {
  const workspace = workspaceOf(scenarioOf('git', '', [PACKAGE, 'app.js']));
  expect(why(workspace, PACKAGE).diagnostics).toMatchObject([{ code: 'installed-packages' }]);
  expect(why(workspace, 'app.js').diagnostics).toEqual([]);
});
