import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluate } from '../core';
import { CATALOG } from '../core/dialects/catalog';
import { underDialect } from '../core/workspace/rulebook/rulesOf';
import { Session } from './session';
import { TaskRunner } from './slices';
import {
  fileArbitrary,
  gitScenarioArbitrary,
  pathsArbitrary,
  ruleArbitrary,
  seeded,
} from '../../test/support/random';
import { edited, scenarioOf } from '../../test/support/scenarios';

/** Enough for the worker to answer in stages. They sort after the other folders. */
const FILLER = Array.from({ length: 2100 }, (_, i) => `zz/${i}.txt`);
const viewport = (first = 0) => ({ rows: { first, count: 12 }, lines: { first: 0, count: 20 } });

async function open({ files, ...fields }, view = viewport()) {
  const session = new Session();
  const finished = async (answer) => (answer.pending ? finished(await session.proceed(view)) : answer);
  const first = await finished(
    await session.update({ isNewWork: true, fields, files: Object.entries(files) }, view),
  );
  const change = (fields, files = []) => session.update({ isNewWork: false, fields, files }, view);
  return { session, first, finished, change, type: (text) => change({}, [['.gitignore', text]]) };
}

test('the first answer to a key has the rows and the Why that the whole tree gives', async () => {
  const dialect = fc.constantFrom(...CATALOG.map(({ id }) => id), 'git', 'git', 'npm');
  let early = 0;
  await fc.assert(
    fc.asyncProperty(
      gitScenarioArbitrary(),
      dialect,
      fileArbitrary(ruleArbitrary()),
      fc.nat(30),
      async (start, id, text, first) => {
        const scenario = {
          ...underDialect(start, id),
          paths: [...start.paths, ...FILLER],
          selected: start.paths[0],
          compareWith: ['p4'],
        };
        const { type, finished } = await open(scenario, viewport(first));
        const answer = await type(text);
        const final = await finished(answer);
        if (answer.pending === 'counts') early++;
        expect([answer.rows, answer.why.explanation]).toEqual([final.rows, final.why.explanation]);
        const { verdict } = evaluate(edited(scenario, { '.gitignore': text }));
        expect(answer.rows.map(({ ignored }) => ignored)).toEqual(
          answer.rows.map(({ path }) => verdict(path).ignored),
        );
      },
    ),
    seeded(60),
  );
  expect(early).toBeGreaterThan(30);
});

test.each([
  ['rsync', 'rsync-command.txt', 'rsync -a --exclude=x ./ d', false],
  ['rsync', 'rsync-command.txt', 'rsync -am --exclude=a/ ./ d', false],
  ['rsync', 'rsync-command.txt', 'rsync -am --exclude=*.o ./ d', true],
  ['rsync', 'rsync-command.txt', "rsync -a --filter='merge zz/.rsync-filter' ./ d", false],
  ['syncthing', '.stignore', '*.o', false],
  ['syncthing', '.stignore', 'a\n!keep', false],
  ['syncthing', '.stignore', '!keep\n*.o', false],
  ['syncthing', '.stignore', '!keep\na', true],
  ['lcp', '.lcpignore', 'x', false],
])(
  'in %s a key judges the whole tree only for rows that depend on it: %#',
  async (id, file, text, isNeeded) => {
    const files = { [file]: '', 'zz/.rsync-filter': '- 1.o', 'zz/.lcpignore': '10.o' };
    const paths = [...Array.from({ length: 20 }, (_, i) => `a/${i}.o`), 'a/keep', ...FILLER];
    const { session, change, finished } = await open(scenarioOf(id, files, paths, { view: { file } }));
    const answer = await change({}, [[file, text]]);
    expect([answer.pending, session.workspace.verdicts !== undefined]).toEqual(['counts', isNeeded]);
    expect(answer.rows).toEqual((await finished(answer)).rows);
  },
);

test('earlier counts and problems move with their lines until the new ones are there', async () => {
  const { type, finished } = await open(scenarioOf('git', '*.txt\nb/\n!b/c\n', FILLER));
  const lines = ({ editor }) => [
    editor.notes.map(({ line, label }) => [line, label]),
    editor.problems.map(({ line }) => line),
  ];
  const answer = await type('zz\n*.txt\nb/\n!b/c\n');
  expect(answer.pending).toBe('counts');
  expect(lines(answer)).toEqual([
    [
      [1, undefined],
      [2, '2,100 files'],
      [3, '0 files'],
      [4, 'never reached'],
    ],
    [4],
  ]);
  expect(lines(await finished(answer))[0].slice(0, 2)).toEqual([
    [1, '2,100 files'],
    [2, '0 files'],
  ]);
});

test('the next key cancels what was left of the last', async () => {
  const { session, type, finished } = await open(scenarioOf('git', '', FILLER));
  await type('*');
  const rest = session.proceed(viewport());
  const next = await type('1.txt');
  expect(await rest).toBeUndefined();
  expect((await finished(next)).counts.ignored).toBe(1);
});

