import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { evaluate } from '../core';
import { CATALOG } from '../core/dialects/catalog';
import { importDialect } from '../core/dialects/load';
import { mayHoldPrivateText } from '../core/features/output/mentions';
import { sharedScenario } from '../core/features/output/sharedScenario';
import { decodeLink } from '../core/workspace/format/link';
import { queriesOn } from './queries';
import { Session } from './session';
import { TaskRunner } from './slices';
import { scenarioOf } from '../../test/support/scenarios';

const VIEW = { rows: { first: 0, count: 40 }, lines: { first: 0, count: 40 } };
const PATHS = ['dist/a.js', 'assets/b.js', 'assets/c.js'];

const MANIFEST = JSON.stringify(
  {
    name: 'a',
    description: 'PRIVATE',
    version: '1.0.0',
    bin: { a: 'a.js' },
    token: 'PRIVATE',
    exports: { '.': './dist/a.js' },
    config: { key: 'PRIVATE' },
    files: ['dist'],
    keywords: ['PRIVATE', 'PRIVATE'],
    bundleDependencies: ['p'],
    dependencies: { p: 'git+https://me:PRIVATE@example.invalid/p.git' },
    scripts: { deploy: 'curl -u "me:PRIVATE" x' },
  },
  null,
  2,
);

const SETTINGS = [
  ['npm', 'package.json', readFileSync('test/pastes/package.txt', 'utf8')],
  ['npm', 'package.json', MANIFEST],
  ['npm', 'package.json', JSON.stringify(JSON.parse(MANIFEST))],
  [
    'atlcli',
    '.atlcli/config.json',
    '{"sync": {"ignore": ["dist"],\n"user": "PRIVATE"},\n"token": "PRIVATE"}',
  ],
  [
    'sublime',
    'Preferences.sublime-settings',
    '{"folder_exclude_patterns": ["dist"],\n"key": "PRIVATE"} // PRIVATE',
  ],
  [
    'sublime',
    'a.sublime-project',
    '{"folders": [{"folder_exclude_patterns": ["dist"],\n"name": "PRIVATE"}]}',
  ],
  [
    'themekit',
    'config.yml',
    'development:\n  store: PRIVATE\n  ignore_files:\n  - "b.js"\n  password: PRIVATE\n',
  ],
  [
    'eslint',
    'eslint.config.js',
    "const key = 'PRIVATE';\nexport default [{ ignores: ['dist/'] },\n{ settings: { a: 'PRIVATE' } }];\n",
  ],
];

/** The text in each place where a scenario can hold a file. */
function holding(dialect, files) {
  const start = { dialect, files, paths: PATHS };
  return [
    { files },
    { before: { files } },
    { exercise: { goal: 'g', start } },
    { exercise: { goal: 'g', solution: { files } } },
  ].map((place) => ({ version: 1, dialect, files: {}, paths: PATHS, selected: PATHS[0], ...place }));
}

async function queriesAbout({ files, ...fields }) {
  const session = new Session();
  await session.update({ isNewWork: true, fields, files: Object.entries(files) }, VIEW);
  return queriesOn(session, new TaskRunner(() => undefined));
}

const finding = (minimises) => ({ path: PATHS[0], expected: 'ignored', note: '', minimises });

/** All that the worker gives out, with the links unpacked. */
async function waysOut(scenario) {
  const queries = await queriesAbout(scenario);
  const texts = [
    await queries.link(),
    await queries.link(scenario),
    await queries.report('https://example.org/', finding(false)),
    await queries.report('https://example.org/', finding(true)),
    await queries.script(),
    await queries.script(finding(true)),
    JSON.stringify([await queries.shared(), await queries.sharedFiles()]),
  ];
  return texts.join('\n').replace(/#s=[\w-]+/g, (link) => JSON.stringify(decodeLink(link)));
}

function answers(scenario) {
  const { refusal, verdict } = evaluate(scenario);
  return [refusal !== undefined, ...PATHS.map((path) => verdict(path))];
}

test.each([
  ...SETTINGS,
  ['rsync', 'rsync-command.txt', readFileSync('test/pastes/deploy-script.txt', 'utf8')],
])(
  'nothing private gets out of %s’s %s (%#), wherever it is held and whichever tool is on screen',
  async (owner, file, text) => {
    for (const dialect of [owner, 'git'])
      for (const scenario of holding(dialect, { [file]: text })) {
        expect(mayHoldPrivateText(scenario)).toBe(true);
        expect(await waysOut(scenario)).not.toContain('PRIVATE');
      }
  },
);

test('a problem in a report quotes only the cut command', async () => {
  const command =
    'rsync -a --PRIVATE=x \\\n  --exclude=b.js \\\n  --exclude=dist \\\n  /home/PRIVATE/ nas:\n';
  const queries = await queriesAbout(scenarioOf('rsync', { 'rsync-command.txt': command }, PATHS));
  expect(JSON.stringify(evaluate(await queries.shared()).refusal)).toContain('unknown-option');
  for (const minimises of [false, true]) {
    const report = await queries.report('', finding(minimises));
    expect(report).toMatch(/rsync refuses[^]*### Problems\n\n.*unknown/);
    expect(report).not.toContain('PRIVATE');
  }
});

test.each(SETTINGS)('%s’s %s (%#) keeps its results and lines', async (dialect, file, text) => {
  const scenario = scenarioOf(dialect, { [file]: text }, PATHS);
  const shared = await sharedScenario(scenario);
  expect(answers(shared)).toEqual(answers(scenario));
  expect(new Set(PATHS.map((path) => evaluate(shared).verdict(path).ignored)).size).toBe(2);
  expect((await sharedScenario(shared)).files).toEqual(shared.files);
});

test.each(SETTINGS)(
  '%s’s %s (%#) is cut in a subfolder, and when half typed',
  async (dialect, file, text) => {
    const halfTyped = [...text].flatMap((char, at) => [
      text.slice(0, at),
      ...(/["'[\]{}:,]/.test(char) ? [text.slice(0, at) + text.slice(at + 1)] : []),
      ...(char === '\n'
        ? ['"', '[', '{', '"files": [', '"bin": {'].map((typed) => text.slice(0, at) + typed + text.slice(at))
        : []),
    ]);
    for (const files of [{ [`app/${file}`]: text }, ...halfTyped.map((each) => ({ [file]: each }))]) {
      const shared = await sharedScenario(scenarioOf(dialect, files, PATHS));
      expect.soft(JSON.stringify(shared), Object.values(files)[0]).not.toContain('PRIV');
    }
  },
);

test('every file that a tool would cut is known for one before that tool is loaded', async () => {
  for (const { id, slots } of CATALOG) {
    const { cut } = await importDialect(id);
    for (const { name } of slots({}).filter((slot) => cut && cut(slot.name, MANIFEST) !== MANIFEST))
      expect(mayHoldPrivateText(scenarioOf('git', { [name]: '' })), name).toBe(true);
  }
});

test('a minimised report still names the real lines of a file that it cuts', async () => {
  const text = '{\n"name": "a", "version": "1.0.0", "token": "PRIVATE",\n"x": 1,\n"files": ["dist"]\n}\n';
  const queries = await queriesAbout(scenarioOf('npm', { 'package.json': text }, PATHS));
  expect(await queries.report('', finding(true))).toMatch(/lines 1, .*4, 5:/);
});
