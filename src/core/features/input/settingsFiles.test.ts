import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { evaluate } from '../..';
import { CATALOG } from '../../dialects/catalog';
import { decodeLink, encodeLink } from '../../workspace/format/link';
import { readProject } from './project';
import { cutToWhatIsRead, takeLoneFile } from './settingsFiles';
import { bugReport } from '../output/report';
import { isCut, nameForSaving } from '../../dialects/shared/settings/cutMark';
import { outcomeOf, scenarioOf } from '../../../../test/support/scenarios';

const textOf = (name) => readFileSync(`test/${name}`, 'utf8');
const PATHS = ['assets/a.png', 'assets/b.js', 'lib/c.js', 'd.md'];

async function opened(files, dialect) {
  const read = async (path) => (path in files ? new TextEncoder().encode(files[path]) : undefined);
  return (await readProject({ title: 't', paths: [...Object.keys(files), ...PATHS], dialect, read }))
    .scenario;
}

function answers(scenario) {
  const { refusal, verdict } = evaluate(scenario);
  return refusal === undefined ? scenario.paths.map((path) => verdict(path)) : 'refused';
}

test.each([
  ['themekit', 'config.yml', textOf('themekit-passwords.yml')],
  ['themekit', 'config.yml', 'development: {password: FAKE, ignore_files: ["*.png"], store: FAKE} # FAKE\n'],
  [
    'themekit',
    'config.yml',
    '\uFEFFdevelopment:\r\n  password: |\r\n    FAKE\r\n  ignore_files: # FAKE\r\n  - "*.png"\r\n',
  ],
  [
    'themekit',
    'config.yml',
    'key: FAKE\nall:\n- FAKE\nbase: &b\n  password: &p FAKE\n  mine: &l\n  - "*.png"\n  ignore_files: *l\ndevelopment:\n  password: *p\n  <<: [*b]\n',
  ],
  ['themekit', 'config.yml', 'development:\n  ignore_files:\n  - "a\n  password: FAKE\n'],
  [
    'npm',
    'package.json',
    '{\n"scripts": {\n"a": "FAKE"\n},\n"files": ["FAKE"],\n"files": [\n"lib"\n],\n"browser": {"a": "FAKE"},\n"dependencies": {"FAKE": "1"}\n}',
  ],
  ['npm', 'package.json', '{"bundleDependencies":["a"],"dependencies":{"a":"https://FAKE@example.com/a"}}'],
  ['npm', 'package.json', '{\n"files": ["lib"]\n"token": "FAKE"\n} FAKE'],
  ['atlcli', '.atlcli/config.json', '{"token":"FAKE",\n"sync":{"user":"FAKE",\n"ignore":["d.md"]}}'],
  [
    'sublime',
    'Preferences.sublime-settings',
    '// FAKE\n{"token":"FAKE",\n"file_exclude_patterns":["*.md", /* FAKE */],}',
  ],
  [
    'sublime',
    'a.sublime-project',
    '{"build_systems":["FAKE"],\n"folders":[{"name":"FAKE",\n"file_include_patterns":["*.js"]},{"path":"FAKE"}]}',
  ],
])('%s shares only what it reads of %s: %j', async (dialect, file, text) => {
  const scenario = await opened({ [file]: text }, dialect);
  const link = encodeLink(scenario);
  expect(JSON.stringify(decodeLink(link))).not.toContain('FAKE');
  expect(bugReport(scenario, outcomeOf(scenario), '')).not.toContain('FAKE');
  expect(answers(scenario)).toEqual(answers({ ...scenario, files: { [file]: text } }));
  expect(nameForSaving(file, scenario.files[file])).toMatch(/(^|\/)cut-[^/]+$/);
  expect(await takeLoneFile(file, text, 'git')).toBe(scenario.files[file]);
});

test('an unrelated config.yml is not taken', async () => {
  const text = textOf('not-themekit-config.yml');
  expect((await opened({ 'config.yml': text })).files).toEqual({});
  await expect(takeLoneFile('config.yml', text, 'git')).rejects.toThrow('does not look like Theme Kit’s');
  expect(await takeLoneFile('config.yml', text, 'themekit')).not.toMatch(/FAKE|redis/);
});

test.each([
  ['package.json', '{ "name": "a",\r\n\t"files": ["lib",] }'],
  ['config.yml', 'development:\n  ignore_files:\n  - "#a"\n'],
  ['Preferences.sublime-settings', '"file_exclude_patterns": ["a"]'],
  ['.gitignore', '# note\n'],
])('a %s with nothing to cut stays exact, and can be saved', async (file, text) => {
  expect(await cutToWhatIsRead(file, text)).toBe(text);
  expect(nameForSaving(file, text)).toBe(file);
});

test('a stored link opens whole, and a password blanked in one still counts as a cut', () => {
  const scenario = scenarioOf('themekit', 'development:\n  password: removed\n  store: a\n');
  expect(decodeLink(encodeLink(scenario))).toEqual(scenario);
  expect(isCut(scenario.files['config.yml'])).toBe(true);
});

function withSecret(file, text) {
  if (file === 'config.yml') return text.replace(/^\w+:\n(?=( +)\w)/gm, '$&$1password: FAKE\n');
  return file.endsWith('.json') ? text.replace(/\{(?=\s*")/, '{"token": "FAKE",') : text;
}

test.each(['npm', 'themekit', 'eslint', 'field'])(
  'cutting changes no verdict or line in the %s cases',
  async (name) => {
    let cuts = 0;
    for (const line of textOf(`conformance/${name}.jsonl`).trim().split('\n')) {
      const { id, scenario } = JSON.parse(line);
      const whole = Object.entries(scenario.files).map(([file, text]) => [file, withSecret(file, text)]);
      const cut = await Promise.all(
        whole.map(async ([file, text]) => [file, await cutToWhatIsRead(file, text)]),
      );
      if (!cut.some(([, text]) => isCut(text))) continue;
      cuts++;
      expect(String(cut), id).not.toContain('FAKE');
      expect(answers({ ...scenario, files: Object.fromEntries(cut) }), id).toEqual(
        answers({ ...scenario, files: Object.fromEntries(whole) }),
      );
    }
    expect(cuts).toBeGreaterThan(0);
  },
  30_000,
);

test.each(
  CATALOG.flatMap((info) => info.slots({}).map((slot) => [info.id, slot.name, slot.template ?? 'a\n'])),
)('%s names the encoding of a UTF-16 %s', (dialect, file, text) => {
  for (const [encoding, bom] of [
    ['utf-16le', '\uFEFF'],
    ['utf-16be', ''],
  ]) {
    const scenario = scenarioOf(dialect, { [file]: bom + text }, ['a'], { encodings: { [file]: encoding } });
    if (!outcomeOf(scenario).book.read.has(file)) continue;
    const { refusal = 'UTF-16', diagnostics } = evaluate(scenario);
    expect(refusal).toContain('UTF-16');
    expect(diagnostics.map(({ code }) => code)).toContain('wrong-encoding');
  }
});
