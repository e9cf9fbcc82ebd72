import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { evaluate } from '../..';
import { reproScript } from '../../features/output/script';
import { shellWord } from '../../engine/text/shell';
import { isInstalled, onDisk, runScript } from '../../../../test/support/disk';
import { listCommand, pitfall, suggestion, warningsOf, why } from '../../../../test/support/pitfalls';
import { fileArbitrary, pathsArbitrary, ruleArbitrary, seeded } from '../../../../test/support/random';
import { outcomeOf, scenarioOf } from '../../../../test/support/scenarios';

const rg = (options, paths = [], files = {}, rest = {}) =>
  scenarioOf('ripgrep', { 'rg-command.txt': `rg ${options}`, ...files }, paths, rest);

test.each([
  [
    'unread-file',
    rg('a', [], { '.gitignore': 'x\n' }, { options: { gitRepo: false } }),
    '.gitignore',
    'rg --no-require-git a',
  ],
  [
    'unread-file',
    rg('a', [], { '.gitignore': 'x\n' }, { layout: { isOpened: true } }),
    '.gitignore',
    'rg --no-require-git a',
  ],
  ['glob-beats-ignore', rg("-g '*.js' a", ['a.min.js'], { '.gitignore': '*.min.js\n' }), '*.js'],
  ['hidden-folder', rg('a', ['.github/ci.yml']), '.github/', "rg --hidden -g '!.git' a"],
  ['hidden-opens-git', rg('--hidden a'), '--hidden', "rg --hidden -g '!.git' a"],
  [
    'negation-unhides',
    rg('a', ['.env.example'], { '.gitignore': '.env*\n!.env.example\n' }),
    '!.env.example',
  ],
  ['manual-disagrees', rg('a', [], { '.gitignore': '*.{a,b}\n' }), '*.{a,b}'],
  ['missing-file', rg('--ignore-file list a'), 'list'],
  ['unknown-type', rg('-t tsx a'), 'tsx'],
  ['unknown-type', rg('--type-add web a'), 'web'],
  ['unknown-option', rg('--exclude-dir=cache a'), '--exclude-dir', "rg -g '!cache' a"],
  ['unknown-option', rg("--include '*.c' a"), '--include', "rg --glob '*.c' a"],
  ['folder-needs-stars', rg('-g lib a', ['lib/a.c']), 'lib', "rg -g 'lib/**' a"],
  ['folder-needs-stars', rg('-g lib/ a', ['x/lib/a.c']), 'lib/', "rg -g '**/lib/**' a"],
  ['disk-path', rg("-g '!/srv/app/logs' a", ['logs/a']), '!/srv/app/logs', "rg -g '!/logs' a"],
  [
    'hidden-opens-git',
    scenarioOf('ripgrep', { 'rg-command.txt': "alias f='rg --hidden'" }),
    '--hidden',
    `alias f='rg --hidden -g "!.git"'`,
  ],
  ['not-modelled', rg('a src ../other'), '../other'],
  ['not-modelled', rg("-g '!src/x' a ~/w"), '~/w'],
  ['not-modelled', rg('a src src/b/c'), 'src/b/c'],
  ['not-modelled', rg('a **/x'), '**/x'],
  ['not-modelled', rg('--no-ignore-parent a src'), '--no-ignore-parent'],
  ['not-modelled', scenarioOf('ripgrep', { 'rg-command.txt': 'cat log | rg -i a' }), '-i'],
  ['not-modelled', rg('a', [], {}, { layout: { repositories: ['inner/'] } }), 'inner/'],
])('%s, case %#', (code, scenario, ...expected) => {
  expect(pitfall(scenario, code)).toEqual(expected);
});

test('a file that a glob decides is answered with a glob, in the opposite sense', () => {
  expect(suggestion(rg("-g '*.js' a", ['a.js', 'b.js']), 'a.js', 'path')).toBe("rg -g '*.js' -g '!/a.js' a");
  expect(suggestion(rg('a', ['a.log', 'b.log'], { '.ignore': '*.log\n' }), 'a.log', 'keep')).toBe(
    '*.log\n!/a.log\n',
  );
});

test('only an --iglob can beat an --iglob', () => {
  expect(suggestion(rg("--iglob '*.md' x", ['a.md', 'b.md']), 'a.md', 'path')).toBe(
    "rg --iglob '*.md' --iglob '!/a.md' x",
  );
  expect(pitfall(rg("--iglob '*.md' -g '!a.md' x"), 'always-overridden')).toEqual(['!a.md']);
});

