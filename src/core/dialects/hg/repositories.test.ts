import { expect, test } from 'vitest';
import { evaluate } from '../..';
import { reproScript } from '../../features/output/script';
import { isInstalled, onDisk } from '../../../../test/support/disk';
import { filesWhere } from '../../../../test/support/pitfalls';
import { outcomeOf, scenarioOf } from '../../../../test/support/scenarios';

const paths = ['a.o', 'b.o', 'out/c', 'out/glob:d', 'out/sub/e.log', 'out/sub/f.o', 'out/sub/g.log'];
const scenario = scenarioOf(
  'hg',
  { '.hgignore': 'syntax: glob\n*.o\nout\n', 'out/sub/.hgignore': '^.\\.log$\n' },
  paths,
  {
    options: { hgTracked: ['b.o', 'out/glob:d', 'out/sub/g.log'] },
    layout: { repositories: ['out/sub/'] },
  },
);

function ignoredUnder(layout) {
  const result = evaluate({ ...scenario, layout });
  return paths.filter((path) => result.verdict(path).ignored);
}

test.each([scenario.layout, { unopened: ['.hg/', 'out/sub/.hg/'] }])(
  'a file is judged by its own repository, unless that tracks it: %j',
  (layout) => {
    expect(ignoredUnder(layout)).toEqual(['a.o', 'out/c', 'out/sub/e.log']);
  },
);

test('a repository of git’s is an ordinary folder', () => {
  expect(ignoredUnder({ repositories: ['out/sub/'], unopened: ['out/sub/.git/'] })).toContain('out/sub/f.o');
});

test('a rule that a tracked file escapes gives the command for it', () => {
  const advice = evaluate(scenario).diagnostics.filter(({ code }) => code === 'tracked-file');
  expect(advice.map(({ message }) => message.split('run: ')[1])).toEqual([
    'hg forget -- b.o',
    'hg forget -- relpath:out/glob:d',
    'hg --cwd out/sub/ forget -- g.log',
  ]);
});

test.skipIf(!isInstalled('hg'))('the installed Mercurial agrees, through the shell script', () => {
  const outcome = outcomeOf(scenario);
  const { stdout } = onDisk({ files: {}, paths: [] }, ({ run }) =>
    run('sh', ['-c', 'TMPDIR="$PWD" sh'], reproScript(scenario, outcome)),
  );
  expect(stdout).toBe('I a.o\nI out/c\nIn out/sub/:\nI e.log\n');
  expect(filesWhere(outcome, true)).toEqual(['a.o', 'out/c', 'out/sub/e.log']);
});

test('git’s tracked files mean nothing to Mercurial', () => {
  const options = { tracked: ['b.o'] };
  expect(
    evaluate({ version: 1, dialect: 'hg', options, files: { '.hgignore': 'o$' }, paths: ['b.o'] }).verdict(
      'b.o',
    ).ignored,
  ).toBe(true);
});
