import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { evaluate } from '..';
import { askHg, isInstalled, onDisk, runScript, sideBySide } from '../../../test/support/disk';
import { filesWhere, listCommand } from '../../../test/support/pitfalls';
import { fileArbitrary, pathsArbitrary, ruleArbitrary, seeded } from '../../../test/support/random';
import { outcomeOf, scenarioOf } from '../../../test/support/scenarios';

/** What `npm pack` or `hg status -i` should print. */
function ourOutput(scenario) {
  if (evaluate(scenario).refusal !== undefined) return 'refused';
  const outcome = outcomeOf(scenario);
  return scenario.dialect === 'hg'
    ? filesWhere(outcome, true).map((path) => `I ${path}`)
    : filesWhere(outcome, false);
}

const linesOf = ({ stdout, status }) => (status === 0 ? stdout.split('\n').slice(0, -1) : 'refused');

function expectSameOutput(scenario, lines) {
  expect(ourOutput(scenario), JSON.stringify(scenario)).toEqual(lines);
}

const npmMajor = Number(
  onDisk({ files: {}, paths: [] }, ({ run }) => parseInt(run('npm', ['--version']).stdout)),
);

describe.skipIf(npmMajor !== 11)('the installed npm (skipped unless it is version 11)', () => {
  const SPECIAL = [
    'README.md',
    'a/README.md',
    'LICENSE',
    'yarn.lock',
    'node_modules/m.js',
    'a/node_modules/m.js',
    'src/.npmrc',
    'a/x.orig',
    'a/CVS/f',
    'a/build/config.gypi',
    'a*',
  ];
  const rule = ruleArbitrary({
    extra: ['*.{log,txt}', '{a,src}', '@(a|b)', '!(a|src)', '+([a-z]).c', '*.orig', 'node_modules'],
  });
  const file = fileArbitrary(rule, 5);
  const scenarios = fc
    .tuple(
      fc.record(
        { '.npmignore': file, '.gitignore': file, 'a/.npmignore': file, 'src/.gitignore': file },
        { requiredKeys: [] },
      ),
      pathsArbitrary({ min: 12 }),
    )
    .chain(([files, generated]) => {
      const paths = [...generated, ...SPECIAL];
      const path = fc
        .tuple(fc.constantFrom('', '', './'), fc.constantFrom(...paths))
        .map((parts) => parts.join(''));
      const entry = fc.oneof(path, rule, fc.constantFrom('a', 'src/', 'a/*', './build'));
      return fc
        .record(
          {
            files: fc.array(entry, { maxLength: 4 }),
            main: path,
            bin: fc.oneof(path, fc.record({ tool: path })),
          },
          { requiredKeys: [] },
        )
        .map((manifest) =>
          scenarioOf(
            'npm',
            { ...files, 'package.json': JSON.stringify({ name: 'demo', version: '1.0.0', ...manifest }) },
            paths,
          ),
        );
    })
    .filter((scenario) =>
      evaluate(scenario).diagnostics.every(
        ({ code, severity }) => code !== 'not-modelled' || severity === 'hint',
      ),
    );

  test('packs the same files', () => {
    const [first, ...others] = fc.sample(scenarios, seeded(25));
    expectSameOutput(first, linesOf(onDisk(first, ({ run }) => run('sh', ['-c', listCommand(first)]))));

    const folders = others.map((_, i) => `./${i}`);
    const { stdout } = sideBySide(others, ({ run }) =>
      run('npm', ['pack', '--dry-run', '--json', '--offline', ...folders]),
    );
    const packed = JSON.parse(stdout);
    for (const [i, scenario] of others.entries())
      expectSameOutput(scenario, packed[i].files.map(({ path }) => path).sort());
  });

  test('the shell script asks it, and runs no package script', () => {
    const manifest =
      '{"name":"demo","version":"1.0.0","files":["lib","ran"],"scripts":{"prepare":"touch ran"}}';
    expect(runScript(scenarioOf('npm', { 'package.json': manifest }, ['lib/a.js', 'b.js']))).toBe(
      'Packed files:\nlib/a.js\npackage.json\n',
    );
  });
});

describe.skipIf(!isInstalled('hg'))('the installed Mercurial (skipped if there is none)', () => {
  const glob = ruleArbitrary({ extra: ['*.{log,txt}', '{a,src/b}', 'a\\#', '[a'], negations: false });
  const regex = fc.constantFrom(
    '\\.log$',
    '^a/',
    'ee',
    '^src/(?!b)',
    '(?i)build$',
    '(^|/)b$',
    'a|^b',
    '\\d\\.\\d',
    '^.\\.txt',
    '^..\\.txt',
    '(?P<n>[ab])/(?P=n)',
    '\\s',
    'x{,1}\\.log\\Z',
    '[^a-z./]',
    '(?<=a)b',
    '?ain',
    'a.log # why',
    '\\#',
    '[]a]b',
    'a{',
    '\\bb\\b',
  );
  const line = fc.oneof(
    { weight: 5, arbitrary: glob.map((text) => `glob:${text}`) },
    { weight: 3, arbitrary: glob.map((text) => `rootglob:${text.replace(/^\//, '')}`) },
    { weight: 5, arbitrary: regex.map((text) => `re:${text}`) },
    {
      weight: 1,
      arbitrary: fc.constantFrom(
        'syntax: glob\n*.c',
        'syntax: regexp\n*.c',
        're:(a',
        're:\\p',
        'glob:{a',
        'syntax: other',
      ),
    },
  );
  const file = fileArbitrary(line, 3);
  const scenarios = fc
    .tuple(
      file,
      file,
      file,
      fc.subarray(['include:more\n', 'subinclude:a/.hgignore\n', 'include:absent\n']),
      pathsArbitrary({ min: 12 }),
    )
    .map(([root, more, nested, includes, paths]) =>
      scenarioOf('hg', { '.hgignore': includes.join('') + root, more, 'a/.hgignore': nested }, [
        ...paths,
        'a/main.c',
      ]),
    );

  test('ignores the same files, and refuses the same rules', () => {
    const cases = fc.sample(scenarios, seeded(40));
    const [, ...args] = listCommand(cases[0]).split(' ');
    for (const [i, answer] of askHg(cases, args).entries()) expectSameOutput(cases[i], linesOf(answer));
  });

  test('the shell script asks it', () => {
    expect(runScript(scenarioOf('hg', '\\.log$\n', ['a.log', 'b.c']))).toBe('I a.log\n');
  });
});
