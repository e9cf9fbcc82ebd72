import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readProject } from '../../core/features/input/project';
import { toolsInUse } from '../../core/features/input/toolsInUse';
import { isInstalled } from '../../../test/support/disk';
import { builtBy, reportIn } from '../../../test/support/shellFolder';

const hasHg = isInstalled('hg');
const CASES = ['folders', 'advice', 'projects']
  .flatMap((name) => readFileSync(`test/${name}.jsonl`, 'utf8').trim().split('\n'))
  .map((line) => JSON.parse(line));
for (const {
  id,
  build,
  open,
  dialect,
  args = [],
  env,
  verdicts = {},
  cites = {},
  warns = [],
  ...rest
} of CASES) {
  test.skipIf(dialect === 'hg' && !hasHg)(id, async () => {
    const flags = [...(dialect ? ['--dialect', dialect] : ['--all-tools']), ...args];
    await builtBy(
      build,
      async ({ cli }) => {
        const printed = await cli(open, ...(rest.command ?? ['check', '.']), '--json', ...flags);
        const { status, ignored, cited, warnings } = reportIn(printed);
        expect({ status, ignored, cited }).toMatchObject({
          status: rest.exit ?? 0,
          ignored: verdicts,
          cited: cites,
        });
        for (const text of warns) expect(warnings.toLowerCase()).toContain(text.toLowerCase());
        if (rest.quiet) expect(warnings).toBe('');
        if (rest.never) expect(warnings).not.toContain(rest.never);
        for (const text of rest.mentions ?? [])
          expect(printed.stdout.toLowerCase()).toContain(text.toLowerCase());
        for (const path of (rest.why ?? rest.whyNever) ? Object.keys(verdicts) : []) {
          const reason = (await cli(open, 'why', path, ...flags)).stdout.toLowerCase();
          if (rest.why) expect(reason).toContain(rest.why.toLowerCase());
          if (rest.whyNever) expect(reason).not.toContain(rest.whyNever.toLowerCase());
        }
      },
      env,
    );
  });
}

test('a submodule’s and a worktree’s exclude files go by their usual names, and each keeps its tracked files', async () => {
  const script = `git init -q lib; touch lib/kept.o; git -C lib add .; git -C lib commit -qm one
    git init -q app; cd app; git -c protocol.file.allow=always submodule -q add ../lib sub; git commit -qm one
    echo '*.o' > .git/modules/sub/info/exclude; echo '*.txt' > .git/info/exclude
    git worktree add -q tree; mkdir -p fake/.git; touch sub/a.o sub/a.txt tree/a.txt fake/a.txt`;
  await builtBy(script, async ({ check }) => {
    expect(await check('app')).toMatchObject({
      ignored: { 'sub/kept.o': false, 'sub/a.o': true, 'sub/a.txt': false },
      cited: {
        'sub/a.o': 'sub/.git/info/exclude',
        'tree/a.txt': 'tree/.git/info/exclude',
        'fake/a.txt': '.git/info/exclude',
      },
    });
  });
});

test.each([
  ['~/mine', '~/mine'],
  ['web/list', 'list'],
  ['../list', '$PWD/list'],
])('core.excludesFile %s is cited as %s', async (setting, name) => {
  const script = `mkdir -p home app/web; echo a | tee home/mine list > app/web/list; cd app; touch web/a
    git init -q; git config core.excludesFile '${setting}'`;
  await builtBy(script, async ({ check, top }) =>
    expect((await check('app/web')).cited.a).toBe(name.replace('$PWD', top)),
  );
});

test('without git, the rules above are still read, and the report says what is unknown', async () => {
  await builtBy(
    'git init -q; echo a > .gitignore; mkdir web; touch web/a',
    async ({ check }) =>
      expect(await check('web')).toMatchObject({
        cited: { a: '../.gitignore' },
        warnings: expect.stringContaining('git is not installed'),
      }),
    { PATH: '$PWD/nothing' },
  );
});

test.each([
  ['git', 'git init -q; echo a > list; ln -s list .gitignore; mkdir in; touch in/a', 'symbolic link'],
  ['git', 'git init -q in; git init -q in/r; git -C in/r config core.ignoreCase true', 'own core.ignoreCase'],
  ['hg', 'mkdir .hg in; touch .hgignore', '../.hgignore'],
  ['hg', 'mkdir -p in/.hg; printf "[ui]\\nignore = x\\n" > in/.hg/hgrc', 'ui.ignore'],
  ['hg', 'mkdir -p in/.hg; printf %045d 0 > in/.hg/dirstate', 'dirstate'],
])('%s: %s is warned of', async (dialect, script, warning) => {
  await builtBy(script, async ({ check }) =>
    expect((await check('in', '--dialect', dialect)).warnings).toContain(warning),
  );
});

test('Perforce gets the rule files above the folder', async () => {
  await builtBy('echo /in/a > .p4ignore; mkdir in; touch in/a', async ({ check }) =>
    expect(await check('in')).toMatchObject({ dialect: 'p4', cited: { a: '../.p4ignore' } }),
  );
});