test('a filter follows the verdicts, and a closed folder hides its rows unless they are searched for', async () => {
  const { change, type, finished } = await open(scenarioOf('git', '', FILLER, { view: { show: 'ignored' } }));
  const paths = async (answer) => (await finished(await answer)).rows.map(({ path }) => path);
  expect(await paths(type('7.txt'))).toEqual(['zz/', 'zz/7.txt']);
  expect(await paths(change({ view: { collapsed: ['zz/'] } }))).toEqual(['zz/', '.gitignore']);
  expect(await paths(change({ view: { collapsed: ['zz/'], search: '/2099.T' } }))).toEqual([
    '2099.T',
    'zz/',
    'zz/2099.txt',
  ]);
});

test('a closed folder keeps its figures until the whole tree is judged again', async () => {
  const view = { expanded: [] };
  const { first, type, finished } = await open(scenarioOf('git', '7.txt\n', FILLER, { view }));
  const figures = ({ rows: [{ share }] }) => [share.ignored, share.parts.map(({ files }) => files)];
  expect(figures(first)).toEqual([1, [1]]);
  const early = await type('7.txt\n?0.txt\n??1.txt\n8.txt\n9.txt\n6.txt\n!10.txt\n');
  expect(early.rows[0].share).toBe(first.rows[0].share);
  expect(figures(await finished(early))).toEqual([102, [90, 8, 1, 1, 2]]);
});

test('a long task reports its progress, and can be cancelled', async () => {
  function* endless() {
    for (;;) yield 0.25;
  }
  const shares = [];
  const runner = new TaskRunner((share) => {
    shares.push(share);
    runner.cancel();
  });
  await expect(runner.run(endless())).rejects.toThrow('Cancelled');
  expect(shares).toEqual([0.25]);
});

test('a tested path has the verdict and the Why that it gets once it is added', async () => {
  await fc.assert(
    fc.asyncProperty(
      gitScenarioArbitrary(),
      fc.constantFrom(...CATALOG.map(({ id }) => id)),
      async (start, id) => {
        const [path, ...paths] = new Set(start.paths);
        const scenario = { ...underDialect(start, id), paths, compareWith: ['p4'] };
        const tested = await (await open(scenario)).change({ view: { search: path } });
        fc.pre(tested.tested.isNew === true && tested.tested.path === path);
        const added = await open({ ...scenario, paths: [...paths, path], selected: path });
        const { ignored, rule, via, remark, others } = added.session.rowFor(path);
        expect(tested.rows[0]).toMatchObject({ path, ignored, rule, via, remark, others });
        expect(tested.why.explanation).toEqual((await added.change({})).why.explanation);
      },
    ),
    seeded(40),
  );
});

test.each([
  ['build', undefined, false],
  ['build/', undefined, undefined],
  ['build', { isOpened: true }, undefined],
  ['out', undefined, undefined],
])(
  '%s, a folder of a tree with the layout %j, would as a file be ignored: %s',
  async (search, layout, asFile) => {
    const { change } = await open({
      ...scenarioOf('git', { '.gitignore': 'build/\nout\n' }, ['build/a', 'out/a']),
      layout,
    });
    expect((await change({ view: { search } })).tested.isIgnoredAsFile).toBe(asFile);
  },
);

test('a tested path counts as there for rules that look at what exists', async () => {
  const files = {
    'package.json': '{"name":"a","version":"1.0.0","files":["lib"],"directories":{"bin":"tools"}}',
  };
  const { change } = await open({ version: 1, dialect: 'npm', files, paths: [] });
  for (const search of ['lib/deep/a.js', 'tools/run'])
    expect((await change({ view: { search } })).rows[0]).toMatchObject({ path: search, ignored: false });
});

test('a provisional row leads the rows that match, and leaves the tree as it is', async () => {
  const { session, change } = await open(
    { version: 1, dialect: 'git', files: {}, paths: FILLER },
    viewport(1),
  );
  const { tree } = session.analysis;
  const answer = await change({ view: { search: 'zz\\1' }, selected: 'zz/1.txt' });
  expect(answer).toMatchObject({ firstRow: 1, rowCount: 1113, selectedRow: 2, counts: { files: 2100 } });
  expect(answer.rows.slice(0, 2).map(({ path }) => path)).toEqual(['zz/', 'zz/1.txt']);
  expect([0, 1, 2].map((index) => session.rowAt(index).path)).toEqual(['zz/1', 'zz/', 'zz/1.txt']);
  expect(session.analysis.tree).toBe(tree);
});

test('a tested path is held against the earlier rules too', async () => {
  const [files, before] = [{ '.gitignore': '*.a\n*.b\n' }, { files: { '.gitignore': '*.b\n*.c\n' } }];
  const { change } = await open({ version: 1, dialect: 'git', files, before, paths: [] });
  const flips = [];
  for (const search of ['x.a', 'x.b', 'x.c', 'x.d'])
    flips.push((await change({ view: { search } })).rows[0].flipped);
  expect(flips).toEqual([true, false, true, false]);
});

