import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluate } from '../..';
import { splitLines } from '../../engine/text/edit';
import { warningsOf } from '../../../../test/support/pitfalls';
import { seeded } from '../../../../test/support/random';
import { diagnose, edited, scenarioOf } from '../../../../test/support/scenarios';

const serious = (scenario) => diagnose(scenario).filter(({ severity }) => severity !== 'hint');

// Dialect, rules, code, the characters that get the squiggle, and the text after the fix.
test.each([
  [
    'git',
    'build/\n!build/keep.txt\n',
    'unreachable-negation',
    '!build/keep.txt',
    '**/build/*\n!build/keep.txt\n',
  ],
  ['git', '/a/\r\n!a/b/c\r\n', 'unreachable-negation', '!a/b/c', '/a/*\r\n!/a/b/\r\n/a/b/*\r\n!a/b/c\r\n'],
  ['git', '/*\n!/src/main.c\n', 'unreachable-negation', '!/src/main.c', '/*\n!/src/\n/src/*\n!/src/main.c\n'],
  ['git', '/a/\n!a/b/**\n', 'unreachable-negation', '!a/b/**', '/a/*\n!/a/b/\n!a/b/**\n'],
  ['git', '/a\n!a/b/**\n', 'unreachable-negation', '!a/b/**', '/a\n!/a/\n/a/*\n!/a/b/\n!a/b/**\n'],
  ['git', '/a\n!a/**/*\n', 'unreachable-negation', '!a/**/*', '/a\n!/a/\n!a/**/*\n'],
  ['git', '/a\n!a/*/\n', 'unreachable-negation', '!a/*/', '/a\n!/a/\n/a/*\n!a/*/\n'],
  ['git', '!out/keep\nout\n', 'unreachable-negation', '!out/keep', 'out\n!/out/\n/out/*\n!out/keep\n'],
  [
    'git',
    'bin\n!**/bin/*.sh\n',
    'unreachable-negation',
    '!**/bin/*.sh',
    'bin\n!bin/\n**/bin/*\n!**/bin/*.sh\n',
  ],
  [
    'git',
    'out/\n!out/**/keep\n',
    'unreachable-negation',
    '!out/**/keep',
    'out/\n!/out/\n/out/**\n!/out/**/\n!out/**/keep\n',
  ],
  ['git', 'a/**/*\n!a/b/c/\n', 'unreachable-negation', '!a/b/c/', 'a/**/*\n!/a/b/\n!a/b/c/\n!a/b/c/**\n'],
  ['git', 'b/*\n!b/docs/\nobj/\n!b/*/obj/keep\n', 'unreachable-negation', '!b/*/obj/keep', undefined],
  ['git', 'a\\My\\ File\n', 'backslash-separator', '\\', 'a/My\\ File\n'],
  ['git', '{#a,b}\n', 'braces', '{#a,b}', undefined],
  [
    'sublime',
    '"file_exclude_patterns": ["a"]',
    'invalid-json',
    ':',
    '{\n"file_exclude_patterns": ["a"]\n}\n',
  ],
  ['git', '!keep.log\n*.log\n', 'always-overridden', '!keep.log', '*.log\n!keep.log\n'],
  ['git', 'a.log\n!*.log\n', 'always-overridden', 'a.log', '!*.log\na.log\n'],
  ['git', 'a[b\n', 'malformed-pattern', '[b', undefined],
  ['git', 'out\\\n', 'malformed-pattern', '\\', 'out/\n'],
  ['git', '*.log # logs\n', 'inline-comment', ' # logs', '# logs\n*.log\n'],
  ['git', './out\n', 'leading-dot-slash', './', '/out\n'],
  ['git', 'src\\gen\\a\n', 'backslash-separator', '\\', 'src/gen/a\n'],
  ['git', '*.{a,b}\n', 'braces', '{a,b}', '*.a\n*.b\n'],
  ['git', '! a\n', 'space-after-negation', ' ', '!a\n'],
  ['git', '  a\n', 'leading-space', '  ', 'a\n'],
  ['git', 'a\t\n', 'trailing-tab', '\t', 'a\n'],
  ['git', 'a\u00A0\n', 'invisible-character', '\u00A0', 'a\n'],
  ['git', 'a\rb\r\n', 'lone-cr', '\r', 'a\r\nb\r\n'],
  ['git', 'foo**/bar\n', 'manual-disagrees', '**', undefined],
  ['p4', 'a?\n', 'literal-question-mark', '?', 'a*\n'],
  ['p4', '*.[a-c]\n', 'literal-class', '[a-c]', '*.a\n*.b\n*.c\n'],
  ['p4', 'a/...\n', 'ellipsis', '...', 'a/**\n'],
  ['p4', '\uFEFFa\n', 'bom', '\uFEFF', 'a\n'],
  ['docker', 'a[!b]\n', 'class-negation', '!', 'a[^b]\n'],
  ['hg', '*.log\n', 'invalid-regex', '*.log', 'syntax: glob\n*.log\n'],
  ['hg', 'glob:/a\n', 'leading-slash', 'glob:/a', 'rootglob:a\n'],
  ['hg', '(?>a)b\n', 'not-modelled', '(?>a)b', undefined],
  ['crs', 'vendor/\n', 'trailing-slash', 'vendor/', 'vendor/**\n'],
  ['themekit', 'development:\n  ignore_files:\n  - "/assets/"\n', 'accidental-regex', '/assets/', undefined],
  ['sublime', '{\n"file_exclude_patterns": ["a", "*.{b,c}"]}', 'braces', '{b,c}', undefined],
])('%s: %j is %s', (dialect, text, code, squiggled, fixed) => {
  const scenario = scenarioOf(dialect, text);
  const problems = serious(scenario);
  expect(problems.map((problem) => problem.code)).toEqual([code]);
  const [{ line, column, length, fix, file }] = problems;
  expect(splitLines(text)[line - 1].slice(column, column + length)).toBe(squiggled);
  expect(fix?.apply(scenario.files)[file]).toBe(fixed);
  if (fix) expect(serious(edited(scenario, fix.apply(scenario.files)))).toEqual([]);
});

