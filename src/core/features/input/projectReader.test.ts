import { expect, test } from 'vitest';
import { pickedFolder } from '../../../state/readFolder';
import { removePath } from '../arrange/treeEdits';
import { filledIn } from './fillScenario';
import { ProjectReader } from './projectReader';

const FILES = {
  '.git/HEAD': '',
  '.git/info/exclude': 'mine/\n',
  '.gitignore': 'deps/\nout/\n',
  'src/a.ts': '',
  'mine/notes': '',
  'out/web/.gitignore': '*.map\n',
  'out/web/app.js': '',
  'deps/clone/.git/HEAD': '',
  'deps/clone/c.js': '',
  'deps/a/.npmignore': 'test\n',
};

function readerOf(texts = FILES) {
  const files = Object.entries(texts).map(([path, text]) =>
    Object.assign(new File([text], path), { webkitRelativePath: `shop/${path}` }),
  );
  return new ProjectReader(pickedFolder(files, new AbortController().signal));
}

/** Gives the user's scenario once all is read, with `out/` at the front. */
async function filledAfter(change) {
  const reader = readerOf();
  let { scenario: read } = await reader.readAsToolDoes();
  let work = { scenario: change(read), opened: read.files };
  for (let wanted = ['out/']; read.layout.unlisted; wanted = []) {
    const { scenario: next = read } = await reader.readOn(wanted);
    work = filledIn(work.scenario, work.opened, read, next);
    read = next;
  }
  return work;
}

test('a folder opens without what git never goes into, and a wanted folder comes next', async () => {
  const reader = readerOf();
  expect((await reader.readAsToolDoes()).scenario).toMatchObject({
    paths: ['.gitignore', 'deps/', 'mine/', 'out/', 'src/a.ts'],
    layout: { unlisted: ['deps/', 'mine/', 'out/'] },
  });
  expect((await reader.readOn(['out/'])).scenario.layout.unlisted).toEqual(['deps/', 'mine/']);
});

test('a rule file that is met late opens a folder again', async () => {
  const many = Object.fromEntries(Array.from({ length: 5 }, (_, i) => [`web/deps/${i}/a`, '']));
  const reader = readerOf({ ...FILES, ...many, 'web/.gitignore': '!deps/\n' });
  expect((await reader.readAsToolDoes()).scenario.paths).toEqual(expect.arrayContaining(Object.keys(many)));
});

test.each([
  ['nothing', (scenario) => scenario],
  ['a reload', (scenario) => structuredClone(scenario)],
  ['a rule', (scenario) => ({ ...scenario, files: { ...scenario.files, '.gitignore': 'out/\n' } })],
  ['a new path', (scenario) => ({ ...scenario, paths: [...scenario.paths, 'b'] })],
  ['an option', (scenario) => ({ ...scenario, dialect: 'npm', options: { ignoreCase: true } })],
  ['a deleted file', (scenario) => removePath(scenario, 'src/a.ts')],
  ['a deleted unlisted folder', (scenario) => removePath(scenario, 'deps/')],
])('after %s, the end is that of a full read with the same change', async (_, change) => {
  const { scenario: whole } = await readerOf().readAll();
  const { scenario, opened } = await filledAfter(change);
  const plain = ({ paths, ...rest }) => ({ ...rest, paths: paths.toSorted() });
  expect(plain(scenario)).toEqual(plain(change(whole)));
  expect(opened['out/web/.gitignore']).toBe('*.map\n');
});
