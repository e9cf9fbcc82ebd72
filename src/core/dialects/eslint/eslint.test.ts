import { ESLint } from 'eslint';
import fc from 'fast-check';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { evaluate } from '../..';
import { cutToWhatIsRead } from '../../features/input/settingsFiles';
import { isCut } from '../shared/settings/cutMark';
import { askGit } from '../../../../test/support/disk';
import { pitfall, suggestion, toolOutput, warningsOf, why } from '../../../../test/support/pitfalls';
import {
  fileArbitrary,
  gitScenarioArbitrary,
  pathsArbitrary,
  ruleArbitrary,
  seeded,
} from '../../../../test/support/random';
import { scenarioOf, translate } from '../../../../test/support/scenarios';

const FILE = 'eslint.config.mjs';
const config = (entries) => `export default [${entries}];`;
const eslint = (entries, paths = [], files = {}) =>
  scenarioOf('eslint', { [FILE]: config(entries), ...files }, paths);

test.each([
  [
    'ignores-not-global',
    eslint("{ ignores: ['dist/**'], rules: {} }"),
    'dist/**',
    config("{ ignores: ['dist/**'] }, { rules: {} }"),
  ],
  [
    'top-level-only',
    eslint("{ ignores: ['dist'] }", ['web/dist/a.js']),
    'dist',
    config("{ ignores: ['**/dist'] }"),
  ],
  [
    'top-level-only',
    eslint("{ ignores: ['*.min.js'] }", ['web/a.min.js']),
    '*.min.js',
    config("{ ignores: ['**/*.min.js'] }"),
  ],
  [
    'unreachable-negation',
    eslint("{ ignores: ['a/**', '!a/k.js'] }"),
    '!a/k.js',
    config("{ ignores: ['a/**', '!a/', '!a/k.js'] }"),
  ],
  [
    'folder-needs-stars',
    eslint("{ files: ['**/*.ts'], ignores: ['a/'] }"),
    'a/',
    config("{ files: ['**/*.ts'], ignores: ['a/**'] }"),
  ],
  ['leading-slash', eslint("{ ignores: ['/dist'] }"), '/dist', config("{ ignores: ['dist'] }")],
  ['claims-nothing', eslint("{ files: ['src/**'] }"), 'src/**'],
  ['unread-file', eslint('', [], { '.eslintignore': 'a\n' }), '.eslintignore'],
  ['invalid-config', eslint('{ ignores: [ }'), '}'],
  ['not-modelled', eslint('...ts.configs.recommended'), 'ts.configs.recommended'],
  ['not-modelled', eslint('{ ignores: [(path) => true] }'), '(path) => true'],
  ['not-modelled', eslint('{ ignores: [`${a}/b`] }'), '`${a}/b`'],
  ['not-modelled', scenarioOf('eslint', {}, ['a.js'], { layout: { isOpened: true } }), ''],
  ['not-modelled', eslint("{ ignore: ['a'] }"), "['a']"],
  ['not-modelled', eslint('{ extends: [a] }'), '[a]'],
  ['not-modelled', eslint('', ['eslint.config.js']), 'eslint.config.js'],
  [
    'not-modelled',
    scenarioOf('eslint', 'const all = [];\nall.push(a);\nexport default all;'),
    'all.push(a);',
  ],
])('%s, case %#', (code, scenario, ...expected) => {
  expect(pitfall(scenario, code)).toEqual(expected);
});

