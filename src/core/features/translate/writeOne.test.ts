import { expect, test } from 'vitest';
import { outcomeOf, scenarioOf, translate, workspaceOf } from '../../../../test/support/scenarios';
import { findDialect } from '../../dialects/registry';
import { isIgnored, refusalOf } from '../../engine/evaluate/verdict';
import { finish } from '../../engine/runtime/task';
import { writingOne } from './writeOne';

function write(rules, paths, { to = 'docker', copies = [''], keepsIdle = undefined, layout = {} } = {}) {
  const dockerfiles = [{ file: 'Dockerfile', sources: copies.map((path, i) => ({ line: i + 2, path })) }];
  const scenario = scenarioOf('git', rules, paths, { layout: { isOpened: true, dockerfiles, ...layout } });
  const written = finish(writingOne(workspaceOf(scenario), findDialect(to), keepsIdle));
  const text = Object.values(written.files).join('');
  return { ...written, text, rules: text.match(/^[^#\n].*/gm) };
}

const TEMPLATE =
  '# Template\n\n# Logs\n*.tmp\n*.log\n\n# Editors\n.idea/\n!.idea/styles\n\n# Keys\n*.pem\nnode_modules\n';

test('every rule is written, or on request those that the project needs, with their comments', () => {
  const paths = ['a.log', 'package.json'];
  expect(write(TEMPLATE, paths, { keepsIdle: false })).toMatchObject({
    text: '# Logs\n**/*.log\n\n# Keys\n**/*.pem\n**/node_modules\n',
    idleCount: 3,
    exact: false,
    differentFiles: 0,
  });
  expect(write(TEMPLATE, paths).rules).toContain('**/*.tmp');
});

test('an exception stays with the rule that it overrides, and a finding names the real line', () => {
  const { rules, inexact } = write('*.tmp\n*.log\n!keep.log\n!a.c\n', ['keep.log', 'a.c'], {
    to: 'hg',
    keepsIdle: false,
  });
  expect([rules.at(-1), inexact.map(({ rule }) => rule.line)]).toEqual(['*.log', [3]]);
});

test.each([
  [['target/app.jar', 'target/a.class'], 'target/app.jar', '!target/app.jar'],
  [['pom.xml'], 'target/*.jar', '!target/*.jar'],
  [['pom.xml'], 'target', '!target/**'],
  [['target/app.jar'], 'target', '!target/**'],
])('with %j, what COPY %s needs is kept', (paths, source, line) => {
  const written = write('target/\n', paths, { copies: [source, 'pom.xml', 'src'] });
  expect([written.rules, written.exact]).toEqual([['**/target/**', line], false]);
  const outcome = outcomeOf(scenarioOf('docker', written.files, ['target/app.jar']));
  expect(isIgnored(outcome, outcome.tree.find('target/app.jar'))).toBe(false);
});

test.each([
  ['docker', ['.git/'], ['.git']],
  ['docker', ['.git/', 'lib/.git'], ['**/.git']],
  ['rsync', ['.git/'], ['- /.git']],
  ['p4', ['.git/', '.hg/'], ['/.git', '/.hg']],
])('%s is told to ignore %j', (to, unopened, rules) => {
  expect(write('', ['a.c'], { to, layout: { unopened } }).rules).toEqual(rules);
});

test('typed rules get a line for .git too, and Perforce a word on P4IGNORE', () => {
  const { files, departures, notes } = finish(
    writingOne(workspaceOf(scenarioOf('git', 'a\n')), findDialect('p4')),
  );
  expect(files['.p4ignore']).toMatch(/^a\n[^]*^\/\.git$/m);
  expect(departures).toEqual([expect.stringContaining('whole history')]);
  expect(notes.at(-1).reason).toContain('p4 set P4IGNORE=.p4ignore');
});

test.each([[['public/a.css']], [['public/a.css', 'public/build/a.js']]])(
  'with %j, it says what COPY public loses',
  (paths) => {
    const rules = '/public/build\n/vendor\n/public/a.pem\n';
    expect(write(rules, paths, { copies: ['public', 'public', ''] }).losses).toEqual([
      'Line 2 of Dockerfile copies “public”, but will not get “public/build”, which git ignores.',
    ]);
  },
);

test('a secret that git misses is ignored too', () => {
  const { rules, departures } = write('', ['.env', '.env.example']);
  expect([rules, departures.length]).toEqual([['**/.env*', '!**/.env.example'], 1]);
});

test.each([
  ['docker', /\n\.git\n\n# Secrets\n\*\*\/\*\.pem\n$/],
  ['p4', /\n\/\.git\n\n# Secrets\n\*\.pem\n$/],
])('under %s its rule has a comment of its own', (to, ending) => {
  expect(write('', ['a.pem'], { to, layout: { unopened: ['.git/'] } }).text).toMatch(ending);
});

test('a clone in an ignored folder adds no rule and no difference', () => {
  const files = { '.gitignore': '/cache\n', 'cache/net/.gitignore': '*.zip\n' };
  const layout = { repositories: ['cache/net/'] };
  expect(write(files, ['cache/net/a.zip', 'cache/net/a.c'], { layout })).toMatchObject({
    text: 'cache\n',
    differentFiles: 0,
  });
});

test.each(['Icon[\r]\n', '# Icon\r ends so\nIcon\r\r\n'])('rsync accepts its translation of %j', (text) => {
  const { files, differentFiles, inexact } = translate(scenarioOf('git', text, ['Icon\r', 'Icons']), 'rsync');
  expect(files['rsync-filter.txt']).toContain('- Icon[[:cntrl:]]\n');
  expect([refusalOf(outcomeOf(scenarioOf('rsync', files)).book), differentFiles, inexact.length]).toEqual([
    undefined,
    0,
    1,
  ]);
});