test.each([
  'build/*\n!build/keep.txt',
  'scratch\n!notes.md',
  '*\n!*.sty',
  '*/\n!a/\n!a/b',
  '/a/x/\n!a/*/keep',
  'Icon[\r]\nIcon\r\r\n',
  '\\#*\\#\n.\\#*\nfile #1.txt\nend\\ ',
  'a.log\n*.log',
  'build/\nbuild/out',
])('git: %j gets no warning', (text) => {
  expect(serious(scenarioOf('git', text, ['scratch/notes.md', 'a/b.tex', 'a/x/keep']))).toEqual([]);
});

test('an unreachable negation names the rule that blocks it, whatever the tree', () => {
  expect(evaluate(scenarioOf('git', 'x\nbuild/\n!build/keep.txt\n')).diagnostics).toMatchObject([
    {
      code: 'unreachable-negation',
      severity: 'warning',
      file: '.gitignore',
      line: 3,
      message: expect.stringContaining('line 2 (“build/”)'),
    },
    { code: 'unused-rule', severity: 'hint' },
    { code: 'unused-rule', severity: 'hint' },
  ]);
});

test('a rule that a negation elsewhere lets through is not called dead', () => {
  const { diagnostics } = evaluate(
    scenarioOf('git', { '.gitignore': '!?\n', '.git/info/exclude': 'ab\n/*\n' }),
  );
  expect(diagnostics.map(({ code }) => code)).not.toContain('redundant-rule');
});

test('no fix writes misread letters back into a Windows-1252 file', () => {
  const problems = serious(
    scenarioOf('git', '!résumé.pdf\n*.pdf\n', [], { encodings: { '.gitignore': 'windows-1252' } }),
  );
  expect(problems.map(({ code, fix }) => [code, fix])).toEqual([
    ['wrong-encoding', undefined],
    ['always-overridden', undefined],
  ]);
});

