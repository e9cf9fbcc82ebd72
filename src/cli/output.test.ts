import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { encodeLink } from '../core/workspace/format/link';
import { onDisk } from '../../test/support/disk';
import { scenarioOf } from '../../test/support/scenarios';
import { BUILT_CLI } from '../../test/support/shellFolder';

const PATHS = Array.from({ length: 500 }, (_, i) => `${i}.log`);
const LINK = encodeLink(scenarioOf('git', '*.log\n', PATHS));
const LIMITED = { encoding: 'utf8', timeout: 20_000 };
const failedWrite = (cause) => ({
  status: 2,
  stderr: `ignore-playground: The output could not be written: ${cause}.\n`,
});
const inShell = (script, args, cwd) =>
  spawnSync('sh', ['-c', script, 'sh', process.execPath, BUILT_CLI, ...args], { ...LIMITED, cwd });

test.skipIf(!existsSync('/dev/full')).each([
  ['check', ['check', LINK]],
  ['--help', ['--help']],
  ['the server', ['--port', '0']],
])('%s reports a full device in one line', (_, args) => {
  expect(inShell('exec "$@" > /dev/full', args)).toMatchObject(failedWrite('no space left on device'));
});

test.skipIf(process.platform === 'win32')('an output file that takes only a part is reported', () => {
  onDisk({ paths: [], files: {} }, ({ project }) => {
    const result = inShell('ulimit -f 1; exec "$@" > out.txt', ['check', LINK], project);
    expect(result).toMatchObject(failedWrite('file too large'));
  });
});

test('a reader that stops early is no fault', async () => {
  const child = spawn(process.execPath, [BUILT_CLI, 'check', LINK]);
  child.stdout.destroy();
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
});

const LONG = `${'a'.repeat(60)}c`;

test.each([
  ['check', '.'],
  ['why', LONG],
])(
  '%s stops a runaway expression, names it and applies the other rules',
  (...args) => {
    onDisk({ paths: [LONG], files: { '.hgignore': '^(?=a)(a+)+b\n(?<=a)c$\n' } }, ({ project }) => {
      const { status, stdout, stderr } = spawnSync(
        process.execPath,
        [BUILT_CLI, ...args, '--dialect', 'hg'],
        {
          ...LIMITED,
          cwd: project,
        },
      );
      expect(stderr).toMatch(/^ignore-playground: \.hgignore:1: .*\(a\+\)\+b” took too long.*\n$/);
      expect(stdout).toContain('[slow-regex]');
      expect(stdout).toMatch(new RegExp(`^ignored +${LONG}`, 'm'));
      expect(status).toBe(2);
    });
  },
  30_000,
);
