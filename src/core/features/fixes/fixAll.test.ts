import { expect, test } from 'vitest';
import { fixingAll } from './fixAll';
import { finish } from '../../engine/runtime/task';
import { scenarioOf, workspaceOf } from '../../../../test/support/scenarios';

const fixAll = (...args: Parameters<typeof scenarioOf>) =>
  finish(fixingAll(workspaceOf(scenarioOf(...args))));

test.each([
  ['fixes that add and remove lines', 'a\n*.{o,d}\na\nb # why\na\n', '*.o\n*.d\n# why\nb\na\n', 4],
  ['two faults on a line', './a # why\n', '# why\n/a\n', 2],
  ['a fix that makes a duplicate', '"a"\na\n', 'a\n', 2],
  ['fixes that reach other lines', '!k.log\n*.log\n/out/\n!out/a\n', '*.log\n!k.log\n/out/*\n!out/a\n', 2],
  ['more duplicates than there are rounds', 'a\n'.repeat(500), 'a\n', 499],
])('Fix all copes with %s', (_, rules, fixed, count) => {
  expect(fixAll('git', rules)).toEqual({ files: { '.gitignore': fixed }, count });
});

test('Fix all writes one new file for several leaks, and leaves hints alone', () => {
  expect(fixAll('docker', { '.gitignore': '.env\n' }, ['.env', 'api/.env']).files).toEqual({
    '.dockerignore': '**/.env*\n',
  });
  expect(fixAll('git', 'a.log\n*.log\n')).toEqual({ files: {}, count: 0 });
});
