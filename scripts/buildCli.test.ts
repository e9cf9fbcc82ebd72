import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';

const top = mkdtempSync(join(tmpdir(), 'built cli#'));
afterAll(() => rmSync(top, { recursive: true }));

const REPORT_BYTECODE = `
  const vm = require('node:vm');
  vm.Script = class extends vm.Script {
    constructor(...given) {
      super(...given);
      if (this.cachedDataRejected === false) console.error('from bytecode');
    }
  };`;

it.each([
  ['uses its bytecode', () => {}, true],
  ['runs under a Node that it has no bytecode for', (file) => rmSync(file), false],
  ['runs when its bytecode is of no use', (file) => writeFileSync(file, 'x'.repeat(100)), false],
])('the built command line %s', (_, spoil, isFromBytecode) => {
  cpSync('dist/lib', top, { recursive: true });
  writeFileSync(join(top, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(top, 'report.cjs'), REPORT_BYTECODE);
  writeFileSync(join(top, '.stignore'), '*.log\n');
  for (const name of readdirSync(join(top, 'cli'))) if (!name.endsWith('.cjs')) spoil(join(top, 'cli', name));
  const args = ['-r', './report.cjs', 'cli.js', 'why', 'a.log', '--dialect', 'syncthing'];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: top, encoding: 'utf8' });
  expect(stdout).toMatch(/^a\.log is not synced/);
  expect(stderr.includes('from bytecode')).toBe(isFromBytecode);
});
