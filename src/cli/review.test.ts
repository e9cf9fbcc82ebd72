import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BUILT_CLI, builtBy } from '../../test/support/shellFolder';

const COMMIT = 'git add -A; git commit -qm step';
const diffIn = async (cli, folder, ...args) => {
  const { stdout, stderr, status } = await cli(folder, 'diff', '--json', '--strict', ...args);
  expect(stderr).toBe('');
  return { ...JSON.parse(stdout), status };
};

test('--all-tools gives each tool’s own report, and exits as the worst does', async () => {
  const script = `git init -q; echo .env > .gitignore; touch .env Dockerfile .npmignore
    echo '{"name":"a","version":"1.0.0"}' > package.json`;
  await builtBy(script, async ({ cli }) => {
    const ask = (...args) => cli('.', 'check', '.', '--strict', ...args);
    expect((await ask()).status).toBe(0);
    const { status, stdout } = await ask('--all-tools', '--json');
    const { tools } = JSON.parse(stdout);
    expect([status, tools.map(({ dialect }) => dialect)]).toEqual([1, ['git', 'docker', 'npm']]);
    expect(tools[1]).toEqual({
      tool: 'Docker',
      ...JSON.parse((await ask('--dialect', 'docker', '--json')).stdout),
    });
    expect((await ask('--all-tools', '--problems')).stdout).toMatch(/== npm ==\n\.env.*\[leak\]/);
    expect((await ask('--all-tools', '--dialect', 'git')).status).toBe(2);
  });
});

test('each build of a compose file has its own report', async () => {
  const script = `git init -q; mkdir api web; touch api/Dockerfile web/Dockerfile
    printf 'services:\\n  api:\\n    build: api\\n  web:\\n    build: web\\n' > compose.yml
    echo .env | tee .gitignore api/.dockerignore > web/.dockerignore; ${COMMIT}
    touch api/.env web/.env; rm web/.dockerignore`;
  await builtBy(script, async ({ cli }) => {
    const { tools } = JSON.parse(
      (await cli('.', 'check', '.', '--all-tools', '--problems', '--json')).stdout,
    );
    const leaksOf = ({ diagnostics }) =>
      diagnostics.filter(({ code }) => code === 'leak').map(({ file }) => file);
    const expected = [
      ['git', []],
      ['Docker api/', []],
      ['Docker web/', ['web/.env']],
    ];
    expect(tools.map((report) => [report.tool, leaksOf(report)])).toEqual(expected);
    expect(
      (await diffIn(cli, '.', '--all-tools')).tools.map(({ tool, newlyIncluded }) => [tool, newlyIncluded]),
    ).toEqual(expected);
  });
});

test('diff lists what flips, from edited, new and deleted rule files', async () => {
  const script = `git init -q; mkdir old new .venv; printf '.env\\n*.log\\n' > .gitignore; echo '*.o' > old/.gitignore
    touch kept.tmp; ${COMMIT}; echo '*' > .venv/.gitignore; echo mine > .git/info/exclude
    touch .env a.log b.tmp mine old/a.o new/a.o .venv/python
    printf '*.log\\n*.tmp\\n' > .gitignore; rm old/.gitignore; echo '*.o' > new/.gitignore`;
  await builtBy(script, async ({ cli }) => {
    expect(await diffIn(cli, '.')).toMatchObject({
      status: 1,
      newlyIgnored: ['b.tmp', 'new/a.o'],
      newlyIncluded: ['.env', 'old/a.o'],
      secrets: ['.env'],
    });
    expect(await cli('.', 'diff')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('“.env” looks like a secret, and is no longer ignored'),
    });
    expect(await cli('.', 'diff', 'nowhere')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('“nowhere”'),
    });
  });
});

test('diff sees a secret that the same commit added, but not a file that was forced in', async () => {
  const script = `git init -q; mkdir web; printf '.env\\n*.log\\n' > .gitignore; ${COMMIT}
    touch web/.env web/a.log; echo '*.log' > .gitignore; git add -f web/a.log; ${COMMIT}`;
  await builtBy(script, async ({ cli }) => {
    expect(await diffIn(cli, 'web', 'HEAD~')).toMatchObject({
      status: 1,
      newlyIgnored: [],
      newlyIncluded: ['.env'],
    });
    expect(await diffIn(cli, '.')).toMatchObject({ status: 0, changedFiles: [], newlyIncluded: [] });
  });
});

test('diff flags a secret that a fresh clone lacks, and follows a linked rule file', async () => {
  const script = `git init -q; seq -f 'out%g' 30 > rules; echo .env >> rules; ln -s rules .dockerignore; ${COMMIT}
    echo dist > rules`;
  await builtBy(script, async ({ cli }) => {
    expect(await diffIn(cli, '.')).toMatchObject({
      status: 0,
      notes: [expect.stringContaining('--all-tools')],
    });
    expect(await diffIn(cli, '.', '--all-tools')).toMatchObject({
      status: 1,
      tools: [{ secrets: [] }, { dialect: 'docker', newlyIncluded: [], secrets: ['.env'] }],
    });
  });
});

test('diff takes the rule files of a submodule as the same on both sides', async () => {
  const script = `git init -q; git init -q lib; cd lib; echo .env > .gitignore; ${COMMIT}; touch .env; cd ..
    echo '*.log' > .gitignore; ${COMMIT}`;
  await builtBy(script, async ({ cli }) => {
    expect(await diffIn(cli, '.')).toMatchObject({ changedFiles: [], newlyIgnored: [], newlyIncluded: [] });
  });
});

