import { expect, test } from 'vitest';
import { scenarioOf } from '../../test/support/scenarios';
import { queriesOn } from './queries';
import { Session } from './session';
import { TaskRunner } from './slices';

const VIEW = { rows: { first: 0, count: 40 }, lines: { first: 0, count: 40 } };
const toIgnore = (path) => ({ wish: { kind: 'path', path, want: 'ignored' } });

async function open({ files, ...fields }) {
  const session = new Session();
  await session.update({ isNewWork: true, fields, files: Object.entries(files) }, VIEW);
  return {
    queries: queriesOn(session, new TaskRunner(() => undefined)),
    update: (changed = []) => session.update({ isNewWork: false, fields: {}, files: changed }, VIEW),
  };
}

test('a key ends every open search, and the next answer is about the new text', async () => {
  const { queries, update } = await open(scenarioOf('git', './dist\n', ['dist/a.js', 'b']));
  const asked = [queries.fixes(toIgnore('dist/a.js')), queries.fixes(toIgnore('b'), true)];
  await update([['.gitignore', './dist\nx\n']]);
  expect(await Promise.all(asked)).toEqual([undefined, undefined]);
  const { fixes } = await queries.fixes(toIgnore('dist/a.js'));
  expect(fixes[0].files).toEqual({ '.gitignore': '/dist\nx\n' });
});

test('an answer outlasts scrolling, but not an edit', async () => {
  const { queries, update } = await open(scenarioOf('git', '', ['a']));
  const first = await queries.fixes(toIgnore('a'));
  await update();
  expect(await queries.fixes(toIgnore('a'))).toBe(first);
  await update([['.gitignore', 'x\n']]);
  expect((await queries.fixes(toIgnore('a'))).fixes[0].files['.gitignore']).toMatch(/^x\n/);
});

test('questions that come together are all answered', async () => {
  const { queries } = await open(scenarioOf('git', '', ['a', 'b']));
  const answers = await Promise.all(['a', 'b', 'a'].map((path) => queries.fixes(toIgnore(path))));
  expect(answers.map(({ fixes }) => fixes[0].files['.gitignore'].match(/\w/)[0])).toEqual(['a', 'b', 'a']);
});

test('a line of Summary gets the fix for its own tool and build', async () => {
  const builds = ['', 'web/'].map((context) => ({ context, dockerfile: `${context}Dockerfile` }));
  const { queries } = await open({
    ...scenarioOf('git', '', ['Dockerfile', 'web/Dockerfile', 'web/a']),
    layout: { isOpened: true, builds },
  });
  const { fixes } = await queries.fixes({ ...toIgnore('web/a'), line: { dialect: 'docker', label: 'web/' } });
  expect(Object.keys(fixes[0].files)).toEqual(['web/.dockerignore']);
});

test('an exercise gets no fix until it is solved', async () => {
  const { queries, update } = await open({
    ...scenarioOf('git', '', ['a.log', 'b']),
    expect: { 'a.log': 'ignored' },
    exercise: { goal: 'Ignore the logs.' },
  });
  expect((await queries.fixes(toIgnore('a.log'))).fixes).toEqual([]);
  await update([['.gitignore', '*.log\n']]);
  expect((await queries.fixes(toIgnore('b'))).fixes).not.toEqual([]);
});