test.each([
  [rg('x', ['.env'], { '.ignore': '!.env' }), 'a name is hidden only if no rule matches it.'],
  [rg('x', ['a'], { '.ignore': '!a', '.gitignore': 'a' }), 'because .ignore wins over .gitignore.'],
  [rg('x', ['d/a'], { '.ignore': 'a', 'd/.ignore': '!a' }), 'because the deeper file wins.'],
  [rg('-g a x', ['a'], { '.rgignore': 'a' }), 'because a glob wins over every ignore file.'],
  [
    rg("--iglob a \\\n -g '!a' x", ['a']),
    'because every --iglob counts after every -g, and the last match wins.',
  ],
  [
    rg("-g a \\\n --iglob '!a' x", ['a']),
    'because every --iglob counts after every -g, and the last match wins.',
  ],
  [rg('-tgo x', ['a.c']), 'searches only files of the type “go” (*.go).'],
  [rg('x src', ['doc/a']), 'searches only the paths that the command names.'],
])('Why gives the one reason that applies, case %#', (scenario, reason) => {
  expect(why(scenario, scenario.paths[0])).toContain(reason);
});

test('more braces than are followed are not called malformed', () => {
  const { refusal, diagnostics } = evaluate(rg(`-g '${'{a,b}'.repeat(70)}' x`));
  expect([refusal, diagnostics.map(({ code }) => code)]).toEqual([
    undefined,
    expect.arrayContaining(['not-modelled']),
  ]);
});

describe.skipIf(!isInstalled('rg'))('the installed ripgrep (skipped if there is none)', () => {
  test('lists the same files', () => {
    // Nothing here changed between versions 13 and 15.
    const rule = ruleArbitrary({
      extra: ['*.{log,txt}', '{a,src/b}', 'a{,b}', 'a[!x]b', 'a**', '***', '\\a*'],
    });
    const file = fileArbitrary(rule, 4);
    const files = fc.record({
      '.gitignore': file,
      'a/.gitignore': file,
      '.ignore': file,
      'src/.rgignore': file,
      '.git/info/exclude': file,
      list: file,
    });
    const option = fc.oneof(
      fc.tuple(fc.constantFrom('-g ', '--iglob='), rule.map(shellWord)).map((parts) => parts.join('')),
      fc.constantFrom(
        '--hidden',
        '--no-ignore-vcs',
        '--ignore-file list',
        '--glob-case-insensitive',
        '--ignore-file-case-insensitive',
        '-u',
      ),
    );
    fc.assert(
      fc.property(
        files,
        fc.array(option, { maxLength: 3 }),
        pathsArbitrary({ min: 30 }),
        (others, options, paths) => {
          const scenario = rg(`--files ${options.join(' ')}`, paths, others);
          const listed = onDisk(scenario, ({ run }) =>
            run('sh', ['-c', listCommand(scenario)]).stdout.split('\n'),
          );
          const { verdict } = evaluate(scenario);
          expect(paths.filter((path) => !verdict(path).ignored)).toEqual(
            paths.filter((path) => listed.includes(path)),
          );
        },
      ),
      { ...seeded(60), endOnFailure: true },
    );
  });

  test.each([
    'lib',
    './lib/sub/ .hid',
    "-g '!*.c' top.c ign lib",
    '. .hid',
    '*.c lib/*',
    '-tc',
    '-tc -tgo lib',
    '-Tc --hidden',
    "-Tc -g 'a.*'",
    '-tc -Th',
    '-tall',
    "--type-add 'w:*.{go,txt}' --type-add v:include:w,h -tv",
  ])('lists the same files for %s', (words) => {
    const paths = [
      '.t.c',
      'top.c',
      'a.txt',
      'b.zzz',
      '.hid/z.c',
      '.hid/.w',
      'ign/r.c',
      'lib/a.c',
      'lib/a.h',
      'lib/.b.c',
      'lib/x.go',
      'lib/sub/y.go',
      'lib/sub/c.c',
    ];
    const scenario = rg(`--files ${words}`, paths, { '.ignore': 'ign\nx.go\n!a.txt\n' });
    const { verdict } = evaluate(scenario);
    expect(warningsOf(scenario)).not.toContain('not-modelled');
    onDisk(scenario, ({ run }) => {
      for (const line of [`rg --files ${words}`, listCommand(scenario)]) {
        const listed = run('sh', ['-c', line]).stdout.replace(/^\.\//gm, '').split('\n');
        expect(paths.filter((path) => !verdict(path).ignored)).toEqual(
          paths.filter((path) => listed.includes(path)),
        );
      }
    });
  });

  test('the script asks it, and runs nothing else of the command', () => {
    const scenario = rg("--pre 'touch ran' -g '!*.txt' a", ['a.log', 'b.c'], { '.gitignore': '*.log\n' });
    expect(reproScript(scenario, outcomeOf(scenario)).split('Files searched')[1]).not.toContain('touch');
    expect(runScript(scenario)).toMatch(/^Files searched:\nb\.c\n\nDeciding rules:\n.*ignoring \.\/a\.log/s);
  });
});
