import { expect, test } from 'vitest';
import { evaluate } from '../..';
import { sharedScenario } from '../output/sharedScenario';
import { readTypedPath, withTestedPath } from './typedPath';
import { Tree } from '../../engine/tree/tree';
import { outcomeOf, scenarioOf } from '../../../../test/support/scenarios';

const tree = new Tree(['src/main.ts', 'doc/guide.txt', 'a\\b', 'README.md']);

test.each([
  ['doc/a.txt', 'doc/a.txt', ''],
  ['doc', 'doc/', ''],
  ['a\\b', 'a\\b', ''],
  ['doc\\a.txt', 'doc/a.txt', 'with “\\” as “/”'],
  ['./doc/a.txt', 'doc/a.txt', 'without “./”'],
  ['.\\new\\', 'new/', 'with “\\” as “/”, without “./”'],
  [
    '"doc\\notes.txt" ',
    'doc/notes.txt',
    'without the spaces around it, without its quotes, with “\\” as “/”',
  ],
  ['"doc/\\303\\251.txt"', 'doc/é.txt', 'without its quotes'],
  ['doc/my\\ notes.txt', 'doc/my notes.txt', 'with “\\ ” as a space'],
  ['/build/out.js', 'build/out.js', 'from the project’s root'],
  ['src/../doc//a', 'doc/a', 'with its dots and doubled slashes resolved'],
  ['/home/ann/src/shop/out/a.o', 'out/a.o', 'taking “/home/ann/src/shop/” as the project’s root'],
  ['/home/ann/src/x/src/main.ts', 'src/main.ts', 'taking “/home/ann/src/x/” as the project’s root'],
  ['C:\\work\\x\\doc\\a.txt', 'doc/a.txt', 'with “\\” as “/”, taking “C:/work/x/” as the project’s root'],
  ['/Users/ann/x/out/a.o', 'out/a.o', 'guessing “/Users/ann/x/” as the project’s root'],
  ['file:///srv/x/doc/a%20b', 'doc/a b', 'as a file address, taking “/srv/x/” as the project’s root'],
])('%s is %s', (text, path, readings) => {
  const read = readTypedPath(text, tree, { title: 'shop', files: {} });
  expect([read.path, read.readings.join(', ')]).toEqual([path, readings]);
});

test.each([
  ['../a', '“..”'],
  ['README.md/a', '“README.md” is a file'],
  ['./', 'is empty'],
])('%s is refused', (text, reason) => {
  expect(readTypedPath(text, tree, { files: {}, layout: { isOpened: true } }).problem).toContain(reason);
});

test('a path under rsync’s source is read from there', () => {
  const { book, tree } = outcomeOf(scenarioOf('rsync', 'rsync -a host:/etc/app out'));
  expect(readTypedPath('/etc/app/db/a.conf', tree, { files: {} }, book.sourceFolder).path).toBe('db/a.conf');
});

test.each([
  ['rsync', 'rsync -a --exclude=/config ./dist/ host:/www', 'config/a.json'],
  ['rsync', 'rsync -a --exclude=/dist/config dist host:/www', 'config/a.json'],
  ['rsync', 'rsync -a --exclude=/config ${{ github.workspace }}/dist/ host:/www', 'config/a.json'],
  ['rsync', 'rsync -a --exclude=/config ./dist/* host:/www', 'config/a.json'],
  ['rclone', "rclone sync --exclude '/config/**' dist remote:www", 'config/a.json'],
  ['rsync', 'rsync -a --exclude=/dist/config ./ host:/www', 'dist/config/a.json'],
])(
  '%s: under %j, a path from the project’s top is read as %s, and is not sent',
  async (dialect, command, inside) => {
    const files = { [`${dialect}-command.txt`]: command };
    const scenario = scenarioOf(dialect, files, ['dist/config/a.json'], {
      view: { search: 'dist/config/a.json' },
    });
    const { book, tree } = outcomeOf(scenario);
    for (const typed of ['dist/config/a.json', './dist/config/a.json', 'dist\\config\\a.json'])
      expect(readTypedPath(typed, tree, scenario, book.sourceFolder).path).toBe(inside);
    expect(evaluate({ ...scenario, paths: [inside] }).verdict(inside).ignored).toBe(true);
    expect((await sharedScenario(scenario)).view.search).toBe(inside);
    const { diagnostics } = evaluate({ ...scenario, layout: { isOpened: true } });
    expect(diagnostics.some(({ message }) => message.includes('copies only “dist/”'))).toBe(
      inside === 'config/a.json',
    );
  },
);

test('a tested path wins over a file that is not known to be on a disk', () => {
  expect(readTypedPath('README.md/a', tree, { files: {} })).toEqual({
    path: 'README.md/a',
    readings: ['with “README.md” as a folder'],
  });
  expect(withTestedPath(['a', 'ab', 'b/a'], 'a/x')).toEqual(['ab', 'b/a', 'a/x']);
  expect(readTypedPath('README.md/a', tree, { files: { 'README.md': '' } }).problem).toContain('is a file');
});
