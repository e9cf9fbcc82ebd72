import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { evaluate } from '../..';
import { reproScript } from '../../features/output/script';
import { foldersAbove } from '../../engine/scenario/paths';
import { shellWord } from '../../engine/text/shell';
import { askGit, isInstalled, onDisk, runScript } from '../../../../test/support/disk';
import { listCommand, pitfall, suggestion, warningsOf } from '../../../../test/support/pitfalls';
import {
  fileArbitrary,
  gitScenarioArbitrary,
  pathsArbitrary,
  ruleArbitrary,
  seeded,
} from '../../../../test/support/random';
import { outcomeOf, scenarioOf, translate } from '../../../../test/support/scenarios';

const rsync = (options, paths = [], files = {}, source = './') =>
  scenarioOf('rsync', { 'rsync-command.txt': `rsync -a ${options} ${source} out`, ...files }, paths);
const command = (options, source = './') => `rsync -a ${options} ${source} out`;

test.each([
  [
    'include-needs-folders',
    rsync("--include='*.conf' --exclude='*'"),
    '*.conf',
    command("--include='*.conf' --include='*/' --exclude='*'"),
  ],
  [
    'unreachable-negation',
    rsync("--include=/a/b/c --exclude='*'"),
    '/a/b/c',
    command("--include=/a/b/c --include=/a/b/ --include=/a/ --exclude='*'"),
  ],
  [
    'unreachable-negation',
    rsync('--exclude=/a --include=/a/b'),
    '/a/b',
    command("--include=/a/b --exclude='/a/*' --include=/a/ --exclude=/a"),
  ],
  [
    'always-overridden',
    rsync("--exclude='*.log' --include=/keep.log"),
    '/keep.log',
    command("--include=/keep.log --exclude='*.log'"),
  ],
  [
    'idle-exception',
    rsync("--include='*.c'"),
    '*.c',
    command("--include='*.c' --include='*/' --exclude='*'"),
  ],
  [
    'include-misses-contents',
    rsync("--include=doc/ --exclude='*'", ['doc/a']),
    'doc/',
    command("--include='doc/***' --exclude='*'"),
  ],
  [
    'anchor-off-transfer',
    rsync('--exclude=/srv/site/tmp', [], {}, '/srv/site/'),
    '/srv/site/tmp',
    command('--exclude=/tmp', '/srv/site/'),
  ],
  [
    'anchor-off-transfer',
    rsync('--exclude=/tmp', [], {}, '/srv/site'),
    '/tmp',
    command('--exclude=/site/tmp', '/srv/site'),
  ],
  ['matches-any-depth', rsync('--exclude=src', ['src/a', 'lib/src/b']), 'src', command('--exclude=/src')],
  ['no-negation', rsync("-f ':- .gitignore'", [], { '.gitignore': '!keep\n' }), '!'],
  ['floating-slash', rsync("-f ':- .gitignore'", [], { '.gitignore': 'a/b\n' }), 'a/b', '/a/b\n'],
  ['trailing-space', scenarioOf('rsync', { 'rsync-filter.txt': '- a \n' }), ' ', '- a\n'],
  ['invalid-filter', scenarioOf('rsync', { 'rsync-filter.txt': '*.tmp\n' }), '*.tmp', '- *.tmp\n'],
  [
    'not-a-command',
    scenarioOf('rsync', '- a\n'),
    'rsync-command.txt',
    "- a\n|rsync -a --filter='merge rsync-filter.txt' ./ DEST\n",
  ],
  ['cleared-rule', rsync("--exclude=a -f '!'"), 'a'],
  ['duplicate-rule', rsync('--exclude=a --exclude=a'), 'a', command('--exclude=a')],
  ['missing-file', rsync('--exclude-from=/etc/skip.txt'), '/etc/skip.txt', ''],
  ['one-in-braces', rsync("--exclude={'logs'}"), "{'logs'}", command('--exclude=logs')],
  [
    'disk-path',
    rsync('--exclude=/home/kim/w/logs', ['logs/a']),
    '/home/kim/w/logs',
    command('--exclude=/logs'),
  ],
  ['unknown-option', rsync('--exclude-dir a'), '--exclude-dir', command('--exclude a')],
  ['not-modelled', rsync('-R --exclude=/a/b', [], {}, 'a/'), '-R'],
  ['not-modelled', rsync('--exclude=/a', [], {}, '$FROM'), '$FROM'],
  ['not-modelled', rsync("--exclude='*/a'", [], {}, '$FROM'), '$FROM'],
  ['not-modelled', { ...rsync('-L', ['a']), layout: { links: ['a'] } }, '-L'],
  ['not-modelled', rsync('', [], {}, '*/build/'), '*/build/'],
  ['not-modelled', rsync('--exclude-from=$LIST'), '$LIST', ''],
  ['not-modelled', scenarioOf('rsync', 'rsync $OPTS a/ b/'), '$OPTS'],
  ['not-modelled', rsync('--max-size 1M'), '--max-size'],
  ['not-modelled', rsync('', [], {}, 'a/ b/'), 'b/'],
  ['not-modelled', rsync("-f '-/ /srv/a'"), '-/ /srv/a'],
  ['not-modelled', rsync('-mF'), '-m'],
  ['not-modelled', rsync('-F', [], { 'a/.rsync-filter': '. more\n' }), 'more'],
  ['not-modelled', scenarioOf('rsync', 'rsync -v a/ b/'), 'a/'],
])('%s, case %#', (code, scenario, ...expected) => {
  expect(pitfall(scenario, code)).toEqual(expected);
});

