// `npm test`: every check, with the time that each stage took.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { SHORT_RUN } from './nodeFlags.js';

const NODE = `node ${SHORT_RUN.join(' ')}`;

const STAGES = {
  build: 'node scripts/ensure.js build',
  lint: `${NODE} node_modules/eslint/bin/eslint.js .`,
  types: `${NODE} node_modules/typescript/bin/tsc`,
  format: `${NODE} node_modules/prettier/bin/prettier.cjs --check .`,
  'unit tests': 'vitest run',
  'browser tests': 'node scripts/browser.js playwright test',
};

const report = [];

/** Stops at the first that fails. */
async function passInTurn(...names) {
  for (const name of names) {
    const start = performance.now();
    const [status] = await once(spawn(STAGES[name], { stdio: 'inherit', shell: true }), 'close');
    const seconds = Math.round((performance.now() - start) / 1000);
    report.push(`${name.padEnd(14)}${String(seconds).padStart(4)} s  ${status === 0 ? 'passed' : 'FAILED'}`);
    if (status !== 0) return false;
  }
  return true;
}

// The checks of the source use one core each, so they fill the time that the build and the unit tests leave.
const early = await Promise.all([passInTurn('types', 'format', 'lint'), passInTurn('build', 'unit tests')]);
const passed = early.every(Boolean) && (await passInTurn('browser tests'));
console.log(`\n${report.join('\n')}`);
process.exitCode = passed ? 0 : 1;
