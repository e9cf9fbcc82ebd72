import { expect, test } from 'vitest';
import { builtBy } from '../../test/support/shellFolder';
import { formatBytes } from '../core/features/sizes/sizeWords';

/** Files with holes, which take no room on the disk. */
const MEGABYTES = `mb() { mkdir -p "$(dirname "$2")"; dd if=/dev/null of="$2" bs=1000000 seek="$1"; }`;

test('--sizes adds up what the tool takes, and names what a rule would name', async () => {
  const script = `${MEGABYTES}; mkdir .git; mb 24 .git/objects/pack/a.pack; mb 2 .git/index
    mb 300 web/node_modules/big/a.node; mb 80 web/node_modules/b/b.js; mb 1 web/app.js
    mb 20 data/a.csv; mb 20 data/b.csv; mb 500 out/x; ln -s out/x link
    printf 'out\\n.git/index\\n' > .dockerignore`;
  await builtBy(script, async ({ check, cli }) => {
    expect((await check('.', '--dialect', 'docker')).sizes).toBeUndefined();
    expect((await check('.', '--dialect', 'docker', '--sizes')).sizes).toEqual({
      bytes: 445e6 + 'out/x'.length + 'out\n.git/index\n'.length,
      unmeasured: 0,
      heaviest: [
        { path: 'web/node_modules/', bytes: 380e6 },
        { path: 'data/', bytes: 40e6 },
        { path: '.git/', bytes: 24e6 },
      ],
      tooLarge: [],
    });
    expect((await cli('.', 'check', '.', '--dialect', 'docker', '--sizes', '--problems')).stdout).toContain(
      'Size of what is included: 445 MB\n  380 MB  web/node_modules/\n',
    );
    expect((await cli('.', 'check', '.dockerignore', '--sizes')).stderr).toContain('needs a folder');
  });
});

test('a folder that git ignores is named whole, and a lone heavy file by itself', async () => {
  const script = `${MEGABYTES}; echo target/ > .gitignore; mb 9 api/target/app.jar; mb 20 api/a; mb 5 docs/img/a.png; touch docs/b`;
  await builtBy(script, async ({ check }) => {
    const { heaviest } = (await check('.', '--dialect', 'docker', '--sizes')).sizes;
    expect(heaviest.map(({ path }) => path)).toEqual(['api/a', 'api/target/', 'docs/img/a.png']);
  });
});

test('a file over 100 MB is a warning only if git would add it', async () => {
  const script = `${MEGABYTES}; git init -q; touch old.bin; git add .; git commit -qm first; echo '*.iso' > .gitignore
    mb 101 old.bin; mb 101 new.bin; mb 100 fits.bin; mb 101 a.iso`;
  await builtBy(script, async ({ check }) => {
    const { sizes, status, warnings } = await check('.', '--sizes', '--strict');
    expect(sizes.tooLarge).toEqual([{ path: 'new.bin', bytes: 101e6 }]);
    expect([status, warnings]).toEqual([1, expect.stringMatching(/^new\.bin .* 101 MB.*\[large-file\]$/)]);
  });
});

test.each([
  [1, '1 byte'],
  [999, '999 bytes'],
  [1000, '1.0 kB'],
  [9_960, '10 kB'],
  [999_600, '1.0 MB'],
  [2.14e9, '2.1 GB'],
])('%i bytes are %s', (bytes, text) => {
  expect(formatBytes(bytes)).toBe(text);
});
