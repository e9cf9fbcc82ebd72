import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { evaluate } from '../..';
import { findDialect } from '../../dialects/registry';
import { isIgnored } from '../evaluate/verdict';
import { finish } from '../runtime/task';
import { Budget } from './budget';
import { search } from './search';
import { problemsOf } from '../../features/diagnose/allProblems';
import { translating } from '../../features/translate/translate';
import { plainDecision, plainRules, smallFile, smallTrees } from '../../../../test/support/plainModel';
import { seeded } from '../../../../test/support/random';
import { Caches } from '../runtime/caches';
import {
  outcomeOf,
  scenarioOf,
  translate,
  workspaceOf,
  workspaceWith,
} from '../../../../test/support/scenarios';

const DEAD = ['unreachable-negation', 'always-overridden', 'redundant-rule', 'duplicate-rule'];
const deadLines = (diagnostics) =>
  diagnostics.filter(({ code }) => DEAD.includes(code)).map(({ line }) => line);
const codesOf = (...args) =>
  evaluate(scenarioOf(...args)).diagnostics.map(({ line, code }) => `${line} ${code}`);

/** By the plain model where there is one. Otherwise by the walk, which the recordings check and no proof uses. */
function verdictsOnEveryPath(dialect, text) {
  const rules = plainRules(dialect, text);
  return smallTrees().flatMap((paths) => {
    if (dialect === 'git' || dialect === 'docker')
      return paths.map((path) => plainDecision(dialect, rules, path)?.keeps === false);
    const { verdict } = evaluate(scenarioOf(dialect, text, paths));
    return paths.map((path) => verdict(path).ignored);
  });
}

test.each([
  ['git', 'docker'],
  ['docker', 'git'],
  ['git', 'p4'],
  ['p4', 'git'],
  ['git', 'npm'],
])('%s to %s: no line is passed as exact that is not, and every witness is a real difference', (from, to) => {
  let exactOnes = 0;
  fc.assert(
    fc.property(smallFile, (text) => {
      const scenario = scenarioOf(from, text);
      const { files, inexact, caveats, notes } = translate(scenario, to);
      for (const { path, ignoredBySource } of [...inexact, ...caveats, ...notes].flatMap(
        ({ witness }) => witness ?? [],
      )) {
        const verdicts = [scenario, scenarioOf(to, files)].map(
          (each) => evaluate(each).verdict(path).ignored,
        );
        expect(verdicts, path).toEqual([ignoredBySource, !ignoredBySource]);
      }
      if (inexact.length > 0) return;
      exactOnes++;
      expect(verdictsOnEveryPath(to, Object.values(files)[0])).toEqual(verdictsOnEveryPath(from, text));
    }),
    seeded(60),
  );
  expect(exactOnes).toBeGreaterThan(10);
});

test('a search tries a character of every kind that the rules tell apart, in bytes and in either case', () => {
  const letter = fc.constantFrom(...'akzAKZ0~éÉаибяАЯ€ſ😀');
  const member = fc.oneof(
    letter,
    fc.tuple(letter, letter).map((ends) => ends.sort().join('-')),
  );
  const set = fc
    .tuple(fc.constantFrom('', '^'), fc.array(member, { minLength: 1, maxLength: 2 }))
    .map(([not, members]) => `[${not}${members.join('')}]`);
  const rule = fc
    .array(fc.oneof(set, set, letter, fc.constant('?')), { minLength: 1, maxLength: 2 })
    .map((parts) => parts.join(''));
  const side = fc.tuple(fc.constantFrom('git', 'docker', 'atlcli'), rule);
  const characters = [
    ...Array.from({ length: 0x480 }, (_, i) => String.fromCodePoint(i + 0x30)),
    ...'€₭\u212a😀😁\uffff',
  ];
  fc.assert(
    fc.property(fc.array(side, { minLength: 2, maxLength: 3 }), (sides) => {
      const outcomes = sides.map(([dialect, text]) => outcomeOf(scenarioOf(dialect, `/${text}`, characters)));
      const found = new Set();
      const end = finish(
        search(
          outcomes.map(({ book }) => book),
          new Budget(1e6),
          {
            visit(path, probes) {
              found.add(probes.map(({ ignoresFile }) => ignoresFile).join());
              return false;
            },
            noteFolder: () => true,
            isViable: (_probes, isInFolder) => !isInFolder,
          },
        ),
      );
      expect(end).toBe('covered');
      const real = new Set(
        characters.map((char) =>
          outcomes.map((outcome) => isIgnored(outcome, outcome.tree.find(char))).join(),
        ),
      );
      expect([...real].filter((verdicts) => !found.has(verdicts))).toEqual([]);
    }),
    seeded(120),
  );
});

