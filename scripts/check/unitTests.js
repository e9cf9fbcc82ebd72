// Runs unit tests in a given order, for a limited time.
import { resolve } from 'node:path';
import { BaseSequencer, createVitest } from 'vitest/node';

class AsGiven extends BaseSequencer {
  async sort(files) {
    return files;
  }
}

/** A file that was cut short has no verdict of its own, but its tests may have. */
const hasFailed = (module) =>
  module.state() === 'failed' || [...module.children.allTests('failed')].length > 0;

/** `required` run to their end, and `others` until the process is `seconds` old. */
export async function runUnitTests(required, others, seconds) {
  const vitest = await createVitest(
    'test',
    { watch: false, reporters: ['dot'] },
    { test: { sequence: { sequencer: AsGiven } } },
  );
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
