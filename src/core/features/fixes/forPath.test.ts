import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { evaluate } from '../..';
import { DIALECTS, findDialect } from '../../dialects/registry';
import { firstMatchFirst } from '../../engine/model/layer';
import { finish } from '../../engine/runtime/task';
import { hunksOf, linesWithoutBom } from '../../engine/text/diff';
import { seeded } from '../../../../test/support/random';
import { Workspace } from '../../workspace/workspace';
import { findingFixes } from './search';
import { diagnose, edited, fixesOn, fixOf, scenarioOf } from '../../../../test/support/scenarios';

const TOOL = 'src/lib/bin/tool.js';
const PATHS = [TOOL, 'src/lib/util.js', 'web/lib/x.js', 'lib/built.so'];
const sections = (middle, end = '') => `# Output\nout/\n${middle}var/\n\n# Editors\n*.swp\n${end}`;
const CHAIN = '!/src/lib/\n/src/lib/*\n!/src/lib/bin/\n/src/lib/bin/*\n!/src/lib/bin/tool.js\n';

const fixesFor = (dialect, files, paths, rest?) => fixesOn(scenarioOf(dialect, files, paths, rest), paths[0]);
const textsOf = (fixes) => fixes.map(({ files }) => Object.values(files).join('|'));
const onlyThis = (fixes) => fixes.find(({ reason }) => reason.includes('only this'));

test('a rule that caught a folder by accident is narrowed first, and each choice says what else it changes', () => {
  const fixes = fixesFor('git', sections('lib/\n'), PATHS);
  expect(textsOf(fixes.slice(0, 3))).toEqual(
    ['/lib/\n', 'lib/\n!/src/lib/\n', `lib/\n${CHAIN}`].map((text) => sections(text)),
  );
  expect(fixes.map(({ title, others }) => [title, others.length])).toEqual([
    ['Change “lib/” to “/lib/”', 2],
    ['Add “!/src/lib/”', 1],
    ['Add “!/src/lib/bin/tool.js” and 4 more rules', 0],
    ['Add “!/src/lib/bin/” and 2 more rules', 0],
    ['Remove “lib/”', 3],
  ]);
});

test.each([
  ['it would let build output in', 'build/\n', ['src/build/a.ts', 'api/build/a.js'], 'Add “!/src/build/”'],
  [
    'the rule is for that very folder',
    'logs/\n',
    ['logs/keep.txt', 'logs/a.txt'],
    'Add “!/logs/keep.txt” and 2 more rules',
  ],
  ['the rule is for a type', '*.log\n', ['a/keep.log'], 'Add “!/a/keep.log”'],
  [
    'the folder is surely what it is for',
    'node_modules/\n',
    ['a/node_modules/b.js'],
    'Add “!/a/node_modules/b.js” and 2 more rules',
  ],
  ['it guards secrets', '*secret*\n', ['secretary.ts'], 'Add “!/secretary.ts”'],
])('a rule is not narrowed first where %s', (_, rules, paths, title) =>
  expect(fixesFor('git', rules, paths)[0].title).toBe(title),
);

test.each([
  ['git', '', ['web/node_modules/a/b.js'], {}, 'node_modules/\n'],
  ['docker', '', ['web/node_modules/a/b.js'], {}, '**/node_modules\n'],
  ['git', '', ['src/build/a.ts'], {}, '/src/build/a.ts\n'],
  ['git', '', ['dist/a.js', 'src/dist/b.ts'], {}, '/dist/\n'],
  ['git', '', ['a.log', 'test/b.log'], { tracked: ['test/b.log'] }, '*.log\n'],
  ['git', '', ['.env.local', '.env.production'], { tracked: ['.env.production'] }, '.env.local\n'],
  ['git', '!.env.example\n', ['.env.local'], {}, '.env*\n!.env.example\n'],
  ['git', '', ['.helper/runs/a.txt'], {}, '/.helper/\n'],
  ['git', '', ['.github/a.yml', '.github/b.yml'], { tracked: ['.github/b.yml'] }, '/.github/a.yml\n'],
])('under %s and %j, the first fix for %j with %j is %j', (dialect, rules, paths, options, text) =>
  expect(textsOf(fixesFor(dialect, rules, paths, { options }))[0]).toBe(text),
);