test('a range is more than its ends', () => {
  const scenario = scenarioOf('docker', '*\n![а-я]\n[ая]\n');
  expect(deadLines(evaluate(scenario).diagnostics)).toEqual([]);
  const { files } = translate(scenario, 'git');
  expect(files['.gitignore']).not.toContain('No effect');
});

test('a proof does not outlive the rules that it was about', () => {
  const caches = new Caches(1e8);
  const redundant = (where) => {
    const files = {
      'my.sublime-project': '{"folders":[{"file_include_patterns":["*.c","*.h"]}]}',
      'where.txt': where,
    };
    const scenario = scenarioOf('sublime', files, [], { options: { surface: 'find' } });
    return finish(problemsOf(workspaceWith(caches, scenario))).some(
      ({ code, file, column }) => code === 'redundant-rule' && file !== 'where.txt' && column === 14,
    );
  };
  expect(['*.c', '*.c, *.py'].map(redundant)).toEqual([true, false]);
});

const allowList = (count, name = (i) => `/data/s${i}/f.bin`) =>
  `*\n${Array.from({ length: count }, (_, i) => `!${name(i)}\n`).join('')}`;

test('every line of a long allow-list is warned of, each time', () => {
  const count = () =>
    codesOf('git', allowList(1000)).filter((code) => code.endsWith('unreachable-negation')).length;
  expect([count(), count()]).toEqual([1000, 1000]);
});

describe('running out of steps', () => {
  test('is said, and proves no rule dead', () => {
    const workspace = workspaceOf(scenarioOf('git', '!keep.log\n*.log\nbin\n!**/bin/*.sh\n'));
    const codes = (steps) =>
      finish(problemsOf(workspace, new Budget(steps)))
        .map(({ line, code }) => `${line} ${code}`)
        .filter((code) => /^[14]/.test(code));
    expect(codes(1e6)).toEqual(['1 always-overridden', '4 unreachable-negation']);
    for (const steps of [0, 20]) expect(codes(steps)).toEqual(['1 search-limit', '4 search-limit']);
  });

  test.each(['*.log\n', '/*\n!/src\n'])('proves no translation of %j exact', (text) => {
    const scenario = scenarioOf('git', text);
    const run = (steps) =>
      finish(translating(workspaceOf(scenario), findDialect('docker'), new Budget(steps)));
    expect(run(1e6).exact).toBe(true);
    expect(run(5)).toMatchObject({
      exact: false,
      inexact: text
        .trim()
        .split('\n')
        .map(() => ({ witness: undefined })),
    });
  });
});

test('a difference that another line hides is no difference', () => {
  const run = (text) => translate(scenarioOf('git', text), 'docker');
  expect(run('a?\n').inexact).toMatchObject([{ witness: { path: 'aé', ignoredBySource: false } }]);
  expect(run('a?\na*\n')).toMatchObject({ exact: true, inexact: [] });
});

test('under ignoreCase, a rule file in a twin of the excluded folder can keep a negation alive', () => {
  const files = { '.gitignore': 'a/b/\n!a/b/keep\n', 'A/.gitignore': '!b/\n' };
  const codes = (ignoreCase) => codesOf('git', files, [], { options: { ignoreCase } });
  expect(codes(false)).toContain('2 unreachable-negation');
  expect(codes(true)).not.toContain('2 unreachable-negation');
});

test('npm gets proofs too, by its own descent', () => {
  expect(codesOf('npm', '!keep.log\n*.log\n')).toContain('1 always-overridden');
  // The negation opens the folder, which lets its other files in.
  expect(deadLines(evaluate(scenarioOf('npm', 'a\n!a/keep.log\n*.log\n')).diagnostics)).toEqual([]);
});

test('what leaks into Docker’s regular expression is escaped', () => {
  const scenario = scenarioOf('git', 'a|b*\n');
  const { files, exact } = translate(scenario, 'docker');
  const { verdict } = evaluate(scenarioOf('docker', files));
  expect([exact, ...['apple', 'a|bc'].map((path) => verdict(path).ignored)]).toEqual([true, false, true]);
});

test('nothing is proved with a rule that is not modelled', () => {
  const scenario = scenarioOf('docker', 'a\\b*\n');
  expect(evaluate(scenario).diagnostics.map(({ code }) => code)).toContain('not-modelled');
  const { files, exact } = translate(scenario, 'git');
  expect([exact, files['.gitignore'].includes('No effect')]).toEqual([false, false]);
});
