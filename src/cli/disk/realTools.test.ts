import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fileArbitrary, pathsArbitrary, ruleArbitrary, seeded } from '../../../test/support/random';
import { builtBy } from '../../../test/support/shellFolder';

const FOLDERS = ['', 'a/', 'a/b/', 'src/', 'src/a/', 'build/'];
const PACKAGES = ['', 'a/', 'a/b/', 'src/a/'];
const rules = fileArbitrary(ruleArbitrary(), 4);

function ruleFiles(names) {
  const files = FOLDERS.flatMap((folder) => names.map((name) => [folder + name, rules]));
  return fc.record(Object.fromEntries(files), { requiredKeys: ['.gitignore'], noNullPrototype: true });
}

const project = {
  paths: fc
    .tuple(...FOLDERS.map(() => pathsArbitrary({ min: 3 })))
    .map((lists) => lists.flatMap((paths, i) => paths.map((path) => FOLDERS[i] + path))),
  links: fc.subarray(['v1.2', 'a/.cache', 'src/Build', 'a/b/x.log', 'src/a/my dir']),
};

/** Each link leads to a folder with something in it. Gives the files and links that were made. */
function write(top, { paths, links, files }) {
  const plain = paths.filter((path) => !links.some((link) => path.startsWith(`${link}/`)));
  const contents = { ...Object.fromEntries(plain.map((path) => [path, ''])), ...files };
  for (const folder of FOLDERS) mkdirSync(join(top, 'p', folder), { recursive: true });
  for (const [path, text] of Object.entries(contents)) {
    mkdirSync(dirname(join(top, 'p', path)), { recursive: true });
    writeFileSync(join(top, 'p', path), text);
  }
  for (const link of links) symlinkSync(join(top, 'p/build'), join(top, 'p', link));
  return [...Object.keys(contents), ...links];
}

const filesOf = ({ verdicts }, ignored) =>
  verdicts
    .filter((verdict) => verdict.ignored === ignored && !verdict.path.endsWith('/'))
    .map(({ path }) => path)
    .sort();

test('projects with links and inner repositories, opened at any folder, agree with git', async () => {
  const projects = fc.record({
    ...project,
    files: ruleFiles(['.gitignore']),
    inner: fc.subarray(FOLDERS.slice(1)),
    excludes: fc.array(rules, { minLength: FOLDERS.length + 1, maxLength: FOLDERS.length + 1 }),
    opened: fc.constantFrom(...FOLDERS),
  });
  await fc.assert(
    fc.asyncProperty(projects, ({ inner, excludes, opened, ...rest }) =>
      builtBy('mkdir -p home/.config/git', async ({ top, run, check }) => {
        const paths = write(top, rest);
        const repositories = ['', ...inner];
        writeFileSync(join(top, 'home/.config/git/ignore'), excludes.at(-1));
        const ignored = repositories.flatMap((base, i) => {
          const git = (args, input) => run(`p/${base}`, 'git', args, { input }).stdout;
          const own = paths
            .filter((path) => repositories.findLast((folder) => path.startsWith(folder)) === base)
            .map((path) => path.slice(base.length));
          git(['init', '-q']);
          writeFileSync(join(top, 'p', base, '.git/info/exclude'), excludes[i]);
          git(['add', '-f', '--', ...own.slice(0, 2)]);
          return git(['check-ignore', '-z', '--stdin'], own.join('\0'))
            .split('\0')
            .filter(Boolean)
            .map((path) => base + path);
        });
        const inside = (list) =>
          list
            .filter((path) => path.startsWith(opened))
            .map((path) => path.slice(opened.length))
            .sort();
        const report = await check(`p/${opened}`, '--dialect', 'git');
        expect(filesOf(report, true)).toEqual(inside(ignored));
        expect(filesOf(report, false)).toEqual(inside(paths.filter((path) => !ignored.includes(path))));
      }),
    ),
    { ...seeded(16), endOnFailure: true },
  );
}, 120_000);

test('projects with links and workspaces, opened at any folder, agree with npm', async () => {
  const projects = fc.record({
    ...project,
    files: ruleFiles(['.gitignore', '.npmignore']),
    workspaces: fc.subarray(['a', 'src/*', 'a/b'], { minLength: 1 }),
    repository: fc.constantFrom('', 'a/', 'build/'),
    opened: fc.constantFrom(...FOLDERS),
  });
  await fc.assert(
    fc.asyncProperty(projects, ({ workspaces, repository, opened, files, ...rest }) =>
      builtBy('mkdir home', async ({ top, run, check }) => {
        const manifests = PACKAGES.map((folder, i) => [
          `${folder}package.json`,
          JSON.stringify({ name: `p${i}`, version: '1.0.0', workspaces: i === 0 ? workspaces : undefined }),
        ]);
        write(top, { ...rest, files: { ...files, ...Object.fromEntries(manifests) } });
        run(`p/${repository}`, 'git', ['init', '-q', '--template=']);
        // npm packs only from a package's own folder.
        const holder = PACKAGES.findLast((folder) => opened.startsWith(folder));
        const { stdout } = run(`p/${holder}`, 'npm', ['pack', '--dry-run', '--json', '--offline']);
        expect(stdout).not.toContain('"error":');
        const way = opened.slice(holder.length);
        const packed = JSON.parse(stdout)[0].files.flatMap(({ path }) =>
          path.startsWith(way) ? path.slice(way.length) : [],
        );
        expect(filesOf(await check(`p/${opened}`, '--dialect', 'npm'), false)).toEqual(packed.sort());
      }),
    ),
    { ...seeded(8), endOnFailure: true },
  );
}, 120_000);
