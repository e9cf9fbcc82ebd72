import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { diagnose, edited, outcomeOf, scenarioOf } from '../../test/support/scenarios';
import { builtBy } from '../../test/support/shellFolder';
import { pickedFolder } from '../state/readFolder';
import { evaluate } from '.';
import { ProjectReader } from './features/input/projectReader';
import { PROBLEMS } from './problemCatalogue';

const entries = Object.entries(PROBLEMS);
const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);
const problemsOf = (scenario, code) =>
  diagnose(scenario).filter((problem) => [problem.code, problem.alias?.code].includes(code));

test.each(entries.filter(([, { example }]) => !example.script))(
  'the example raises %s, and its fix clears it',
  (code, { example }) => {
    expect(example.layout?.warnings).toBeUndefined();
    expect(codesOf(evaluate(example))).toContain(code);
    const { tree, book } = outcomeOf(example);
    expect(book.problems.filter((other) => other.refuses && other.code !== code)).toEqual([]);
    for (const { fix, paths = [] } of problemsOf(example, code)) {
      for (const path of paths) expect(tree.find(path), path).toBeGreaterThan(0);
      if (!fix) continue;
      const fixed = edited(example, fix.apply(example.files));
      expect(problemsOf(fixed, code)).toEqual([]);
      expect(evaluate(fixed).refusal).toBeUndefined();
    }
  },
);

/** What a browser's folder input hands over. */
function pickedFiles(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) =>
      Object.assign(new File([readFileSync(join(parentPath, name))], name), {
        webkitRelativePath: join('picked', parentPath.slice(folder.length), name),
      }),
    );
}

const READERS = {
  check: async ({ cli }, folder, { file = '.', flags = [] }) =>
    JSON.parse((await cli(folder, 'check', file, '--json', ...flags)).stdout),
  server: async ({ served }, folder) => evaluate(JSON.parse(await served(folder))),
  async browser({ top }, folder) {
    const picked = pickedFolder(pickedFiles(join(top, folder)), new AbortController().signal);
    return evaluate((await new ProjectReader(picked).readAll()).scenario);
  },
};

test.each(entries.filter(([, { example }]) => example.script))(
  'the example folder raises %s',
  async (code, { example: { script, folder = '.', reader = 'check', ...rest } }) => {
    expect(codesOf(await builtBy(script, (built) => READERS[reader](built, folder, rest)))).toContain(code);
  },
);

test('each entry is gathered, and no code has two', () => {
  const files = import.meta.glob('./**/problems.ts', { import: 'problems', eager: true });
  expect(Object.values(files).flatMap(Object.keys).sort()).toEqual(Object.keys(PROBLEMS).sort());
});

test('a link from an earlier release still reports unread-paths', () => {
  const layout = { warnings: [{ code: 'unread-paths', message: 'Something is missing.' }] };
  expect(codesOf(evaluate(scenarioOf('git', {}, ['a'], { layout })))).toEqual(['unread-paths']);
});

test.each([
  ['git', '*.log\n', 'tracked'],
  ['hg', 'glob:*.log\n', 'hgTracked'],
])('%s gives every tracked path, though the message names only the first', (dialect, rules, key) => {
  const options = { [key]: ['a.log', 'b.log', 'd.txt'] };
  const scenario = scenarioOf(dialect, rules, ['a.log', 'b.log', 'c.log', 'd.txt'], { options });
  expect(problemsOf(scenario, 'tracked-file').map(({ paths }) => paths)).toEqual([['a.log', 'b.log']]);
});
