import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { evaluate } from '../..';
import { filesWhere } from '../../../../test/support/pitfalls';
import { explain } from '../../workspace/explain/explain';
import { reproScript } from '../../features/output/script';
import { onDisk } from '../../../../test/support/disk';
import { fileArbitrary, seeded } from '../../../../test/support/random';
import { outcomeOf, scenarioOf } from '../../../../test/support/scenarios';

const manifest = (fields = {}) => JSON.stringify({ name: 'demo', version: '1.0.0', ...fields }, null, 1);
const npm = (files, paths, layout) => scenarioOf('npm', files, paths, { layout });
const warnings = (scenario) => evaluate(scenario).diagnostics.filter(({ severity }) => severity !== 'hint');

function why(scenario, path) {
  const outcome = outcomeOf(scenario);
  const { sentence } = explain(outcome, outcome.tree.find(path));
  return sentence.map((part) => (typeof part === 'string' ? part : (part.code ?? part.text))).join('');
}

const member = npm(
  {
    'package.json': manifest(),
    '../../package.json': manifest({ name: 'top', workspaces: ['packages/*'] }),
    '../../.gitignore': '/out\n',
  },
  ['out/a.js', 'b.js'],
  { location: 'packages/a/' },
);
const root = npm({ 'package.json': manifest({ workspaces: ['apps/*'] }), 'apps/web/.gitignore': '.env\n' }, [
  'apps/web/package.json',
  'apps/web/.env',
]);
const bundling = npm(
  {
    'package.json': manifest({ dependencies: { a: '1' }, bundledDependencies: true }),
    'node_modules/a/package.json': manifest({ name: 'a', files: ['a.o'], dependencies: { b: '1' } }),
    'node_modules/a/.npmignore': '*.o\n',
  },
  ['node_modules/a/a.o', 'node_modules/a/test.js', 'node_modules/b/i.js', 'node_modules/c/i.js'],
);
const inner = npm({ '../package.json': manifest({ files: ['lib/*.js'] }) }, ['a.js', 'b.ts'], {
  location: 'lib/',
});

describe('Why', () => {
  test.each([
    [member, 'out/a.js', /not packed.*workspace root down/],
    [root, 'apps/web/.env', /is packed.*apps\/web\/.gitignore” does not count/],
    [bundling, 'node_modules/a/a.o', /is packed.*bundled dependency.*\.npmignore” does not count/],
    [bundling, 'node_modules/b/i.js', /is packed.*line \d+ of node_modules\/a\/package.json/],
    [bundling, 'node_modules/', /is packed. It holds a bundled dependency/],
    [inner, 'b.ts', /not packed.*part of the package “..\/package.json”/],
    [npm({}, ['a.js'], { links: ['a.js'] }), 'a.js', /not packed.*symbolic link/],
    [
      npm({ 'package.json': manifest({ files: [], directories: { bin: 'bin' } }) }, ['bin/x']),
      'bin/x',
      /is packed.*directories.bin/,
    ],
  ])('gives the cause, case %#', (scenario, path, words) => expect(why(scenario, path)).toMatch(words));
});

describe('warnings', () => {
  test('commands may share a file, with each other and with main', () => {
    const fields = { main: 'cli.js', bin: { long: 'cli.js', short: 'cli.js' } };
    expect(warnings(npm({ 'package.json': manifest(fields) }, ['cli.js']))).toEqual([]);
  });

  const bundlesA = { dependencies: { a: '1' }, bundleDependencies: ['a'] };
  test.each([
    [{ bundleDependencies: ['a'] }, [], [], 'not in “dependencies”'],
    [{ ...bundlesA, devDependencies: { a: '1' } }, [], [], 'devDependencies'],
    [bundlesA, ['node_modules/a'], ['node_modules/a'], 'follows it'],
    [{ ...bundlesA, main: 'node_modules/a/x' }, ['node_modules/a/x'], [], 'only that dependency’s rules'],
    [{ directories: { bin: 'bin' } }, ['bin/x', 'bin/old/x'], [], 'occurs twice'],
    [{}, ['.npmignore'], ['.npmignore'], 'no text for it'],
  ])('%j with %j', (fields, paths, links, words) => {
    expect(
      warnings(npm({ 'package.json': manifest(fields) }, paths, { links }))
        .map(({ message }) => message)
        .join(),
    ).toContain(words);
  });

  test('npm’s record of the install may hide a dependency’s “files”', () => {
    const isDoubted = (paths) => warnings({ ...bundling, paths }).some(({ code }) => code === 'not-modelled');
    expect(isDoubted(bundling.paths)).toBe(false);
    expect(isDoubted([...bundling.paths, 'node_modules/.package-lock.json'])).toBe(true);
  });
});

