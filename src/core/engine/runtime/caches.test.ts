import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Tree } from '../tree/tree';
import { fileArbitrary, pathsArbitrary, ruleArbitrary, seeded } from '../../../../test/support/random';
import { problemsOf } from '../../features/diagnose/allProblems';
import { Caches } from './caches';
import { finish } from './task';
import { scenarioOf, workspaceWith } from '../../../../test/support/scenarios';

function answer(scenario, tree, caches) {
  const workspace = workspaceWith(caches, scenario, tree);
  const { outcome } = workspace;
  return {
    winners: outcome.winners,
    destinations: outcome.destinations,
    rules: outcome.book.rules.map(({ file, line, column, text, expansion }) => [
      file,
      line,
      column,
      text,
      expansion?.(),
    ]),
    problems: finish(problemsOf(workspace)).map(({ file, line, column, message }) => [
      file,
      line,
      column,
      message,
    ]),
  };
}

const PATHS = ['A.c', 'a.c', 'B.c', 'é', 'x/y', 'x/a.c', 'z/x/y', 'z/a.c', 'depot/aA/f'];
const HG_INCLUDE = { 'z/rules': '^a\n' };
const same = (dialect, files, ...variants) => variants.map((rest) => scenarioOf(dialect, files, [], rest));

// In each, only the thing named differs from one scenario to the next.
test.each(
  Object.entries({
    ignoreCase: same('git', 'a.c\n[B].c\n', { options: {} }, { options: { ignoreCase: true } }),
    'an option that the parser reads': same('p4', 'x\\y\n', { options: {} }, { options: { windows: true } }),
    'the tracked files': same(
      'git',
      '*.c\n',
      { options: { tracked: ['a.c'] } },
      { options: { tracked: ['x/a.c'] } },
    ),
    'the dialect': ['git', 'treeignore'].map((dialect) =>
      scenarioOf(dialect, { '.gitignore': '?\n[a].c\n' }),
    ),
    'the encoding': same('git', 'é\n', {}, { encodings: { '.gitignore': 'windows-1252' } }),
    'an expression’s base': ['include', 'subinclude'].map((how) =>
      scenarioOf('hg', { ...HG_INCLUDE, '.hgignore': `${how}:z/rules\n` }),
    ),
    'ignoreCase in a view': same(
      'p4-view',
      '//...a%%1/f //ws/%%1-...\n',
      { options: {} },
      { options: { ignoreCase: true } },
    ),
    'the place of a line': ['\uFEFFa.c\nx\n', 'x\n\uFEFFa.c\n', 'a.c\n\nx\n./y\n', './y\na.c\n'].map((text) =>
      scenarioOf('git', text),
    ),
  }),
)('the caches tell apart scenarios that differ in %s', (_name, scenarios) => {
  const [tree, caches] = [new Tree(PATHS), new Caches(1e8)];
  const fresh = scenarios.map((scenario) => answer(scenario, tree));
  expect(fresh[1]).not.toEqual(fresh[0]);
  expect([...scenarios, ...scenarios].map((scenario) => answer(scenario, tree, caches))).toEqual([
    ...fresh,
    ...fresh,
  ]);
});

test('the caches tell apart two trees', () => {
  const caches = new Caches(1e8);
  for (const scenario of [
    scenarioOf('hg', '^a'),
    scenarioOf('git', '*', [], { options: { tracked: ['a'] } }),
  ])
    for (const tree of [new Tree(['a', 'b']), new Tree(['0', 'a'])])
      expect(answer(scenario, tree, caches)).toEqual(answer(scenario, tree));
});

test('a small budget is kept to, and changes no answer', () => {
  const caches = new Caches(20_000);
  fc.assert(
    fc.property(
      fc.constantFrom('git', 'docker', 'npm', 'p4'),
      fileArbitrary(ruleArbitrary()),
      pathsArbitrary(),
      (dialect, text, paths) => {
        const [scenario, tree] = [scenarioOf(dialect, text), new Tree(paths)];
        expect(answer(scenario, tree, caches)).toEqual(answer(scenario, tree));
        caches.trim();
        expect(caches.bytes).toBeLessThanOrEqual(20_000);
      },
    ),
    seeded(40),
  );
});

test('what was used longest ago goes first', () => {
  const caches = new Caches(30_000);
  const made = [];
  const kind = { bytesOf: () => 9000 };
  for (const key of 'abcadab') caches.get(kind, key, () => made.push(key));
  expect(made.join('')).toBe('abcdb');
});

test('an edit parses only the lines that changed', () => {
  const caches = new Caches(1e8);
  const patterns = (text) =>
    workspaceWith(caches, scenarioOf('git', text)).book.rules.map((rule) => rule.patterns);
  const [before, after] = [patterns('a\nb\nc\n'), patterns('x\na\nbb\nc\n')];
  expect(after.map((each) => before.indexOf(each))).toEqual([-1, 0, -1, 2]);
});
