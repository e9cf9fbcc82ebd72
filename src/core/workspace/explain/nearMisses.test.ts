import { expect, test } from 'vitest';
import { findNearMisses } from './nearMisses';
import { diagnose, outcomeOf, scenarioOf, workspaceOf } from '../../../../test/support/scenarios';

function reasons(dialect, files, path, layout = {}) {
  const outcome = outcomeOf(scenarioOf(dialect, files, [path], { layout }));
  return findNearMisses(outcome, outcome.tree.find(path)).map(({ reason }) => reason);
}

test.each([
  ['git', 'r\u00E9sum\u00E9.pdf', 're\u0301sume\u0301.pdf', 'Unicode'],
  ['docker', 'e\u0301/*.pdf', '\u00E9/a.pdf', 'Unicode'],
  ['git', '"*.log"', 'a.log', 'quotes'],
  ['git', '“my dir/”', 'my dir/a', 'quotes'],
  ['docker', '__pycache__', 'src/__pycache__/a.pyc', 'only in the top folder'],
  ['git', { 'a/.gitignore': '/x' }, 'a/b/x', 'ties the rule to “a/”'],
  ['git', 'deps/', 'deps', 'this is a file'],
])('under %s, %j nearly matches %j', (dialect, files, path, reason) => {
  expect(reasons(dialect, files, path)).toEqual([expect.stringContaining(reason)]);
});

test.each([
  ['web/.gitignore', 'only at the root'],
  ['~/.config/git/ignore', 'does not read'],
  ['.git/info/exclude', 'does not read'],
  ['api/.gitignore', undefined],
])('under a preview, a line in %s is blamed if it would count for git', (file, reason) => {
  const files = { '.gitignore': '*.log\n', [file]: 'out\n' };
  const outcome = outcomeOf(scenarioOf('docker', files, ['web/out'], { rulesOf: 'git' }));
  expect(findNearMisses(outcome, outcome.tree.find('web/out'))).toMatchObject(
    reason ? [{ rule: { file }, reason: expect.stringContaining(reason) }] : [],
  );
});

test('a rule for folders nearly matches a link', () => {
  expect(reasons('git', 'deps/', 'deps', { links: ['deps'] })).toEqual([expect.stringContaining('link')]);
});

test('the rules outside a repository are no near miss in it', () => {
  expect(reasons('git', '/x', 'inner/x', { repositories: ['inner/'] })).toEqual([]);
});

test.each([
  ['git', '"data.db" \r\n', ['data.db \r\n']],
  ['git', '“run.log”\n', ['run.log\n']],
  ['git', "!'my dir'/\n", ['!my dir/\n']],
  ['docker', '"a",\n', ['a\n']],
  ['npm', '‘a’\n', ['a\n']],
  ['git', '"#a"\n', [undefined]],
  ['git', "it's\n'a\n", []],
])('%s warns of quotes around %j', (dialect, rules, fixed) => {
  const scenario = scenarioOf(dialect, rules);
  const found = diagnose(scenario).filter(({ code }) => code === 'quoted-rule');
  expect(found.map(({ fix }) => fix && Object.values(fix.apply(scenario.files))[0])).toEqual(fixed);
});

test.each([
  ['**/build/*\n!build/keep.txt\n', 'build/keep.txt'],
  ['**/build/*\n!build/a/\n', 'build/a/keep.txt'],
  ['*/build/*\n!keep.txt\n', 'x/build/keep.txt'],
])('in %j, the rule that matches and is overridden is no near miss for %s', (rules, path) => {
  expect(reasons('git', rules, path)).toEqual([]);
});

test.each([
  ['git', '.*', 'src/app.js'],
  ['git', '.*.swp', 'a.swp'],
  ['rsync', "rsync -a --exclude='.*' ./ out", 'src/app.js'],
])('%s: %j is meant for hidden files, and is not blamed for %s', (dialect, rules, path) => {
  expect(reasons(dialect, rules, path)).toEqual([]);
});

test('an exclude that repeats the source folder is to blame', () => {
  expect(reasons('rsync', 'rsync -a --exclude=/dist/docs dist/ out/', 'docs/a.md')).toEqual([
    expect.stringContaining('already start inside “dist/”'),
  ]);
});

function firstRepair(dialect, files, path) {
  const outcome = outcomeOf(scenarioOf(dialect, files, [path]));
  const [miss] = findNearMisses(outcome, outcome.tree.find(path));
  return miss && { ...miss, files: miss.fix?.apply(outcome.book.files) };
}

const LISTED = '{\n  "name": "a",\n  "version": "1.0.0",\n  "files": ["lib"]\n}\n';