function npmLibraries() {
  const program = spawnSync('sh', ['-c', 'command -v npm'], { encoding: 'utf8' }).stdout.trim();
  try {
    const load = createRequire(realpathSync(program));
    if (!load('../package.json').version.startsWith('11.')) return undefined;
    return {
      packlist: load('npm-packlist'),
      Arborist: load('@npmcli/arborist'),
      mapWorkspaces: load('@npmcli/map-workspaces'),
    };
  } catch {
    return undefined;
  }
}
const libraries = npmLibraries();

describe.skipIf(!libraries)('the installed npm (skipped unless it is version 11)', () => {
  const PACKAGES = [
    '',
    'packages/a/',
    'packages/b/',
    'tools/',
    'node_modules/x/',
    'node_modules/@s/y/',
    'node_modules/z/',
    'node_modules/x/node_modules/z/',
  ];
  const CONTENTS = [
    'i.js',
    'a.log',
    'x.orig',
    '.npmrc',
    'README.md',
    'yarn.lock',
    'lib/i.js',
    'lib/b.log',
    'lib/x.orig',
    'lib/out/c.js',
    'out/d.js',
    'bin/run',
    'bin/.hidden',
    'bin/sub/go.log',
  ];
  const rules = fileArbitrary(
    fc.constantFrom(
      '*.log',
      '!a.log',
      '!*.orig',
      'out',
      '/out',
      'lib/out/',
      '/i.js',
      '!lib/i.js',
      'lib',
      'bin',
      '*',
      '!*.js',
      'packages/a/lib',
      'a',
      'node_modules',
    ),
    3,
  );
  const some = (...values) => fc.constantFrom(...values, undefined);
  const names = fc.subarray(['x', '@s/y', 'z', 'absent']);
  const versions = names.map((list) => Object.fromEntries(list.map((name) => [name, '*'])));
  const fields = fc.record({
    files: some(
      undefined,
      undefined,
      ['lib'],
      ['lib/i.js', 'out'],
      ['*.js', '!lib/out'],
      ['packages', 'tools'],
    ),
    main: some('i.js', 'lib/out/c.js'),
    bin: some(undefined, undefined, { go: 'bin/run' }, {}),
    directories: some({ bin: 'bin' }, { bin: './bin/' }),
    dependencies: versions,
    optionalDependencies: some({ z: '*' }),
    devDependencies: some(undefined, { x: '*' }),
    bundleDependencies: fc.oneof(names, some(true, false, { x: '*' })),
    bundledDependencies: some(['x'], true),
  });
  const projects = fc.record({
    workspaces: some(
      ['packages/*'],
      ['./packages/*/', 'tools'],
      { packages: ['packages/**'] },
      ['packages/*', '!packages/b'],
      ['!packages/*', 'packages/a'],
      ['none/*'],
      ['Packages/*'],
    ),
    packages: fc.tuple(...PACKAGES.map((folder) => (folder === '' ? fields : fc.option(fields)))),
    ignoreFiles: fc.dictionary(
      fc
        .tuple(
          fc.constantFrom('', '', 'packages/', ...PACKAGES),
          fc.constantFrom('', '', 'lib/'),
          fc.constantFrom('.npmignore', '.gitignore'),
        )
        .map((parts) => parts.join('')),
      rules,
      { minKeys: 4, maxKeys: 10, noNullPrototype: true },
    ),
    links: fc.subarray([
      'i.js',
      'lib/i.js',
      'packages/a/i.js',
      'node_modules/x/i.js',
      'bin/run',
      '.npmignore',
    ]),
    opened: fc.constantFrom(
      '',
      '',
      '',
      'packages/a/',
      'packages/b/',
      'tools/',
      'lib/',
      'packages/',
      'packages/a/lib/',
      'bin/sub/',
    ),
  });

  /** Does what the `npm pack` command does around its libraries: it finds the package, and any workspace root. */
  async function packed(top, files, opened) {
    const holder = PACKAGES.findLast(
      (folder) => opened.startsWith(folder) && `${folder}package.json` in files,
    );
    const path = join(top, holder, '.');
    const members = await libraries.mapWorkspaces({ cwd: top, pkg: JSON.parse(files['package.json']) });
    const options = [...members.values()].includes(path) ? { prefix: top, workspaces: [path] } : {};
    const list = await libraries.packlist(await new libraries.Arborist({ path }).loadActual(), {
      path,
      ...options,
    });
    return list
      .map((file) => holder + file)
      .filter((file) => file.startsWith(opened))
      .map((file) => file.slice(opened.length));
  }

  function openedAt(folder, files, paths, links) {
    const inside = (list) =>
      list.filter((path) => path.startsWith(folder)).map((path) => path.slice(folder.length));
    const seen = Object.entries(files).flatMap(([name, text]) => {
      if (name.startsWith(folder)) return [[name.slice(folder.length), text]];
      const holder = name.replace(/[^/]*$/, '');
      return folder.startsWith(holder)
        ? [[folder.slice(holder.length).replace(/[^/]+/g, '..') + name.slice(holder.length), text]]
        : [];
    });
    return npm(Object.fromEntries(seen), inside(paths), {
      location: folder || undefined,
      links: inside(links),
    });
  }

  test('packs the same files of workspaces, bundles and links, from any folder', async () => {
    const property = fc.asyncProperty(
      projects,
      async ({ workspaces, packages, ignoreFiles, links: wanted, opened }) => {
        const files = { ...ignoreFiles };
        PACKAGES.forEach((folder, i) => {
          if (packages[i])
            files[`${folder}package.json`] = manifest({
              name: `p${i}`,
              ...packages[i],
              workspaces: i === 0 ? workspaces : undefined,
            });
        });
        const paths = PACKAGES.flatMap((folder) => CONTENTS.map((path) => folder + path));
        const links = wanted.filter((link) => paths.includes(link) || link in files);
        const temporary = realpathSync(mkdtempSync(join(tmpdir(), 'ignore-playground-')));
        const top = join(temporary, 'project');
        try {
          for (const [index, [path, text]] of [
            ...paths.map((each) => [each, '']),
            ...Object.entries(files),
          ].entries()) {
            mkdirSync(dirname(join(top, path)), { recursive: true });
            const target = links.includes(path) ? join(temporary, `linked-${index}`) : join(top, path);
            writeFileSync(target, text);
            if (links.includes(path)) symlinkSync(target, join(top, path));
          }
          const ours = filesWhere(outcomeOf(openedAt(opened, files, paths, links)), false);
          expect(ours.toSorted()).toEqual((await packed(top, files, opened)).sort());
        } finally {
          rmSync(temporary, { recursive: true });
        }
      },
    );
    await fc.assert(property, { ...seeded(50), endOnFailure: true });
  });

  test.each([
    ['a workspace', member, 'b.js\npackage.json\n'],
    ['a workspace root', root, 'apps/web/.env\napps/web/package.json\npackage.json\n'],
    ['a folder in a package', inner, 'lib/a.js\n'],
  ])('the shell script asks it about %s', (_name, scenario, expected) => {
    const outcome = outcomeOf(scenario);
    const { stdout } = onDisk({ files: {}, paths: [] }, ({ run }) =>
      run('sh', ['-c', 'TMPDIR="$PWD" sh'], reproScript(scenario, outcome)),
    );
    expect(stdout).toBe(`Packed files:\n${expected}`);
    const { above = '' } = outcome.book;
    expect([...filesWhere(outcome, false).map((path) => above + path), ''].join('\n')).toBe(expected);
  });
});
