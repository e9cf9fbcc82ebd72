import fc from 'fast-check';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parseScenario } from '../../workspace/format/parse';
import { reproScript } from './script';
import { isInstalled } from '../../../../test/support/disk';
import { seeded } from '../../../../test/support/random';
import { outcomeOf, scenarioOf } from '../../../../test/support/scenarios';

const MARK = 'from-the-link';

/** Stands in for p4, which is not free to install: like p4, it runs the `rsh:` command of a P4CONFIG file. */
const FAKE_P4 = `#!/bin/sh
[ -n "\${P4CONFIG:-}" ] && [ -f "$P4CONFIG" ] && sh -c "$(sed -n 's/^P4PORT=rsh://p' "$P4CONFIG")"
echo "P4IGNORE=\${P4IGNORE:-}"
`;

/** Each tool's way to run a command or write a file, in one text that all of them can read. */
function settings(canary) {
  return [
    `[core]\n\tfsmonitor = "touch ${canary}; false" # ${MARK}\n`,
    `[hooks]\npre-status = touch ${canary} # ${MARK}\n`,
    `logs-dir=${canary}\n; ${MARK}\n`,
    `P4PORT=rsh:touch ${canary} # ${MARK}\n`,
    `{"name":"a","version":"1.0.0","scripts":{"prepare":"touch ${canary}","prepack":"touch ${canary}"}}`,
  ];
}

/** Runs the script deep in a scratch folder, for a user whose own settings would run the canary too. */
function runInScratch(scenarioWith) {
  const top = mkdtempSync(join(tmpdir(), 'ignore-playground-'));
  const [temporary, home, bin, canary] = ['a/b/c/tmp', 'home', 'bin', 'canary'].map((name) =>
    join(top, name),
  );
  const listing = () => readdirSync(top, { recursive: true }).sort();
  const textOf = (path) => (statSync(join(top, path)).isFile() ? readFileSync(join(top, path), 'utf8') : '');
  try {
    for (const folder of [temporary, home, bin]) mkdirSync(folder, { recursive: true });
    writeFileSync(join(bin, 'p4'), FAKE_P4, { mode: 0o755 });
    const [gitconfig, hgrc, npmrc, p4config] = settings(canary);
    for (const [name, text] of Object.entries({
      '.gitconfig': gitconfig,
      '.hgrc': hgrc,
      '.npmrc': npmrc,
      p4config,
    }))
      writeFileSync(join(home, name), text);
    const before = listing().map((path) => [path, textOf(path)]);
    const scenario = parseScenario(scenarioWith(settings(canary), top));
    const { stdout, stderr } = spawnSync('sh', {
      cwd: home,
      input: reproScript(scenario, outcomeOf(scenario)),
      encoding: 'utf8',
      env: {
        PATH: `${bin}:${process.env.PATH}`,
        TMPDIR: temporary,
        HOME: home,
        GIT_CONFIG_COUNT: '1',
        GIT_CONFIG_KEY_0: 'core.fsmonitor',
        GIT_CONFIG_VALUE_0: `touch ${canary}; false`,
        HGRCPATH: join(home, '.hgrc'),
        npm_config_logs_dir: canary,
        P4CONFIG: join(home, 'p4config'),
      },
    });
    const caseFolder = /^The case is in (.*)$/m.exec(stderr)[1].slice(top.length + 1);
    const isInCase = (path) => `${path}/`.startsWith(`${caseFolder}/`);
    expect(listing().flatMap((path) => (isInCase(path) ? [] : [[path, textOf(path)]]))).toEqual(before);
    const holders = listing().filter((path) => isInCase(path) && textOf(path).includes(MARK));
    return { stdout, stderr, holders: holders.map((path) => path.slice(caseFolder.length + 1)) };
  } finally {
    rmSync(top, { recursive: true, force: true });
  }
}

const RULE_FILES = [
  '.gitignore',
  '../.gitignore',
  '.git/info/exclude',
  '.p4ignore',
  '.hgignore',
  'exclude.txt',
  '~/.config/git/ignore',
];
const SETTINGS = [
  '~/.gitconfig',
  '~/.config/git/config',
  '~/.hgrc',
  '~/.npmrc',
  '~/.popt',
  '~/.p4enviro',
  '.npmrc',
  '../.npmrc',
  '.git/config',
  '.GIT/config',
  'a/.git/config',
  '.git/hooks/ignore',
  '.hg/hgrc',
  '.p4config',
  '.envrc',
  'ignore.sh',
  '../../.profile',
  '..\\..\\.gitignore',
  "it's\n$(x)",
];

