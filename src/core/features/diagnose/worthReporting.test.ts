import { expect, test } from 'vitest';
import { evaluate } from '../..';
import { scenarioOf } from '../../../../test/support/scenarios';

const opened = (dialect, files, paths = [], layout = {}) =>
  evaluate(scenarioOf(dialect, files, paths, { layout: { isOpened: true, ...layout } })).diagnostics;
const places = (diagnostics) => diagnostics.map(({ code, file }) => `${code} ${file}`);
const manifest = (rest = {}) => JSON.stringify({ name: 'a', version: '1.0.0', ...rest });

test('a rule file in a folder that is left out is mentioned only for a negation', () => {
  const files = {
    '.gitignore': '.venv/\nout/\nnode_modules\n',
    '.venv/.gitignore': '*\n*\n./a\n',
    'out/.gitignore': '!keep\n./a\n',
    'node_modules/a/.gitignore': '!keep\n',
    '.dockerignore': '!a\n',
  };
  expect(places(opened('git', files))).toEqual(['unread-file out/.gitignore']);
  expect(places(evaluate(scenarioOf('git', files)).diagnostics)).toContain('unread-file .venv/.gitignore');
});

test('npm says nothing of git’s files, but does of its own that a list replaces', () => {
  const files = {
    'package.json': manifest({ files: ['a.js'] }),
    '.gitignore': 'a\n',
    'test/.gitignore': '!a\n',
  };
  expect(opened('npm', files, ['a.js'])).toEqual([]);
  expect(places(opened('npm', { ...files, '.npmignore': 'a\n' }, ['a.js']))).toEqual([
    'unread-file .npmignore',
  ]);
});

test('an opened project has one hint a file for idle rules, and typed rules have one each', () => {
  const files = { '.gitignore': 'a\nb\nc\nd\n' };
  expect(opened('git', files, ['b'])).toMatchObject([
    { severity: 'hint', line: 1, message: '3 rules affect no file here: lines 1, 3, 4.' },
  ]);
  expect(evaluate(scenarioOf('git', files, ['b'])).diagnostics).toHaveLength(3);
});

test('the global file is judged once, however many repositories read it', () => {
  const found = opened('git', { '~/.config/git/ignore': 'a\nb\nb\n' }, ['a', 'in/b'], {
    repositories: ['in/'],
  });
  expect(places(found)).toEqual(['duplicate-rule ~/.config/git/ignore']);
});

test('two commands for one file are no duplicate', () => {
  const files = { 'package.json': manifest({ main: 'cli.js', bin: { long: 'cli.js', short: 'cli.js' } }) };
  expect(evaluate(scenarioOf('npm', files, ['cli.js'])).diagnostics).toEqual([]);
});

test.each(['storage/logs/\n!storage/logs/.gitkeep\n', 'deploy/prod/secrets.json\n!*.json\n'])(
  'the dead rule in %j is a warning in a clone, which lacks the folder',
  (rules) =>
    expect(opened('git', { '.gitignore': rules })).toContainEqual(
      expect.objectContaining({ severity: 'warning' }),
    ),
);

test.each([
  ['package-lock.json', '.gitignore', 'warning'],
  ['pnpm-lock.yaml', '.gitignore', 'hint'],
  ['pnpm-lock.yaml', 'a/.gitignore', 'warning'],
])('with %s, a package’s main file that %s ignores is a %s', (lock, file, severity) => {
  const files = {
    'package.json': JSON.stringify({ workspaces: ['a'] }),
    'a/package.json': manifest({ main: './dist/index.js' }),
    [file]: 'dist\n',
  };
  const more = { options: { package: 'a' }, layout: { isOpened: true } };
  const { diagnostics } = evaluate(scenarioOf('npm', files, [lock], more));
  expect(diagnostics.filter(({ code }) => code === 'needed-file')).toMatchObject([{ severity }]);
});
