import { expect, test } from 'vitest';
import { scenarioOf } from '../../test/support/scenarios';
import { open } from '../../test/support/worker';

test.each([
  ['git', { '.gitignore': '*.js\n!a.js\n' }, true],
  ['npm', { 'package.json': '{"files":["a.js"]}' }, false],
])('under %s, a row is re-included only by an exception', async (dialect, files, reincluded) => {
  const { first } = await open(scenarioOf(dialect, files, ['a.js']));
  expect(first.rows.find(({ path }) => path === 'a.js')).toMatchObject({ ignored: false, reincluded });
});
