import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CATALOG } from '../../../dialects/catalog';
import { importDialect } from '../../../dialects/load';
import { recognise } from './recognise';

const read = (file) => readFileSync(`test/${file}`, 'utf8');
const kindOf = (text, expectsPaths) => recognise(text, expectsPaths).kind;

test.each([
  ['compose', 'compose'],
  ['dockerfile', 'dockerfile'],
  ['other-ci', 'other'],
  ['package', 'config'],
  ['pull-request', 'diff'],
  ['rules-renamed', 'diff'],
  ['status-after-untracking', 'listing'],
  ['tree-one-level', 'listing'],
])('the sample %s is %s', (name, kind) => expect(kindOf(read(`pastes/${name}.txt`))).toBe(kind));

test('every recorded beginner’s mistake is rules', () => {
  const texts = read('mistakes.jsonl')
    .trim()
    .split('\n')
    .flatMap((line) => Object.entries(JSON.parse(line).files).filter(([name]) => name.endsWith('ignore')));
  expect(texts.length).toBeGreaterThan(20);
  expect(texts.filter(([, text]) => kindOf(text) !== 'rules')).toEqual([]);
});

test.each(CATALOG.map(({ id }) => id))('the example of %s passes the gate', async (id) => {
  const { files } = (await importDialect(id)).guide.example;
  const refused = Object.entries(files).filter(
    ([name, text]) =>
      !/config\.json$|where/.test(name) && !['rules', 'config', 'command'].includes(kindOf(text)),
  );
  expect(refused).toEqual([]);
});

test.each([
  'node_modules',
  '_',
  'My Documents',
  'my notes.txt',
  'node_modules, dist, .env',
  './dist\n./node_modules\n',
  '/dist\n/node_modules\n',
  'config/database.yml\nconfig/secrets.yml\n.env\n',
  'a/index.js\nc/index.exe\nb/Index.class\n',
  'node_modules\nREADME.md\nDockerfile\n.git\n',
  'Network Trash Folder\n.Trashes\nThumbs.db:encryptable\n~$*\n*.synctex(busy)\n',
  '<<<<<<< HEAD\n*.a\n*.b\n*.c\n*.d\n=======\n*.e\n*.f\n*.g\n*.h\n*.i\n>>>>>>> main\n',
  'syntax: regexp\n^out/(?!keep)\n\\.pyc$\n',
  '// notes\n(?d).DS_Store\n#include more.txt\n',
])('%j is rules', (text) => expect(kindOf(text)).toBe('rules'));

test.each([
  ['#!/bin/sh\n./a\n./b\n', 'a script'],
  ['DB_HOST=localhost\nDB_PASSWORD=hunter2\n', 'a settings file'],
  ['*.log\n*.tmp\n*.bak\ndist/\nAPI_KEY=abc\n', 'a settings file'],
  [
    `-----BEGIN PRIVATE KEY-----\n${'MIIEvQIBADANBgkqhkiG9w0BAQEFAASC/KcwggSjAgEAAoIBAQC7\n'.repeat(20)}`,
    'a key',
  ],
  ['hunter2', 'does not look like rules'],
  ['npm install\nnpm run build\n', 'does not look like rules'],
  ['* text=auto\n*.png binary\n', 'does not look like rules'],
  ['/docs/ @a/b\n*.js @c\n', 'does not look like rules'],
  ['Why is my file still shown by git?\nI have tried it all.\n', 'does not look like rules'],
  ['# only a remark\n', 'only comments'],
  ['jobs:\n  deploy:\n    steps:\n      - uses: someone/deploy@v2\n', 'a CI file'],
  ['services:\n  db:\n    image: postgres\n', 'a compose file'],
  ['{ "compilerOptions": {}, "files": ["a.ts"] }', 'JSON'],
  ['{ "image": "a", "features": { "java": { "version": "17" } } }', 'JSON'],
  ['module.exports = {\n  module: { rules: [] },\n};\n', 'source code'],
  ['from os import path\nprint(path)\n', 'source code'],
  ['4.0K\t./a\n8.0K\t./b\n', 'the output of du'],
])('%j is turned away', (text, words) =>
  expect(recognise(text)).toEqual({ kind: 'other', text, reason: expect.stringContaining(words) }),
);

test.each([
  '.\n./a\n./b\n',
  './src/b.js\n./README.md\n./src/a.js\n',
  '.gitignore\nlib/a.rb\nlib/b.rb\n',
  'README.md\nnode_modules\npackage.json\nsrc\n',
  '$ ls\nbuild\nnotes\n',
  'docs\ndocs/a\ndocs/b\n',
])('%j is a listing', (text) => expect(kindOf(text)).toBe('listing'));

test('every listing is one where paths are expected, and all but two bare rules elsewhere', () => {
  const names = readdirSync('test/listings').filter((name) => name.endsWith('.txt'));
  const missed = (expectsPaths) =>
    names.filter((name) => kindOf(read(`listings/${name}`), expectsPaths) !== 'listing');
  expect([missed(true), missed(false)]).toEqual([[], ['slash-list.txt']]);
});

test('a script whose lines end in a lone CR still gives its command', () =>
  expect(kindOf(read('pastes/deploy-script.txt').replaceAll('\n', '\r'), true)).toBe('command'));

test.each(['other-ci', 'compose', 'dockerfile', 'deploy-script'])(
  'the sample %s is no listing, even where paths are expected',
  (name) => expect(kindOf(read(`pastes/${name}.txt`), true)).not.toBe('listing'),
);

test('of a terminal session, only the printed files and the list of files are opened', () => {
  const session = `me@box:~/p$ npm -v\n11.0.0\nme@box:~/p$ cat package.json\n{"name":"a","files":["lib"]}
me@box:~/p$ cat .env\nTOKEN=PRIVATE\nme@box:~/p$ cat .npmignore\n*.map\nme@box:~/p$ tree\n.\n└── lib\n    └── a.map\n`;
  expect(recognise(session).parts).toMatchObject([
    { kind: 'listing', listing: { paths: ['lib/a.map'] } },
    { file: 'package.json', dialect: 'npm' },
    { file: '.npmignore', dialect: 'npm', text: '*.map\n' },
  ]);
});

test('a command and its output after some rules do not become rules', () =>
  expect(
    recognise('    a/\n    !a/b\n\n    $ git check-ignore -v a/b\n    .gitignore:1:a/    a/b\n'),
  ).toEqual({
    kind: 'rules',
    text: 'a/\n!a/b\n',
  }));

test.each(['*.log\n/dist # cat pictures\nout/\n', '*.log\n~$\nout/\n', '*.log\n$\nout/\n'])(
  'a rule that looks like a prompt cuts nothing from %j',
  (text) => expect(recognise(text).text).toBe(text),
);

test.each([
  '$ cat .gitignore\n*.log\n$ cat hosts.txt\nPRIVATE.example.com\nb.example.com\n',
  '$ cat hosts.txt\n./PRIVATE/a\n./b\n./a\n$ cat .gitignore\n*.log\n',
])('a printed file that no tool reads is not opened, whatever it looks like: %j', (session) =>
  expect(recognise(session)).toEqual({ kind: 'config', dialect: 'git', file: '.gitignore', text: '*.log\n' }),
);

test('a session that prints only such a file is turned away', () =>
  expect(kindOf('$ cat hosts.txt\na.example.com\nb.example.com\nc.example.com\n')).toBe('other'));
