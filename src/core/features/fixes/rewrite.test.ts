import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { evaluate } from '../..';
import { DIALECTS } from '../../dialects/registry';
import { addPatterns } from '../arrange/addPatterns';
import { addPath, movePath, removePath } from '../arrange/treeEdits';
import { gitScenarioArbitrary, seeded } from '../../../../test/support/random';
import { edited, minimise, scenarioOf, searchFixes } from '../../../../test/support/scenarios';

const REASONS = {
  keep: 'only this',
  path: 'only this',
  name: 'of this name',
  extension: 'ends in',
  folder: 'the folder',
};

function wishFor(scenario, path, wish) {
  const want = wish === 'keep' ? 'included' : 'ignored';
  const { fixes, whyNone } = searchFixes(scenario, { kind: 'path', path, want });
  const fix = fixes.find(({ reason }) => reason.includes(REASONS[wish])) ?? fixes[0];
  return fix ? { possible: true, ...fix } : { possible: false, reason: whyNone };
}

test.each([
  [
    'git',
    'application/\n',
    'application/language/gr/',
    'keep',
    '!/application/\n/application/*\n!/application/language/\n/application/language/*\n!/application/language/gr/\n',
  ],
  ['git', '*.log\n', 'a/b.log', 'keep', '!/a/b.log\n'],
  ['p4', 'build/\n', 'build/a/b', 'keep', '!/build/a/b\n'],
  ['docker', 'build\n', 'build/a/b', 'keep', '!build/a/b\n'],
  ['docker', 'b*\n', 'build/', 'keep', '!build\n'],
  ['docker', '', 'a/build/', 'path', 'a/build\n'],
  ['git', '', 'a/b.tar.gz', 'extension', '*.gz\n'],
  ['git', '', 'a/b/c', 'folder', '/a/b/\n'],
  ['git', '', 'a/#b', 'name', '\\#b\n'],
  ['git', '', '!a[1]* ', 'name', '\\!a\\[1]\\*\\ \n'],
  ['docker', '', 'a/b.log', 'extension', '**/*.log\n'],
  ['hg', '', 'a/#b', 'path', 'rootglob:a/\\#b\n'],
])('%s: after %j, %s and "%s" add %j', (dialect, text, path, wish, added) => {
  // With a file beside the way, nothing wider than the path itself will do.
  const neighbour = `${path.split('/')[0]}/other`;
  const paths = [path.endsWith('/') ? `${path}file` : path, ...(wish === 'keep' ? [neighbour] : [])];
  const scenario = scenarioOf(dialect, text, paths);
  expect(Object.values(wishFor(scenario, path, wish).files)).toEqual([text + added]);
});

test('the way to a path is opened through the rule files on it', () => {
  const files = { '.gitignore': 'a/\n', 'a/b/.gitignore': 'c/\n' };
  expect(
    wishFor(scenarioOf('git', files, ['a/b/c/keep', 'a/b/c/x', 'a/y']), 'a/b/c/keep', 'keep'),
  ).toMatchObject({
    files: {
      '.gitignore': 'a/\n!/a/\n/a/*\n!/a/b/\n/a/b/*\n',
      'a/b/.gitignore': 'c/\n!/c/\n/c/*\n!/c/keep\n',
    },
    others: [],
  });
});

test('keeping a path that one rule names removes that rule', () => {
  expect(wishFor(scenarioOf('git', 'x\n/a\n', ['a']), 'a', 'keep').files).toEqual({ '.gitignore': 'x\n' });
});

test('editing Theme Kit’s YAML leaves its other values as they were', () => {
  const text = 'development:\n  password: 0123\n  theme_id: 12345678901234567890\n';
  const { files } = wishFor(scenarioOf('themekit', text, ['assets/a.psd']), 'assets/a.psd', 'extension');
  expect(files).toEqual({ 'config.yml': `${text}  ignore_files:\n  - "*.psd"\n` });
});

test('the other files that would change are listed', () => {
  expect(wishFor(scenarioOf('git', '', ['a.log', 'b/c.log', 'd']), 'a.log', 'extension').others).toEqual([
    { path: 'b/c.log', ignored: true },
  ]);
});

test.each([
  ['p4', '', 'a*b', 'path', 'no way to write'],
  ['p4', '', 'end ', 'name', 'no way to write'],
  ['crs', '', 'a#b', 'path', 'no way to write'],
  ['sublime', '{"file_exclude_patterns": "*.x"}', 'a', 'path', 'no way to write'],
  ['hg', 'glob:*.log', 'a.log', 'keep', 'no “!” exceptions'],
  ['helm', '', 'Chart.yaml', 'path', 'Chart.yaml file is missing'],
  ['npm', '', 'README.md', 'path', 'always packs the README'],
])('%s: %j, %s and "%s" are not possible', (dialect, text, path, wish, reason) => {
  expect(wishFor(scenarioOf(dialect, text, [path]), path, wish)).toEqual({
    possible: false,
    reason: expect.stringContaining(reason),
  });
});

