import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { evaluate } from '../../..';
import { CATALOG } from '../../../dialects/catalog';
import { caveatsOf } from '../../../workspace/caveats';
import { decodeLink } from '../../../workspace/format/link';
import { fitted, readDiff, versionsIn } from './diff';
import { placePaste } from './place';
import { placeBuild } from './placeBuild';
import { recognise } from './recognise';
import { seeded } from '../../../../../test/support/random';
import { outcomeOf, scenarioOf } from '../../../../../test/support/scenarios';

const paste = (text, scenario = scenarioOf('git', {}), open = undefined) =>
  placePaste(recognise(text), scenario, open).scenario;
const header = (name) => `diff --git a/${name} b/${name}\nindex 1..2 100644\n--- a/${name}\n+++ b/${name}\n`;
const HUNK = '@@ -1,2 +1,2 @@\n *.log\n-dist\n+/dist\n';

test('git’s own diff gives both texts back, or says that it is a part', () => {
  const folder = mkdtempSync(join(tmpdir(), 'diff-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const kinds = fc.array(fc.constantFrom(...'======-+'), { minLength: 1, maxLength: 14 });
  fc.assert(
    fc.property(kinds, (marks) => {
      const [before, after] = ['+', '-'].map((not) =>
        marks.map((mark, at) => (mark === not ? '' : `${'-+@ '[at % 4]}r${at}\n`)).join(''),
      );
      fc.pre(before !== after && before !== '' && after !== '');
      writeFileSync(join(folder, 'a'), before);
      writeFileSync(join(folder, 'b'), after);
      const [diff] = readDiff(
        spawnSync('git', ['diff', '--no-index', 'a', 'b'], { cwd: folder, encoding: 'utf8' }).stdout,
      );
      const whole = { before, after, isWhole: true };
      if (versionsIn(diff).isWhole) expect(versionsIn(diff)).toEqual(whole);
      expect([fitted(diff, before), fitted(diff, after)]).toEqual([whole, whole]);
    }),
    seeded(40),
  );
});

test.each([
  ['from git', header('.gitignore') + HUNK],
  [
    'in a mail',
    `Subject: x\n---\n${header('Makefile')}@@ -1 +1 @@\n-a\n+b\n${header('.gitignore')}${HUNK}-- \n2.40\n`,
  ],
  ['quoted', (header('.gitignore') + HUNK).replace(/^(?=.)/gm, '> ')],
  ['through Windows', (header('Node.gitignore') + HUNK).replaceAll('\n', '\r\n')],
  ['from a pull request’s page', `.gitignore\nViewed\n${HUNK.replace(' *', '*')}`],
  ['in a fence, without a header', '```diff\n *.log\n-dist\n+/dist\n```'],
])('a diff %s opens before and after', (_, text) => {
  const { files, before } = paste(text);
  expect([before.files, files]).toEqual([
    { '.gitignore': '*.log\ndist\n' },
    { '.gitignore': '*.log\n/dist\n' },
  ]);
});

test('a diff of part of a file says so, until the whole file is there', () => {
  const doubts = (scenario) => evaluate(scenario).diagnostics.filter(({ code }) => code === 'not-modelled');
  const diff = `${header('.dockerignore')}@@ -7,2 +7,3 @@ a\n b\n+c\n d\n`;
  const part = paste(diff);
  expect([part.dialect, doubts(part)[0].message]).toEqual([
    'docker',
    expect.stringContaining('only part of .dockerignore'),
  ]);
  const whole = paste(diff, paste('a\nb\nd\n', part, '.dockerignore'));
  expect([whole.files['.dockerignore'], doubts(whole)]).toEqual(['a\nb\nc\nd\n', []]);
  expect(doubts(paste(header('.gitignore') + HUNK))).toEqual([]);
});

test('a new file was not there before, and a deleted one is not there after', () => {
  const { files, before } = paste(
    '--- /dev/null\n+++ b/web/.gitignore\n@@ -0,0 +1 @@\n+a\n--- a/.gitignore\n+++ /dev/null\n@@ -1 +0,0 @@\n-b\n',
  );
  expect([before.files, files]).toEqual([{ '.gitignore': 'b\n' }, { 'web/.gitignore': 'a\n' }]);
});

const sample = (name) => readFileSync(`test/pastes/${name}.txt`, 'utf8');
const withRules = (text, dialect = 'git', file = '.gitignore') => scenarioOf(dialect, { [file]: text });

test.each([
  ['other lines', 'a\nb\n', header('.gitignore') + HUNK],
  ['the hunk’s lines twice', '*.log\ndist\n*.log\ndist\n', header('.gitignore') + HUNK],
  ['a file that the diff calls new', 'a\n', '--- /dev/null\n+++ b/.gitignore\n@@ -0,0 +1 @@\n+b\n'],
  ['other lines than a bare hunk', 'a\n', ' *.log\n-dist\n+/dist\n'],
])('a diff does not fit %s', (_, text, diff) =>
  expect(() => paste(diff, withRules(text))).toThrow('does not fit the .gitignore'),
);

test('a diff that has lost its CRs fits a file that has them', () =>
  expect(paste(header('.gitignore') + HUNK, withRules('*.log\r\ndist\r\nx\r\n')).files).toEqual({
    '.gitignore': '*.log\r\n/dist\r\nx\r\n',
  }));

test('a diff selects the tool that owns its file, though the one on screen reads it too', () =>
  expect(paste(header('.gitignore') + HUNK, scenarioOf('npm', {})).dialect).toBe('git'));

test('a diff moves a rule file, or renames it away', () => {
  const moved = paste(sample('rules-moved'));
  expect([moved.before.files, moved.files]).toEqual([
    { '.gitignore': '.env\ndist\n' },
    { 'web/.gitignore': '.env\ndist\n*.map\n' },
  ]);
  const gone = paste(sample('rules-renamed'), withRules('test\n', 'git', '.npmignore'));
  expect([gone.dialect, gone.before.files, gone.files]).toEqual(['npm', { '.npmignore': 'test\n' }, {}]);
  expect(() => paste(sample('rules-renamed'))).toThrow('does not show its rules');
});

test('a new empty file counts', () => {
  const diff = 'diff --git a/.npmignore b/.npmignore\nnew file mode 100644\nindex 0000000..e69de29\n';
  const start = scenarioOf('git', {
    '.gitignore': '.env\n',
    'package.json': '{"name":"a","version":"1.0.0"}',
  });
  const after = paste(diff, start);
  const results = [after.before.files, after.files].map(
    (files) => evaluate({ ...after, files }).verdict('.env').ignored,
  );
  expect([after.dialect, results]).toEqual(['npm', [true, false]]);
});

test('a subfolder’s .dockerignore is read in that folder', () => {
  const scenario = paste(header('web/.dockerignore') + HUNK);
  expect(evaluate(scenario).verdict('web/dist').rule).toMatchObject({ file: 'web/.dockerignore', line: 2 });
});

test('nothing of a pull request but its rule files is kept', () => {
  const { scenario, note } = placePaste(recognise(sample('pull-request')), scenarioOf('git', {}));
  expect(JSON.stringify(scenario)).not.toContain('PRIVATE');
  expect(note).toContain('package.json');
});

test('a Dockerfile and a compose file give Docker their paths, and nothing else', async () => {
  const start = scenarioOf('git', { '.gitignore': 'a\n' }, ['web/a']);
  const compose = `${sample('compose').replace('build: .', 'build: web')}  far:\n    build: https://me:PRIVATE@example.invalid/x.git\n`;
  const built = (await placeBuild(recognise(compose), start)).scenario;
  const { scenario } = await placeBuild(recognise(sample('dockerfile')), built);
  expect(scenario).toMatchObject({
    dialect: 'docker',
    files: start.files,
    paths: ['web/a', 'web/Dockerfile'],
  });
  expect(scenario.layout).toEqual({
    builds: [{ context: 'web/', dockerfile: 'web/Dockerfile' }],
    dockerfiles: [{ file: 'web/Dockerfile', sources: [{ line: 3, path: '' }] }],
  });
  expect(JSON.stringify(scenario)).not.toContain('PRIVATE');
});

test.each([
  [header('main.c') + HUNK, 'no rule file'],
  [`${header('package.json')}@@ -5,1 +5,1 @@\n-"a"\n+"b"\n`, 'Paste the whole file'],
  ['@@ -1,2 +1,3 @@\na\nb\nc\n', 'lost its'],
  [(header('.gitignore') + HUNK).repeat(2), 'more than once'],
  ['x'.repeat(9000), 'limit'],
])('what cannot be opened says why: %#', (text, reason) => expect(() => paste(text)).toThrow(reason));

test.each([
  ["import js from '@eslint/js';\nexport default [{ ignores: ['dist/'] }];", 'eslint', 'eslint.config.js'],
  ["module.exports = [{ ignores: ['dist/'] }];", 'eslint', 'eslint.config.js'],
  [
    "import type { Linter } from 'eslint';\nexport default [{ ignores: ['dist/'] }] satisfies Linter.Config[];",
    'eslint',
    'eslint.config.ts',
  ],
  ["ignores: ['dist/'],", 'eslint', 'eslint.config.js'],
  ["globalIgnores(['dist/'])", 'eslint', 'eslint.config.js'],
  [
    '{ "name": "a", "version": "1.0.0", "files": ["src"], "scripts": { "a": "rsync -a a b" } }',
    'npm',
    'package.json',
  ],
  ['"files": ["src"],', 'npm', 'package.json'],
  ['$ rsync -a --exclude=dist ./ out/', 'rsync', 'rsync-command.txt'],
  ["rg --files -g '!dist'", 'ripgrep', 'rg-command.txt'],
])('%j selects its tool and its file', (text, dialect, file) => {
  const scenario = paste(text, scenarioOf('docker', {}, ['dist/a.js', 'src/a.js']));
  const { verdict } = evaluate(scenario);
  expect([scenario.dialect, scenario.view.file]).toEqual([dialect, file]);
  expect(scenario.paths.map((path) => verdict(path).ignored)).toEqual([true, false]);
});

test('a config replaces the project’s own, whatever its ending', () => {
  const text = 'export default [{ ignores: [] }];';
  expect(paste(text, scenarioOf('git', { 'eslint.config.mjs': '' })).files).toEqual({
    'eslint.config.mjs': text,
  });
});

test.each([
  ['docker', 'dist\n', '.dockerignore'],
  ['npm', 'dist\n', '.npmignore'],
  ['rsync', 'dist\n', 'exclude.txt'],
  ['rsync', '# a\n- dist\n', 'rsync-filter.txt'],
  ['rclone', '- dist/**\n', 'rclone-filter.txt'],
  ['rclone', 'dist/**\n', 'exclude.txt'],
  ['rsync', '--exclude=dist', 'rsync-command.txt'],
])('under %s, %j over lent rules becomes %s', (dialect, text, file) => {
  const scenario = paste(
    text,
    scenarioOf(dialect, { '.gitignore': 'old\n' }, ['dist/a'], { rulesOf: 'git' }),
    '.gitignore',
  );
  expect(scenario).toMatchObject({
    dialect,
    rulesOf: undefined,
    files: { '.gitignore': 'old\n', [file]: text },
  });
  expect(evaluate(scenario).verdict('dist/a').ignored).toBe(true);
});

test.each([
  '+ a/\n- *\n',
  '-//depot/a/... //c/a/...\n+//depot/b/... //c/b/...',
  '#rules=below\n*.log\n',
  '{a,b}.log',
  '[Bb]in/',
])('%j is rules', (text) => expect(recognise(text).kind).toBe('rules'));

test('a link can be written by hand', () => {
  const link = 'https://example.com/#rules=*.c++%0A!%C3%A9%26%0A100%&paths=a.c++%0D%0Ab/%0A&utm=1';
  expect(recognise(link).kind).toBe('link');
  for (const text of [link, `See [this](${link.replace('&utm=1', '')}).`, `<${link}> and more`])
    expect(decodeLink(text)).toEqual(scenarioOf('git', '*.c++\n!é&\n100%', ['a.c++', 'b/']));
});

test.each(CATALOG.map(({ id }) => id))('%s reads the rules of a hand-written link', (id) => {
  const scenario = decodeLink(`#dialect=${id}&rules=a`);
  expect([scenario.dialect, Object.values(scenario.files)[0]]).toEqual([id, 'a']);
});

test.each([
  ['#rules=a&dialect=__proto__', 'no tool'],
  ['#rules=a&paths=../a', 'points to the folder above'],
  ['#rules=%FF', '%25'],
  [`#rules=${'a'.repeat(9000)}`, 'limit'],
])('a hand-written link is checked like any other: %#', (link, reason) =>
  expect(() => decodeLink(link)).toThrow(reason),
);

test('rules that name .git and the Dockerfile are Docker’s', () => {
  expect(['.git\nDockerfile\n', '.git\n*.log\n'].map((text) => paste(text).dialect)).toEqual([
    'docker',
    'git',
  ]);
});

test.each([
  ["rsync -a --filter=':- .gitignore' . out", '.gitignore'],
  ['rsync -a --exclude-from=.rsyncignore . out', '.rsyncignore'],
])('after %s, pasted rules become the file that it asks for', (command, file) => {
  const start = { ...paste(command), paths: ['a.json'] };
  const { awaited } = caveatsOf(outcomeOf(start));
  const { scenario } = placePaste(recognise('*.json\n'), start, 'rsync-command.txt', awaited.file);
  expect(scenario.files).toEqual({ ...start.files, [file]: '*.json\n' });
  expect(evaluate(scenario).verdict('a.json').ignored).toBe(true);
  expect(caveatsOf(outcomeOf(scenario)).awaited).toBeUndefined();
});
