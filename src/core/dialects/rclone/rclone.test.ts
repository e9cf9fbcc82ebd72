import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { evaluate } from '../..';
import { shellWord } from '../../engine/text/shell';
import { isInstalled, onDisk } from '../../../../test/support/disk';
import {
  filesWhere,
  pitfall,
  suggestion,
  toolOutput,
  warningsOf,
  why,
} from '../../../../test/support/pitfalls';
import { pathsArbitrary, ruleArbitrary, seeded } from '../../../../test/support/random';
import { outcomeOf, scenarioOf } from '../../../../test/support/scenarios';

const command = (options) => `rclone sync . remote: ${options}`;
const rclone = (options, paths = [], files = {}) =>
  scenarioOf('rclone', { 'rclone-command.txt': command(options), ...files }, paths);

test.each([
  [
    'include-comes-first',
    rclone("--include '*.jpg' --exclude 'old/**'"),
    'old/**',
    command("--filter '- old/**' --filter '+ *.jpg' --filter '- **'"),
  ],
  ['idle-exception', rclone("--filter '+ *.jpg'"), '+ *.jpg', command("--filter '+ *.jpg' --filter '- **'")],
  ['folder-needs-stars', rclone('--exclude cache', ['a/cache/b']), 'cache', command("--exclude 'cache/**'")],
  ['folder-needs-stars', rclone('--include /doc/', ['doc/a']), '/doc/', command("--include '/doc/**'")],
  ['literal-sign', rclone('--exclude-from list', [], { list: '- a\n' }), '- ', 'a\n'],
  ['manual-disagrees', rclone("--exclude '[!a]'"), '!', command("--exclude '[^a]'")],
  ['malformed-pattern', rclone("--exclude 'a/***'"), 'a/***', command("--exclude 'a/**'")],
  ['not-a-file', rclone('--files-from list', [], { list: 'doc/\n' }), 'doc/'],
  ['not-modelled', scenarioOf('rclone', 'rclone copy site/* remote:'), 'site/*'],
  ['not-modelled', rclone('--max-age 1d'), '--max-age'],
  ['misses-top-folder', rclone("--exclude '**/venv/**'"), '**/venv/**', command("--exclude 'venv/**'")],
  ['space-in-braces', rclone("--include '*.{jpg, png}'"), '{jpg, png}', command("--include '*.{jpg,png}'")],
  [
    'disk-path',
    scenarioOf('rclone', "rclone copy /data/w x: --exclude '/data/w/raw/**'"),
    '/data/w/raw/**',
    "rclone copy /data/w x: --exclude '/raw/**'",
  ],
  ['unknown-option', rclone('--exclude-file list'), '--exclude-file', command('--exclude-from list')],
  ['unknown-option', rclone('--delete'), '--delete'],
])('%s, case %#', (code, scenario, ...expected) => {
  expect(pitfall(scenario, code)).toEqual(expected);
});

test.each([
  'rclone sync $SRC $DEST -vP --delete-excluded --s3-secret-access-key $KEY',
  'rclone mount remote: /mnt --vfs-cache-mode full',
  "rclone sync . remote: --exclude '**/venv/**' --exclude '/venv/**'",
  "rclone sync / remote: --exclude '/home/kim/tmp/**'",
  "rclone sync . remote: --exclude '/var/cache/app/**'",
])('%s has no warning', (text) => {
  expect(warningsOf(scenarioOf('rclone', text, ['venv/a', 'b/venv/c']))).toEqual([]);
});

test('an exception to --exclude takes --filter, since --include would leave out the rest', () => {
  expect(suggestion(rclone("--exclude '*.log'", ['a.log', 'b.log', 'c']), 'a.log', 'keep')).toBe(
    command("--filter '+ /a.log' --filter '- *.log'"),
  );
});

test('Why does not say that a later option wins for being later', () => {
  expect(why(rclone("--exclude 'a.*' \\\n --include '*.jpg'", ['a.jpg']), 'a.jpg')).toContain(
    '--include comes before --exclude',
  );
});

test('Why speaks of the kinds of option only where they can matter', () => {
  expect(why(scenarioOf('rclone', { 'rclone-filter.txt': '+ a\n- *\n' }, ['a']), 'a')).toMatch(
    /first rule that matches wins\.$/,
  );
});

test('--ignore-case does not make --exclude-if-present drop a folder of nearly the same name', () => {
  const scenario = rclone("--exclude-if-present .no --ignore-case --exclude '*.LOG'", [
    'Doc/.no',
    'doc/a',
    'a.log',
  ]);
  expect(scenario.paths.map((path) => evaluate(scenario).verdict(path).ignored)).toEqual([true, false, true]);
  expect(toolOutput(scenario).lines[1]).toBe('- (?i)(^|/)[^/]*\\.LOG$');
});

test('a “+” filter beside --include is not said to lose to it', () => {
  expect(pitfall(rclone("--include a --filter '+ b'"), 'include-comes-first')).toBe('0 problems');
});

test('under --files-from, “Keep this” adds the path to the list', () => {
  expect(suggestion(rclone('--files-from ./list', ['a', 'b/[c]'], { list: 'a\n' }), 'b/[c]', 'keep')).toBe(
    'a\nb/[c]\n',
  );
});

test('nested braces are a choice, and any Go expression works', () => {
  const { verdict } = evaluate(rclone("--exclude '{a,b{c,d}}' --exclude '{{(?i)x\\b}}/**'"));
  expect(['bd', 'b', 'X/y', 'xx/y'].map((path) => verdict(path).ignored)).toEqual([true, false, true, false]);
});

test('a count with a leading zero is plain text, as in Go', () => {
  const { verdict } = evaluate(rclone("--exclude '{{a{01}}}'"));
  expect(['a', 'a{01}'].map((path) => verdict(path).ignored)).toEqual([false, true]);
});

describe.skipIf(!isInstalled('rclone'))('the installed rclone (skipped if there is none)', () => {
  const pattern = ruleArbitrary({
    negations: false,
    extra: [
      '{a,src}',
      '{a/b,*.c}',
      '{{[a-c]+}}',
      '{{.*\\.(log|c)}}',
      '{{(?i)BUILD}}',
      '{{(?i)a]?}}',
      '\\w\\.log',
      'a**',
      '{,a}',
    ],
  });
  const option = fc
    .tuple(fc.constantFrom('--include=', '--exclude=', '--filter=+ ', '--filter=- ', '--filter=- '), pattern)
    .map((parts) => parts.join(''));

  test('copies the same files, and dumps the same filters', () => {
    fc.assert(
      fc.property(
        fc.array(option, { minLength: 1, maxLength: 4 }),
        pathsArbitrary({ min: 30 }),
        (options, paths) => {
          const scenario = rclone(options.map(shellWord).join(' '), paths);
          const { stdout, status } = onDisk(scenario, ({ run }) =>
            run('rclone', ['lsf', '-R', '--files-only', '--dump', 'filters', '.', ...options]),
          );
          expect(evaluate(scenario).refusal !== undefined).toBe(status !== 0);
          const [, dump, listed = ''] =
            /^--- start filters ---\n(.*)--- end filters ---\n(.*)/s.exec(stdout) ?? [];
          if (status !== 0) return;
          expect(filesWhere(outcomeOf(scenario), false).sort()).toEqual(
            listed.split('\n').slice(0, -1).sort(),
          );
          expect(toolOutput(scenario).lines).toEqual(dump.split('\n').slice(0, -1));
        },
      ),
      { ...seeded(25), endOnFailure: true },
    );
  });
});
