import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluate } from '../core';
import { CATALOG } from '../core/dialects/catalog';
import { movePath, removePath, replacePaths } from '../core/features/arrange/treeEdits';
import { underDialect } from '../core/workspace/rulebook/rulesOf';
import { recordsOf, workFrom } from '../state/draftStore';
import { newWork } from '../state/work';
import { fileArbitrary, gitScenarioArbitrary, ruleArbitrary, seeded } from '../../test/support/random';
import { edited, minimise, scenarioOf } from '../../test/support/scenarios';
import { open } from '../../test/support/worker';

/** Enough for the worker to answer in stages. */
const FILLER = Array.from({ length: 2100 }, (_, i) => `zz/${i}.txt`);

const anEdit = (old, now, paths, rest = {}) =>
  scenarioOf('git', now, paths, { before: { files: { '.gitignore': old } }, ...rest });

const flipped = ({ rows }) => rows.filter((row) => row.flipped).map(({ path }) => path);

test('the first answer to a key marks the rows that flip, and the counts follow, in every dialect', async () => {
  const dialect = fc.constantFrom(...CATALOG.map(({ id }) => id), 'git', 'git');
  let early = 0;
  await fc.assert(
    fc.asyncProperty(
      gitScenarioArbitrary(),
      dialect,
      fileArbitrary(ruleArbitrary()),
      async (base, id, text) => {
        const start = edited(base, { '.gitignore': base.files['.gitignore'] ?? '' });
        const old = { ...underDialect(start, id), paths: [...start.paths, ...FILLER] };
        const { type, finished } = await open({ ...old, before: { files: old.files }, compareWith: ['p4'] });
        const answer = await type(text);
        const [was, now] = [old, edited(old, { '.gitignore': text })].map((each) => evaluate(each).verdict);
        const flips = (path) => was(path).ignored !== now(path).ignored;
        expect(flipped(answer)).toEqual(answer.rows.map(({ path }) => path).filter(flips));
        if (answer.pending === 'counts' && flipped(answer).length > 0) early++;
        const files = [...new Set([...old.paths, ...Object.keys(old.files)])].filter(
          (path) => !/\/$|^~|^\.git\//.test(path) && flips(path),
        );
        expect((await finished(answer)).before).toMatchObject({
          newlyIgnored: files.filter((path) => now(path).ignored).length,
          newlyIncluded: files.filter((path) => was(path).ignored).length,
        });
      },
    ),
    seeded(40),
  );
  expect(early).toBeGreaterThan(5);
});

test('the earlier verdicts follow the options, the dialect and another before', async () => {
  const { first, change } = await open(anEdit('*.log\n', '', ['A.LOG', 'a.log', 'd/b.log']));
  expect(flipped(first)).toEqual(['d/b.log', 'a.log']);
  expect(flipped(await change({ options: { ignoreCase: true } }))).toContain('A.LOG');
  expect(flipped(await change({ dialect: 'docker', rulesOf: 'git' }))).toEqual(['a.log']);
  expect(flipped(await change({ before: { files: { '.gitignore': 'A.LOG' } } }))).toEqual(['A.LOG']);
  const off = await change({ before: undefined });
  expect([flipped(off), off.before]).toEqual([[], undefined]);
});

test('the filter shows what flips, and Why has the earlier rule on its earlier line', async () => {
  const rest = { view: { show: 'flipped' }, selected: 'd/a' };
  const { first, type } = await open(anEdit('x\na\n', 'x\nb\n', ['d/a', 'b', 'x'], rest));
  expect(first.rows.map(({ path }) => path)).toEqual(['d/', 'd/a', 'b']);
  expect(first.why.earlierReason).toContainEqual({ file: '.gitignore', line: 2, text: 'a', keeps: false });
  expect((await type('a\n')).why.earlierReason).toBeUndefined();
});

test('a refusal of the earlier rules is said', async () => {
  const { first } = await open(scenarioOf('hg', 'a\n', ['a'], { before: { files: { '.hgignore': '*\n' } } }));
  expect([first.refusal, first.before.refusal]).toEqual([undefined, expect.stringContaining('.hgignore:1')]);
});

