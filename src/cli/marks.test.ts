import { expect, test } from 'vitest';
import { scenarioOf, workspaceOf } from '../../test/support/scenarios';
import { check, formatReport } from './check';

const scenario = scenarioOf('git', '*.tmp\n', ['a.log', 'b.log', 'c.txt'], {
  expect: { 'a.log': 'ignored', 'b.log': 'ignored' },
});
const reportOn = (changes) => check(workspaceOf({ ...scenario, ...changes }));

test('check offers the edit that meets the failed expectations', () => {
  const report = reportOn({});
  expect(report.fixes[0]).toMatchObject({ title: 'Add “*.log”', files: { '.gitignore': '*.tmp\n*.log\n' } });
  expect(formatReport(report, scenario.files)).toContain(
    '   .gitignore:2\n   + *.log  (This ignores everything whose name ends in “.log”, in any folder.)\n',
  );
});

test('check says why no edit meets them', () => {
  const report = reportOn({ options: { tracked: ['a.log'] } });
  expect(report.fixes).toEqual([]);
  expect(formatReport(report)).toContain('No rule can ignore “a.log” in git. It is tracked');
});

test('check has no fixes when nothing fails, or in an exercise', () => {
  expect(reportOn({ expect: { 'a.log': 'included' } })).not.toHaveProperty('fixes');
  expect(reportOn({ exercise: { goal: 'Ignore the logs.' } })).not.toHaveProperty('fixes');
});
