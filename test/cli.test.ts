import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { encodeLink } from '../src/core/format/link';
import { inGit, onDisk } from './support/disk';
import { scenarioOf } from './support/scenarios';

const CLI = resolve('dist/lib/cli.js');
const cli = (...args) =>
  spawnSync(process.execPath, [CLI, ...args], { encoding: 'utf8', maxBuffer: Infinity });
const SCENARIO = scenarioOf('git', 'build/\n!build/keep.txt\n', ['build/keep.txt'], {
  expect: { 'build/keep.txt': 'included' },
});

test('check prints verdicts and diagnostics, and exits 1 on a failed expectation', () => {
  onDisk(
    { paths: [], files: { 's.json': Buffer.from(`\uFEFF${JSON.stringify(SCENARIO)}`, 'utf16le') } },
    ({ project }) => {
      const { status, stdout } = cli('check', join(project, 's.json'));
      expect(status).toBe(1);
      expect(stdout).toContain('ignored   build/keep.txt  (.gitignore:1: build/)');
      expect(stdout).toMatch(/\.gitignore:2:1: warning: .* \[unreachable-negation\]/);
      expect(stdout).toContain('FAILED: build/keep.txt should be included');
    },
  );
});

test('check takes a link, another dialect and --json', () => {
  const { status, stdout } = cli(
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

test('check exits 1 on a refusal', () => {
  expect(cli('check', encodeLink(scenarioOf('hg', '*.log'))).status).toBe(1);
});

test.each([
  [['check'], 'needs a scenario'],
  [['check', 'absent.json'], 'no file or folder'],
  [['check', 'LICENSE'], 'not valid JSON'],
  [['check', encodeLink(SCENARIO).slice(0, 40)], 'cut off'],
  [['check', encodeLink(SCENARIO), '--dialect', 'svn'], 'no dialect “svn”'],
  [['--port', 'x'], '--port takes a number'],
  [['--wrong'], '--wrong'],
])('%j exits 2 and says why', (args, reason) => {
  expect(cli(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(reason) });
});

test('check FOLDER picks up tracked files, ignoreCase and the outside files, and follows no link', () => {
  const files = {
    '.gitignore': '*.LOG\n',
    '.git/info/exclude': 'private\n',
    '~/mine': 'global\n',
    '~/rules': 'kept\n',
  };
  inGit(
    scenarioOf('git', files, ['a.log', 'b.log', 'private', 'global', 'sub/kept', 'empty/'], {
      options: { ignoreCase: true, tracked: ['b.log'] },
    }),
    ({ run, project, home }) => {
      run('git', ['config', 'core.excludesFile', '~/mine']);
      symlinkSync(home, join(project, 'link'));
      symlinkSync(join(home, 'rules'), join(project, 'sub/.gitignore'));
      const { verdicts } = JSON.parse(run(process.execPath, [CLI, 'check', '.', '--json']).stdout);
      expect(Object.fromEntries(verdicts.map(({ path, ignored }) => [path, ignored]))).toEqual({
        '.gitignore': false,
        'a.log': true,
        'b.log': false,
        'empty/': false,
        global: true,
        link: false,
        private: true,
        'sub/.gitignore': false,
        'sub/kept': false,
      });
    },
  );
});

test.skipIf(!existsSync('.git'))(
  'check on this repository, with node_modules, agrees with git ls-files',
  () => {
    const { verdicts } = JSON.parse(cli('check', '.', '--json').stdout);
    const listed = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
      encoding: 'utf8',
    })
      .split('\0')
      .filter(existsSync);
    expect(
      verdicts
        .filter(({ path, ignored }) => !ignored && !path.endsWith('/'))
        .map(({ path }) => path)
        .sort(),
    ).toEqual(listed.sort());
    expect(verdicts.filter(({ path }) => path.startsWith('node_modules/')).length).toBeGreaterThan(1000);
  },
);

test('the server answers only to loopback names, and gives out nothing of the folder but its scenario', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'ignore-playground-'));
  writeFileSync(join(folder, 'secret.txt'), 'hunter2');
  writeFileSync(join(folder, 'config.yml'), 'development:\n  store: a\n  password: hunter2\n');
  writeFileSync(join(folder, '.gitignore'), '</script>\n');
  const server = spawn(process.execPath, [CLI, folder, '--port', '0']);
  try {
    const { port } = new URL(String(await once(server.stdout, 'data')).match(/http\S+/)[0]);
    const ask = async (path, host = `localhost:${port}`) => {
      const [response] = await once(get({ host: '127.0.0.1', port, path, headers: { host } }), 'response');
      return { status: response.statusCode, body: (await response.toArray()).join('') };
    };
    const { body } = await ask('/');
    expect(JSON.parse(/id="served-folder">(.*?)<\/script>/.exec(body)[1])).toMatchObject({
      paths: ['.gitignore', 'config.yml', 'secret.txt'],
      files: { '.gitignore': '</script>\n' },
    });
    expect(body).not.toContain('hunter2');
    for (const path of ['/secret.txt', '/../lib/cli.js', '/%2e%2e/lib/cli.js'])
      expect((await ask(path)).status).toBe(404);
    expect((await ask('/', `localhost.example.com:${port}`)).status).toBe(403);
    expect(cli('--port', port)).toMatchObject({ status: 2, stderr: expect.stringContaining('in use') });
  } finally {
    server.kill();
    rmSync(folder, { recursive: true });
  }
});