test('after any run of patches, finished or not, the answer is that of a session which began there', async () => {
  const fields = (arbitrary, key) => arbitrary.map((value) => ({ fields: { [key]: value } }));
  const text = fileArbitrary(ruleArbitrary());
  const patch = fc.oneof(
    text.map((rules) => ({ files: [['.gitignore', rules]] })),
    fc.option(text, { nil: undefined, freq: 2 }).map((rules) => ({ files: [['a/.gitignore', rules]] })),
    fields(
      pathsArbitrary().chain((paths) => fc.constantFrom(paths, [...paths, ...FILLER])),
      'paths',
    ),
    fields(fc.constantFrom('git', 'npm', 'atlcli', 'docker'), 'dialect'),
    fields(fc.record({ ignoreCase: fc.boolean() }), 'options'),
    fields(fc.subarray(['p4', 'docker']), 'compareWith'),
    fields(fc.constantFrom(undefined, { files: { '.gitignore': 'a*\n' } }), 'before'),
    fields(fc.constantFrom(undefined, { 'main.c': 'ignored' }, { 'main.c': 'included' }), 'expect'),
    fields(fc.constantFrom(undefined, '.gitignore', 'a/'), 'selected'),
    fields(
      fc.record({
        show: fc.constantFrom('all', 'ignored', 'flipped', 'failing'),
        search: fc.constantFrom('', 'a', 'new.log'),
        file: fc.constantFrom('.gitignore', 'a/.gitignore'),
        panel: fc.constant('problems'),
      }),
      'view',
    ),
  );
  // Hues, "changed" and the sending of tabs follow from what came before, on purpose.
  const withoutHistory = (answer) =>
    JSON.parse(
      JSON.stringify(answer, (key, value) =>
        ['hue', 'hues', 'changed', 'tabs'].includes(key) ? undefined : value,
      ),
    );
  await fc.assert(
    fc.asyncProperty(
      gitScenarioArbitrary({ options: false }),
      fc.array(fc.tuple(patch, fc.boolean()), { minLength: 1, maxLength: 8, size: 'max' }),
      async (start, patches) => {
        const scenario = { ...start, files: { ...start.files } };
        const { change, finished } = await open(start);
        let answer;
        for (const [{ fields = {}, files = [] }, waits] of patches) {
          Object.assign(scenario, fields);
          for (const [name, rules] of files) {
            if (rules === undefined) delete scenario.files[name];
            else scenario.files[name] = rules;
          }
          answer = await change(fields, files);
          if (waits) answer = await finished(answer);
        }
        const { first } = await open(scenario);
        expect(withoutHistory(await finished(answer))).toEqual(withoutHistory(first));
      },
    ),
    seeded(80),
  );
});

test('new work keeps nothing of the last', async () => {
  const { session, finished } = await open(
    scenarioOf('git', { '.gitignore': 'x\nb/\n!b/c\n', 'b/.gitignore': 'c' }, ['b/c'], {
      selected: 'b/c',
      compareWith: ['p4'],
      view: { collapsed: ['b/'] },
    }),
  );
  const next = scenarioOf('git', 'b/\n', ['b/d']);
  const { files, ...fields } = next;
  const answer = await session.update({ isNewWork: true, fields, files: Object.entries(files) }, viewport());
  expect({ ...(await finished(answer)), tabs: undefined }).toEqual({
    ...(await open(next)).first,
    tabs: undefined,
  });
  expect(session.scenario).toEqual(next);
});

test('a row is the same by its place, by its path and in the window', async () => {
  const paths = ['a/x', 'b/x.log', 'b/y', 'c'];
  for (const view of [{ collapsed: ['a/'] }, { search: 'x' }, { show: 'ignored' }]) {
    const { session, first } = await open(scenarioOf('git', '*.log\n', paths, { view }));
    const { rows, rowCount } = first;
    expect(rows.map((_, index) => session.rowAt(index))).toEqual(rows);
    expect(rows.map(({ path }) => session.rowFor(path))).toEqual(rows);
    const inTree = rows.filter(({ isProvisional }) => !isProvisional);
    expect(inTree.map(({ path }) => rows[session.rowIndexOf(path)])).toEqual(inTree);
    expect([session.rowAt(rowCount), session.rowFor('none'), session.rowIndexOf('none')]).toEqual([
      undefined,
      undefined,
      -1,
    ]);
  }
});

test('a window past the end of a shortened list gets the last rows', async () => {
  const { change } = await open(scenarioOf('git', '1?.txt\n2?.txt\n', FILLER), viewport(2000));
  const { firstRow, rowCount, rows } = await change({ view: { show: 'ignored' } });
  expect([firstRow, rowCount, rows.length, rows.at(-1).path]).toEqual([9, 21, 12, 'zz/29.txt']);
});

test('tabs are sent only when they change, and the open file falls back to the first', async () => {
  const files = { '.gitignore': 'a\n', 'b/.gitignore': 'c\n' };
  const { change, type } = await open(scenarioOf('git', files, ['a'], { view: { file: 'b/.gitignore' } }));
  expect(await type('ab\n')).toMatchObject({ tabs: undefined, editor: { file: 'b/.gitignore' } });
  expect(await change({}, [['b/.gitignore', undefined]])).toMatchObject({
    tabs: [{ name: '.gitignore' }],
    editor: { file: '.gitignore' },
  });
});