test('the next key ends the search beyond the tree, and the next question is about the new rules', async () => {
  const rules = Array.from({ length: 300 }, (_, i) => `*a${i}*b?*c*\n`).join('');
  const { queries, type } = await open(anEdit(rules, `${rules}!x\n${rules}`, []));
  const cancelled = queries.changesBeyondTree();
  await type(`${rules}/new\n`);
  expect(await cancelled).toBeUndefined();
  expect((await queries.changesBeyondTree()).flips[0]).toEqual({ path: 'new', isNowIgnored: true });
});

test('the report has the earlier rules, the flips, both reasons and the answer beyond the tree', async () => {
  const reportOn = async (scenario) => (await open(scenario)).queries.report('link');
  const report = await reportOn(
    anEdit('*.log\n', '*.tmp\n', ['a.log', 'b.log', 'c.tmp'], { selected: 'a.log' }),
  );
  expect(report).toContain('### Rules before the edit\n\n`.gitignore`\n\n```text\n*.log\n');
  expect(report).toContain('1 newly ignored, 2 newly included');
  expect(report).toContain('newly included  a.log\nnewly included  b.log\nnewly ignored   c.tmp\n');
  expect(report).toMatch(/- Before: .*ignored.*`\*\.log`.*\n- Now: .*included/);
  expect(report).toMatch(/such as these change:\n\n```text\nnewly ignored +\S+\.tmp/);
  expect(await reportOn(anEdit('a\n', '**/a\n', ['a']))).toContain('No path anywhere changes.');
  expect(await reportOn(scenarioOf('git', 'a\n', ['a']))).not.toContain('edit');
});

test('minimising keeps a flip and nothing else of the earlier rules', () => {
  const old = { '.gitignore': '# secret\nsecret\n*.log\nb\n', 'secret/.gitignore': 'x\n' };
  const scenario = scenarioOf('git', 'b\n', ['a.log', 'b'], { before: { files: old } });
  const small = (path) => minimise(scenario, path);
  expect(small('a.log').before).toEqual({ files: { '.gitignore': '\n\n*.log\n' } });
  expect(JSON.stringify(small('a.log'))).not.toContain('secret');
  expect(small('b').before).toBeUndefined();
});

test('earlier rule files follow a renamed folder or file, but deleting a rule file is an edit', () => {
  const before = { files: { 'a/.gitignore': 'x', 'a/b/.gitignore': 'y', 'ab/.gitignore': 'z' } };
  const scenario = scenarioOf('git', { 'a/.gitignore': 'w' }, ['a/x'], { before });
  const names = ({ before }) => Object.keys(before.files);
  expect(names(movePath(scenario, 'a/', 'c'))).toEqual(['c/.gitignore', 'c/b/.gitignore', 'ab/.gitignore']);
  expect(names(removePath(scenario, 'a/'))).toEqual(['ab/.gitignore']);
  expect(names(movePath(scenario, 'a/.gitignore', '.gitignore'))).toEqual([
    '.gitignore',
    'a/b/.gitignore',
    'ab/.gitignore',
  ]);
  expect(movePath(scenario, 'a/.gitignore', 'ab/.gitignore').before).toEqual(before);
  expect(removePath(scenario, 'a/.gitignore').before).toEqual(before);
  expect(replacePaths(scenario, ['q']).before).toEqual(before);
});

test('a draft keeps the rules as opened, apart from its scenario', async () => {
  const opened = Object.fromEntries([
    ['same', 's'],
    ['__proto__', 'old'],
    ['gone', ''],
  ]);
  const files = Object.fromEntries([
    ['same', 's'],
    ['__proto__', 'new'],
    ['added', ''],
  ]);
  const work = newWork(scenarioOf('git', opened), 'link');
  const scenario = { ...work.scenario, files };
  const records = new Map(JSON.parse(JSON.stringify(recordsOf({ ...work, scenario }))));
  const loaded = await workFrom(
    ['summary', 'paths', 'options', 'rest'].map((part) => records.get(`${part} ${work.id}`)),
  );
  expect(Object.entries(loaded.opened)).toEqual(Object.entries(opened));
  expect(JSON.stringify(loaded.scenario)).not.toContain('old');
});