test('Why and the tool’s output tell the two ways of not being linted apart', () => {
  const scenario = eslint("{ ignores: ['a.js'] },\n{ ignores: ['b.js'], rules: {} },\n{ files: ['*.js'] }", [
    'a.js',
    'b.js',
    'c.ts',
  ]);
  expect(why(scenario, 'c.ts')).toContain('No “files” pattern matches it');
  expect(why(scenario, 'b.js')).toContain('skips [b.js], because “ignores” next to another key');
  expect(why(eslint("{ ignores: ['b.js'], rules: {} }", ['b.js']), 'b.js')).toContain(
    '[b.js] matches it, but',
  );
  expect(['a.js', 'b.js', 'c.ts'].map((path) => toolOutput(scenario, 0, path).lines.slice(1))).toEqual([
    ['  0:0  warning  File ignored because of a matching ignore pattern'],
    [
      `# The object on line 2 of ${FILE} drops it, by "b.js" in its own ignores.`,
      `# The object on line 3 of ${FILE} applies to it.`,
    ],
    ['  0:0  warning  File ignored because no matching configuration was supplied'],
  ]);
});

test.each([
  [config("...compat.config({ ignorePatterns: ['a'] })"), ['not-modelled']],
  ["export default preset({ vue: true, ignores: ['dist'], files: 'a' });", ['not-modelled']],
  [config("{ files: ['**/*.js'], ignores: ['tests/**'], rules: {} }"), []],
  [config("{ ignores: ['src/**'], extends: [a] }"), ['not-modelled']],
  [config("{ files: ['**/*.js'], ignores: ['**/dist/**'], rules: {} }"), ['ignores-not-global']],
  [config("{ ignores: ['bin/**', 'node_modules'], rules: {} }"), []],
  [config("{ ignores: ['dist/**'], rules: {} }, { ignores: ['dist/**'] }"), []],
  [config("{ files: ['**/*.js'], ignores: ['.vite/'], rules: {} }"), ['ignores-not-global']],
  [config("{ files: ['**/*.js'], ignores: ['.storybook/**', '.github/a.js'], rules: {} }"), []],
  [config("{ ignores: ['lib/'], rules: {} }"), ['ignores-not-global']],
  [config("{ ...unknown, files: ['**/*.ts'] }, { ignores: more, rules: {} }"), []],
  [config("{ files: ['**/*.ts'], ...unknown }"), ['not-modelled']],
  [config("includeIgnoreFile(resolve(fileURLToPath(new URL('.', import.meta.url)), '.gitignore'))"), []],
  [config("includeIgnoreFile(resolve(dir, '../../.gitignore'))"), ['not-modelled']],
  [config("includeIgnoreFile(resolve(dir, '..', '.gitignore'))"), ['not-modelled']],
  [config("includeIgnoreFile(resolve(dir, 'web', '.gitignore'))"), ['not-modelled']],
])('%s is not refused, and gets %j', (text, codes) => {
  const scenario = scenarioOf('eslint', { [FILE]: text, '.gitignore': '' }, ['web/a.js']);
  expect([evaluate(scenario).refusal, warningsOf(scenario)]).toEqual([undefined, codes]);
});

test('“./” goes before a claim is judged, so “./**” claims every file', () => {
  expect(evaluate(eslint("{ files: ['./**'] }")).verdict('a/b.ts').ignored).toBe(false);
});

test('an included line of just “/” ignores every folder', () => {
  const { verdict } = evaluate(eslint("includeIgnoreFile('.gitignore')", [], { '.gitignore': '/\n' }));
  expect(['a/b.js', 'c.js'].map((path) => verdict(path).ignored)).toEqual([true, false]);
});

test('a file below a nested config is claimed there', () => {
  const scenario = eslint('', ['web/a.ts'], { [`web/${FILE}`]: config('') });
  expect(suggestion(scenario, 'web/a.ts', 'keep')).toBe(config("{ files: ['a.ts'] }"));
});

test('a config that is nested too deeply to follow gets a warning', async () => {
  const chain = Array.from({ length: 20_000 }, (_, i) => `const a${i + 1} = [a${i}];`).join('');
  const text = `const a0 = [];${chain}export default a20000;`;
  expect(warningsOf(scenarioOf('eslint', { [FILE]: text }))).toEqual(['not-modelled']);
  expect(isCut(await cutToWhatIsRead(FILE, text))).toBe(true);
});

