import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { evaluate } from '../../..';
import { findDialect } from '../../registry';
import { lex } from '../../../engine/pattern/lex';
import { askGit, askHg, isInstalled } from '../../../../../test/support/disk';
import { seeded } from '../../../../../test/support/random';
import { scenarioOf } from '../../../../../test/support/scenarios';

const words = (text) => text.split(' ').filter(Boolean);
const manifest = (files) => ({ 'package.json': JSON.stringify({ name: 'd', version: '1.0.0', files }) });

function codesOf(dialect, files) {
  return evaluate(scenarioOf(dialect, files)).diagnostics.map(({ code }) => code);
}

function ignoredBy(scenario) {
  const result = evaluate(scenario);
  return result.refusal ? 'refused' : scenario.paths.filter((path) => result.verdict(path).ignored);
}

test.each([
  ['docker', 'a|b*', 'apple x/cb x/b/c', 'c xa'],
  ['docker', 'a|b', 'a|b', 'a b'],
  ['docker', '**/a|b', 'x/a|b', 'a b'],
  ['docker', 'a\\|b*', 'a|b', 'apple'],
  ['docker', 'a*|', 'x y/z', ''],
  ['docker', 'v{2}*', 'vv1', 'v1 v{2}'],
  ['docker', '?{2,3}', 'ab abc', 'a abcd'],
  ['docker', 'a{2,}?', 'aab aaaab', 'ab'],
  ['docker', 'v{02}*', 'v{02}', 'vv'],
  ['docker', '^a*', 'ab', '^ab'],
  ['docker', '**/^a*', 'ab', 'x/ab x/^a'],
  ['docker', 'a^b*', '', 'ab a^b'],
  ['docker', '^a', '^a', 'a'],
  ['docker', 'a[?]', 'a^] a[]', 'a? ab'],
  ['docker', 'a[*]', 'a] a^[]', 'a*'],
  ['docker', 'a[\\*]', 'a*', 'a]'],
  ['docker', '[[:^alpha:]x]', '1 x é', 'a Z'],
  ['docker', '[\\d_]', '1 _', 'd'],
  ['docker', 'a*[b-]', 'ab a-', 'ac'],
  ['docker', '\\x61\\142', 'ab', 'x61142'],
  ['docker', 'src\\bin', '', 'srcin src/bin srcbin'],
  ['docker', 'a\\b.c', 'a.c', 'ab.c'],
  ['docker', '*\n/!a', 'b', 'a'],
  ['docker', 'a /', 'a', 'b'],
  ['hg', 'glob:{[,],b}', ', b', '[ ]'],
  ['hg', 'include/*.h', 'include/a.h', 'x/include/a.h include.h'],
  ['hg', 'rootglob://*', '', 'a'],
  ['hg', 'glob:{a,}', 'b x/y', ''],
  ['hg', '^(?!src)', 'a src/b', ''],
  ['npm', 'b/!(a)', 'b/c b/a/f', 'c'],
  ['git', 'a/**\\/b', 'a/x/b a/x/y/b', 'a/b'],
  ['npm', '{/a,b}', 'a/f x/a/f x/b', 'y/a'],
  ['npm', '{/a,/b}', 'a/f', 'x/a/f'],
  ['npm', '*\\.js', 'a\\.js', 'a.js'],
  ['npm', '{a,b}\\\\c', 'ac', 'a\\c'],
  ['npm', manifest(['lib\\']), 'lib/a.js', ''],
  ['npm', manifest(['lib\\a.js']), 'lib/a.js', 'liba.js'],
  ['npm', manifest(['\\lib']), 'b.js', 'lib/a.js'],
  ['p4', 'core.**', 'core. corex. core/x.', 'core.x corey./f'],
  ['p4', 'core.***', 'core.x', 'core.y/f'],
  ['p4', 'a.**/b', 'ax./b ay./b/c', 'a.x/b'],
])('%s: %j ignores “%s” and keeps “%s”', (dialect, files, ignored, kept) => {
  expect(ignoredBy(scenarioOf(dialect, files, words(`${ignored} ${kept}`)))).toEqual(words(ignored));
  expect(codesOf(dialect, files)).not.toContain('not-modelled');
});

test.each([
  ...words('!/ !// !/.. /! ./! *{2} a?{2}{3} ?{3,2} ?{1001} a*|{2} [b-] a*[ [z-a] [[:no:]] a\\é a\\q').map(
    (rule) => ['docker', rule],
  ),
  ...words('glob:[!] glob:{a,[!]b]} glob:{a,[z-a]} rootglob:// rootglob://a/*').map((rule) => ['hg', rule]),
  ['hg', 'glob:a*\nglob:[!]a]\nglob:*.c'],
])('%s refuses %j', (dialect, rules) => {
  expect(ignoredBy(scenarioOf(dialect, rules))).toBe('refused');
});