test('one pattern in two of Sublime’s settings is no duplicate', () => {
  expect(
    serious(
      scenarioOf('sublime', '{"file_exclude_patterns":["*.x"],"index_exclude_patterns":["*.x"]}', [], {
        options: { surface: 'index' },
      }),
    ),
  ).toEqual([]);
});

test('a rule file in an excluded folder is never read', () => {
  expect(serious(scenarioOf('git', { '.gitignore': 'out/\n', 'out/a/.gitignore': '!b\n' }))).toMatchObject([
    { code: 'unread-file', file: 'out/a/.gitignore' },
  ]);
});

test('a tracked file that a rule matches comes with the command that untracks it', () => {
  const scenario = scenarioOf('git', '*.env\n', ["a'b.env"], { options: { tracked: ["a'b.env"] } });
  expect(serious(scenario)).toMatchObject([
    { code: 'tracked-file', command: "git rm --cached -f --sparse -- 'a'\\''b.env'" },
  ]);
});

test('the fix for an unreachable negation keeps its path and no other', () => {
  const name = fc.constantFrom('a', 'b', 'c');
  const blocker = fc.tuple(
    fc.constantFrom('', '/', '**/'),
    fc.array(fc.oneof(name, fc.constant('*')), { minLength: 1, maxLength: 2 }),
    fc.constantFrom('', '/', '/*', '/**'),
  );
  const folders = ['', ...'abc'].flatMap((x) =>
    ['', ...'abc'].flatMap((y) => ['', ...'abc'].map((z) => [x, y, z].filter(Boolean).join('/'))),
  );
  const paths = [...new Set(folders)]
    .filter(Boolean)
    .flatMap((folder) => [`${folder}/keep`, `${folder}/other`]);
  let fixes = 0;
  fc.assert(
    fc.property(
      fc.array(blocker, { minLength: 1, maxLength: 3 }),
      fc.array(name, { minLength: 1, maxLength: 3 }),
      fc.nat(3),
      (blockers, names, at) => {
        const kept = `${names.join('/')}/keep`;
        const lines = blockers
          .map(([lead, parts, tail]) => lead + parts.join('/') + tail)
          .toSpliced(at, 0, `!${kept}`);
        const scenario = scenarioOf('git', `${lines.join('\n')}\n`, paths);
        const fix = serious(scenario).find(({ code }) => code === 'unreachable-negation')?.fix;
        if (!fix) return;
        fixes++;
        const [before, after] = [evaluate(scenario), evaluate(edited(scenario, fix.apply(scenario.files)))];
        expect(paths.filter((path) => before.verdict(path).ignored !== after.verdict(path).ignored)).toEqual([
          kept,
        ]);
      },
    ),
    seeded(400),
  );
  expect(fixes).toBeGreaterThan(100);
});

test.each([
  ['syncthing', { '.stignore': '// note\ra\r' }],
  ['rclone', { 'rclone-filter.txt': '# note\r- a\r' }],
  ['eslint', { 'eslint.config.js': "export default [includeIgnoreFile('list')];", list: '# note\ra\r' }],
  ['treeignore', { '.treeignore': '# note\ra\r' }],
])('%s warns where lone CRs make the rules part of a comment', (dialect, files) => {
  expect(warningsOf(scenarioOf(dialect, files))).toEqual(['lone-cr']);
});

test('a repeated line is a hint, and its fix leaves a BOM in place', () => {
  const scenario = scenarioOf('git', '\uFEFFa\nb\na\n', ['a', 'b']);
  const [problem, ...others] = diagnose(scenario);
  expect([problem.code, problem.severity, others]).toEqual(['duplicate-rule', 'hint', []]);
  expect(problem.fix.apply(scenario.files)).toEqual({ '.gitignore': '\uFEFFb\na\n' });
});