describe('TypeScript that the parser has to read again and again', () => {
  const file = 'eslint.config.ts';
  const nested = (levels, end = ')') =>
    config(`${'<T>('.repeat(levels)}{ ignores: ['a.js'] }${end.repeat(levels)}`);

  test.each([')', ''])('stops at a limit, where each level ends in %j', async (end) => {
    const text = nested(60, end);
    expect(evaluate(scenarioOf('eslint', { [file]: text })).diagnostics).toMatchObject([
      { code: 'not-modelled', message: expect.stringContaining('the limit of 10 times') },
    ]);
    expect(isCut(await cutToWhatIsRead(file, text))).toBe(true);
  });

  test('is read if it has few levels, however long the file', () => {
    const text = 'f(<T>(a), <T>(b: T): T => b);\n'.repeat(5000) + nested(6);
    expect(evaluate(scenarioOf('eslint', { [file]: text })).verdict('a.js').ignored).toBe(true);
  });
});

test('each of 1,000 objects takes back only its own claims', () => {
  const entries = Array.from(
    { length: 1000 },
    (_, i) => `{ files: [['src/**', '**/*.ts']], ignores: ['**/*.ts', '!src/${i}.ts'] }`,
  );
  const { verdict } = evaluate(eslint(entries.join(',\n')));
  const paths = ['src/0.ts', 'src/999.ts', 'src/1000.ts'];
  expect(paths.map((path) => verdict(path).ignored)).toEqual([false, false, true]);
});

test('ignores that were meant to be global get that one warning', () => {
  expect(warningsOf(eslint("{ ignores: ['dist/'], rules: {} }"))).toEqual(['ignores-not-global']);
});

test('edits keep the config’s style, and claim a file that nothing claims', () => {
  const scenario = eslint('{ ignores: [\n  "*.js", // built\n] }', ['a.js', 'b.js', 'c.ts']);
  expect(suggestion(scenario, 'a.js', 'keep')).toBe(
    config('{ ignores: [\n  "*.js", // built\n  "!a.js",\n] }'),
  );
  expect(suggestion(eslint('', ['c.ts']), 'c.ts', 'keep')).toBe(config("{ files: ['c.ts'] }"));
  expect(suggestion(eslint('', ["[id]'s.js"]), "[id]'s.js", 'path')).toBe(
    config("{ ignores: ['[[]id]\\'s.js'] }"),
  );
});

test('an opened config is cut to what is read, on the same lines, with the same verdicts and warnings', async () => {
  const text = [
    "import plugin from 'SECRET'; // SECRET",
    "const token = 'SECRET', built = ['dist', /* SECRET */ fetch('SECRET')];",
    "const list = path.resolve(dir, '.gitignore', 'SECRET');",
    'export default defineConfig([',
    "  plugin.configs.all, plugin.make({ key: 'SECRET' }), includeIgnoreFile(list, 'SECRET'),",
    "  { name: 'SECRET', settings: {\n    key: token }, files: ['**/*.ts'], [token]: 'SECRET' },",
    "  globalIgnores([...built, '*.cjs'], 'SECRET'),",
    ']);',
  ].join('\n');
  const cut = await cutToWhatIsRead(FILE, text);
  expect([cut.includes('SECRET'), isCut(cut), await cutToWhatIsRead(FILE, cut)]).toEqual([false, true, cut]);
  const [before, after] = [text, cut].map((each) => {
    const { verdict, diagnostics } = evaluate(scenarioOf('eslint', { [FILE]: each, '.gitignore': 'x.js' }));
    return [
      ['dist/a.js', 'a.ts', 'a.cjs', 'x.js'].map(verdict),
      diagnostics.map(({ code, line }) => [code, line]),
    ];
  });
  expect(after).toEqual(before);
  expect(await cutToWhatIsRead(FILE, "const a = 'SECRET';\nexport default [")).not.toContain('SECRET');
});

test('cutting does not make an unknown call a known one', async () => {
  const text = "export default new FlatCompat().config({ ignorePatterns: ['a'] });";
  expect(warningsOf(scenarioOf('eslint', { [FILE]: await cutToWhatIsRead(FILE, text) }))).toEqual([
    'not-modelled',
  ]);
});

