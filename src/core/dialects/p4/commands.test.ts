import { expect, test } from 'vitest';
import { outcomeOf, scenarioOf } from '../../../../test/support/scenarios';

// What p4 prints, as its manual shows it.

function printed(scenario, title, selected = '') {
  const outcome = outcomeOf(scenario);
  return [
    ...outcome.book.dialect.commands.find((command) => command.title === title).run(outcome, selected).lines,
  ];
}

test('p4 prints its mappings and its verdicts', () => {
  const scenario = scenarioOf('p4', 'bin/\n!*.c\n', ['bin/a', 'b.c', 'd']);
  expect(printed(scenario, 'ignores -v')).toEqual([
    '#FILE - defaults',
    '#LINE 1:**/.p4root',
    '.../.p4root/...',
    '.../.p4root',
    '#FILE /ws/.p4ignore',
    '#LINE 2:!*.c',
    '!/ws/....c/...',
    '!/ws/....c',
    '#LINE 1:bin/',
    '/ws/.../bin/...',
    '/ws/bin/...',
  ]);
  const paths = ['bin/a', '.p4ignore', 'b.c', 'd'];
  expect(paths.flatMap((path) => printed(scenario, 'ignores -v -i, selected path', path))).toEqual([
    '/ws/bin/a ignored by /ws/.p4ignore:1:bin/',
    '/ws/.p4ignore not ignored',
    '/ws/b.c not ignored by /ws/.p4ignore:2:!*.c',
    '/ws/d not ignored',
  ]);
});
