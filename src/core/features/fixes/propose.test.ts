import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { evaluate } from '../..';
import { DIALECTS, findDialect } from '../../dialects/registry';
import { firstMatchFirst } from '../../engine/model/layer';
import { previewing } from './consequences';
import { finish } from '../../engine/runtime/task';
import { hunksOf, linesWithoutBom } from '../../engine/text/diff';
import { seeded } from '../../../../test/support/random';
import { Workspace } from '../../workspace/workspace';
import { proposing } from './propose';
import { diagnose, edited, propose, scenarioOf, workspaceOf } from '../../../../test/support/scenarios';

const TOOL = 'src/lib/bin/tool.js';
const PATHS = [TOOL, 'src/lib/util.js', 'web/lib/x.js', 'lib/built.so'];
const sections = (middle, end = '') => `# Output\nout/\n${middle}var/\n\n# Editors\n*.swp\n${end}`;
const CHAIN = '!/src/lib/\n/src/lib/*\n!/src/lib/bin/\n/src/lib/bin/*\n!/src/lib/bin/tool.js\n';

function proposalFor(dialect, files, paths, goal = 'keep') {
  const scenario = scenarioOf(dialect, files, paths);
  return propose(scenario, paths[0], goal);
}
const textsOf = ({ choices }) => choices.map(({ files }) => Object.values(files).join('|'));

test('the choices come shortest first, beside their rule, each with the files that it flips', () => {
  const proposal = proposalFor('git', sections('lib/\n'), PATHS);
  expect(textsOf(proposal)).toEqual(
    ['/lib/\n', 'lib/\n!/src/lib/\n', `lib/\n${CHAIN}`].map((text) => sections(text)),
  );
  expect(proposal.choices.map(({ title, others }) => [title, others.map(({ path }) => path)])).toEqual([
    ['Narrow the rule', ['src/lib/util.js', 'web/lib/x.js']],
    ['Stop ignoring the folder “src/lib/”', ['src/lib/util.js']],
    ['Stop ignoring only this file', []],
  ]);
  expect(proposal.suggested.title).toBe('Stop ignoring only this file');
});

test('where several short edits flip nothing else, the one that reaches least far is suggested', () => {
  expect(proposalFor('git', 'lib/\n', [TOOL]).suggested.lines).toEqual(['!/src/lib/']);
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
  ['git', '*.js\n!a.js\nz\n', ['/*.js\n!a.js\nz\n', `*.js\n!a.js\n!/${TOOL}\nz\n`]],
  [
    'git',
    '\uFEFFlib/\r\nz',
    ['\uFEFF/lib/\r\nz', '\uFEFFlib/\r\n!/src/lib/\r\nz', `\uFEFFlib/\r\n${CHAIN.replaceAll('\n', '\r\n')}z`],
  ],
])('%s: the choices after %j', (dialect, text, expected) => {
  expect(textsOf(proposalFor(dialect, text, PATHS))).toEqual(expected);
});

test('"only this file" does not go where a later negation would bring back files that do not exist yet', () => {
  const { suggested } = proposalFor('git', sections('lib/\n', '!.keep\n'), PATHS);
  expect(suggested.files).toEqual({ '.gitignore': sections('lib/\n', `!.keep\n\n${CHAIN}`) });
  expect(suggested.whyApart).toContain('“lib/” on line 3');
  const elsewhere = proposalFor('git', sections('lib/\n', '!/docs/.keep\n'), PATHS).suggested;
  expect(elsewhere.files).toEqual({ '.gitignore': sections(`lib/\n${CHAIN}`, '!/docs/.keep\n') });
});

test('the answer goes in the file of its rule, though a nearer one is stronger', () => {
  const files = { '.gitignore': '*.js\nz\n', 'src/.gitignore': 'y\n' };
  expect(proposalFor('git', files, PATHS).suggested.files).toEqual({ '.gitignore': `*.js\n!/${TOOL}\nz\n` });
});

test('"Ignore this" goes beside the negation that it answers', () => {
  expect(textsOf(proposalFor('git', '*.log\n!k*.log\nz\n', ['k1.log', 'k2.log'], 'path'))).toEqual([
    '*.log\n!k*.log\n/k1.log\nz\n',
  ]);
});

test('where the first match wins, the edit goes before its rule', () => {
  const git = findDialect('git');
  const plan = (project) => ({ ...git.plan(project), layers: git.plan(project).layers.map(firstMatchFirst) });
  const scenario = scenarioOf('git', 'y\nlib/\nz\n', PATHS);
  const chain = `${CHAIN.trim().split('\n').reverse().join('\n')}\n`;
  expect(textsOf(finish(proposing(new Workspace(scenario, { ...git, plan }), TOOL, 'keep')))).toEqual([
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
      const goal = before.verdict(path).ignored ? 'keep' : 'path';
      for (const choice of propose(scenario, path, goal).choices ?? []) {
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
  const preview = finish(previewing(workspaceOf(scenario), problem.fix, [], path ?? problem));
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
  expect(proposalFor('eslint', files, ['a/b.js']).possible).toBe(false);
});
