import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import regexp from 'eslint-plugin-regexp';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Tests lie beside the code, but have no types and may import from anywhere. */
const TESTS = '**/*.test.ts';

/** What each folder of `src` may import from, besides itself. */
const LAYERS = {
  core: [],
  lessons: ['core'],
  cli: ['core'],
  worker: ['core'],
  state: ['core', 'lessons', 'worker'],
  ui: ['core', 'lessons', 'worker', 'state'],
  manual: ['core', 'worker', 'ui'],
};

/** The core's groups from the bottom up, and their folders likewise. Each may import only from those before it. */
const CORE = {
  engine: ['text', 'scenario', 'pattern', 'tree', 'runtime', 'model', 'descent', 'evaluate', 'search'],
  dialects: [],
  workspace: ['format', 'rulebook', 'explain'],
  features: [
    'names',
    'examples',
    'arrange',
    'diagnose',
    'advice',
    'changes',
    'exercise',
    'input',
    'fixes',
    'translate',
    'output',
    'sizes',
  ],
};

const inOrder = (folders) => Object.fromEntries(folders.map((folder, i) => [folder, folders.slice(0, i)]));

const zonesIn = (parent, allowedByFolder) =>
  Object.entries(allowedByFolder).map(([folder, allowed]) => ({
    target: `${parent}/${folder}`,
    from: parent,
    except: [folder, ...allowed].map((name) => `./${name}`),
  }));

/** Both browsers and Node have these. */
const PORTABLE = ['TextDecoder', 'TextEncoder', 'atob', 'btoa'];
const hostGlobals = Object.keys({ ...globals.browser, ...globals.node }).filter(
  (name) => !PORTABLE.includes(name),
);

const OWN_CACHES = {
  selector: 'NewExpression[callee.name="Caches"], CallExpression[callee.name="readRules"]',
  message: 'A Workspace owns the caches and the guard. Ask it, or make one.',
};

/** These prove things about a few rules, or about two rulebooks side by side. No project has just those. */
const PROOFS = [
  'changes/findChanges',
  'diagnose/{allowLists,deadRules,prover}',
  'examples/examples',
  'exercise/difference',
].map((name) => `src/core/features/${name}.ts`);

const OWN_JUDGING = {
  selector: 'ImportDeclaration[source.value=/evaluate.(judge|walk)$/]',
  message: 'Ask the Workspace for verdicts.',
};

const dialectIds = readdirSync(new URL('src/core/dialects', import.meta.url)).filter(
  (name) => !name.includes('.') && name !== 'shared',
);
const TEST_OF_AN_ID = {
  selector: `:matches(BinaryExpression[operator=/^[!=]=/], SwitchCase, CallExpression[callee.property.name=/^(includes|has)$/], MemberExpression[property.name="includes"] > ArrayExpression) > Literal[value=/^(${dialectIds.join('|')})$/]`,
  message: 'Only a dialect knows its own id. Put the fact in its info.',
};

const forbid = (files, ...syntax) => ({
  files,
  ignores: [TESTS],
  rules: { 'no-restricted-syntax': ['error', ...syntax] },
});

export default defineConfig(
  globalIgnores(['dist', 'test-results', 'playwright-report']),
  { linterOptions: { reportUnusedDisableDirectives: 'error' } },
  js.configs.recommended,
  {
    ignores: ['src/**/*.{ts,tsx}', `!${TESTS}`],
    extends: [tseslint.configs.recommended],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: [TESTS],
    extends: [tseslint.configs.strictTypeChecked, importX.flatConfigs.typescript],
    languageOptions: { parserOptions: { project: true } },
    plugins: { regexp },
    settings: { 'import-x/resolver-next': [createTypeScriptImportResolver()] },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': [
        'error',
        { allowNumber: true, allowBoolean: true },
      ],
      // Short handlers such as `() => close()` are clearer without braces.
      '@typescript-eslint/no-confusing-void-expression': 'off',
      // Patterns are matched by code point, which is exactly what spreading a string gives.
      '@typescript-eslint/no-misused-spread': ['error', { allow: ['string'] }],
      // Any text may come from a stranger, and one slow expression freezes the page.
      'regexp/no-super-linear-backtracking': ['error', { report: 'potential' }],
      'regexp/no-super-linear-move': 'error',
      'import-x/no-restricted-paths': [
        'error',
        {
          zones: [
            ...zonesIn('src', LAYERS),
            ...zonesIn('src/core', inOrder(Object.keys(CORE))),
            ...Object.entries(CORE).flatMap(([group, folders]) =>
              zonesIn(`src/core/${group}`, inOrder(folders)),
            ),
          ],
        },
      ],
    },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: ['src/core/problemCatalogue.ts', 'src/manual/**', '**/*.test.ts'],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '/(problemCatalogue|problems)$',
              caseSensitive: true,
              allowTypeImports: true,
              message: 'The catalogue’s text must not weigh on the page, the worker or the library.',
            },
          ],
        },
      ],
      // `import { type A }` would still load the file.
      '@typescript-eslint/no-import-type-side-effects': 'error',
    },
  },
  forbid(['src/**/*.{ts,tsx}'], OWN_CACHES, TEST_OF_AN_ID, OWN_JUDGING),
  forbid(['src/core/{engine,workspace}/**/*.ts', ...PROOFS], OWN_CACHES, TEST_OF_AN_ID),
  forbid(['src/core/workspace/workspace.ts'], TEST_OF_AN_ID),
  // `disk` reads each tool's own settings.
  forbid(['src/core/dialects/**/*.ts', 'src/cli/disk/*.ts'], OWN_CACHES),
  { files: ['src/ui/**'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ['src/core/**'],
    ignores: [TESTS],
    rules: {
      'no-restricted-globals': ['error', ...hostGlobals],
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '^(?!\\.|(@sveltejs/acorn-typescript|acorn|fflate|jsonc-parser|re2js|valibot|yaml)$)',
              message: 'The core runs anywhere: no DOM, React or Node.',
            },
          ],
        },
      ],
    },
  },
);