describe('a config in TypeScript', () => {
  const typed = (ignores) =>
    [
      "import type { Linter } from 'eslint';",
      "type Mode = 'SECRET';",
      `const built: Array<string | 'SECRET'> = [${ignores}] as const;`,
      "export default defineConfig<'SECRET'>([{ ignores: built! }, <Mode>{ files: ['**/*.ts'] }] satisfies X<'SECRET'>);",
    ].join('\n');
  const paths = ['gen/a.js', 'b.ts', 'c.js'];
  const ignoredBy = (files) =>
    paths.filter((path) => evaluate(scenarioOf('eslint', files)).verdict(path).ignored);

  test.each(['ts', 'mts', 'cts'])('.%s is read, cut and edited', async (ending) => {
    const file = `eslint.config.${ending}`;
    const cut = await cutToWhatIsRead(file, typed("'gen'"));
    expect([cut.includes('SECRET'), await cutToWhatIsRead(file, cut)]).toEqual([false, cut]);
    for (const text of [typed("'gen'"), cut]) expect(ignoredBy({ [file]: text })).toEqual(['gen/a.js']);
    expect(suggestion(scenarioOf('eslint', { [file]: typed("'gen'") }, paths), 'c.js', 'path')).toBe(
      typed("'gen', 'c.js'"),
    );
  });

  test('may use “export =”, and gives way to one in JavaScript', () => {
    const files = { 'eslint.config.cts': "export = [{ ignores: ['c.js'] }, { files: ['*.ts'] }];" };
    expect(ignoredBy(files)).toEqual(['c.js']);
    expect(ignoredBy({ ...files, 'eslint.config.cjs': 'module.exports = [];' })).toEqual(['b.ts']);
  });
});

test.each(['eslint.config.ts', '.eslintrc.json'])('no config is made beside an unread %s', (file) => {
  expect(suggestion(scenarioOf('eslint', {}, [file, 'a.js']), 'a.js', 'path')).not.toContain(
    'export default',
  );
  expect(() => translate(scenarioOf('git', 'dist', [file]), 'eslint')).toThrow(file);
});

