import fc from 'fast-check';
import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { evaluate } from '../..';
import { DIALECTS } from '../../dialects/registry';
import { Automaton } from '../pattern/automaton';
import { FILE } from '../pattern/tokens';
import { treeOf } from '../../workspace/rulebook/scenarioTree';
import { Hues } from '../../../worker/hues';
import { pathsArbitrary, ruleArbitrary, seeded } from '../../../../test/support/random';
import { Caches } from '../runtime/caches';
import { outcomeOf, scenarioOf, workspaceWith } from '../../../../test/support/scenarios';

test('every dialect’s folder is in the catalog', () => {
  const folders = readdirSync('src/core/dialects').filter(
    (name) => !name.endsWith('.ts') && name !== 'shared',
  );
  expect(DIALECTS.map(({ info }) => info.id).sort()).toEqual(folders.sort());
});

// A backtracking matcher would not finish these in a lifetime.
test.each([
  ...['git', 'p4', 'docker', 'npm', 'crs', 'atlcli', 'treeignore', 'lcp', 'sscm', 'total-commander'].map(
    (id) => [id, '*a'.repeat(20) + '*b'],
  ),
  ['hg', `glob:${'*a'.repeat(20)}*b`],
  ['hg', `glob:${'{a,a*}'.repeat(40)}b`],
  ['hg', '(a*)*b'],
  ['npm', '*(a|*a)b'],
  ['npm', `${'{a,b}'.repeat(40)}`],
])('%s: %s against 200 a’s', (dialect, rule) => {
  const [miss, hit] = ['a'.repeat(200), `${'a'.repeat(200)}b`];
  const { verdict, diagnostics } = evaluate(
    scenarioOf(dialect, dialect === 'total-commander' ? { 'tcignore.txt': rule } : rule, [miss, hit]),
  );
  expect(verdict(miss).ignored).toBe(false);
  expect(verdict(hit).ignored).toBe(!diagnostics.some(({ code }) => code === 'not-modelled'));
});

test('an automaton that outgrows its table starts afresh and stays right', () => {
  const atoms = [{ kind: 'star' }, { kind: 'text', text: 'a' }, ...Array(22).fill({ kind: 'one' })];
  const automaton = new Automaton([{ patterns: [{ atoms, anchored: true, targets: FILE }] }], {
    unit: 'byte',
    ignoreCase: false,
  });
  const names = fc.sample(fc.string({ unit: fc.constantFrom('a', 'b'), minLength: 200, maxLength: 200 }), {
    seed: 1,
    numRuns: 3000,
  });
  const wrong = names.filter(
    (name) => (automaton.readText(automaton.start, name).fileRule === 0) !== (name.at(-23) === 'a'),
  );
  expect(wrong).toEqual([]);
  expect(automaton.start.epoch).toBeGreaterThan(1);
});

describe.each(['git', 'p4', 'docker', 'npm', 'crs', 'treeignore'])('%s', (id) => {
  test('after any run of edits, the warm engine decides as a fresh one does', () => {
    const edit = fc.tuple(fc.nat(), fc.nat(2), fc.array(ruleArbitrary(), { maxLength: 2 }));
    fc.assert(
      fc.property(
        fc.array(ruleArbitrary(), { minLength: 4 }),
        fc.array(edit, { minLength: 20, maxLength: 40 }),
        pathsArbitrary({ min: 40 }),
        (start, edits, paths) => {
          const cache = new Caches(1e8);
          const tree = treeOf(scenarioOf(id, '', paths));
          let lines = start;
          for (const [at, removed, added] of edits) {
            lines = lines.toSpliced(at % (lines.length + 1), removed, ...added);
            const scenario = scenarioOf(id, lines.join('\n'), paths);
            expect(workspaceWith(cache, scenario, tree).outcome.winners).toEqual(outcomeOf(scenario).winners);
          }
        },
      ),
      seeded(15),
    );
  });
});

test('neighbouring rules differ in hue, and typing or inserting a line recolours no other', () => {
  const hues = new Hues();
  const colour = (...lines) => {
    const { book } = outcomeOf(scenarioOf('git', lines.join('\n')));
    hues.update(book);
    return book.rules.map((rule) => hues.of(rule));
  };
  const [a, b, c] = colour('a', 'b', 'c');
  const inserted = colour('a', 'x', 'b', 'c');
  expect(inserted.toSpliced(1, 1)).toEqual([a, b, c]);
  expect(new Set(inserted).size).toBe(4);
  expect(colour('a', 'xyz', 'b', 'c')).toEqual(inserted);
  expect(colour('a', 'b', 'xyz', 'c')).toEqual([a, b, inserted[1], c]);
});

test('through any edits, a rule that excludes is never green and one that keeps is never warm', () => {
  const [GREEN, WARM] = [
    [1, 6],
    [2, 5, 8, 9],
  ];
  const lines = fc.array(fc.constantFrom('a', 'b', 'c', '!a', '!b', '!c'), { maxLength: 7, size: 'max' });
  fc.assert(
    fc.property(fc.array(lines, { minLength: 3 }), (versions) => {
      const hues = new Hues();
      for (const version of versions) {
        const { book } = outcomeOf(scenarioOf('git', version.join('\n')));
        hues.update(book);
        for (const rule of book.rules) expect(rule.keeps ? WARM : GREEN).not.toContain(hues.of(rule));
      }
    }),
    seeded(50),
  );
});

test('evaluate judges a path that the scenario does not list, and a folder with or without its slash', () => {
  const { verdict } = evaluate(scenarioOf('git', 'build/\n', ['build/a']));
  const rule = { file: '.gitignore', line: 1, text: 'build/' };
  expect(['build', 'build/', 'x/build/y'].map(verdict)).toEqual(Array(3).fill({ ignored: true, rule }));
  expect(verdict('x/build')).toEqual({ ignored: false });
  expect(() => verdict('../x')).toThrow('“..”');
});

test('rulesOf reads one dialect’s files under another’s names, and keeps the real names', () => {
  const files = {
    '.gitignore': 'build/\n!build/keep.txt\n',
    'src/.gitignore': 'a\n',
    '~/.config/git/ignore': 'g\n',
  };
  const paths = ['build/keep.txt', 'src/a', 'g'];
  const under = (dialect) => evaluate(scenarioOf(dialect, files, paths, { rulesOf: 'git' }));
  expect(paths.map(under('p4').verdict)).toMatchObject([
    { ignored: false, rule: { file: '.gitignore', line: 2 } },
    { ignored: true },
    { ignored: true },
  ]);
  expect(under('docker').verdict('src/a').ignored).toBe(false);
  expect(under('docker').diagnostics).toContainEqual(
    expect.objectContaining({ code: 'unread-file', file: 'src/.gitignore', severity: 'warning' }),
  );
});
