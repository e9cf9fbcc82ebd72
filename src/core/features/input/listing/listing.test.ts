import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatListing, parseListing } from './listing';
import { seeded } from '../../../../../test/support/random';

const folder = new URL('../../../../../test/listings/', import.meta.url);
const read = (name) => readFileSync(new URL(name, folder), 'utf8');
/** With the folders that the paths imply. */
const whole = (paths) =>
  [
    ...new Set(
      paths.flatMap((path) => [
        path,
        ...[...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1)),
      ]),
    ),
  ].sort();

test.each(readdirSync(folder).filter((name) => name.endsWith('.txt')))('the paste %s is read', (name) => {
  const { paths, rejected } = parseListing(read(name));
  expect([whole(paths), rejected]).toEqual([
    whole(read(name.replace(/txt$/, 'paths')).trimEnd().split('\n')),
    [],
  ]);
});

const depthOf = (path) => path.replace(/\/$/, '').split('/').length - 1;
const labelOf = (path) => path.match(/[^/]+\/?$/)[0];
const bare = (path) => path.replace(/\/$/, '');
const isFolder = (path) => path.endsWith('/');
const childrenOf = (all, parent) => all.filter((path) => path === parent + labelOf(path));
const drawn = (all, signs, label, parent = '', lead = '') =>
  childrenOf(all, parent).flatMap((path, i, { length }) => {
    const [branch, bar] = i < length - 1 ? signs : signs.slice(2);
    return [
      lead + branch + label(path),
      ...(isFolder(path) ? drawn(all, signs, label, path, lead + bar) : []),
    ];
  });
const UNICODE = ['├── ', '│   ', '└── ', '    '];
const mode = (path) => (isFolder(path) ? 'drwxr-xr-x' : '-rw-r--r--');
const blocks = (all, heading, row) =>
  ['', ...all.filter(isFolder)].flatMap((parent) => [
    heading(parent),
    ...childrenOf(all, parent).map(row),
    '',
  ]);
const lsHeading = (parent) => `${bare(`./${parent}`)}:`;
const windows = (path) => bare(`C:/p/${path}`).replaceAll('/', '\\');

const PRINTERS = {
  plain: (files) => files,
  find: (_, all) => ['.', ...all.map((path) => `./${bare(path)}`)],
  'dir /s /b': (_, all) => all.map(windows),
  tree: (files, all) => [
    '.',
    ...drawn(all, UNICODE, (path) => bare(labelOf(path))),
    '',
    `${all.filter(isFolder).length + 1} directories, ${files.length} files`,
  ],
  'tree -f': (_, all) => ['p', ...drawn(all, UNICODE, (path) => `p/${bare(path)}`)],
  'tree -ph': (_, all) => [
    '.',
    ...drawn(all, UNICODE, (path) => `[${mode(path)} 4.0K]  ${bare(labelOf(path))}`),
  ],
  'ASCII tree': (_, all) => ['.', ...drawn(all, ['|-- ', '|   ', '`-- ', '    '], labelOf)],
  'short tree with comments': (_, all) => [
    'p/',
    ...drawn(
      all,
      ['├─ ', '│  ', '└─ ', '   '],
      (path) => labelOf(path) + ['', ' # why', '  <- here'][path.length % 3],
    ),
  ],
  'Windows tree': (_, all) => [
    'C:.',
    ...all.map(
      (path) => '|   '.repeat(depthOf(path)) + (isFolder(path) ? '+---' : '|   ') + bare(labelOf(path)),
    ),
  ],
  indented: (_, all) => all.map((path) => '  '.repeat(depthOf(path)) + labelOf(path)),
  bulleted: (_, all) => all.map((path) => `${'  '.repeat(depthOf(path))}- ${labelOf(path)}`),
  'git status -s': (files) => files.map((path) => [' M ', '?? ', 'R  old -> '][path.length % 3] + path),
  'git status': (files) => [
    'On branch main',
    'Changes to be committed:',
    `\tnew file:   ${files[0]}`,
    '',
    'Untracked files:',
    ...files.slice(1).map((path) => `\t${path}`),
  ],
  'git ls-tree': (files) => files.map((path) => `100644 blob e69de29\t${path}`),
  'git diff --name-status': (files) => files.map((path) => `M\t${path}`),
  'git check-ignore -v': (files) => files.map((path) => `.gitignore:1:*\t${path}`),
  'git clean -n': (files) => files.map((path) => `Would remove ${path}`),
  'git add -n': (files) => files.map((path) => `add '${path}'`),
  'ls -R': (_, all) => blocks(all, lsHeading, (path) => bare(labelOf(path))),
  'ls -lR': (_, all) =>
    blocks(all, lsHeading, (path) => `${mode(path)} 1 me me 12 Jan  2  2026 ${bare(labelOf(path))}`),
  'Get-ChildItem': (_, all) =>
    blocks(
      all,
      (parent) => `    Directory: ${windows(parent)}`,
      (path) =>
        `${isFolder(path) ? 'd' : '-'}-----   1/2/2026   9:00 AM   ${isFolder(path) ? '' : 12} ${bare(labelOf(path))}`,
    ),
  'tar tv': (_, all) => all.map((path) => `${mode(path)} me/me   0 2026-01-02 09:00 ./${path}`),
  'unzip -l': (_, all) => ['Archive:  p.zip', ...all.map((path) => `       12  2026-01-02 09:00   ${path}`)],
  'npm pack': (files) => [
    'npm notice Tarball Contents',
    ...files.map((path) => `npm notice 1.2kB ${path}`),
    'p-1.0.0.tgz',
  ],
  'p4 files': (files) => files.map((path) => `//${path.replaceAll('#', '%23')}#1 - add change 1 (text)`),
};
const PROMPTS = [
  '$ ',
  '└─$ ',
  'me@box:~/p$ ',
  'me:~/p$ ',
  'PS C:\\p> ',
  'C:\\p>',
  '(venv) [me@box p]$ ',
  'me@box p % ',
];
const LAYERS = [
  (lines) => ['```text', ...lines, '```'],
  (lines) => lines.map((line) => `> ${line}`),
  (lines) => lines.map((line) => `    ${line}`),
  (lines) => lines.map((line) => `\x1b[32m${line}\x1b[0m`),
  (lines) => lines.map((line) => `${line}  `),
];
const file = fc
  .tuple(
    fc.array(fc.constantFrom('src', 'my dir', '.cache', '[id]', 'v1.2'), { maxLength: 3 }),
    fc.constantFrom('a.log', 'é b.txt', '.env', '2 up.md', 'Makefile', 'a (1).c', '#x', '$y.tsx', 'tree'),
  )
  .map(([folders, name]) => [...folders, name].join('/'));