test.each([
  "-vz -e 'ssh -p 22' --include='*/' --include='*.c' --exclude='*' -m",
  "--include=/doc/ --include='/doc/*.md' --exclude='*'",
  '--exclude={.git,node_modules}',
  '-RxL --delete --no-perms --exclude=/doc',
])('%s has no warning', (options) => {
  expect(warningsOf(rsync(options, ['doc/a.txt', 'src/a.c']))).toEqual([]);
});

test('a source in a variable gets no warning where no rule could tell its name', () => {
  expect(warningsOf(rsync('--exclude=doc', ['doc/a'], {}, '"$FROM"'))).toEqual([]);
});

test('a rule is not called redundant where a per-folder “!” lets it decide', () => {
  const scenario = rsync('-F --exclude=x', [], { '.rsync-filter': '- x\n', 'sub/.rsync-filter': '!\n' });
  expect(evaluate(scenario).verdict('sub/x').rule.file).toBe('rsync-command.txt');
  expect(pitfall(scenario, 'redundant-rule')).toBe('0 problems');
});

test('a second per-folder merge of one name is passed over', () => {
  const { verdict } = evaluate(rsync("-f ':n .rsync-filter' -F", [], { '.rsync-filter': '- x\n' }));
  expect(['x', 'a/x'].map((path) => verdict(path).ignored)).toEqual([true, false]);
});

test('after a “!”, a per-folder merge of the same name counts again', () => {
  const scenario = rsync("-F -f '!' -f ': .rsync-filter'", [], { '.rsync-filter': '- x\n' });
  expect(evaluate(scenario).verdict('x').ignored).toBe(true);
});

test('a fault stops rsync only in a folder that it enters', () => {
  const refusalWith = (options) => evaluate(rsync(options, [], { 'a/.rsync-filter': 'oops\n' })).refusal;
  expect([refusalWith('-F'), refusalWith('--exclude=a -F')]).toEqual([
    expect.stringContaining('oops'),
    undefined,
  ]);
});

test('edits go before the rule that they answer, and follow the source’s name', () => {
  const paths = ['a.log', 'b.log', 'c'];
  expect(suggestion(rsync("--exclude=x \\\n  --exclude='*.log'", paths), 'a.log', 'keep')).toBe(
    command("--exclude=x \\\n  --include=/a.log \\\n  --exclude='*.log'"),
  );
  expect(suggestion(rsync('', paths, {}, 'site'), 'c', 'path')).toBe(command('--exclude=/site/c ', 'site'));
  expect(suggestion(rsync('--exclude-from=list', paths, { list: 'x\n*.log\n' }), 'a.log', 'keep')).toBe(
    'x\n+ /a.log\n*.log\n',
  );
});

test('a merge cannot have both signs', () => {
  expect(evaluate(rsync("-f 'merge,-+ list'", [], { list: '' })).refusal).toContain('“-” and “+”');
});

test('a merge for one side, whose rules may not name a side, gets a warning', () => {
  expect(warningsOf(rsync("-f 'merge,s list'", [], { list: 'H a' }))).toEqual(['not-modelled']);
});

test('the value of an option is not taken for the source', () => {
  expect(evaluate(rsync('--zc zstd --log-format %n --exclude=/a')).verdict('a').ignored).toBe(true);
});

test('the top folder is not given as one that a name also hits', () => {
  expect(pitfall(rsync('--exclude=a/b', ['a/b/c']), 'matches-any-depth')).toBe('0 problems');
});

test('a folder that is named like the source is not taken for a path on the disk', () => {
  const count = (paths) => warningsOf(rsync('--exclude=/app/cache', paths, {}, 'app/')).length;
  expect([count(['cache/a']), count(['app/cache/a'])]).toEqual([1, 0]);
});

test('“Ignore this” goes after a “!” that would drop it', () => {
  const scenario = scenarioOf('rsync', { 'rsync-filter.txt': '- a\n!\n- b\n' }, ['c']);
  expect(suggestion(scenario, 'c', 'path')).toMatch(/^- a\n!\n.*- \/c\n/s);
});

