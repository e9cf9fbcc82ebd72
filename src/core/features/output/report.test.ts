import { expect, test } from 'vitest';
import { scenarioOf } from '../../../../test/support/scenarios';
import { open } from '../../../../test/support/worker';

// Without a slash at its end, the source's own name is part of the command that the report suggests.
test.each([false, true])('a report is built from the cut command (minimised: %s)', async (minimises) => {
  const files = { 'rsync-command.txt': 'rsync -a --exclude=dist /home/me/PRIVATE nas:\n' };
  const { queries } = await open(scenarioOf('rsync', files, ['dist/a.js', 'b.js']));
  const report = await queries.report('', { path: 'dist/a.js', expected: 'included', note: '', minimises });
  expect(report).toMatch(/To ask the real tool, run:\s+```text\nrsync .*--exclude=dist/);
  expect(report).not.toContain('PRIVATE');
});
