import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { askGit } from '../../../../test/support/disk';
import { seeded } from '../../../../test/support/random';
import { diagnose, edited, fixesOn, scenarioOf, workspaceOf } from '../../../../test/support/scenarios';
import { builtBy } from '../../../../test/support/shellFolder';

const ignores = (scenario, path) => workspaceOf(scenario).verdictOn(path).ignored;
const MANIFEST = '{"name":"a","version":"1.0.0"}';

const mistakes = ['mistakes', 'fixes']
  .flatMap((name) => readFileSync(`test/${name}.jsonl`, 'utf8').trim().split('\n'))
  .map((line) => JSON.parse(line));

test.each(mistakes)('$id: the line is named, and the first fix does what was meant', (mistake) => {
  const { dialect, files, path, want, blame, also = [], unchanged = [], gitStillIgnores = [] } = mistake;
  const scenario = scenarioOf(dialect, files, [path, ...also, ...unchanged], {
    layout: { isOpened: true, unopened: ['.git/'] },
    options: { tracked: mistake.tracked ?? [] },
  });
  const { nearMisses, loser } = workspaceOf(scenario).why(path);
  const named = nearMisses[0]?.rule ?? loser?.rule;
  if (blame) expect(`${named.file}:${named.line}`).toBe(blame);
  expect(nearMisses.map(({ rule }) => `${rule.file}:${rule.line}`)).not.toContain(mistake.innocent);
  // A tracked file would hide what the rules do to it.
  const fixed = { ...edited(scenario, fixesOn(scenario, path)[0].files), options: {} };
  for (const each of [path, ...also]) expect(ignores(fixed, each), each).toBe(want === 'ignored');
  for (const each of unchanged) expect(ignores(fixed, each), each).toBe(ignores(scenario, each));
  for (const each of gitStillIgnores) expect(ignores({ ...fixed, dialect: 'git' }, each), each).toBe(true);
  if (mistake.addsNoFile) expect(Object.keys(fixed.files)).toEqual(Object.keys(files));
});

test.each([
  ['git', '.env  # my secrets\n', '.env', '# my secrets\n.env\n'],
  ['git', '"./out" # built\n', 'out/a', '# built\n/out\n'],
  ['git', '.\\bin\\Debug\\\n', 'bin/Debug/a', '/bin/Debug/\n'],
  ['git', 'node_modules\\n.temp\n', '.temp/a', 'node_modules\n.temp\n'],
  ['git', 'src\\new\n', 'src/new/a', 'src/new\n'],
  ['git', '^.*\\.bak$\n', 'a/b.bak', '*.bak\n'],
  ['git', '/Users/kim/shop/data/raw\n', 'data/raw/a', '/data/raw\n'],
  ['git', 'node_module/\n', 'node_modules/a', 'node_modules/\n'],
  ['git', '*.log.env\n', '.env', '*.log\n.env\n'],
  ['git', '.env\n', '.env.local', '.env\n.env.*\n'],
  ['git', '*.log\n!./keep.log\n', 'keep.log', '*.log\n!/keep.log\n'],
  ['git', '*\n!*.c\n', 'a/b.c', '*\n!*/\n!*.c\n'],
  ['git', '*\n!docs/\n', 'docs/a', '*\n!docs/\n!docs/**\n'],
  ['hg', 'syntax: glob\n./out\n*.JPG\n', 'a.jpg', 'syntax: glob\n./out\n*.JPG\n*.jpg\n'],
  ['rsync', 'rsync -a --exclude=.log ./ d', 'a.log', "rsync -a --exclude='*.log' ./ d"],
  ['rclone', 'rclone sync . d --exclude out', 'out/a', "rclone sync . d --exclude 'out/**'"],
  [
    'eslint',
    "export default [{ ignores: ['gen'] }];",
    'a/gen/b.js',
    "export default [{ ignores: ['**/gen'] }];",
  ],
  ['sublime', '{"file_exclude_patterns": ["*.{a,b}"]}', 'x.b', '{"file_exclude_patterns": ["*.a", "*.b"]}'],
])('%s: %j is repaired for %s', (dialect, rules, path, repaired) => {
  expect(Object.values(fixesOn(scenarioOf(dialect, rules, [path]), path)[0].files)).toEqual([repaired]);
});