test.each(Object.keys(PRINTERS))('a random tree printed as %s comes back from any surroundings', (name) => {
  const trees = fc.uniqueArray(file, { minLength: 1, maxLength: 8 }).map((files) => ['top.md', ...files]);
  fc.assert(
    fc.property(
      trees,
      fc.option(fc.constantFrom(...PROMPTS)),
      fc.shuffledSubarray(LAYERS),
      fc.constantFrom('\n', '\r\n'),
      (files, prompt, layers, end) => {
        const printed = PRINTERS[name](files, whole(files));
        const lines = prompt ? [`${prompt}list`, ...printed, prompt] : printed;
        const text = layers.reduce((inner, layer) => layer(inner), lines).join(end);
        const { paths, rejected } = parseListing(text);
        expect([whole(paths), rejected], text).toEqual([whole(files), []]);
      },
    ),
    seeded(60),
  );
});

test.each([
  [' Directory of C:\\p\n01/02/2026  09:00 AM    <DIR>          src', 'dir /s /b'],
  ['4.0K\t./src\n8.0K\t.', 'find . -type f'],
  ['build  debug.log  src', 'ls -1Ap'],
  ['.\nâ””â”€â”€ a', 'tree --charset ascii'],
  ['M a\n? b', 'hg status -A -n'],
  [' src/a.ts | 2 +-', 'git diff --name-only'],
  ['.\nsrc\na\n\n1 directory, 1 file', 'tree -aF'],
])('output that is not read is refused with the command to run (%#)', (text, command) =>
  expect(() => parseListing(text)).toThrow(`“${command}”`),
);

test.each([
  ['p/\n└── a', 'p/'],
  ['C:\\me\\p\\a', 'me/p/'],
  ['/home/p\n/home/p/a', 'home/p/'],
  ['p:\na', 'p/'],
])('a common root is named, and can be put back (%#)', (text, root) => {
  expect(parseListing(text)).toMatchObject({ root, paths: ['a'] });
  expect(parseListing(text, { keepsRoot: true }).paths).toEqual([`${root}a`]);
});

test('names that look like output are kept when read exactly, and when the tree is edited as a list', () => {
  const paths = ['$ ls', ' M a ', '├── b # c', '```', 'd\\e', '> f', 'g:', '...', '- h'];
  expect(parseListing(paths.join('\n'), { isExact: true }).paths).toEqual(paths);
  for (const isExact of [false, true])
    expect(parseListing(formatListing(paths), { isExact }).paths).toEqual(paths);
});

test.each([
  ['find', '.\n./.git\n./a\n./b\n./b/.git\n./b/c\n'],
  ['tree', '.\n├── .git\n├── a\n└── b\n    ├── .git\n    └── c\n'],
])('a .git that %s shows without its contents is not taken for a file', (_, text) => {
  expect(parseListing(text).paths.filter((path) => !isFolder(path))).toEqual(['a', 'b/c']);
});

test('text outside a code fence is named', () =>
  expect(parseListing('My files\n```\na\n```')).toMatchObject({ paths: ['a'], rejected: [{ line: 1 }] }));

test.each([
  ['a name indented under a file', 'a.ts\n  b.ts', ['a.ts']],
  ['a remark after git status', 'Untracked files:\n\ta\nWhy is it there?', ['a']],
])('%s is named, not read', (_, text, paths) => {
  const listing = parseListing(text);
  expect([listing.paths, listing.rejected.length]).toEqual([paths, 1]);
});

test.each([
  ['run.sh*', 'ls -F'],
  ['lib@', 'ls -F'],
  ['a.js (ignored)', 'remark'],
  ['Here are my files.', 'sentence'],
])('%s in a plain list is named, and in quotes it is a name', (line, reason) => {
  expect(parseListing(`b.txt\n${line}\n`)).toMatchObject({
    paths: ['b.txt'],
    rejected: [{ line: 2, reason: expect.stringContaining(reason) }],
  });
  expect(parseListing(formatListing(['b.txt', line])).paths).toEqual(['b.txt', line]);
});
