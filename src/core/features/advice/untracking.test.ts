import { expect, test } from 'vitest';
import { isInstalled } from '../../../../test/support/disk';
import { builtBy } from '../../../../test/support/shellFolder';

const COMMITTED = 'git add .; git commit -qm one';
const OTHER_CASE = `${COMMITTED}; git config core.ignoreCase true; mv out OUT; mv OUT/a.log OUT/A.log`;

/** Each starts with `out/a.log` and `other.log` on the disk. The last column is the file's name there afterwards. */
const STATES = [
  ['git', 'committed', COMMITTED],
  ['git', 'staged and changed again', `${COMMITTED}; echo 2 > out/a.log; git add .; echo 3 > out/a.log`],
  ['git', 'staged and changed before the first commit', 'git add .; echo 2 > out/a.log'],
  ['git', 'marked to be added', 'git add -N .'],
  [
    'git',
    'marked skip-worktree',
    `${COMMITTED}; git update-index --skip-worktree out/a.log; echo 2 > out/a.log`,
  ],
  [
    'git',
    'marked assume-unchanged',
    `${COMMITTED}; git update-index --assume-unchanged out/a.log; echo 2 > out/a.log`,
  ],
  [
    'git',
    'outside a sparse checkout',
    `${COMMITTED}; git sparse-checkout set src; mkdir -p out; echo 2 > out/a.log`,
  ],
  [
    'git',
    'in a conflict',
    `${COMMITTED}; echo 2 > out/a.log; git stash -q; echo 3 > out/a.log; git commit -qam two; ! git stash pop`,
  ],
  ['git', 'in another letter case on the disk', OTHER_CASE, 'OUT/A.log'],
  [
    'git',
    'in another letter case, with a wildcard',
    `mv out/a.log 'out/[a].log'; ${COMMITTED}; git config core.ignoreCase true; mv out/*.log 'out/[A].log'`,
    'out/[A].log',
  ],
  ['hg', 'committed and changed', 'hg commit -qAm one -u test; echo 2 > out/a.log'],
  ['hg', 'added and changed', 'hg add -q; echo 2 > out/a.log'],
].filter(([tool]) => isInstalled(tool));

test.each(STATES.map(([tool, state, script, file = 'out/a.log']) => [tool, state, script, file]))(
  '%s untracks a file that is %s, by its name or its folder’s, and changes nothing else',
  async (tool, _, script, file) => {
    const build = `mkdir one; cd one; ${tool} init -q; mkdir out; echo 1 > out/a.log; echo 1 > other.log
      ${script}
      printf '%s\\n' ${tool === 'hg' ? "'syntax: glob'" : ''} out '*.log' > .${tool}ignore; cp -R . ../two`;
    await builtBy(build, async ({ cli, run }) => {
      for (const [clone, path] of [
        ['one', file],
        ['two', file.slice(0, 'out/'.length)],
      ]) {
        const sh = (command) => run(clone, 'sh', ['-c', command]);
        const disk = () => sh('grep -r "" *').stdout;
        const before = disk();
        const { fixes } = JSON.parse((await cli(clone, 'why', path, '--dialect', tool, '--json')).stdout);
        const { command, caution } = fixes.find(({ files, command }) => command && !files);
        expect(sh(command), command).toMatchObject({ status: 0 });
        expect(sh(tool === 'git' ? 'git ls-files' : 'hg files').stdout).toBe('other.log\n');
        expect(disk()).toBe(before);
        expect(caution).toMatch(/^First copy the files? /);
      }
    });
  },
);

test('check and why add PowerShell’s form of a command only where it differs', async () => {
  const script = `git init -q; touch "it's.log" a.tmp; git add .; printf '*.log\\n*.tmp\\n' > .gitignore`;
  await builtBy(script, async ({ cli }) => {
    expect((await cli('.', 'why', "it's.log")).stdout).toMatch(/In PowerShell: git rm .* 'it''s.log'/);
    const { stdout } = await cli('.', 'check', '.');
    expect(stdout.match(/In PowerShell.*/g)).toEqual([
      "In PowerShell: git rm --cached -f --sparse -- 'it''s.log'",
    ]);
  });
});
