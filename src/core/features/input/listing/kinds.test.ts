import { expect, test } from 'vitest';
import { diagnose, outcomeOf, scenarioOf } from '../../../../../test/support/scenarios';
import { explain } from '../../../workspace/explain/explain';
import { decodeLink, encodeLink } from '../../../workspace/format/link';
import { withKind } from '../../arrange/treeEdits';
import { formatListing, parseListing } from './listing';
import { withListing } from './withListing';

const drawn = (names, totals = '') => ['.', ...names.map((name) => `├── ${name}`), '', totals].join('\n');
const TOP = ['build', 'Meeting -- notes.md', 'node_modules', 'package.json', 'src'];

test.each([
  [drawn(TOP, '4 directories, 2 files'), 'build/|Meeting -- notes.md|node_modules/|package.json|src/'],
  [drawn(TOP, '3 directories, 2 files'), 'build/|Meeting -- notes.md|node_modules/|package.json|src/'],
  [drawn(TOP, '3 directories, 3 files'), 'build?|Meeting -- notes.md|node_modules/|package.json|src?'],
  [drawn(TOP, '2 directories, 4 files'), 'build|Meeting -- notes.md|node_modules/|package.json|src'],
  [drawn(TOP, '40 directories, 2 files'), 'build?|Meeting -- notes.md|node_modules/|package.json|src?'],
  [drawn(['a.js', 'chart.js'], '2 directories, 1 file'), 'a.js?|chart.js?'],
  [drawn(['a.js', 'lib -> ../lib', 'src'], '3 directories, 1 file'), 'a.js|lib|src/'],
  [drawn(['.DS_Store', '.venv', 'a.egg-info', 'bin']), '.DS_Store|.venv/|a.egg-info/|bin?'],
  [drawn(['build', 'src/']), 'build|src/'],
  [drawn(['a.js -- calls b.js', 'src -- the code']), 'a.js|src?'],
  ['.\n./build\n./src\n./src/a.c', 'build?|src/a.c'],
  ['./build\n./src/a.c', 'build|src/a.c'],
  ['$ find . -type f\n./build', 'build'],
  ['$ find . -type d\n.\n./build\n./v1.x', 'build/|v1.x/'],
  ['$ ls -1\nbuild\nMakefile', 'build?|Makefile'],
  ['.:\nbuild  src\n\n./src:\na.c', 'build?|src/|src/a.c'],
  ['-rw-r--r-- 1 me me 12 Jan  2  2026 build', 'build'],
  ['- build\n- src\n  - a.c', 'build?|src/a.c'],
  ['build\nnode_modules', 'build|node_modules'],
])('%j has %s', (text, wanted) => {
  const { paths, maybeFolders = [] } = parseListing(text);
  expect(paths.map((path) => (maybeFolders.includes(path) ? `${path}?` : path)).join('|')).toBe(wanted);
});

const pasted = (rules) =>
  withListing(
    scenarioOf('git', { '.gitignore': rules }, []),
    parseListing(drawn(['build', 'src'])),
    'replace',
  );
function why(scenario, path) {
  const outcome = outcomeOf(scenario);
  return explain(outcome, outcome.tree.find(path));
}

test('no line is blamed for a name that may be a folder, until it is said to be a file', () => {
  const scenario = pasted('build/\n');
  expect(why(scenario, 'build')).toMatchObject({ dependsOnKind: true, nearMisses: [] });
  expect(why(scenario, 'src').dependsOnKind).toBe(false);
  expect(diagnose(scenario)).toEqual([]);
  expect(why(withKind(scenario, 'build', true), 'build/').ignored).toBe(true);
  const asFile = withKind(scenario, 'build', false);
  expect(why(asFile, 'build').nearMisses).toMatchObject([{ obstacle: 'folders only' }]);
  expect(diagnose(asFile)).toMatchObject([{ code: 'unused-rule' }]);
});

test('a slip that is one for a file and for a folder is still named', () => {
  expect(why(pasted('./build\n'), 'build').nearMisses).toHaveLength(1);
  expect(why(pasted('./build/\n'), 'build').nearMisses).toEqual([]);
});

test('the doubt outlasts a link and an edit of the list, but not a listing that knows', () => {
  const scenario = pasted('');
  const after = (text) => withListing(scenario, parseListing(text), 'add').layout?.maybeFolders;
  expect(decodeLink(encodeLink(scenario)).layout.maybeFolders).toEqual(['build', 'src']);
  expect(after(formatListing(scenario.paths))).toEqual(['build', 'src']);
  expect(after('src/a.c')).toEqual(['build']);
  expect(after(' M build')).toEqual(['src']);
});
