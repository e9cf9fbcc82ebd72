import { describe, expect, test } from 'vitest';
import { DIALECTS, findDialect } from '../../dialects/registry';
import { nameDifference } from './difference';
import { explain } from './explain';
import { underDialect } from '../rulebook/rulesOf';
import { why } from '../../../../test/support/pitfalls';
import { outcomeOf, scenarioOf } from '../../../../test/support/scenarios';

const inWords = (sentence) =>
  sentence.map((part) => part.code ?? (part.line ? `[${part.text}]` : part)).join('');
const exampleOf = (id) => outcomeOf({ version: 1, dialect: id, ...findDialect(id).guide.example });

test.each([
  ['themekit', 'assets/casino.txt', 'finds “no.txt” inside “casino.txt”'],
  ['hg', 'src/login.py', 'a regular expression, which also finds “log” inside “login.py”'],
  ['p4', 'tools/docs/draft.md', 'a slash in the middle does not tie the rule to the top folder'],
  ['p4', 'tools/run.pyc', '[*.py[cod]] does not match it. Perforce does not read brackets as a wildcard'],
  ['docker', 'docs/api.md', 'Unlike git, Docker looks inside an ignored folder'],
  [
    'docker',
    'api/.env',
    '[.env] does not match it. In Docker, a rule starts at the root, so this matches only in the top',
  ],
  ['atlcli', 'Drafts/plan.md', 'atlcli ignores letter case'],
  ['atlcli', 'guide.meta.json', 'atlcli ignores names that end in “.meta.json” by default'],
  ['lcp', 'database/dump.bak', 'applies that rule file outside “search/” too'],
  ['sscm', '.env', 'needs at least one character'],
  ['crs', 'vendor/.config', 'no wildcard matches the dot at the start of a name'],
  ['sublime', 'logo.png', 'a user’s setting replaces its default'],
  ['npm', 'README.md', 'README.md is packed. npm always packs the README.'],
  [
    'npm',
    'lib/core.js.map',
    'is in the wrong place. The “files” list in package.json replaces the root’s ignore file.',
  ],
])('in the example for %s, Why says what is surprising about %s', (id, path, words) => {
  const outcome = exampleOf(id);
  expect(inWords(explain(outcome, outcome.tree.find(path)).sentence)).toContain(words);
});

describe.each(DIALECTS)('$info.id', ({ info }) => {
  test('has a sentence for each of its built-in rules, and shows none as a glob in Why', () => {
    const outcome = exampleOf(info.id);
    expect(
      outcome.book.rules
        .filter(({ file, about }) => file === '' && !about?.endsWith('.'))
        .map(({ text }) => text),
    ).toEqual([]);
    for (let node = 1; node < outcome.tree.size; node++)
      expect(explain(outcome, node).sentence.filter(({ file }) => file === '')).toEqual([]);
  });
});

test('a plain match gets no remark', () => {
  const outcome = outcomeOf(scenarioOf('git', 'logs/*.log\nout\n', ['logs/a.log', 'layout/out']));
  expect(
    ['logs/a.log', 'layout/out'].map((path) => inWords(explain(outcome, outcome.tree.find(path)).sentence)),
  ).toEqual(['logs/a.log is ignored. [logs/*.log] matches it.', 'layout/out is ignored. [out] matches it.']);
});

test.each([
  [
    'p4',
    '*.py[cod]',
    'a.pyc',
    'In git, “[cod]” is one character from “c”, “o”, “d”. In Perforce it is plain text.',
  ],
  ['npm', '*.{a,b}', 'x.a', 'In npm, “{a,b}” is one of “a”, “b”. In git it is plain text.'],
  [
    'docker',
    'v[!0]',
    'v1',
    'In git, “[!0]” is one character other than “0”. In Docker it is one character from “!”, “0”.',
  ],
  ['hg', 'log', 'login', 'Mercurial reads “log” as a regular expression, but git reads it as a glob.'],
  [
    'p4',
    'a/**/b',
    'a/b',
    'In git, “**/” is any number of folders, or none. In Perforce it is any text, slashes included.',
  ],
])('git against %s on %s names the token', (other, rule, path, detail) => {
  const scenario = scenarioOf('git', rule, [path]);
  const [a, b] = [outcomeOf(scenario), outcomeOf(underDialect(scenario, other))];
  expect(nameDifference(a, b, a.tree.find(path)).detail).toBe(detail);
});

test('a path that no rule matches is told how the tool got into its folder', () => {
  expect(why(scenarioOf('git', 'lib/\n!/src/lib/\n', ['src/lib/a']), 'src/lib/a')).toBe(
    'src/lib/a is included. No rule matches it. [lib/] would ignore its folder src/lib/, but [!/src/lib/] makes git look inside.',
  );
});

test.each([
  ['src/data/a.ts', true],
  ['data/a.ts', false],
])('for %s, it is said only in a subfolder that a name matches at any depth', (path, isSaid) =>
  expect(why(scenarioOf('git', 'data/\n', [path]), path).includes('at any depth')).toBe(isSaid),
);

test('an include is not blamed for a folder that was meant to be excluded', () => {
  const command = "rclone sync a b --filter '- old/**' --filter '+ *.jpg' --filter '- **'";
  const scenario = scenarioOf('rclone', { 'rclone-command.txt': command }, ['old/a.jpg']);
  expect(why(scenario, 'old/a.jpg')).not.toContain('never reaches');
});

test('the cause is given once for a rule that matches and loses', () => {
  const command = "rclone sync a b --include '*.jpg' --exclude 'old/**'";
  const scenario = scenarioOf('rclone', { 'rclone-command.txt': command }, ['old/a.jpg']);
  expect(why(scenario, 'old/a.jpg').split('[old/**]')).toHaveLength(2);
});

const whyPacked = (list, more = {}) => {
  const files = { 'package.json': JSON.stringify({ name: 'a', version: '1.0.0', files: list }), ...more };
  const outcome = outcomeOf(scenarioOf('npm', files, ['dist/a.js']));
  return inWords(explain(outcome, outcome.tree.find('dist/a.js')).sentence);
};

test('an earlier entry of npm’s list that wins is not said to win by coming last', () => {
  const words = whyPacked(['dist/a.js', '!dist/*.js']);
  expect(words).toContain('an entry of “files” that names one file beats the other entries');
  expect(words).not.toMatch(/last match|comes later/);
});

test('an entry that beats no other gets no word about the order', () =>
  expect(whyPacked(['dist/a.js'])).toMatch(/matches it. “files” lists what is packed/));

test('Why says once that npm’s list replaces the ignore file', () => {
  expect(whyPacked(['dist'], { '.npmignore': 'dist/a.js\n' }).match(/replaces the root/g)).toHaveLength(1);
});
