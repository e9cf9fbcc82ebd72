import { expect, test } from 'vitest';
import { run } from './commands';
import { encodeLink } from '../core/workspace/format/link';
import { scenarioOf } from '../../test/support/scenarios';
import { builtBy } from '../../test/support/shellFolder';

const cli = (...args) => run(args);
const SCENARIO = scenarioOf('git', 'build/\n!build/keep.txt\n', ['build/keep.txt'], {
  expect: { 'build/keep.txt': 'included' },
});

test('check takes a link, another dialect and --json', async () => {
  const { status, stdout } = await cli(
    'check',
    `https://example.com/${encodeLink(SCENARIO)}`,
    '--dialect',
    'p4',
    '--json',
  );
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    dialect: 'p4',
    failures: [],
    verdicts: [{ path: 'build/keep.txt', ignored: false, rule: { line: 2 } }, { path: '.gitignore' }],
  });
});

test('check exits 1 on a refusal', async () => {
  expect((await cli('check', encodeLink(scenarioOf('hg', '*.log')))).status).toBe(1);
});

test.each([
  [['check'], 'needs a scenario'],
  [['check', 'absent.json'], 'no file or folder'],
  [['check', 'LICENSE'], 'not valid JSON'],
  [['check', encodeLink(SCENARIO).slice(0, 40)], 'cut off'],
  [['check', encodeLink(SCENARIO), '--dialect', 'svn'], 'no tool “svn”'],
  [['--port', 'x'], '--port takes a number'],
  [['--wrong'], '--wrong'],
  [['check', encodeLink(SCENARIO), '--option', 'ignoreCase'], 'KEY=VALUE'],
  [['check', encodeLink(SCENARIO), '--option', 'ignoreCase=1'], 'true or false'],
  [['check', encodeLink(SCENARIO), '--option', 'nope=1'], 'no option “nope”'],
  [['check', encodeLink(SCENARIO), '--option', 'p4ignore=x'], '--dialect p4'],
  [['check', encodeLink(SCENARIO), '--rules-of', 'svn'], 'no tool “svn”'],
  [['why'], 'needs a path'],
  [['why', '../x'], 'not inside the current folder'],
])('%j exits 2 and says why', async (args, reason) => {
  expect(await cli(...args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(reason),
  });
});

test('a tool reads another’s file in a folder only when asked, and that is labelled', async () => {
  await builtBy('echo a > .gitignore; touch a', async ({ cli, check }) => {
    expect((await check('.', '--dialect', 'docker')).ignored.a).toBe(false);
    expect((await cli('.', 'check', '.', '--dialect', 'docker')).stdout).toContain(
      'There is no .dockerignore, so everything is sent',
    );
    const flags = ['--dialect', 'docker', '--rules-of', 'git'];
    expect(await check('.', ...flags)).toMatchObject({
      ignored: { a: true },
      rulesOf: 'git',
      whatIf: expect.stringContaining('Preview'),
    });
    expect((await cli('.', 'why', 'a', ...flags)).stdout).toContain('Preview');
  });
  expect((await cli('check', encodeLink(SCENARIO), '--dialect', 'docker')).stdout).toContain('Preview');
});

test('--option repeats, and a list gets an item from each', async () => {
  const options = ['ignoreCase=true', 'tracked=a', 'tracked=b'].flatMap((option) => ['--option', option]);
  const { stdout } = await cli(
    'check',
    encodeLink(scenarioOf('git', '[A-C]\nC\n', ['a', 'b', 'c'])),
    '--json',
    ...options,
  );
  expect(JSON.parse(stdout).verdicts.map(({ ignored }) => ignored)).toEqual([false, false, true, false]);
});

test('repeats take one line', async () => {
  const { stdout } = await cli('check', encodeLink(scenarioOf('git', 'a\nb\nc\nd\n', ['a'])));
  expect(stdout.match(/unused-rule/g)).toHaveLength(1);
  expect(stdout).toContain('.gitignore:3, .gitignore:4');
});

test('check lints one rule file, under the name it was given', async () => {
  await builtBy(
    "mkdir web; printf 'b/\\n!b/keep\\nother\\n' | tee web/.gitignore list > Node.gitignore; echo '*.o' > .hgignore",
    async ({ cli }) => {
      for (const args of [['web/.gitignore'], ['Node.gitignore'], ['list', '--dialect', 'git']]) {
        const { status, stdout } = await cli('.', 'check', ...args, '--strict', '--json');
        expect([status, JSON.parse(stdout).diagnostics]).toMatchObject([
          1,
          [{ file: args[0], line: 2, code: 'unreachable-negation' }],
        ]);
      }
      expect(await cli('.', 'check', '.hgignore')).toMatchObject({
        status: 1,
        stdout: expect.stringContaining('REFUSED'),
      });
    },
  );
});

test('why gives the sentence, the walk and the near misses, for a path that need not exist', async () => {
  const script =
    "git init -q; printf 'b/\\n!b/keep\\n/top\\n*.o\\n' > .gitignore; mkdir b; touch x.o; git add -f x.o; rm x.o; ln -s b l";
  await builtBy(script, async ({ cli, top }) => {
    const { stdout } = await cli('.', 'why', './b/keep');
    expect(stdout).toMatch(/^b\/keep is ignored\. Line 1 of \.gitignore \(b\/\) ignores/);
    expect(stdout).toMatch(/not looked at +b\/keep\n +\.gitignore:2: !b\/keep +\(never reached\)/);
    const ask = async (path) => JSON.parse((await cli('.', 'why', path, '--json')).stdout);
    expect(await ask(`${top}/a/top`)).toMatchObject({
      path: 'a/top',
      ignored: false,
      nearMisses: [{ rule: { line: 3 }, obstacle: 'anchoring' }],
    });
    expect(await ask('b')).toMatchObject({ path: 'b/', ignored: true, rule: { line: 1 } });
    expect((await ask('x.o')).ignored).toBe(false);
    expect(await cli('.', 'why', 'l/keep')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('symbolic link'),
    });
  });
});