test('a rule for a type can give way in one folder', () =>
  expect(fixesFor('git', '*.js\n', ['a/b.js']).map(({ title }) => title)).toContain('Add “!/a/*.js”'));

test('a tracked placeholder gets an exception, and stays tracked', () => {
  const scenario = scenarioOf('git', 'up/*\n', ['up/.gitkeep', 'up/a'], {
    options: { tracked: ['up/.gitkeep'] },
  });
  const [hint] = diagnose(scenario);
  expect(fixOf(scenario, hint)).toMatchObject({
    title: 'Add “!/up/.gitkeep”',
    options: undefined,
    commands: [],
  });
});

test('no edit writes an exception for a secret, and taking its rule away is called harm', () => {
  expect(fixesFor('git', '.env*\n', ['.env.local'])).toMatchObject([
    { title: 'Remove “.env*”', isHarmful: true, cautions: [expect.stringContaining('may hold a secret')] },
  ]);
});

test('an edit that takes away what the Dockerfile copies says so', () => {
  const layout = { dockerfiles: [{ file: 'Dockerfile', sources: [{ line: 2, path: 'dist' }] }] };
  const fixes = fixesFor('docker', '', ['dist/a.js', 'dist/b.js'], { layout });
  expect(textsOf(fixes)[0]).toBe('dist/a.js\n');
  expect(fixes[1].cautions[0]).toContain('Line 2 of Dockerfile needs “dist”');
});

test('an edit that raises a new warning is not first', () => {
  const fixes = fixesFor('git', '/x\n!.idea/styles/\n', ['.idea/a.xml']);
  expect(fixes[0].title).toBe('Add “/.idea/a.xml”');
  expect(fixes[1].cautions[0]).toContain('This can never apply');
});

test.each([
  ['docker', '**/lib\nz\n', ['lib\nz\n', '**/lib\n!src/lib/**\nz\n', `**/lib\n!${TOOL}\nz\n`]],
  ['p4', 'lib/\nz\n', ['/lib/\nz\n', 'lib/\n!/src/lib/\nz\n', `lib/\n!/${TOOL}\nz\n`]],
  ['p4', 'lib/\n\n!k\n', ['/lib/\n\n!k\n', 'lib/\n!/src/lib/\n\n!k\n', `lib/\n!/${TOOL}\n\n!k\n`]],
  ['hg', 'syntax: glob\nlib\nz\n', ['syntax: glob\nrootglob:lib\nz\n']],
  ['hg', 'glob:lib # ours\n', ['rootglob:lib # ours\n']],
  ['git', '/src/lib/\nz\n', ['z\n', `/src/lib/\n${CHAIN}z\n`]],
  [
    'git',
    'lib/\nz\nbin/\ny\n',
    ['/lib/\nz\n/bin/\ny\n', 'lib/\nz\nbin/\n!/src/lib/\n!/src/lib/bin/\ny\n', `lib/\nz\nbin/\n${CHAIN}y\n`],
  ],
  ['git', '*.js\n!a.js\nz\n', [`*.js\n!a.js\n!/${TOOL}\nz\n`]],
  [
    'git',
    '\uFEFFlib/\r\nz',
    ['\uFEFF/lib/\r\nz', '\uFEFFlib/\r\n!/src/lib/\r\nz', `\uFEFFlib/\r\n${CHAIN.replaceAll('\n', '\r\n')}z`],
  ],
])('%s: the choices after %j', (dialect, text, expected) => {
  expect(textsOf(fixesFor(dialect, text, PATHS))).toEqual(expect.arrayContaining(expected));
});

test('"only this file" does not go where a later negation would bring back files that do not exist yet', () => {
  const suggested = onlyThis(fixesFor('git', sections('lib/\n', '!.keep\n'), PATHS));
  expect(suggested.files).toEqual({ '.gitignore': sections('lib/\n', `!.keep\n\n${CHAIN}`) });
  expect(suggested.reason).toContain('“lib/” on line 3');
  const elsewhere = onlyThis(fixesFor('git', sections('lib/\n', '!/docs/.keep\n'), PATHS));
  expect(elsewhere.files).toEqual({ '.gitignore': sections(`lib/\n${CHAIN}`, '!/docs/.keep\n') });
});

