import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { BUILT_CLI, builtBy } from '../../../test/support/shellFolder';

const CHECK = `'${process.execPath}' '${BUILT_CLI}' check --json`;

/** The verdicts that a pre-commit hook gets, while `sub/new.o` is in the index of that commit and in no other. */
function inHook(worktree, commands) {
  const script = `top=$PWD; git init -q other; echo '*.o' > other/.gitignore; touch other/a.o other/kept.o; git -C other add -f kept.o
    git init -q main; cd main; mkdir sub; echo '*.o' > .gitignore; touch sub/kept.o sub/new.o; git add -f .; git commit -qm one
    git worktree add -q ../linked; cd ../${worktree}; touch sub/a.o; cp -R ../other sub/inner
    echo changed > sub/new.o; git rm -qf --cached sub/new.o
    cat > ../main/.git/hooks/pre-commit <<END
#!/bin/sh
${commands} > "$top/report"
END
    chmod +x ../main/.git/hooks/pre-commit; git commit -qm two sub/new.o`;
  return builtBy(script, ({ top }) => {
    const { verdicts } = JSON.parse(readFileSync(join(top, 'report'), 'utf8'));
    return Object.fromEntries(verdicts.map(({ path, ignored }) => [path, ignored]));
  });
}

describe.each(['main', 'linked'])('in a hook of the %s worktree', (worktree) => {
  test.each([
    ['check sub', `${CHECK} sub`],
    ['check . in sub', `cd sub; ${CHECK} .`],
  ])('%s has the rules above and the commit’s own index', async (_, commands) => {
    expect(await inHook(worktree, commands)).toMatchObject({
      'a.o': true,
      'kept.o': false,
      'new.o': false,
      'inner/a.o': true,
      'inner/kept.o': false,
    });
  });

  test.each(['../other', 'sub/inner'])('the repository %s has its own tracked files', async (folder) => {
    expect(await inHook(worktree, `${CHECK} ${folder}`)).toMatchObject({ 'a.o': true, 'kept.o': false });
  });
});

test('a repository that only relative variables name is found from a folder inside it', async () => {
  await builtBy(
    `git init -q --bare store; mkdir -p tree/sub; cd tree; echo '*.o' > .gitignore; touch sub/a.o sub/kept.o
    git --git-dir=../store --work-tree=. add -f sub/kept.o`,
    async ({ cli }) =>
      expect((await cli('tree', 'check', 'sub')).stdout).toMatch(/^ignored +a\.o .*\nincluded +kept\.o/),
    { GIT_DIR: '../store', GIT_WORK_TREE: '.' },
  );
});