test('a P4CONFIG file’s P4IGNORE beats the environment’s', async () => {
  await builtBy(
    "printf 'P4PASSWD=secret\\nP4IGNORE=mine\\n' > .p4config; echo a > mine; echo b > other; touch a b",
    async ({ check }) =>
      expect(await check('.')).toMatchObject({
        dialect: 'p4',
        ignored: { a: true, b: false, '.p4config': true },
      }),
    { P4CONFIG: '.p4config', P4IGNORE: 'other' },
  );
});

test.each([
  ['linux', {}, [], true, /^$/],
  ['darwin', {}, [], true, /^$/],
  [
    'darwin',
    { P4ENVIRO: '$PWD/none' },
    [],
    false,
    /macOS, and those could not be read.*P4IGNORE or P4CONFIG/,
  ],
  ['win32', {}, [], false, /registry, and those could not be read/],
  ['win32', { P4ENVIRO: '$PWD/home/.p4enviro' }, [], true, /^$/],
  ['darwin', { P4ENVIRO: '$PWD/none', P4IGNORE: 'mine' }, [], true, /shows P4CONFIG,/],
  ['darwin', { P4IGNORE: 'mine', P4CONFIG: '.p4config' }, [], true, /^$/],
  ['darwin', {}, ['--option', 'p4ignore='], false, /^$/],
])(
  'p4 set’s values on %s with %j and %j are read, or said to be unread',
  async (system, variables, flags, a, said) => {
    await builtBy(
      `mkdir home in; echo P4IGNORE=mine > home/.p4enviro; echo a > in/mine; touch in/a
    echo "Object.defineProperty(process, 'platform', { value: '${system}' })" > system.cjs`,
      async ({ check }) =>
        expect(await check('in', '--dialect', 'p4', ...flags)).toMatchObject({
          ignored: { a },
          warnings: expect.stringMatching(said),
        }),
      { ...variables, NODE_OPTIONS: '--require $PWD/system.cjs' },
    );
  },
);

test.skipIf(!hasHg).each(['no', 'yes'])(
  'Mercurial’s tracked files are read, with dirstate-v2 = %s',
  async (v2) => {
    const script = `hg() { command hg --config format.use-dirstate-v2=${v2} --config storage.dirstate-v2.slow-path=allow "$@"; }
    hg init; mkdir d; touch d/a.o gone.o new.o; hg add -q d gone.o; hg commit -qu t -m one
    hg forget gone.o; hg copy d/a.o copy.o; echo 'glob:*.o' > .hgignore
    hg init in; cp .hgignore in; cd in; touch a.o b.o; hg add a.o`;
    await builtBy(script, async ({ check }) =>
      expect((await check('.')).ignored).toEqual({
        '.hgignore': false,
        'd/a.o': false,
        'copy.o': false,
        'gone.o': true,
        'new.o': true,
        'in/.hgignore': false,
        'in/a.o': false,
        'in/b.o': true,
      }),
    );
  },
);

test('no command from a project’s config is run', async () => {
  const script = `git init -q; touch a; git add a; git config core.fsmonitor "touch $PWD/ran; false"
    mkdir .hg; printf '[hooks]\\npre-files = touch ran\\npre-status = touch ran\\n' > .hg/hgrc`;
  await builtBy(script, async ({ check, run, top }) => {
    await check('.');
    await check('.', '--dialect', 'hg');
    expect(existsSync(join(top, 'ran'))).toBe(false);
    run('.', 'git', ['ls-files']);
    expect(existsSync(join(top, 'ran'))).toBe(true);
  });
});

const folderOf = (files, more = {}) => ({
  title: 'demo',
  paths: Object.keys(files),
  read: async (path) => new TextEncoder().encode(files[path] ?? 'not in the folder'),
  ...more,
});

test('a rule file cannot have a file outside the folder read', async () => {
  const files = { '.hgignore': 'include:../secret\ninclude:/secret\ninclude:more\n', more: 'a\n' };
  expect((await readProject(folderOf(files))).scenario.files).toEqual(files);
});

test('installed packages’ rule files stop short of the limit, with a warning for the tools that read them', async () => {
  const installed = Array.from({ length: 60 }, (_, i) => [
    `node_modules/p${i}/.npmignore`,
    'a\n'.repeat(1000),
  ]);
  const { scenario, found } = await readProject(
    folderOf({ ...Object.fromEntries(installed), 'z/.gitignore': 'a\n' }),
  );
  expect(found).toEqual(['git']);
  expect(Object.keys(scenario.files)).toHaveLength(41);
  expect(scenario.layout.warnings).toMatchObject([{ code: 'not-modelled', dialects: ['npm'] }]);
});

test.each([
  [{ paths: ['web/Dockerfile.dev'] }, ['docker']],
  [{ paths: ['node_modules/a/Dockerfile'], files: { '~/.config/git/ignore': '' } }, []],
  [{ paths: ['bower_components/a/Dockerfile'] }, []],
  [{ layout: { unopened: ['.git', '.hg/'] }, files: { 'package.json': '{}' } }, ['git', 'hg', 'npm']],
  [{ layout: { location: 'web/', repositoryAbove: 1 } }, ['git']],
])('%j shows signs of %j', (project, tools) => {
  expect(toolsInUse({ files: {}, paths: [], ...project })).toEqual(tools);
});