describe.skipIf(!isInstalled('rsync'))('the installed rsync (skipped if there is none)', () => {
  const sentBy = (scenario, line) =>
    onDisk(scenario, ({ run }) => {
      const { stdout, status } = run('bash', ['-c', line]);
      return status === 0 ? stdout.split('\n').map((path) => path.replace(/^project\//, '')) : 'refused';
    });
  const pattern = ruleArbitrary({
    negations: false,
    extra: ['***', 'project', 'a**', '\\a*', '[[:upper:]]*', '[a'],
  });
  const filter = fc.oneof(
    {
      weight: 12,
      arbitrary: fc
        .tuple(
          fc.constantFrom('- ', '- ', '+ ', '+ ', '-! ', 'hide,! ', 'S_', 'P ', '-r ', 'exclude '),
          pattern,
        )
        .map((parts) => parts.join('')),
    },
    { weight: 1, arbitrary: fc.constantFrom('!', '+ */', '- *') },
  );
  const option = fc.oneof(
    filter.map((text) => `-f ${shellWord(text)}`),
    fc
      .tuple(fc.constantFrom('--exclude=', '--include '), pattern.map(shellWord))
      .map((parts) => parts.join('')),
    fc.constantFrom(
      '-F',
      '-F',
      '-C',
      "-f '. list'",
      "-f ':n .rsync-filter'",
      "-f ':e- .cvsignore'",
      '--exclude-from=list',
    ),
  );
  const file = fileArbitrary(filter, 4);

  test('sends the same paths, and refuses the same rules', () => {
    const files = fc.record({
      list: file,
      '.rsync-filter': file,
      'a/.rsync-filter': file,
      'a/b/.rsync-filter': file,
      'src/.cvsignore': fileArbitrary(pattern, 3),
    });
    fc.assert(
      fc.property(
        fc.array(option, { maxLength: 4 }),
        files,
        pathsArbitrary({ min: 30 }),
        fc.constantFrom('./', '../project'),
        (options, others, paths, source) => {
          const line = `rsync -an8 --out-format=%n ${options.join(' ')} ${source} ../copy/`;
          const scenario = scenarioOf('rsync', { ...others, 'rsync-command.txt': line }, paths);
          const { verdict, refusal } = evaluate(scenario);
          const sent = sentBy(scenario, line);
          expect(refusal !== undefined).toBe(sent === 'refused');
          const all = [...paths, ...paths.flatMap(foldersAbove)];
          if (refusal === undefined)
            expect(all.filter((path) => !verdict(path).ignored)).toEqual(
              all.filter((path) => sent.includes(path)),
            );
        },
      ),
      { ...seeded(60), endOnFailure: true },
    );
  });

  test.each([
    '-a *',
    '-a ../project/*.c ../project/.h*',
    '-a --exclude=/d/x d top.c',
    '-a --exclude=top.c {[s-u]*,.env}',
    '* .env',
  ])('sends the same of the sources in %s', (words) => {
    const paths = ['.env', '.h/a', '.x.c', 'top.c', 'd/x', 'd/.y', 'sub/d/x', 'z'];
    const line = `rsync -n8 --out-format=%n ${words} ../copy/`;
    const scenario = scenarioOf('rsync', line, paths);
    const { verdict } = evaluate(scenario);
    const ours = paths.filter((path) => !verdict(path).ignored);
    expect(warningsOf(scenario)).not.toContain('not-modelled');
    const rebuilt = listCommand(scenario).replace('--debug=FILTER', '-8 --out-format=%n');
    for (const sent of [line, rebuilt].map((each) => sentBy(scenario, each)))
      expect(ours).toEqual(paths.filter((path) => sent.includes(path)));
  });

  test('sends what git does not ignore, given an exact translation', () => {
    let exact = 0;
    fc.assert(
      fc.property(gitScenarioArbitrary({ odd: true, options: false }), (scenario) => {
        const translation = translate(scenario, 'rsync');
        const paths = scenario.paths.filter((path) => !/[\r\\]/.test(path));
        const sent = sentBy(
          { ...scenario, files: translation.files },
          "rsync -an8 --out-format=%n -f 'merge rsync-filter.txt' ./ ../copy/",
        );
        const differing = askGit(scenario, paths).filter(
          ({ path, ignored }) => ignored === sent.includes(path),
        );
        if (translation.exact) exact++;
        if (translation.exact || translation.differentFiles === 0) expect(differing).toEqual([]);
      }),
      { ...seeded(25), endOnFailure: true },
    );
    expect(exact).toBeGreaterThan(12);
  });

  test('the script asks it, and runs nothing else of the command', () => {
    const scenario = rsync(
      "-e 'touch ran' --rsync-path='touch ran' --remove-source-files --exclude=/site/a --exclude-from=/etc/list",
      ['a', 'b', 'c'],
      { list: 'b\nlist\n*.txt\n' },
      'host:site',
    );
    const script = reproScript(scenario, outcomeOf(scenario));
    expect(script.slice(script.indexOf('Files sent'))).not.toMatch(/touch|remove|host|\/etc/);
    expect(runScript(scenario)).toMatch(
      /^Files sent:\nsite\/c\n\nDeciding rules:\n.*hiding file site\/a because/s,
    );
  });
});
