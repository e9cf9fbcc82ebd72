import { expect, test } from 'vitest';
import { evaluate } from '../..';
import { diagnose, scenarioOf } from '../../../../test/support/scenarios';

const warnings = (...args: Parameters<typeof scenarioOf>) =>
  evaluate(scenarioOf(...args)).diagnostics.filter(({ severity }) => severity !== 'hint');

test.each([
  ['git', '.gitignore.txt', '“.txt”'],
  ['git', 'web/.gitignore.TXT', '“.txt”'],
  ['git', 'gitignore', 'leading dot'],
  ['git', 'gitignore.txt', '“.txt”'],
  ['git', '.gitignore ', 'stray space'],
  ['git', ' .gitignore', 'stray space'],
  ['git', '.GitIgnore', 'letter case'],
  ['git', '.gitingore', 'misspelt'],
  ['git', '.gitigonre', 'misspelt'],
  ['git', '.git-ignore', 'misspelt'],
  ['git', '.gtiignore', 'misspelt'],
  ['docker', '.dockerigore', 'misspelt'],
  ['docker', '.dokerignore', 'misspelt'],
  ['docker', '.Dockerignore', 'letter case'],
  ['docker', 'docker/.dockerignore', 'only at the root'],
  ['npm', '.npmingore', 'misspelt'],
  ['hg', 'src/.hgignore', 'only at the root'],
  ['p4', '.p4ignore.txt', '“.txt”'],
])('%s says why %j does not count', (dialect, path, cause) => {
  expect(warnings(dialect, {}, [path])).toMatchObject([
    { file: path, message: expect.stringContaining(cause) },
  ]);
});

test.each([
  [
    'git',
    [
      '.gitignore~',
      '.gitignore.bak',
      'Node.gitignore',
      '_gitignore',
      'gitignore.js',
      '.bitignore',
      '.dockerigore',
    ],
  ],
  ['git', ['.gitignore', 'gitignore', 'templates/app/gitignore', 'out/.gitignore.txt']],
  ['hg', ['.rgignore', '.agignore', '.ignore']],
  ['npm', ['.pnpmignore', '.nvmignore', '.gitignore.txt']],
  ['docker', ['Dockerfile2.dockerignore', 'out/.dockerignore']],
  ['p4', ['p4ignore.txt']],
])('%s takes none of %j for a slip', (dialect, paths) => {
  expect(warnings(dialect, 'out\n', paths)).toEqual([]);
});

test('a name in an installed package is no slip either', () => {
  expect(warnings('git', 'out\n', ['node_modules/a/gitignore'])).toMatchObject([
    { code: 'installed-packages' },
  ]);
});

test('a misnamed file has one warning, with the command that renames it unless that name is taken', () => {
  const commands = (files) => diagnose(scenarioOf('git', files)).map(({ command }) => command);
  expect(commands({ '.gitignore ': '' })).toEqual(["mv -i -- '.gitignore ' .gitignore"]);
  expect(commands({ '.gitignore ': '', '.gitignore': '' })).toEqual([undefined]);
});

test('P4IGNORE warns where it names no file, and of the usual file that it leaves out', () => {
  const said = (files, paths) =>
    warnings('p4', files, paths, { options: { p4ignore: 'a.txt;b.txt' } }).map(({ message }) => message);
  expect(said({}, [])).toEqual([expect.stringContaining('“a.txt;b.txt”, but there is no such file')]);
  expect(said({}, ['a.txt'])).toEqual([expect.stringContaining('its text is not known')]);
  expect(said({ 'sub/b.txt': '' }, [])).toEqual([]);
  expect(said({ 'a.txt': '' }, ['.p4ignore'])).toEqual([expect.stringContaining('look for a.txt and b.txt')]);
});