function scenarios(dialect) {
  const name = fc.constantFrom(...RULE_FILES, ...SETTINGS);
  const setting = fc.oneof(
    name,
    fc.constantFrom('../../canary', '../../../.p4ignore', '$home/../../x.ignore', 'TOP/x.ignore'),
  );
  return fc
    .record({
      names: fc.uniqueArray(name, { minLength: 6, maxLength: 14 }),
      areLinks: fc.boolean(),
      kind: fc.nat(3),
      options: fc.record(
        { p4ignore: setting, p4config: setting, excludesFile: setting },
        { requiredKeys: [] },
      ),
      rulesOf: fc.constantFrom(undefined, undefined, 'git', 'p4'),
      location: fc.constantFrom(undefined, 'x/', '-rf/y z/'),
      repositories: fc.subarray(['a/', '.git/', 'a/.hg/']),
    })
    .map(({ names, areLinks, kind, options, rulesOf, location, repositories }) => (texts, top) => {
      const quoted = names.map((each) => `'${each.replaceAll("'", '')}'`);
      const text = texts[{ git: 0, hg: 1, npm: 2, p4: 3 }[dialect] ?? kind];
      return {
        version: 1,
        dialect,
        rulesOf,
        paths: ['a/b.log', 'c.txt'],
        files: {
          ...Object.fromEntries(names.map((each) => [each, text])),
          '.hgignore': names.map((each) => `include:${each}\n`).join(''),
          'package.json': texts[4],
          'rsync-command.txt': `rsync -a --log-file=${top}/canary ${quoted.map((each) => `--exclude-from=${each}`).join(' ')} ./ ${top}/canary`,
          'rg-command.txt': `rg --files ${quoted.map((each) => `--ignore-file=${each}`).join(' ')}`,
        },
        options: {
          ...Object.fromEntries(
            Object.entries(options).map(([key, value]) => [key, value.replace('TOP', top)]),
          ),
          tracked: ['c.txt'],
        },
        layout: {
          location,
          repositories,
          links: areLinks ? names.filter((each) => !each.startsWith('../')) : [],
        },
      };
    });
}

const RULE_NAMES = [
  '.gitignore',
  'exclude',
  '.p4ignore',
  '.hgignore',
  'exclude.txt',
  'ignore',
  '.npmignore',
  '.ignore',
  'rsync-command.txt',
  'rg-command.txt',
  'rsync-filter.txt',
  'x.ignore',
];

describe('the script of a stranger’s link', () => {
  for (const [dialect, program, runs] of [
    ['git', 'git', 25],
    ['p4', 'sh', 60],
    ['hg', 'hg', 6],
    ['npm', 'npm', 6],
    ['rsync', 'rsync', 10],
    ['ripgrep', 'rg', 15],
  ])
    test.skipIf(program !== 'sh' && !isInstalled(program))(
      `for ${dialect} writes only rule files, and runs nothing`,
      () => {
        fc.assert(
          fc.property(scenarios(dialect), (scenarioWith) => {
            const { holders } = runInScratch(scenarioWith);
            const strays = holders.filter(
              (path) => !path.startsWith('linked-') && !RULE_NAMES.includes(basename(path)),
            );
            expect([...strays, ...holders.filter((path) => path.includes('/hooks/'))]).toEqual([]);
          }),
          { ...seeded(runs), endOnFailure: true },
        );
      },
    );

  test('says what it leaves out, and still asks the tool', () => {
    const { stdout, stderr } = runInScratch(([gitconfig]) =>
      scenarioOf('git', { '.gitignore': '*.log\n', '~/.gitconfig': gitconfig }, ['a.log', 'b.txt'], {
        layout: { links: ['~/.gitconfig'] },
        options: { tracked: ['b.txt'] },
      }),
    );
    expect(stderr).toContain('The text of “~/.gitconfig” was left out');
    expect(stdout).toContain('Ignored files:\na.log\n');
  });

  test('never makes a rule file p4’s settings, or has p4 read a file of this machine', () => {
    const { stdout, stderr } = runInScratch((texts) =>
      scenarioOf('p4', { '.p4ignore': texts[3], '~/.myp4ignore': 'a\n' }, [], {
        options: { p4config: '.p4ignore', p4ignore: '.p4ignore;/etc/passwd;$home/.myp4ignore' },
      }),
    );
    expect(stderr).toContain('does not set P4CONFIG');
    expect(stdout).toBe('P4IGNORE=.p4ignore;$home/.myp4ignore\n');
  });
});
