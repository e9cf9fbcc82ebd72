import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { askGit, askGitAboutEdits } from '../../../../../test/support/disk';
import {
  fileArbitrary,
  gitScenarioArbitrary,
  ruleArbitrary,
  seeded,
} from '../../../../../test/support/random';
import { edited, scenarioOf, workspaceOf } from '../../../../../test/support/scenarios';
import { finish } from '../../../engine/runtime/task';
import { writingRules } from './writingRules';

const words = (text = '') => text.split(' ').filter(Boolean);

function marked(dialect, files, { ignored, included, unmarked }: Record<string, string>, rest = {}) {
  const marks = [
    ...words(ignored).map((path) => [path, 'ignored']),
    ...words(included).map((path) => [path, 'included']),
  ];
  return scenarioOf(dialect, files, words(unmarked), { expect: Object.fromEntries(marks), ...rest });
}

const answer = (scenario) => finish(writingRules(workspaceOf(scenario)));
const texts = (scenario) =>
  answer(scenario).candidates.map(({ files }) =>
    words(Object.values(files).join('').replaceAll('\n', ' ')).join(' '),
  );

describe('the first edit', () => {
  test.each([
    ['a folder', '', { ignored: 'out/a.js out/b/c.css', unmarked: 'src/a.js' }, '/out/'],
    ['a folder’s name', '', { ignored: 'a/tmp/ b/tmp/', unmarked: 'a/tmp/x a/y b/z' }, 'tmp/'],
    ['an ending', '', { ignored: 'a/x_gen.go b/y_gen.go', unmarked: 'a/x.go b/y.go' }, '*_gen.go'],
    ['a beginning', '', { ignored: 'dump1.sql dump2.gz', unmarked: 'schema.sql' }, 'dump*'],
    [
      'an ending in a folder',
      '',
      { ignored: 'd/a.csv d/e/b.csv', unmarked: 'd/e/f.py t.csv' },
      '/d/**/*.csv',
    ],
    ['one file alone', '', { ignored: 'src/a.log', unmarked: 'b.log' }, '/src/a.log'],
    [
      'a placeholder',
      '',
      { ignored: 'up/a.x up/b.y up/c.z', included: 'up/.gitkeep' },
      '/up/* !/up/.gitkeep',
    ],
    ['a ladder', '/a/\n', { included: 'a/b/c', unmarked: 'a/x a/b/y' }, '/a/* !/a/b/ /a/b/* !/a/b/c'],
    [
      'an allow-list',
      '',
      { ignored: 'a.1 b.2 c.3 d/e.4 d/f.5 g.6', included: 'a.tex d/b.tex' },
      '* !*/ !*.tex',
    ],
    ['an anchor', 'lib/\n', { included: 'src/lib/a src/lib/b', unmarked: 'lib/c' }, '/lib/'],
    ['a repair', './out\n', { ignored: 'out/a', unmarked: 'b' }, '/out'],
    ['a removal', 'a.txt\nb.txt\n', { included: 'a.txt' }, 'b.txt'],
    ['an exception, where the rule is for more', '*.log\n', { included: 'a.log' }, '*.log !/a.log'],
  ])('finds %s', (_name, rules, marks, expected) => {
    expect(texts(marked('git', rules, marks))[0]).toBe(expected);
  });

  test('leaves unmarked files alone, until one rule beats many', () => {
    expect(texts(marked('git', '', { ignored: 'a.log b.log', unmarked: 'c.log d' }))).toEqual([
      '/a.log /b.log',
      '*.log',
    ]);
    const many = { ignored: 'o/a.1 o/b.2 o/c.3 o/d.4 o/e.5', unmarked: 'o/f.6 o/g.7 o/h.8 o/i.9 src/j' };
    expect(texts(marked('git', '', many))[0]).toBe('/o/');
  });

  test('says why each line is there', () => {
    const [{ title, lines }] = answer(
      marked('git', 'a*\n', { included: 'a/b', unmarked: 'a/c ab ac ad ae' }),
    ).candidates;
    expect(title).toBe('Add 3 rules');
    expect(lines).toEqual([
      { text: '!/a/', why: 'This opens “a/”, because git does not look inside an ignored folder.' },
      { text: '/a/*', why: 'This ignores everything in “a/” again, apart from the exceptions.' },
      { text: '!/a/b', why: 'This includes the file “a/b”.' },
    ]);
  });

  const cases = readFileSync('test/marks.jsonl', 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  test.each(cases)('is short, and git agrees: $id', ({ files, path, also, want, unchanged, mostRules }) => {
    const scenario = scenarioOf('git', files, [path, ...also, ...unchanged]);
    const wanted = askGit(scenario).map((each) =>
      unchanged.includes(each.path) ? each.ignored : want === 'ignored',
    );
    const marks = Object.fromEntries(
      scenario.paths.map((each, i) => [each, wanted[i] ? 'ignored' : 'included']),
    );
    const [first] = answer({ ...scenario, expect: marks }).candidates;
    expect(askGit(edited(scenario, first.files)).map(({ ignored }) => ignored)).toEqual(wanted);
    const lineCount = (each) => each['.gitignore'].split('\n').length;
    expect(lineCount(first.files) - lineCount(files)).toBeLessThanOrEqual(mostRules);
  });
});

test('no edit lets in a secret that is not marked', () => {
  const scenario = marked('git', 'conf/\n.env*\n', {
    included: 'conf/ conf/a conf/b .env.example .env.sample',
    unmarked: 'conf/id_rsa',
  });
  const { candidates } = answer(scenario);
  expect(candidates).not.toEqual([]);
  for (const { files } of candidates)
    expect(askGit(edited(scenario, files), ['conf/id_rsa', '.env']).map(({ ignored }) => ignored)).toEqual([
      true,
      true,
    ]);
  expect(texts(marked('git', '.env*\n', { included: '.env.ci' }))[0]).toBe('.env* !/.env.ci');
});

test.each(['docker', 'npm', 'rsync', 'rclone', 'hg', 'p4', 'syncthing', 'eslint', 'helm', 'ripgrep'])(
  '%s gets rules in its own syntax',
  (dialect) => {
    const files =
      dialect === 'npm'
        ? { 'package.json': '{"name":"a","version":"1.0.0"}' }
        : dialect === 'rsync'
          ? { 'rsync-command.txt': 'rsync -a ./ /copy\n' }
          : {};
    const scenario = marked(dialect, files, {
      ignored: 'out/a.js out/b.js out/c/d.js out/e.js gen/',
      included: 'out/c/keep.js src/a.js',
      unmarked: 'gen/a.js',
    });
    const [first] = answer(scenario).candidates;
    const after = workspaceOf(edited(scenario, first.files));
    for (const [path, expected] of Object.entries(scenario.expect))
      expect(after.verdictOn(path).ignored, path).toBe(expected === 'ignored');
  },
);

test.each([
  [marked('git', '', { ignored: 'a' }, { options: { tracked: ['a'] } }), /“a” in git\. It is tracked/],
  [
    marked('git', '', { ignored: 'a/', included: 'a/b' }),
    /“a\/” should be ignored and “a\/b” should be included/,
  ],
  [marked('git', '', { ignored: 'a/', included: 'a', unmarked: 'a/b' }), /marked both/],
  [
    marked('npm', { 'package.json': '{"name":"a","version":"1.0.0"}' }, { ignored: 'package.json' }),
    /No rule can ignore “package.json” in npm\. ./,
  ],
  [marked('hg', 'syntax: glob\nout\n', { ignored: 'out/', included: 'out/a' }), /Mercurial/],
  [marked('git', 'a\n', { ignored: 'a' }), /already/],
])('says why there is no edit: %#', (scenario, reason) => {
  expect(answer(scenario)).toEqual({ candidates: [], whyNone: expect.stringMatching(reason) });
});

test('git confirms the rules that are written for a tree marked by hidden rules', () => {
  const hidden = fileArbitrary(ruleArbitrary());
  const property = fc.property(
    gitScenarioArbitrary({ odd: true, options: false }),
    hidden,
    fc.boolean(),
    fc.integer({ min: 1, max: 3 }),
    (given, rules, startsEmpty, every) => {
      const scenario = startsEmpty ? { ...given, files: {} } : given;
      const paths = scenario.paths.filter((_, i) => i % every === 0);
      const wanted = askGit({ ...scenario, files: { '.gitignore': rules } }, paths).map(
        ({ ignored }) => ignored,
      );
      const marks = Object.fromEntries(paths.map((path, i) => [path, wanted[i] ? 'ignored' : 'included']));
      const { candidates, whyNone } = answer({ ...scenario, expect: marks });
      const [before, ...results] = askGitAboutEdits(
        scenario,
        paths,
        candidates.map(({ files }) => files),
      );
      for (const result of results.length > 0 ? results : [before])
        expect(
          result.map(({ ignored }) => ignored),
          whyNone,
        ).toEqual(wanted);
    },
  );
  fc.assert(property, seeded(40));
});

test('a tool without exceptions loses each rule in the way, and keeps the other files ignored', () => {
  const scenario = marked('hg', 'syntax:glob\n*.log\na.*\n', { included: 'a.log', unmarked: 'b.log' });
  const after = workspaceOf(edited(scenario, answer(scenario).candidates[0].files));
  expect(['a.log', 'b.log'].map((path) => after.verdictOn(path).ignored)).toEqual([false, true]);
});
