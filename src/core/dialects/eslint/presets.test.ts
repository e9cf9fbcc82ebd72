import { ESLint } from 'eslint';
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { evaluate } from '../..';
import { cutToWhatIsRead } from '../../features/input/settingsFiles';
import { suggestion, warningsOf, why } from '../../../../test/support/pitfalls';
import { scenarioOf } from '../../../../test/support/scenarios';

const FILE = 'eslint.config.mjs';
const PATHS = ['a.js', 'a.jsx', 'a.ts', 'a.mts', 'a.vue', 'a.md', 'src/b.ts', 'out/c.js'];
const scenario = (text) => scenarioOf('eslint', { [FILE]: text }, PATHS);
const linted = (text) => PATHS.filter((path) => !evaluate(scenario(text)).verdict(path).ignored).join(' ');

/** Checks that the cut text has nothing private, and means the same. */
async function answerTo(text) {
  const cut = await cutToWhatIsRead(FILE, text);
  const [whole, short] = [text, cut].map((each) => [linted(each), warningsOf(scenario(each))]);
  expect([short, cut.includes('SECRET'), await cutToWhatIsRead(FILE, cut)], cut).toEqual([whole, false, cut]);
  return whole;
}

test.each([
  "ts.configs.recommended, { ...js.configs.recommended, ignores: ['src/**'] }",
  "defineConfig({ files: ['src/**'], extends: [ts.configs.strict] })",
  "ts.config({ files: ['src/**'], extends: [ts.configs.strict] })",
  "defineConfig({ files: ['*.vue'], extends: [ts.configs.strict, [{ ignores: ['out'] }]] })",
  "defineConfig({ ignores: ['src/**'], extends: [ts.configs['recommended']] })",
  "ts.config({ ignores: ['a.mts'], extends: [{ files: ['*.*ts'], ignores: ['a.ts'] }] })",
  "defineConfig({ ignores: ['a.mts'], extends: [{ files: ['*.*ts', '*.md'], ignores: ['a.ts'] }] })",
  "defineConfig({ basePath: 'src', extends: [configs.stylistic] })",
  "defineConfig({ plugins: { js, SECRET: {} }, extends: ['js/recommended'] })",
  "ts.configs.recommended.map((each) => ({ ...each, files: ['src/*.ts'] }))",
])(
  '%s lints what the real packages do',
  async (entries) => {
    const text = [
      "import js from '@eslint/js';",
      "import ts, { configs } from 'typescript-eslint';",
      "import { defineConfig as all, defineConfig } from 'eslint/config';",
      `export default all(${entries});`,
    ].join('\n');
    const cwd = mkdtempSync(join(tmpdir(), 'ignore-playground-'));
    try {
      symlinkSync(resolve('node_modules'), join(cwd, 'node_modules'), 'junction');
      writeFileSync(join(cwd, FILE), text);
      const eslint = new ESLint({ cwd });
      const ignored = await Promise.all(PATHS.map((path) => eslint.isPathIgnored(path)));
      expect(await answerTo(text)).toEqual([PATHS.filter((_, i) => !ignored[i]).join(' '), []]);
    } finally {
      rmSync(cwd, { recursive: true, force: true });
    }
  },
  30_000,
);

test.each([
  [
    "const vue = require('eslint-plugin-vue'), key = require('SECRET');\nmodule.exports = vue.configs['flat/base'];",
    'a.js a.vue out/c.js',
  ],
  [
    "const { configs: { a } } = b, { configs } = require('eslint-plugin-vue');\nconst base = configs['flat/base'];\nmodule.exports = [...base];",
    'a.js a.vue out/c.js',
  ],
  [
    "import { FlatCompat as Old } from '@eslint/eslintrc';\nconst legacy = new Old({ a: 'SECRET' });\nexport default legacy.extends('next/core-web-vitals');",
    'a.js a.ts src/b.ts out/c.js',
  ],
  ["export default [...compat.extends('next/core-web-vitals', 'prettier')];", 'a.js a.ts src/b.ts out/c.js'],
  [
    "export default fixupConfigRules(compat.config({ extends: 'next/typescript', rules: { SECRET: 1 } }));",
    'a.js a.ts a.mts src/b.ts out/c.js',
  ],
  [
    "import next from 'eslint-config-next';\nexport default [...next, { ignores: ['out/**'] }];",
    'a.js a.jsx a.ts a.mts src/b.ts',
  ],
  [
    "import * as v from '@vue/eslint-config-typescript';\nexport default await v.withVueTs(v.vueTsConfigs.strict);",
    'a.js a.ts a.mts a.vue src/b.ts out/c.js',
  ],
  [
    "import { reactRefresh as r } from 'eslint-plugin-react-refresh';\nexport default [r.configs.vite()];",
    'a.js out/c.js',
  ],
])('%s is known', async (text, expected) => {
  expect(await answerTo(text)).toEqual([expected, []]);
});

test.each([
  "import ts from 'SECRET';\nexport default [ts.configs.recommended, OUT];",
  "import { defineConfig } from 'SECRET';\nexport default defineConfig(OUT);",
  "import ts from 'typescript-eslint';\nexport default [ts.configs['SECRET'], OUT];",
  "import s from '@stylistic/eslint-plugin';\nexport default [s.configs.all, s.configs.customize('SECRET'), OUT];",
  "export default preset({ vue: 'SECRET', ignores: ['out'] }).append({ rules: {} });",
  "export default [...compat.extends('SECRET'), OUT];",
  "const compat = ours();\nexport default [...compat.extends('next'), OUT];",
  "export default [...other.extends('next'), OUT];",
  "export default [...compat.config({ overrides: ['SECRET'] }), OUT];",
])('%s is not known, and its global ignores still hold', async (text) => {
  expect(await answerTo(text.replace('OUT', "{ ignores: ['out'] }"))).toEqual([
    'a.js a.jsx a.ts a.mts a.vue src/b.ts',
    ['not-modelled'],
  ]);
});

test('Why names the preset that decides, or that the verdict depends on', () => {
  const known = scenario("import next from 'eslint-config-next';\nexport default [...next];");
  expect(why(known, 'out/c.js')).toMatch(/It comes from “next”, as in eslint-config-next \d/);
  expect(suggestion(known, 'a.js', 'path')).toContain("[...next, { ignores: ['a.js'] }]");
  for (const path of ['a.ts', 'a.md'])
    expect(why(scenario('export default [...ours];'), path)).toContain(
      `${path} may or may not be linted. That depends on “ours”`,
    );
  expect(why(scenario('export default [...ours];'), 'a.js')).toContain('a.js is linted');
});

test('a pattern that a preset has too is not taken for a mistake', () => {
  const text = "import next from 'eslint-config-next';\nexport default [...next, { ignores: ['build/**'] }];";
  expect(warningsOf(scenarioOf('eslint', { [FILE]: text }, ['app/build/page.tsx']))).toEqual([]);
});
