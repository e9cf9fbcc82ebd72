import { describe, expect, test } from 'vitest';
import { evaluate } from '../../..';
import { CATALOG } from '../../catalog';
import { findDialect } from '../../registry';
import { scenarioOf } from '../../../../../test/support/scenarios';

const places = (scenario) =>
  evaluate(scenario)
    .diagnostics.filter(({ code, severity }) => code === 'not-modelled' && severity === 'warning')
    .map(({ file, line }) => `${file}:${line}`);

const VIEW = 'View:\n\t//d/... //ws/...\n';
const project = (folders) => ({ 'a.sublime-project': JSON.stringify({ folders }, null, 1) });
const user = (settings) => ({ 'Preferences.sublime-settings': JSON.stringify(settings) });
const on = (surface) => ({ options: { surface } });
const theme = (lines) => ({ 'config.yml': `development:\n  store: a\n${lines}` });

describe('what is not modelled is said where it occurs', () => {
  test.each([
    [
      'p4-view',
      'Stream: //s/main\nType: mainline\nPaths:\n\tshare ...\n\texclude a/...\nIgnored:\n\t.o\n',
      [4, 7],
    ],
    ['p4-view', 'Client: ws\nStream: //s/main\n', [2]],
    ['p4-view', 'share ...\n', [1]],
    ['p4-view', `${VIEW}\t&//d/a/... //ws/b/...\n\t"&//d/c d/..." //ws/e/...\n`, [3, 4]],
    ['p4-view', `${VIEW}ChangeView:\n\t//d/a/...@12\n`, [4]],
    ['p4-view', `Branch: b\n${VIEW}`, [1]],
    ['p4-view', '//d/a%402x.png //ws/a.png\n', [1]],
    [
      'p4-view',
      `Client: ws\nStream: //s/main\nDescription:\n\tshare this\nChangeView:\n${VIEW}\t//d/%%23 //ws/%%23\n`,
      [],
    ],
    ['sublime', project([{ path: '.' }, { path: '../lib' }]), [7]],
    ['sublime', project([{ path: 'src' }]), [4]],
    ['sublime', project([{ path: './', file_exclude_patterns: ['//a', '/project/b', '*/c'] }]), []],
    ['sublime', user({ file_exclude_patterns: ['/home/me/a'] }), [1]],
    ['sublime', user({ goto_anything_exclude_gitignore: true }), [1], on('goto')],
    ['sublime', user({ goto_anything_exclude_gitignore: true }), []],
    ['sublime', user({ index_files: false }), [1], on('index')],
    ['sublime', { '.gitignore': 'a\n' }, [1], on('index')],
    ['sublime', { ...user({ index_exclude_gitignore: false }), '.gitignore': 'a\n' }, [], on('index')],
    ['sublime', { 'where.txt': '<open folders>,*.c\n<open files>\n' }, [2], on('find')],
    ['themekit', theme('  directory: shop\n'), [3]],
    ['themekit', theme('  ignore_files:\n  - ${SKIP}\n'), [4]],
    ['themekit', theme('  directory: ./\nproduction:\n  directory: dist\n'), []],
    ['total-commander', { 'tcignore.txt': '*.bak\nc:\\work\\a\n%TEMP%\\b\n' }, [2, 3]],
    ['total-commander', { 'search-mask.txt': 'ev:size' }, [1]],
    ['hg', { '../.hgignore': 'a\n' }, [1]],
    ['hg', { '../.hgignore': 'a\n' }, [], { layout: { unopened: ['.hg/'] } }],
    ['hg', { 'sub/.hg/requires': '' }, [1]],
    ['atlcli', { '../.atlcliignore': 'a\n' }, [1]],
    ['lcp', { '../../.lcpignore': 'a\n' }, [1]],
    ['crs', 'a\n', [1], { options: { tracked: ['a'] }, layout: { isOpened: true } }],
    ['crs', 'a\n', [], { options: { tracked: ['.crs-ignore'] }, layout: { isOpened: true } }],
    ['crs', 'a\n', [1], { layout: { repositories: ['sub/'] } }],
  ])('%s: %j', (dialect, files, lines, rest = {}) => {
    expect(
      places(scenarioOf(dialect, files, ['a'], rest)).map((place) => Number(place.split(':').at(-1))),
    ).toEqual(lines);
  });

  test('a variable in P4IGNORE', () => {
    const count = (p4ignore) => places(scenarioOf('p4', {}, ['a'], { options: { p4ignore } })).length;
    expect([count('$configdir/.p4ignore'), count('$home/.p4ignore')]).toEqual([1, 0]);
  });

  test.each([
    ['sscm', 'b.js\n'],
    ['lcp', 'b.js\n'],
    ['themekit', { themekit_ignores: 'b.js\n' }],
    ['atlcli', 'b.js\n'],
    ['treeignore', 'b.js\n'],
    ['crs', '**/b.js\n'],
    ['sublime', user({ file_exclude_patterns: ['b.js'] })],
    ['total-commander', { 'tcignore.txt': 'b.js\n' }],
  ])('%s warns of a link, unless it is left out', (dialect, files) => {
    const linking = (link) => places(scenarioOf(dialect, files, [link], { layout: { links: [link] } }));
    expect([linking('assets/a.js'), linking('assets/b.js')]).toEqual([['assets/a.js:1'], []]);
  });
});

test.each(CATALOG.map(({ id }) => id))(
  'the example of %s has no such warning, wherever it lies',
  (dialect) => {
    const { example } = findDialect(dialect).guide;
    expect(places({ version: 1, dialect, ...example, layout: { location: 'packages/a/' } })).toEqual([]);
  },
);

test.each([
  ['p4', '.p4ignore', '/web/out/\n*.log\n', '!keep.log\n', ['out/a', 'a.log']],
  ['sscm', '.sscmignore', '/out\n*.log\n', '', ['a.log', 'keep.log']],
  ['sscm', '.sscmignore', '/web/\n', '', ['out/a', 'a.log', 'keep.log', 'b']],
  ['crs', '.crs-ignore', 'web/out/*\n*.log\n', 'b\n', ['out/a', 'b']],
])('%s reads %s above the project from where it lies: %j', (dialect, name, outer, own, ignored) => {
  const paths = ['out/a', 'a.log', 'keep.log', 'b'];
  const result = evaluate(
    scenarioOf(dialect, { [`../${name}`]: outer, [name]: own }, paths, { layout: { location: 'apps/web/' } }),
  );
  expect(paths.filter((path) => result.verdict(path).ignored)).toEqual(ignored);
});