test('the answer goes in the file of its rule, though a nearer one is stronger', () => {
  const files = { '.gitignore': '*.js\nz\n', 'src/.gitignore': 'y\n' };
  expect(onlyThis(fixesFor('git', files, PATHS)).files).toEqual({ '.gitignore': `*.js\n!/${TOOL}\nz\n` });
});

test('"Ignore this" goes beside the negation that it answers', () => {
  expect(textsOf([onlyThis(fixesFor('git', '*.log\n!k*.log\nz\n', ['k1.log', 'k2.log']))])).toEqual([
    '*.log\n!k*.log\n/k1.log\nz\n',
  ]);
});

test('where the first match wins, the edit goes before its rule', () => {
  const git = findDialect('git');
  const plan = (project) => ({ ...git.plan(project), layers: git.plan(project).layers.map(firstMatchFirst) });
  const scenario = scenarioOf('git', 'y\nlib/\nz\n', PATHS);
  const chain = `${CHAIN.trim().split('\n').reverse().join('\n')}\n`;
  const search = findingFixes(new Workspace(scenario, { ...git, plan }), { kind: 'path', path: TOOL }, []);
  expect(textsOf(finish(search).fixes.slice(0, 3))).toEqual([
    'y\n/lib/\nz\n',
    'y\n!/src/lib/\nlib/\nz\n',
    `y\n${chain}lib/\nz\n`,
  ]);
});

describe.each(DIALECTS)('in the example for $info.id', ({ info, guide }) => {
  test('each choice flips the path and just the files that it names', () => {
    const scenario = { version: 1, dialect: info.id, ...guide.example };
    const before = evaluate(scenario);
    const files = scenario.paths.filter((path) => !path.endsWith('/'));
    for (const path of files) {
      for (const choice of fixesOn(scenario, path)) {
        const after = evaluate(edited(scenario, choice.files));
        const named = [path, ...choice.others.map((other) => other.path)];
        expect(files.filter((file) => after.verdict(file).ignored !== before.verdict(file).ignored)).toEqual(
          files.filter((file) => named.includes(file)),
        );
      }
    }
  });
});

test.each([
  ['build/\n!build/keep\n', ['build/keep', 'build/x'], undefined, []],
  ['a\n./b\n', ['b'], undefined, []],
  ['./b\n', ['b/1', 'b/2'], undefined, ['b/1', 'b/2']],
  ['./b\n', ['b/1', 'b/2'], 'b/1', ['b/2']],
  ['./b\n', ['b/1', 'b/2'], 'b/', []],
])('the fix for %j on %j, asked for at %s, also flips %j', (text, paths, path, others) => {
  const scenario = scenarioOf('git', text, paths);
  const problem = diagnose(scenario).find(({ severity }) => severity === 'warning');
  const preview = path ? fixesOn(scenario, path)[0] : fixOf(scenario, problem);
  expect(preview.others.map((other) => other.path)).toEqual(others);
});

test('edits that lie apart are separate hunks', () => {
  expect(hunksOf('\uFEFFa\n\nb\nc\n', '\uFEFF/a\n\nb\n/c\n')).toEqual([
    { oldStart: 0, newStart: 0, removed: ['a'], added: ['/a'] },
    { oldStart: 3, newStart: 3, removed: ['c'], added: ['/c'] },
  ]);
});

test('applying the hunks to the old lines gives the new ones', () => {
  const texts = fc.array(fc.constantFrom('a\n', 'b\n', 'c\n', '\n')).map((lines) => lines.join(''));
  fc.assert(
    fc.property(texts, texts, (before, after) => {
      const lines = linesWithoutBom(before);
      for (const { newStart, removed, added } of hunksOf(before, after))
        expect(lines.splice(newStart, removed.length, ...added)).toEqual(removed);
      expect(lines).toEqual(linesWithoutBom(after));
    }),
    seeded(300),
  );
});

test('no edit is offered that would make the tool stop', () => {
  const files = {
    'eslint.config.js': "export default [{ ignores: ['a'] }];",
    'a/eslint.config.js': 'export default [{ files: [] }];',
  };
  expect(fixesFor('eslint', files, ['a/b.js'])).toEqual([]);
});
