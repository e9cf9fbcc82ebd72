import { expect, test } from 'vitest';
import { scenarioOf, workspaceOf } from '../../../../test/support/scenarios';
import { finish } from '../../engine/runtime/task';
import { Sizes } from './sizes';
import { formatWeight } from './sizeWords';
import { weighing } from './weigh';

test('what cannot be measured is counted, unless it is ignored', async () => {
  const layout = { unopened: ['.git/', 'old/.git/'] };
  const workspace = workspaceOf(scenarioOf('docker', 'old\n', ['a', 'locked', 'old/locked'], { layout }));
  const sizes = new Sizes();
  expect(finish(weighing(workspace, sizes))).toBeUndefined();
  await sizes.measureWith(async (paths) => paths.map((path) => (path === 'a' ? 100 : undefined)));
  // The rule file has 4 bytes. “locked” and “.git/” have no size.
  expect(formatWeight(finish(weighing(workspace, sizes)))).toBe('at least 104 bytes (no size for 2 paths)');
});
