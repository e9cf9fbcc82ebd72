// Finds the unit tests that a change can affect, and runs the nearest of them for a limited time.
import { posix, relative, resolve } from 'node:path';
import { BaseSequencer, createVitest } from 'vitest/node';

class AsGiven extends BaseSequencer {
  async sort(files) {
    return files;
  }
}

/** A file that was cut short has no verdict of its own, but its tests may have. */
const hasFailed = (module) =>
  module.state() === 'failed' || [...module.children.allTests('failed')].length > 0;

export function openVitest(root, changed) {
  const related = changed.map((file) => resolve(root, file));
  return createVitest(
    'test',
    { root, related, watch: false, reporters: ['dot'] },
    { test: { sequence: { sequencer: AsGiven } } },
  );
}

/** A test that is named after a changed file or its folder is nearest. After that, each folder that they share counts. */
function nearness(test, changed) {
  const name = posix.basename(test, '.test.ts');
  if (changed.some((file) => file.split(/[/.]/).includes(name))) return Number.MAX_SAFE_INTEGER;
  const folders = test.split('/').map((_, i, names) => `${names.slice(0, i + 1).join('/')}/`);
  return folders.filter((folder) => changed.some((file) => file.startsWith(folder))).length;
}

/**
 * The nearest come first. Vitest finds the tests that import a changed file. Two more kinds need no import: the test
 * beside a file may run the built program, and the tests in `test` read the data there.
 */
export async function relatedTests(vitest, changed) {
  const namesOf = (found) =>
    found.map(({ moduleId }) => relative(vitest.config.root, moduleId).replaceAll('\\', '/')).sort();
  const importing = namesOf(await vitest.getRelevantTestSpecifications());
  const hasNewData = changed.some((file) => file.startsWith('test/') && !file.endsWith('.ts'));
  const isBeside = (test) => changed.includes(test.replace('.test.', '.'));
  return namesOf(await vitest.globTestSpecifications())
    .filter((test) => importing.includes(test) || isBeside(test) || (hasNewData && test.startsWith('test/')))
    .sort((a, b) => nearness(b, changed) - nearness(a, changed));
}

/** `required` run to their end, and `others` until the process is `seconds` old. */
export async function runUnitTests(vitest, required, others, seconds) {
  await vitest.standalone();
  const finished = new Set();
  let isLate = false;
  async function run(files) {
    if (files.length === 0) return true;
    const project = vitest.getRootProject();
    const { testModules, unhandledErrors } = await vitest.runTestSpecifications(
      files.map((file) => project.createSpecification(resolve(file))),
    );
    for (const module of testModules) {
      const isCut =
        isLate &&
        [...module.children.allTests()].some((test) => !['passed', 'failed'].includes(test.result().state));
      if (['passed', 'failed'].includes(module.state()) && !isCut) finished.add(resolve(module.moduleId));
    }
    return unhandledErrors.length === 0 && !testModules.some(hasFailed);
  }
  let passed = await run(required);
  const timer = setTimeout(
    () => {
      isLate = true;
      void vitest.cancelCurrentRun('keyboard-input');
      // As with a second Ctrl+C, this ends a long test that the first call would wait for.
      setTimeout(() => void vitest.cancelCurrentRun('keyboard-input'), 2000);
    },
    (seconds - process.uptime()) * 1000,
  );
  if (process.uptime() < seconds) passed = (await run(others)) && passed;
  clearTimeout(timer);
  await vitest.close();
  return { passed, unfinished: others.filter((file) => !finished.has(resolve(file))) };
}