describe.each(DIALECTS)('in the example for $info.id', ({ info, guide, writer }) => {
  test('each file can be flipped, or the reason why not is given', () => {
    const scenario = { version: 1, dialect: info.id, ...guide.example };
    const before = evaluate(scenario);
    for (const path of scenario.paths) {
      const { ignored, rule } = before.verdict(path);
      const proposal = wishFor(scenario, path, ignored ? 'keep' : 'path');
      const isFixed =
        (ignored && writer.cannotKeep !== undefined) ||
        path === 'Chart.yaml' ||
        (info.id === 'npm' && (rule?.file === undefined || path === 'index.js'));
      if (!proposal.possible) expect(isFixed, `${path}: ${proposal.reason}`).toBe(true);
      else
        expect([
          evaluate(edited(scenario, proposal.files)).verdict(path).ignored,
          evaluate(edited(scenario, proposal.files)).refusal,
        ]).toEqual([!ignored, undefined]);
    }
  });
});

test('minimising keeps the verdict, its rule and the negation that lost, and nothing private', () => {
  const scenario = scenarioOf(
    'git',
    { '.gitignore': '# secret\n*.o\nbuild/\nx\n!build/keep\n', 'secret/.gitignore': 'a\n' },
    ['secret/a', 'build/keep', 'build/b'],
    {
      title: 'secret',
      options: { tracked: ['secret/a'] },
      expect: { 'secret/a': 'ignored', 'build/keep': 'included' },
    },
  );
  const small = minimise(scenario, 'build/keep');
  expect(small).toMatchObject({
    files: { '.gitignore': '\n\nbuild/\n\n!build/keep\n' },
    paths: ['build/keep'],
    expect: { 'build/keep': 'included' },
  });
  expect(JSON.stringify(small)).not.toContain('secret');
});

test.each([
  [
    'npm',
    'dist/cart.js',
    { '.gitignore': '\ndist/\n', 'package.json': '{"name":"a","version":"1.0.0","main":"dist/index.js"}' },
  ],
  ['docker', '.env', { '.gitignore': '\n\n.env\n' }],
])('minimising keeps why %s sends %s', (dialect, path, causes) => {
  const files = {
    'package.json': '{"name":"a","version":"1.0.0","main":"dist/index.js"}',
    '.gitignore': 'x\ndist/\n.env\n',
  };
  const scenario = scenarioOf(dialect, files, [path, 'dist/index.js'], { layout: { isOpened: true } });
  expect(minimise(scenario, path).files).toEqual(causes);
});

test('a minimised scenario gives the same verdict from the same rule', () => {
  fc.assert(
    fc.property(gitScenarioArbitrary(), (scenario) => {
      const [path] = scenario.paths;
      const small = minimise(scenario, path);
      const [before, after] = [scenario, small]
        .map((each) => evaluate(each).verdict(path))
        .map(({ ignored, rule }) => [ignored, rule?.file, rule?.line, rule?.text]);
      expect([after, small.paths]).toEqual([before, [path]]);
    }),
    seeded(40),
  );
});

test('renaming and removing a path carry along all that is said about it', () => {
  const scenario = scenarioOf('git', { 'a/.gitignore': 'x' }, ['a/b/c', 'ab'], {
    options: { tracked: ['a/b/c'] },
    expect: { 'a/b/c': 'ignored' },
    selected: 'a/b/',
  });
  expect(movePath(scenario, 'a/', 'z')).toMatchObject({
    files: { 'z/.gitignore': 'x' },
    paths: ['z/b/c', 'ab'],
    options: { tracked: ['z/b/c'] },
    expect: { 'z/b/c': 'ignored' },
    selected: 'z/b/',
  });
  expect(removePath(scenario, 'a/b/c')).toMatchObject({ paths: ['ab', 'a/b/'], options: { tracked: [] } });
  expect(() => movePath(scenario, 'ab', 'a')).toThrow('already exists');
  expect(() => movePath(scenarioOf('p4', { '/etc/a': '', '/etc/b': '' }), '/etc/a', '/etc/b')).toThrow(
    'already exists',
  );
  expect(() => movePath(scenario, 'a/', 'a/b/a')).toThrow('into itself');
  expect(() => movePath(scenario, 'a/b/c', 'a/b')).toThrow('already exists');
  expect(movePath(scenario, 'a/b/c', 'c').paths).toEqual(['c', 'ab', 'a/b/']);
  expect(movePath({ ...scenario, expect: { 'a/b': 'ignored' } }, 'a/b/', 'b/').expect).toEqual({
    b: 'ignored',
  });
  expect(() => addPath(scenario, 'ab/c')).toThrow('is a file');
});

test('adding patterns skips lines that are there, but not blank ones', () => {
  expect(addPatterns('*.log\r\n', ['', '# Temporary', '*.log', '!work', '!work', ''])).toMatchObject({
    text: '*.log\r\n\r\n# Temporary\r\n!work\r\n\r\n',
    skipped: ['*.log', '!work'],
  });
});