test.each([
  ...words('\\pL* \\Qa.b *\\ba \\b^a ?{999}').map((rule) => ['docker', rule, 'not-modelled']),
  ...words('a|b* v{1,2}* ^a* a[?]').map((rule) => ['docker', rule, 'regex-leak']),
  ['docker', './!a', 'cleaned-negation'],
  ...['glob:[!]a]*', 'glob:[!]a]\nglob:b*', 'syntax: include'].map((rules) => ['hg', rules, 'not-modelled']),
  ...words('glob:{a,} ^$ ^(?!src)').map((rule) => ['hg', rule, 'matches-root']),
  ['hg', { '.hgignore': 'include:more', more: '^$' }, 'not-modelled'],
  ['hg', 'includes', 'include-prefix'],
  ...words('[[:alpha:]] a\\|b* {a},b} *!(a) [?(a)').map((rule) => ['npm', rule, 'not-modelled']),
  ['npm', manifest('lib'), 'not-modelled'],
  ['npm', manifest(['a\nb']), 'not-modelled'],
  ['npm', '{/a,b}', 'braces-lose-anchor'],
  ['npm', manifest(['lib\\a.js']), 'backslash-separator'],
  ['p4', 'core.**', 'dot-before-stars'],
])('%s warns of %j with %s, and does not refuse it', (dialect, files, code) => {
  const { diagnostics, refusal } = evaluate(scenarioOf(dialect, files));
  expect(diagnostics).toContainEqual(expect.objectContaining({ code, severity: 'warning', line: 1 }));
  expect(refusal).toBeUndefined();
});

test('Docker’s repeat is not called plain text', () => {
  expect(codesOf('docker', 'v{1,2}*')).not.toContain('braces');
  expect(codesOf('docker', 'v{1,2}')).toContain('braces');
});

describe('spelling', () => {
  const STARS = {
    '*': (_text, at) => ({ kind: 'star', start: at, end: at + 1 }),
    '…': (_text, at) => ({ kind: 'any', start: at, end: at + 1 }),
  };
  const set = {
    kind: 'set',
    negated: false,
    ranges: ['*', '?'].map((char) => Array(2).fill(char.charCodeAt(0))),
  };

  test.each([
    ['docker', lex('a|b*', STARS), 'a|b a|bc', 'apple b'],
    ['docker', lex('v{2}*', STARS), 'v{2}x', 'vv'],
    ['docker', lex('^a*', STARS), '^a', 'a'],
    ['docker', [set], '* ?', 'a ]'],
    ['p4', lex('core.…', STARS), 'core.x core.y/z', 'corex.'],
    ['p4', lex('a.…b', STARS), 'a.b a.x/y/zb', 'ax.b'],
  ])('for %s keeps the meaning of case %#', (dialect, atoms, ignored, kept) => {
    const shape = { atoms, anchored: true, foldersOnly: false, keeps: false };
    const rules = findDialect(dialect).writer.spell(shape, {}).join('\n');
    expect(ignoredBy(scenarioOf(dialect, rules, words(`${ignored} ${kept}`)))).toEqual(words(ignored));
  });
});

describe('odd rules against the installed tool', () => {
  const paths = words('aa ab a] [ ] , - ! \\ {a} a/a a/b/a b/ab b/a/b x/a x/y/a');
  const oddRule = (pieces) =>
    fc
      .array(fc.constantFrom(...words(pieces)), { minLength: 1, maxLength: 4 })
      .map((parts) => parts.join(''));

  test('git', () => {
    // Versions of git differ on stars that end a name.
    const rules = oddRule('a b * ** **\\/ \\/ / ? [ ] [! \\').filter(
      (rule) => !/[^/*]\*{2,}\\?\//.test(rule),
    );
    fc.assert(
      fc.property(rules, (rule) => {
        const scenario = scenarioOf('git', `${rule}\n`, paths);
        const ignored = askGit(scenario).filter((answer) => answer.ignored);
        expect(ignoredBy(scenario)).toEqual(ignored.map(({ path }) => path));
      }),
      seeded(60),
    );
  });

  test.skipIf(!isInstalled('hg'))('Mercurial (skipped if there is none)', () => {
    const scenarios = fc
      .tuple(fc.constantFrom('glob:', 'rootglob:'), oddRule('a b * ? / // [ ] [! [!] [,] { } , {a,b} \\'))
      .map((parts) => scenarioOf('hg', `${parts.join('')}\n`, paths))
      .filter(({ files }) => !codesOf('hg', files).includes('not-modelled'));
    const cases = fc.sample(scenarios, seeded(40));
    for (const [i, { stdout, status }] of askHg(cases, ['status', '-in']).entries()) {
      const listed = stdout.split('\n');
      expect(ignoredBy(cases[i]), cases[i].files['.hgignore']).toEqual(
        status === 0 ? paths.filter((path) => listed.includes(path)) : 'refused',
      );
    }
  });
});