test('diff needs a repository', async () => {
  await builtBy('touch .gitignore', async ({ cli }) => {
    expect(await cli('.', 'diff')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('git repository'),
    });
  });
});

test('the manual’s hook lets a first commit through, and stops one that lets a secret in', async () => {
  const [hook] = /#!\/bin\/sh\n[^`]*/.exec(readFileSync('docs/ci.md', 'utf8'));
  await builtBy("git init -q; mkdir -p .git/hooks; echo '.env' > .gitignore; git add -A", ({ top, run }) => {
    const program = `"${process.execPath}" "${BUILT_CLI}"`;
    writeFileSync(join(top, '.git/hooks/pre-commit'), hook.replaceAll('ignore-playground', program), {
      mode: 0o755,
    });
    expect(run('.', 'git', ['commit', '-qm', 'first']).status).toBe(0);
    writeFileSync(join(top, '.gitignore'), '');
    expect(run('.', 'git', ['commit', '-qam', 'second'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('“.env” looks like a secret'),
    });
  });
});

test('--all-tools gives one cause once, and only hints at what it does not know of a linter', async () => {
  const script = `git init -q; printf 'a\\na\\n"b"\\n' > .gitignore; echo '{"name":"a","version":"1.0.0"}' > package.json
    echo 'export default [...compat.extends("ours"), { files: [a.b(1).c] }];' > eslint.config.js`;
  await builtBy(script, async ({ cli }) => {
    const ask = (...args) => cli('.', 'check', '.', '--all-tools', '--strict', ...args);
    const { stdout } = await ask('--json');
    const found = JSON.parse(stdout).tools.flatMap(({ diagnostics }) => diagnostics);
    expect(found.filter(({ severity }) => severity !== 'hint')).toMatchObject([{ code: 'quoted-rule' }]);
    expect(stdout).toContain('does not know the value on line 1');
    expect(stdout).not.toMatch(/“(0|unread)”/);
    expect((await ask('--allow', 'leak')).status).toBe(1);
    expect((await ask('--allow', 'leak', '--allow', 'quoted-rule')).status).toBe(0);
    expect(await ask('--allow', 'quoted')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('“quoted”'),
    });
  });
});

test('diff REF... sees the secrets that the branch commits, and nothing that REF did since', async () => {
  const script = `git init -q -b main; mkdir web test; touch old.pem; echo a > .gitignore; ${COMMIT}
    git branch topic; echo '*.pem' >> .gitignore; ${COMMIT}; git checkout -q topic
    touch web/a.pem gone.key ok.pem test/b.pem .npmrc; ${COMMIT}
    rm gone.key; echo '# ignore-playground: allow leak ok.pem' >> .gitignore; ${COMMIT}`;
  await builtBy(script, async ({ cli }) => {
    expect(await diffIn(cli, '.', 'main...')).toMatchObject({
      status: 1,
      secrets: ['gone.key', 'web/a.pem'],
    });
    expect((await cli('.', 'diff', 'main...')).stdout).toContain(
      'since the point where this branch left main added',
    );
    expect(await diffIn(cli, 'web', 'main...')).toMatchObject({ secrets: ['a.pem'] });
    expect((await diffIn(cli, '.', 'main')).beyond.flips.some(({ isSecret }) => isSecret)).toBe(true);
    expect((await diffIn(cli, '.', 'main...', '--allow', 'leak')).status).toBe(0);
    expect(await cli('.', 'diff', 'nowhere...')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('“nowhere”'),
    });
  });
});

test('moving or adding a package is no leak, but losing the rules of a folder for secrets is', async () => {
  const script = `git init -q; mkdir -p libs/a vault; echo '{"private":true,"workspaces":["libs/*"]}' > package.json
    echo '{"name":"a","version":"1.0.0","files":["src"]}' > libs/a/package.json; echo A=1 > libs/a/build.env
    echo .env | tee libs/a/.gitignore > vault/.gitignore; echo .env > .npmignore; ${COMMIT}
    git mv libs/a libs/b; touch dev.key; ${COMMIT}
    git switch -qc more; git rm -qr vault; cp libs/b/build.env copy.env; echo B=2 >> copy.env; ${COMMIT}`;
  const secretsIn = async (cli) =>
    (await diffIn(cli, '.', 'first', '--all-tools')).tools.flatMap(({ secrets }) => secrets);
  const tagged = `${script}; git tag first HEAD~2`;
  await builtBy(`${tagged}; git switch -q -`, async ({ cli }) => expect(await secretsIn(cli)).toEqual([]));
  await builtBy(tagged, async ({ cli }) => {
    expect(await secretsIn(cli)).toEqual(expect.arrayContaining(['copy.env', 'vault/.env']));
    expect((await cli('.', 'diff', 'first', '--allow', 'leak')).stdout).toMatch(
      /^hint: “copy.env” .* \[leak]$/m,
    );
  });
});

test('the comment that a tracked secret’s warning names makes check and diff pass', async () => {
  const script = `git init -q; mkdir web; echo '*.pem' > web/.gitignore; ${COMMIT}; touch web/a.pem; git add -f .; ${COMMIT}`;
  await builtBy(script, async ({ cli }) => {
    const [, comment] = /“(# .*?)”/.exec((await cli('.', 'check', '.', '--problems')).stdout);
    await builtBy(`${script}; echo '${comment}' >> web/.gitignore`, async ({ cli: after }) => {
      expect((await after('.', 'check', '.', '--strict')).status).toBe(0);
      expect((await diffIn(after, '.', 'HEAD~1')).status).toBe(0);
    });
  });
});
