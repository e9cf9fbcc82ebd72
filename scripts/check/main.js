// `npm run check`: the part of `npm test` that concerns a change and fits in a minute.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { changesIn } from './changes.js';
import { openVitest, relatedTests, runUnitTests } from './unitTests.js';

const TEST_SECONDS = 40;

const failed = [];

async function run(name, script, ...args) {
  const [status] = await once(spawn(process.execPath, [script, ...args], { stdio: 'inherit' }), 'close');
  if (status !== 0) failed.push(name);
}

async function checkSource(files) {
  const code = files.filter((file) => /\.(tsx?|js)$/.test(file));
  if (files.length > 0)
    await run(
      'format',
      'node_modules/prettier/bin/prettier.cjs',
      '--check',
      '--ignore-unknown',
      '--',
      ...files,
    );
  await run(
    'types',
    'node_modules/typescript/bin/tsc',
    '--incremental',
    '--tsBuildInfoFile',
    'node_modules/.cache/check.tsbuildinfo',
  );
  if (code.length > 0) await run('lint', 'node_modules/eslint/bin/eslint.js', '--', ...code);
}

async function checkBehaviour(changed) {
  const vitest = await openVitest('.', changed);
  const tests = await relatedTests(vitest, changed);
  if (tests.length === 0) return 'No unit test reaches these files.';
  // The CLI's tests run its build, and one of them serves the app's.
  if (existsSync('dist/app'))
    await run('build', 'node_modules/vite/bin/vite.js', 'build', '-c', 'vite.node.config.ts', '-l', 'warn');
  else await run('build', 'scripts/ensure.js', 'build');
  const { passed, unfinished } = await runUnitTests(
    vitest,
    tests.filter((test) => changed.includes(test)),
    tests.filter((test) => !changed.includes(test)),
    TEST_SECONDS,
  );
  if (!passed) failed.push('unit tests');
  const count = `Ran ${tests.length - unfinished.length} of ${tests.length} related test files.`;
  return unfinished.length === 0
    ? count
    : `${count} There was no time for the rest:\n  npx vitest run ${unfinished.join(' ')}`;
}

const { changed, partlyStaged } = changesIn('.', process.argv[2]);
if (changed.length === 0) {
  console.log('Nothing has changed. To check earlier commits: npm run check -- HEAD~1');
  process.exit(0);
}
const [, tested] = await Promise.all([checkSource(changed.filter(existsSync)), checkBehaviour(changed)]);
console.log(`\nChanged files: ${changed.length}. ${tested}`);
if (partlyStaged.length > 0) {
  console.error(`What is staged is not what was checked. Stage or unstage ${partlyStaged.join(', ')}.`);
  failed.push('staging');
}
console.log(failed.length > 0 ? `Failed: ${failed.join(', ')}.` : 'Passed. npm test runs the rest.');
process.exit(failed.length > 0 ? 1 : 0);