test.each([
  ['docs/index.html', 'index.html'],
  ['dist/*.js', 'src/a.js'],
  ['Temporary Items', 'Items/a.cs'],
  ['tests', 'test/a.py'],
  ['config.json', 'config/a.js'],
  ['.env', '.env.example'],
  ['*.js.map', 'a.js'],
  ['.eslintcache', 'cache/a.go'],
  ['.gradle', 'build.gradle'],
  ['/var/log/*', 'pkg/log/a.go'],
  ['build/\n!*.md', 'build/a.md'],
])('no line of %j is blamed for %s', (rules, path) => {
  expect(workspaceOf(scenarioOf('git', `${rules}\nlast\n`, [path])).why(path).nearMisses).toEqual([]);
});

test.each([
  ['*\n!*.c\n', {}, ['a.c', 'src/b.c'], ['2 Add “!*/”']],
  ['*\n!docs/\n', {}, ['docs/a.md'], ['2 Add “!docs/**”']],
  ['*\n!*.c\n', {}, ['a.c', 'src/b.o'], []],
  ['*\n!.gitignore\n', {}, ['a/.gitignore'], []],
  ['*\n!src/\n!src/*.c\n', {}, ['src/a.c', 'src/a.o'], []],
  ['*\n!data/\n', { 'data/.gitignore': '*\n' }, ['data/cached'], []],
])('the allow-list %j with %j on %j is warned of at %j', (rules, others, paths, warnings) => {
  const found = diagnose(scenarioOf('git', { '.gitignore': rules, ...others }, paths)).filter(
    ({ code }) => code === 'allow-list-gap',
  );
  expect(found.map(({ line, fix }) => `${line} ${fix.title}`)).toEqual(warnings);
});

