// The built program, as a process. Its commands are tested without one.
import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, symlinkSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { encodeLink } from '../core/workspace/format/link';
import { inGit, onDisk } from '../../test/support/disk';
import { scenarioOf } from '../../test/support/scenarios';
import { BUILT_CLI, builtBy, servedIn, whileServing } from '../../test/support/shellFolder';

const cli = (...args) =>
  spawnSync(process.execPath, [BUILT_CLI, ...args], { encoding: 'utf8', maxBuffer: Infinity });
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
      const { verdicts } = JSON.parse(run(process.execPath, [BUILT_CLI, 'check', '.', '--json']).stdout);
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

test('--problems leaves out verdicts and hints, and --strict fails on a warning only', () => {
  const link = encodeLink(scenarioOf('git', 'build/\n!build/keep.txt\nunused\n', ['build/keep.txt']));
  const { status, stdout } = cli('check', link, '--problems');
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /^\.gitignore:2:1: warning: .*\n {2}Read more: file:.*\/docs\/problems\/unreachable-negation\/index\.html\n\n2 paths, 1 ignored, 1 warning\n$/,
  );
  expect(cli('check', link, '--strict').status).toBe(1);
  expect(cli('check', encodeLink(scenarioOf('git', 'unused\n', ['a'])), '--strict').status).toBe(0);
});

test('an ignore file of an unknown tool is read with git’s syntax, and the report says so', () => {
  const files = { '.prettierignore': 'b/\n!b/keep\n', '.vercelignore': 'b\n' };
  onDisk({ paths: [], files }, ({ run }) => {
    const check = (...args) => run(process.execPath, [BUILT_CLI, 'check', ...args]);
    expect(check('.prettierignore').stdout).toMatch(
      /^\.prettierignore:2:1: warning.*\n {2}Read more: .*\n.*an assumption/,
    );
    expect(check('.vercelignore', '--strict', '--problems')).toMatchObject({
      status: 0,
      stdout: '.vercelignore, assuming git’s syntax: no warnings\n',
    });
  });
});

test.each(['git', 'npm'])('this repository, with node_modules, gets no warning under %s', (dialect) => {
  expect(cli('check', '.', '--dialect', dialect, '--problems').stdout).toMatch(
    /^[\d,]+ paths, [\d,]+ ignored\n$/,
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

test('the server answers only to loopback names, and gives out nothing of the folder but its scenario', () => {
  const script = `echo hunter2 > secret.txt; echo '</script>' > .gitignore
    printf 'development:\\n  store: a\\n  password: hunter2\\n' > config.yml`;
  return builtBy(script, ({ top }) =>
    whileServing(top, async (address) => {
      const { port } = new URL(address);
      const ask = async (path, host = `localhost:${port}`) => {
        const [response] = await once(get({ host: '127.0.0.1', port, path, headers: { host } }), 'response');
        return { status: response.statusCode, body: (await response.toArray()).join('') };
      };
      const { body } = await ask('/');
      expect(JSON.parse(servedIn(body))).toMatchObject({
        paths: ['.gitignore', 'config.yml', 'secret.txt'],
        files: { '.gitignore': '</script>\n' },
      });
      expect(body).not.toContain('hunter2');
      for (const path of ['/secret.txt', '/../lib/cli.js', '/%2e%2e/lib/cli.js'])
        expect((await ask(path)).status).toBe(404);
      expect((await ask('/', `localhost.example.com:${port}`)).status).toBe(403);
      expect(cli('--port', port)).toMatchObject({ status: 2, stderr: expect.stringContaining('in use') });
    }),
  );
});

test('the server adds the slash after a page of the manual, and redirects nothing else', () =>
  builtBy('', ({ top }) =>
    whileServing(top, async (address) => {
      const { port } = new URL(address);
      const ask = async (path) => {
        const [response] = await once(get({ host: '127.0.0.1', port, path }), 'response');
        response.resume();
        return [response.statusCode, response.headers.location];
      };
      for (const path of ['/docs', '/docs/using', '/docs/tools/git']) {
        expect(await ask(path)).toEqual([301, `${path}/`]);
        expect(await ask(`${path}/`)).toEqual([200, undefined]);
      }
      for (const path of [
        '/docs/none',
        '//docs',
        '/\\docs',
        '//host.invalid/../docs',
        '/docs/images/fix.png',
      ])
        expect((await ask(path))[1], path).toBeUndefined();
    }),
  ));
