import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, normalize, resolve } from 'node:path';
import { App, expect, test, writeFolder } from './fixtures';

const MANUAL = readFileSync('docs/formats.md', 'utf8');
const example = (language) => new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``).exec(MANUAL)[1];
const run = (cwd, command, ...args) =>
  execFileSync(command, args, {
    cwd,
    env: { ...process.env, FORCE_COLOR: '0' },
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe'],
  });

/** A repository of the files as they are now, committed or not. */
function gitUrlIn(scratch) {
  const repository = join(scratch, 'repository');
  const files = run('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
    .split('\0')
    .filter(existsSync);
  for (const file of files) cpSync(file, join(repository, file));
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  run(repository, 'git', 'init', '-q');
  run(repository, 'git', 'add', '.');
  run(repository, 'git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '-qm', 'test');
  return `git+file://${repository}`;
}

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true }).filter((path) => statSync(join(folder, path)).isFile());

test('installed from a git URL, it has what npm pack packs, the manual’s example runs, the types check, and the CLI serves a folder', async ({
  page,
}) => {
  test.setTimeout(600_000);
  const scratch = mkdtempSync(join(tmpdir(), 'ignore-playground-'));
  const user = writeFolder(join(scratch, 'user'), {
    'package.json': '{"type":"module"}',
    'scenario.json': example('json'),
    'example.js': example('js'),
    'typed.ts':
      "import { evaluate } from 'ignore-playground';\n// @ts-expect-error\nevaluate({ version: 1 });\n",
    'project/.gitignore': '*.log\n',
    'project/a.log': '',
  });
  run(user, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', gitUrlIn(scratch));
  const [{ files }] = JSON.parse(run('.', 'npm', 'pack', '--json', '--dry-run', '--ignore-scripts'));
  expect(filesIn(join(user, 'node_modules/ignore-playground')).sort()).toEqual(
    files.map(({ path }) => normalize(path)).sort(),
  );

  expect(run(user, 'node', 'example.js')).toMatch(
    /ignored: true,\s+rule: { file: '.gitignore', line: 1, text: 'build\/' }\s+}\nunreachable-negation/,
  );
  run(user, resolve('node_modules/.bin/tsc'), '--noEmit', '--strict', '--module', 'nodenext', 'typed.ts');

  const server = spawn('npx', ['--no', '--', 'ignore-playground', 'project', '--port', '0'], {
    cwd: user,
    detached: true,
  });
  try {
    const app = await new App(page, String(await once(server.stdout, 'data')).match(/http\S+/)[0]).open();
    await app.expectIgnored('a.log');
    await app.type('!a.log');
    await app.expectIgnored('a.log', false);
    expect(page.url()).not.toContain('#');
  } finally {
    process.kill(-server.pid);
    rmSync(scratch, { recursive: true });
  }
});
