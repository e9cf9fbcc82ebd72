import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect } from 'vitest';
import { run as runCommand } from '../../src/cli/commands';

export const BUILT_CLI = resolve('dist/lib/cli.js');

function setEnvironment(variables) {
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, variables);
}

/** As a process with this folder and these variables would, without the cost of starting one. */
async function runCommandIn(cwd, env, args) {
  const [ownFolder, ownVariables] = [process.cwd(), { ...process.env }];
  process.chdir(cwd);
  setEnvironment(env);
  try {
    return await runCommand(args);
  } finally {
    process.chdir(ownFolder);
    setEnvironment(ownVariables);
  }
}

/** Starts the built CLI as a server, and hands `work` its address. */
export async function whileServing(folder, work, env = process.env) {
  const server = spawn(process.execPath, [BUILT_CLI, folder, '--port', '0'], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const [line] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
    return await work(String(line).match(/http\S+/)[0]);
  } finally {
    server.kill();
  }
}

export const servedIn = (page) => /id="served-folder">(.*?)<\/script>/.exec(page)[1];

export function reportIn({ stdout, stderr, status }) {
  expect(stderr).toBe('');
  const report = JSON.parse(stdout);
  const { verdicts = [], tools = [report] } = report;
  return {
    ...report,
    status,
    ignored: Object.fromEntries(verdicts.map(({ path, ignored }) => [path, ignored])),
    cited: Object.fromEntries(verdicts.map(({ path, rule }) => [path, rule?.file])),
    warnings: tools
      .flatMap(({ diagnostics = [] }) => diagnostics)
      .filter(({ severity }) => severity !== 'hint')
      .map(({ file, message, code }) => `${file} ${message} [${code}]`)
      .join('\n'),
  };
}

/** Runs a shell script in a new folder, and hands `work` ways to run the CLI, with `variables`, and other programs there. */
export async function builtBy(script, work, variables = {}) {
  const top = realpathSync(mkdtempSync(join(tmpdir(), 'ignore-playground-')));
  const env = {
    PATH: process.env.PATH,
    HOME: join(top, 'home'),
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_AUTHOR_NAME: 'test',
    GIT_AUTHOR_EMAIL: 'test@example.com',
    GIT_COMMITTER_NAME: 'test',
    GIT_COMMITTER_EMAIL: 'test@example.com',
    HGRCPATH: '',
    npm_config_update_notifier: 'false',
  };
  const run = (folder, command, args, more = {}) =>
    spawnSync(command, args, { cwd: join(top, folder), env, encoding: 'utf8', ...more });
  const own = Object.entries(variables).map(([name, value]) => [name, value.replace('$PWD', top)]);
  const cliEnv = { ...env, ...Object.fromEntries(own) };
  // Node reads its options only as it starts.
  const cli = async (folder, ...args) =>
    cliEnv.NODE_OPTIONS
      ? run(folder, process.execPath, [BUILT_CLI, ...args], { env: cliEnv })
      : runCommandIn(join(top, folder), cliEnv, args);
  const check = async (folder, ...args) => reportIn(await cli(folder, 'check', '.', '--json', ...args));
  const served = (folder) =>
    whileServing(join(top, folder), async (address) => servedIn(await (await fetch(address)).text()), cliEnv);
  try {
    const built = run('.', 'sh', ['-ec', script]);
    expect(built.status, built.stderr).toBe(0);
    return await work({ top, run, cli, check, served });
  } finally {
    rmSync(top, { recursive: true, force: true });
  }
}