test.each([
  ['git', '*.json\n !package.json\n', 'package.json', '*.json\n!package.json\n'],
  ['git', '_.tmp\n', 'a.tmp', '*.tmp\n'],
  ['git', 'yarn.log_\n', 'yarn.log.1', 'yarn.log*\n'],
  ['git', '../dist\n', 'dist/a.js', '/dist\n'],
  ['git', 'c/gen_*.o\n', 'c/x/y/gen_a.o', 'c/**/gen_*.o\n'],
  ['git', 'bin/*\nadd/*/bin/*\n', 'add/a/b/bin/c', 'bin/*\nadd/**/bin/*\n'],
  ['git', './up/*\n!./up/.gitkeep\n!./b\n', 'up/a', '/up/*\n!/up/.gitkeep\n!./b\n'],
  ['git', 'scans/**\n!scans/index\n', 'a/scans/b', '**/scans/**\n!**/scans/index\n'],
  ['git', 'logs/\n!./logs/keep\n', 'logs/keep', '**/logs/*\n!/logs/keep\n'],
  ['git', 'logs/\n !logs\\keep\n', 'logs/keep', '**/logs/*\n!logs/keep\n'],
  ['git', '!./keep.log\n*.log\n', 'keep.log', '*.log\n!/keep.log\n'],
  ['git', 'a/**\n!**/README.md\n', 'a/b/README.md', 'a/**\n!/a/**/\n!**/README.md\n'],
  ['git', 'a/*\n!.gitkeep\n', 'a/b/.gitkeep', 'a/*\n/a/**\n!/a/**/\n!.gitkeep\n'],
  ['git', { 'web/.gitignore': '../dist\n' }, 'dist/a.js', '/dist\n'],
  ['git', { '.gitignore': '!a/k.log\n', 'a/.gitignore': '*.log\n' }, 'a/k.log', '*.log\n!/k.log\n'],
  ['docker', { 'web/.dockerignore': '*.log\n!k.log\n' }, 'web/a.log', 'web/**/*.log\n!web/**/k.log\n'],
  [
    'npm',
    { 'package.json': LISTED, '.npmignore': '*.map\n' },
    'lib/a.map',
    expect.stringContaining('"!**/*.map"'),
  ],
  [
    'eslint',
    "export default [{ files: ['**/*.js'], ignores: ['a/**', 'b/**'] }];",
    'b/c.js',
    "export default [{ ignores: ['a/**', 'b/**'] }, { files: ['**/*.js'] }];",
  ],
  ['rsync', 'rsync -a --exclude=/srv/a/tmp/ /srv/a d', 'tmp/b', 'rsync -a --exclude=/a/tmp/ /srv/a d'],
  [
    'rsync',
    "rsync -a --exclude='*' --include='*.c' s/ d",
    'a/b.c',
    "rsync -a --include='*.c' --include='*/' --exclude='*' s/ d",
  ],
  ['syncthing', '!Papers\n*.iso\n*\n', 'Papers/a.iso', '*.iso\n!Papers\n*\n'],
  ['p4-view', '//d/game //me/game\n', 'd/game/a', '//d/game/... //me/game/...\n'],
  ['p4-view', '"//d/a b/.." "//me/a b/.."\n', 'd/a b/c', '"//d/a b/..." "//me/a b/..."\n'],
  [
    'p4-view',
    '-//d/a/... //me/a/...\n//d/... //me/...\n',
    'd/a/b',
    '//d/... //me/...\n-//d/a/... //me/a/...\n',
  ],
])('%s: the line of %j that was meant for %s is repaired', (dialect, files, path, repaired) => {
  expect(Object.values(firstRepair(dialect, files, path).files)).toEqual([repaired]);
});

test.each([
  ['git', '*.py,cover\n', 'shop.py'],
  ['git', '*,cover\n', 'shop.py'],
  ['git', 'coverage*.json\nlast\n', 'package.json'],
  ['git', 'bin/target\nlast\n', 'bin/a.js'],
  ['git', '[Dd]ebug*/\n', 'debug.h'],
  ['git', '/lib/\n', 'src/lib/a.py'],
  ['git', '*.log\n!keep.log\n', 'keep.log'],
  ['git', '*\n*.log\n!keep.log\n', 'keep.log'],
  ['git', '/*\n!*.md\n', 'node_modules/a/README.md'],
  ['git', 'a/*\n!a/src/\n!*.md\n', 'a/b/c.md'],
  ['npm', { 'package.json': LISTED, '.gitignore': 'lib\n' }, 'lib/a.js'],
])('%s: no line of %j was meant for %s', (dialect, files, path) => {
  expect(firstRepair(dialect, files, path)).toBeUndefined();
});

test('the fix of a problem repairs the same problem in the rule’s exceptions', () => {
  const scenario = scenarioOf('git', './up/*\n./b\n!./up/.gitkeep\n');
  expect(diagnose(scenario)[0].fix.apply(scenario.files)).toEqual({
    '.gitignore': '/up/*\n./b\n!/up/.gitkeep\n',
  });
});

test.each([
  ['a/**\n!**/README.md\n', ['a/b/README.md'], [2]],
  ['a/*\n!**/README.md\n', ['a/b/README.md'], [2]],
  ['a/**\n!a/docs/\n', ['a/docs/b.md'], [2]],
  ['a/*\n!*.md\n', ['a/b/c.md'], []],
  ['a/\n!**/README.md\n', ['a/b/README.md'], []],
])('%j strands %j, which is a warning on the lines %j', (rules, paths, lines) => {
  const found = diagnose(scenarioOf('git', rules, paths)).filter(({ code }) => code === 'allow-list-gap');
  expect(found.map(({ line }) => line)).toEqual(lines);
});

test.each([
  ['.env*\n!.env.example\n', '.env.example', 'overrides [.env*], because it comes later. It is also tracked'],
  ['./dist\n', 'web/dist/a.js', 'The “/” at the start ties the rule'],
  [{ '.gitignore': '*.log\n', '~/.config/git/ignore': '!a.log\n' }, 'a.log', 'win over the global one'],
  [{ '.gitignore': '*.log\n', '.git/info/exclude': '!a.log\n' }, 'a.log', 'every .gitignore wins'],
])('under git, the reason in %j for %s is true', (files, path, words) => {
  const scenario = scenarioOf('git', files, [path], { options: { tracked: ['.env.example'] } });
  const { sentence } = workspaceOf(scenario).why(path);
  expect(sentence.map((part) => (part.text ? `[${part.text}]` : (part.code ?? part))).join('')).toContain(
    words,
  );
});