const WORKING = {
  '/dist': ['dist/a.js', 'dist/b/c.js'],
  '*.log': ['a.log', 'src/b.log'],
  '.DS_Store': ['.DS_Store', 'src/.DS_Store'],
  'config/local.json': ['config/local.json'],
  'coverage/': ['coverage/a', 'web/coverage/b'],
  '*.png\n*.gif': ['a.png', 'img/b.gif'],
  'run[0-9]*.out': ['run1.out', 'run22.out'],
  '**/docs/*.pdf': ['web/docs/a.pdf'],
  'cache/\n.env': ['cache/a', '.env'],
};
const SPOILERS = [
  (rule) => rule.replace(/^\//, './'),
  (rule) => rule.replace(/(?<=\w)\/(?=\w)/, '\\'),
  (rule) => rule.replace(/$/, '  # why'),
  (rule) => ` ${rule}`,
  (rule) => rule.replace(/.+/, '"$&"'),
  (rule) => rule.replace(/^\*(?=\.)/, ''),
  (rule) => rule.replace(/^\./, ''),
  (rule) => rule.replace(']*', ']+'),
  (rule) => rule.replace(/^\*\*\//, ''),
  (rule) => rule.replace(/(?<=\.json|\.log)$/, '/'),
  (rule) => rule.replace(/^\//, 'C:\\work\\app\\'),
  (rule) => rule.replace(/^\w+(?=\/$)/, (name) => name.toUpperCase()),
  (rule) => rule.replace(/^\*\.(\w+)\n\*\.(\w+)$/, '*.{$1,$2}'),
  (rule) => rule.replace(/^\*\.(\w+)\n\*\.(\w+)$/, '*.($1|$2)'),
  (rule) => rule.replace(/(?<=\/)\n/, ''),
  ...['\\n', ' ', ', '].map((gap) => (rule) => rule.replace('\n', gap)),
];

test('the first fix of a spoilt line restores every verdict, by the installed git', () => {
  const spoilt = Object.keys(WORKING).flatMap((rule) =>
    SPOILERS.map((spoil) => [rule, spoil(rule)]).filter(([, text]) => text !== rule),
  );
  const cases = fc.sample(
    fc.tuple(
      fc.constantFrom(...spoilt),
      fc.shuffledSubarray(Object.keys(WORKING)),
      fc.nat(),
      fc.constantFrom('\n', '\r\n'),
    ),
    seeded(200),
  );
  const paths = [...Object.values(WORKING).flat(), 'src/main.c', 'web/dist/a.js'];
  // Each case gets a folder of one repository, for its working rules and for its repaired ones.
  const files = cases.flatMap(([[rule, text], others, at, end], i) => {
    const textWith = (line) =>
      `${others
        .filter((each) => each !== rule)
        .toSpliced(at % 5, 0, line)
        .join('\n')}\n`.replaceAll('\n', end);
    const scenario = scenarioOf('git', textWith(text), paths);
    const [first] = fixesOn(
      scenario,
      WORKING[rule].find((path) => !ignores(scenario, path)),
    );
    return [
      [`working${i}/.gitignore`, textWith(rule)],
      [`repaired${i}/.gitignore`, first.files['.gitignore']],
    ];
  });
  const asked = ['working', 'repaired'].flatMap((kind) =>
    cases.flatMap((_, i) => paths.map((path) => `${kind}${i}/${path}`)),
  );
  const answers = askGit(scenarioOf('git', Object.fromEntries(files)), asked);
  const wrong = answers.slice(asked.length / 2).filter(({ ignored }, i) => ignored !== answers[i].ignored);
  expect([
    ...new Set(wrong.map(({ path }) => Object.fromEntries(files)[`${path.split('/')[0]}/.gitignore`])),
  ]).toEqual([]);
});

test.each([
  ['ripgrep', { '.gitignore': '.env\n' }, '.env', { '.ignore': '!/.env\n' }],
  ['ripgrep', { '.gitignore': '*.log\n!/keep.log\n' }, 'a/keep.log', { '.ignore': '!/a/keep.log\n' }],
  ['ripgrep', { 'rg-command.txt': "rg x -g '!*.md'" }, 'a.md', { 'rg-command.txt': 'rg x' }],
  [
    'npm',
    { '.gitignore': 'a.js\n.env\n', 'package.json': MANIFEST },
    'a.js',
    { '.npmignore': 'a.js\n.env\n!/a.js\n' },
  ],
  ['npm', { '.gitignore': '.env\n', 'package.json': MANIFEST }, 'a.js', { '.npmignore': '.env\n/a.js\n' }],
  ['treeignore', { '.gitignore': 'out\n' }, 'a.js', { '.treeignore': 'out\n/a.js\n' }],
])('%s with %j flips %s in its own file', (dialect, files, path, changed) => {
  expect(fixesOn(scenarioOf(dialect, files, [path]), path)[0].files).toEqual(changed);
});

test('what an edit does under another tool, or to another file, is said', () => {
  const files = { '.gitignore': './dist\n', 'package.json': MANIFEST };
  const cautions = (dialect, path) =>
    fixesOn(scenarioOf(dialect, files, ['dist/a.js', 'b.js']), path)[0].cautions;
  expect(cautions('git', 'dist/a.js')).toEqual([
    'npm reads .gitignore too. For that tool, “dist/a.js” would not be packed.',
  ]);
  expect(cautions('npm', 'dist/a.js')).toEqual([
    'git reads .gitignore too. For that tool, “dist/a.js” would be ignored.',
  ]);
  expect(cautions('npm', 'b.js')).toEqual([expect.stringContaining('no longer reads .gitignore')]);
});

test('no edit writes over a file that could not be read', () => {
  expect(
    fixesOn(scenarioOf('docker', {}, ['.dockerignore', 'a'], { layout: { isOpened: true } }), 'a'),
  ).toEqual([]);
});

test('why prints its fixes, and one for package.json holds the whole file', async () => {
  const manifest = '{"name":"a","version":"1.0.0","scripts":{"test":"x"},"files":["lib"]}';
  await builtBy(`echo ./dist > .gitignore; echo '${manifest}' > package.json`, async ({ cli }) => {
    expect((await cli('.', 'why', 'dist/a.js')).stdout).toContain(
      '1. Change line 1 to “/dist”\n   .gitignore:1\n   - ./dist\n   + /dist\n',
    );
    const [{ files }] = JSON.parse(
      (await cli('.', 'why', 'b.js', '--dialect', 'npm', '--json')).stdout,
    ).fixes;
    expect(JSON.parse(files['package.json'])).toMatchObject({
      scripts: { test: 'x' },
      files: ['lib', '/b.js'],
    });
  });
});

test('the first fix for a tracked file, with its command, makes git ignore it', async () => {
  await builtBy(
    'git init -q; touch a.log; echo ./a.log > .gitignore; git add .',
    async ({ top, cli, run }) => {
      const fixesFor = async (path) => JSON.parse((await cli('.', 'why', path, '--json')).stdout).fixes;
      const [{ files, command, caution }] = await fixesFor('a.log');
      expect(caution).toContain('teammates lose theirs');
      writeFileSync(join(top, '.gitignore'), files['.gitignore']);
      run('.', 'sh', ['-c', command]);
      expect(run('.', 'git', ['status', '--short', '--ignored', 'a.log']).stdout).toBe('!! a.log\n');
      expect((await fixesFor('a.log')).at(-1).command).toMatch(/^git add -f/);
    },
  );
});
