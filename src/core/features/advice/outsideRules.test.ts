import { expect, test } from 'vitest';
import { inGit, isInstalled, onDisk } from '../../../../test/support/disk';
import { fixesOn, diagnose, scenarioOf } from '../../../../test/support/scenarios';
import { builtBy } from '../../../../test/support/shellFolder';
import { dialect as git } from '../../dialects/git';
import { dialect as hg } from '../../dialects/hg';
import { dialect as p4 } from '../../dialects/p4';
import { Workspace } from '../../workspace/workspace';
import { commandsFor, outsideRules } from './outsideRules';

const open = (scenario) => new Workspace(scenario, { git, hg, p4 }[scenario.dialect]);
const commandsOn = (scenario, path) =>
  outsideRules(open(scenario), path).advice.flatMap(({ command }) => command ?? []);
const ODD = ['*.log', '-a.log', ':b.log', "c' $(d).log", 'glob:*.log'];

test.each(
  [
    ['git', ['init'], ['ls-files', '-z']],
    ['hg', ['init'], ['files', '-0']],
  ].filter(([tool]) => isInstalled(tool)),
)('the real %s adds, finds and untracks just the path that was asked about', (tool, init, list) => {
  const paths = tool === 'git' ? ODD : [ODD[1], ODD[4]];
  const scenario = scenarioOf(tool, tool === 'git' ? '*.log\nout/\n' : 'glob:*.log\nglob:out\n', [
    ...paths,
    'out/a',
    'other.log',
  ]);
  onDisk(scenario, ({ run }) => {
    const sh = (command) => run('sh', ['-c', command]).stdout;
    const tracked = () => run(tool, list).stdout.split('\0').filter(Boolean);
    run(tool, init);
    sh(commandsFor(open(scenario), 'other.log')[0].command);
    for (const [path, file = path] of [...paths.map((path) => [path]), ['out/', 'out/a']]) {
      const [check, untrack] = commandsOn(scenario, path);
      sh(commandsFor(open(scenario), file)[0].command);
      expect(sh(check)).toBe(`${file}\n`);
      sh(untrack);
      expect(tracked()).toEqual(['other.log']);
    }
  });
});

test.each([
  ['a private rule', { '.git/info/exclude': 'a\n' }, 'a'],
  ['a global rule', { '~/.config/git/ignore': 'a\n' }, 'a'],
  ['an inner repository’s private rule', { 'r/.git/info/exclude': 'a\n' }, 'r/a'],
  ['a file that a “!” rule wants', 'd/\n!d/a\n', 'd/a'],
  ['a folder with such a file', 'd/\n!d/a\n', 'd/'],
  ['a placeholder', 'e/*\n', 'e/.gitkeep'],
  ['a folder with a placeholder', 'e/\n', 'e/'],
])('untracking is never advised for %s', (_, files, path) => {
  const paths = ['a', 'r/a', 'd/a', 'e/.gitkeep'];
  for (const tracked of [[], paths]) {
    const scenario = scenarioOf('git', files, paths, {
      options: { tracked },
      layout: { repositories: ['r/'] },
    });
    const said = [
      outsideRules(open(scenario), path).advice,
      commandsFor(open(scenario), path),
      diagnose(scenario),
    ];
    expect(JSON.stringify(said)).not.toContain('rm --cached');
  }
});

test('the command for many tracked files takes no other rule’s files, and none that is wanted', () => {
  const built = Array.from({ length: 30 }, (_, i) => `out/js/${i}`);
  const paths = [...built, 'out/css/a', 'out/css/keep', 'sdk.jar'];
  const scenario = scenarioOf('git', 'out/\n*.jar\n!keep\n', paths, { options: { tracked: paths } });
  const { command } = diagnose(scenario).find(({ code }) => code === 'tracked-file');
  inGit(scenario, ({ run }) => {
    run('sh', ['-c', command]);
    expect(run('git', ['ls-files']).stdout).toBe('out/css/keep\nsdk.jar\n');
  });
});

test('a placeholder is told apart from the files beside it, unless it came with a package', () => {
  const paths = ['up/.gitkeep', 'up/a.png', 'node_modules/p/.gitkeep'];
  const scenario = scenarioOf('git', 'up/*\nnode_modules\n', paths, { options: { tracked: paths } });
  const problems = diagnose(scenario).filter(({ code }) => code === 'tracked-file');
  expect(problems.map(({ severity, paths, command }) => [severity, paths, command]).sort()).toEqual([
    ['hint', ['up/.gitkeep'], undefined],
    ['warning', [paths[2]], `git rm --cached -f --sparse -- ${paths[2]}`],
    ['warning', ['up/a.png'], 'git rm --cached -f --sparse -- up/a.png'],
  ]);
});

test('a tracked file is kept with a “!” rule, and stays tracked', () => {
  const scenario = scenarioOf('git', '*.html\n', ['a.html', 'b.html'], { options: { tracked: ['a.html'] } });
  expect(outsideRules(open(scenario), 'a.html').advice.map(({ goal }) => goal)).toContain('keep');
  const [{ title, options }] = fixesOn(scenario, 'a.html', 'included');
  expect([title, options]).toEqual(['Add “!/a.html”', undefined]);
});

test.each([
  ['git', 'a\n', 'a', {}, 'maybe-tracked'],
  ['git', 'a\n', 'a', { options: { tracked: [] }, layout: { isOpened: true } }, undefined],
  ['git', 'a\n', 'a', { layout: { isOpened: true } }, 'maybe-tracked'],
  ['git', '', 'a', {}, undefined],
  ['git', '', 'full/', {}, undefined],
  ['hg', '', 'empty/', {}, 'empty'],
  ['git', '', '.gitignore', {}, undefined],
  ['p4', 'a\n', '.p4ignore', {}, 'cleaned'],
  ['p4', '.p4ignore\n', '.p4ignore', {}, 'maybe-tracked'],
])('under %s and %j, the question about %s with %j is %s', (dialect, rules, path, more, topic) => {
  const scenario = scenarioOf(dialect, rules, ['a', 'full/in/b', 'empty/in/'], more);
  expect(outsideRules(open(scenario), path)?.topic).toBe(topic);
});

test('p4 is never given a name that it would take for a wildcard or a revision', () => {
  const scenario = scenarioOf('p4', '*.png\n', ['a@2*.png', 'a...png']);
  expect(commandsOn(scenario, 'a@2*.png')).toEqual([
    'p4 files -e a%402%2A.png',
    'p4 revert -k a%402%2A.png; p4 delete -k a%402%2A.png',
    "p4 add -I -f 'a@2*.png'",
  ]);
  expect(commandsOn(scenario, 'a...png')).toEqual([]);
});

test('why tells of both marks on a file, and its commands bring the edits back into git status', async () => {
  const script = `git init -q; echo a > a; git add a; git commit -qm one
    git update-index --skip-worktree a; git update-index --assume-unchanged a; echo edited > a`;
  await builtBy(script, async ({ cli, run }) => {
    const { advice } = JSON.parse((await cli('.', 'why', 'a', '--json')).stdout).outsideRules;
    for (const { command = ':' } of advice) run('.', 'sh', ['-c', command]);
    expect(run('.', 'git', ['status', '-s']).stdout).toBe(' M a\n');
  });
});

test('a secret is never offered for adding by force', () => {
  const workspace = open(scenarioOf('git', '.*\n', ['.env', '.nvmrc']));
  expect(['.env', '.nvmrc'].map((path) => commandsFor(workspace, path).length)).toEqual([0, 1]);
});
