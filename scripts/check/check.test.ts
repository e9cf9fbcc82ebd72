import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { changesIn } from './changes.js';
import { openVitest, relatedTests } from './unitTests.js';

function project(files) {
  const folder = mkdtempSync(join(tmpdir(), 'ignore-playground-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  function write(path, text) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  for (const [path, text] of Object.entries(files)) write(path, text);
  const env = { PATH: process.env.PATH, HOME: folder, GIT_CONFIG_NOSYSTEM: '1' };
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=a', '-c', 'user.email=a@example.org', ...args], {
      cwd: folder,
      env,
      stdio: 'pipe',
    });
  return { folder, write, git };
}

test('a change is all that differs from main, however far it has got towards a commit', () => {
  const names = ['committed', 'edited', 'moved', 'same', 'staged', 'undone'];
  const { folder, write, git } = project({
    ...Object.fromEntries(names.map((name) => [name, name])),
    '.gitignore': 'out',
  });
  git('init', '-b', 'main');
  git('add', '.');
  git('commit', '-m', 'Start');
  expect(changesIn(folder)).toEqual({ changed: [], partlyStaged: [] });

  git('switch', '-c', 'work');
  write('committed', 'new');
  git('commit', '-am', 'Change');
  for (const name of ['edited', 'staged', 'undone', 'new folder/é', 'out']) write(name, 'new');
  git('add', 'staged', 'undone');
  write('undone', 'undone');
  git('mv', 'moved', 'renamed');
  expect(changesIn(folder)).toEqual({
    changed: ['committed', 'edited', 'moved', 'new folder/é', 'renamed', 'staged', 'undone'],
    partlyStaged: ['undone'],
  });
  expect(changesIn(folder, 'HEAD').changed).not.toContain('committed');
});

test.each([
  [['src/docker/rule.ts'], ['test/docker', 'src/docker/beside', 'src/direct']],
  [['src/main.ts', 'src/deleted.ts', 'test/deleted.test.ts'], ['src/main']],
  [['test/data.test.ts'], ['test/data']],
  [['test/cases/a.jsonl'], ['test/data', 'test/docker']],
  [['README.md'], []],
])('the tests related to %j are %j', async (changed, expected) => {
  const { folder } = project({
    'src/index.ts': "export const a = import.meta.glob('./*/rule.ts');",
    'src/docker/rule.ts': '',
    'src/docker/beside.test.ts': "import './rule';",
    'src/direct.test.ts': "import './docker/rule';",
    'src/main.ts': '',
    'src/main.test.ts': "run('dist/lib/cli.js');",
    'test/data.test.ts': "import type { A } from '../src';\nread('test/cases');",
    'test/docker.test.ts': "import '../src';",
  });
  const vitest = await openVitest(folder, changed);
  onTestFinished(() => vitest.close());
  expect(await relatedTests(vitest, changed)).toEqual(expected.map((name) => `${name}.test.ts`));
});