describe('the project’s own ESLint', () => {
  async function lintedBy({ files, paths }) {
    const top = mkdtempSync(join(tmpdir(), 'ignore-playground-'));
    const cwd = join(top, 'project');
    try {
      symlinkSync(resolve('node_modules'), join(top, 'node_modules'), 'junction');
      for (const [path, text] of [...paths.map((path) => [path, '']), ...Object.entries(files)]) {
        mkdirSync(dirname(join(cwd, path)), { recursive: true });
        writeFileSync(join(cwd, path), text);
      }
      const results = await new ESLint({ cwd, errorOnUnmatchedPattern: false }).lintFiles('.');
      return paths.filter((path) => results.some(({ filePath }) => relative(cwd, filePath) === path));
    } finally {
      rmSync(top, { recursive: true, force: true });
    }
  }
  const asCode = (text) =>
    text
      .replace(/\.(log|txt)/g, '.js')
      .replace(/\.c\b/g, '.ts')
      .replace(/\.\[ch\]/, '.[jt]s');
  const paths = pathsArbitrary({ min: 30 }).map((all) => [...new Set(all.map(asCode))]);
  const rule = ruleArbitrary({
    extra: ['*.{js,ts}', '{a,src}', '@(a|b)', '!(a|src)', '+([a-z]).ts', '*.ts', 'node_modules'],
  }).map(asCode);
  const list = fc.array(
    rule.map((text) => text.replace(/^(!?)\//, '$1./').trimEnd()),
    { minLength: 1, maxLength: 4 },
  );
  const claims = fc.array(
    fc.oneof(
      rule,
      fc.constantFrom('**/*.ts', '**/*.LOG', 'src/**', ['a/**', '**/*.ts'], ['**/*.ts', '!a/**']),
    ),
    { minLength: 1, maxLength: 2 },
  );
  const entry = fc.oneof(
    fc
      .record(
        { ignores: list, basePath: fc.constantFrom('a', './src/'), rules: fc.constant({}) },
        { requiredKeys: ['ignores'] },
      )
      .map(JSON.stringify),
    fc
      .record({ files: claims, ignores: list, basePath: fc.constant('a') }, { requiredKeys: ['files'] })
      .map(JSON.stringify),
    list.map((patterns) => `globalIgnores(${JSON.stringify(patterns)})`),
    fc.constant("includeIgnoreFile(fileURLToPath(new URL('.gitignore', import.meta.url)))"),
  );
  const imports =
    "import { fileURLToPath } from 'node:url';\nimport { globalIgnores, includeIgnoreFile } from 'eslint/config';\n";
  const text = fc
    .array(entry, { minLength: 1, maxLength: 3 })
    .map((entries) => imports + config(entries.join(',\n')));

  test('lints the same files', async () => {
    const files = fc.record({
      [FILE]: text,
      '.gitignore': fileArbitrary(rule, 4),
      'b/.gitignore': fileArbitrary(rule, 4),
      [`b/${FILE}`]: text,
    });
    await fc.assert(
      fc.asyncProperty(files, paths, async (each, all) => {
        const scenario = scenarioOf('eslint', { ...each }, all);
        const { verdict, diagnostics } = evaluate(scenario);
        fc.pre(diagnostics.every(({ code }) => code !== 'not-modelled'));
        expect(all.filter((path) => !verdict(path).ignored)).toEqual(await lintedBy(scenario));
      }),
      { ...seeded(40), endOnFailure: true },
    );
  });

  test('lints the JavaScript that git does not ignore, given a translation', async () => {
    // git's “?” and negated classes take one byte and ESLint's one character, which no translation can mend.
    const inAscii = (rules) => rules.replaceAll('?', '[a-z]').replace(/\[[!^]|\[é/g, '[b');
    let exact = 0;
    await fc.assert(
      fc.asyncProperty(gitScenarioArbitrary({ odd: true, options: false }), paths, async (generated, all) => {
        const files = Object.fromEntries(
          Object.entries(generated.files).map(([file, rules]) => [file, inAscii(asCode(rules))]),
        );
        const scenario = { ...generated, files, paths: all.filter((path) => path.endsWith('.js')) };
        const translation = translate(scenario, 'eslint');
        expect(translation.inexact.filter(({ witness }) => witness)).toEqual([]);
        if (translation.exact) exact++;
        const kept = askGit(scenario).flatMap(({ path, ignored }) => (ignored ? [] : path));
        expect(
          await lintedBy({ files: { [FILE]: translation.files['eslint.config.js'] }, paths: scenario.paths }),
        ).toEqual(kept);
      }),
      { ...seeded(20), endOnFailure: true },
    );
    expect(exact).toBeGreaterThan(10);
  });
});

test.each([
  ['.eslintrc.yml', 'hint'],
  ['eslint.config.js', 'warning'],
])('beside %s, that .eslintignore is not read is a %s', (config, severity) => {
  const files = { [config]: '', '.eslintignore': 'a\n' };
  const scenario = scenarioOf('eslint', files, ['a.js'], { layout: { isOpened: true } });
  expect(evaluate(scenario).diagnostics.filter(({ file }) => file === '.eslintignore')).toMatchObject([
    { severity },
  ]);
});

test('inside a function that is not known, ignores beside rules can still be made global', () => {
  const config = "import wrap from 'wrap';\nexport default wrap({}, { rules: {}, ignores: ['dist/**'] });\n";
  const scenario = scenarioOf('eslint', { 'eslint.config.js': config }, ['dist/a.js']);
  expect(evaluate(scenario).diagnostics).toContainEqual(
    expect.objectContaining({ code: 'ignores-not-global', severity: 'hint' }),
  );
});
