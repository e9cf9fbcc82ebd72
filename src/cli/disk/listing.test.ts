import { expect, test } from 'vitest';
import { builtBy } from '../../../test/support/shellFolder';

test('a tool’s store is neither listed nor entered, be it a folder or a file that points to one', async () => {
  await builtBy('mkdir .git .hg sub; touch .git/HEAD .hg/requires a sub/.git sub/b', async ({ check }) =>
    expect((await check('.', '--dialect', 'git')).ignored).toEqual({
      a: false,
      'sub/': false,
      'sub/b': false,
    }),
  );
});
