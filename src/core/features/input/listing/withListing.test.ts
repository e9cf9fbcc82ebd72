import { expect, test } from 'vitest';
import { parseListing } from './listing';
import { withListing } from './withListing';

const project = {
  version: 1,
  dialect: 'git',
  files: { '.gitignore': '.env\n' },
  paths: ['.env', 'docs', 'old.txt'],
  options: { tracked: ['.env', 'old.txt'] },
  expect: { 'old.txt': 'included' },
};

test('a listing replaces the tree, with what was said about paths that are gone', () => {
  const placed = withListing(project, parseListing(' M a.txt\n?? b.txt'), 'replace');
  expect(placed).toMatchObject({ files: project.files, paths: ['a.txt', 'b.txt'] });
  expect([placed.options.tracked, placed.expect]).toEqual([['a.txt'], {}]);
});

test('an added listing keeps the tree, and a file that turns out to hold paths becomes a folder', () =>
  expect(withListing(project, parseListing('docs/a.md\n.env'), 'add')).toEqual({
    ...project,
    paths: ['.env', 'old.txt', 'docs/a.md'],
  }));

test.each([
  ['Changes to be committed:\n\tdeleted:    .env', ['old.txt']],
  ['Changes not staged for commit:\n\tdeleted:    .env', ['.env', 'old.txt']],
  ['Unmerged paths:\n\tdeleted by us:   .env', ['.env', 'old.txt']],
  ['Changes to be committed:\n\trenamed:    old.txt -> new.txt', ['.env', 'new.txt']],
  ['Untracked files:\n\t.env', ['old.txt']],
  ['D  .env', ['old.txt']],
  ['D  .env\n?? .env', ['old.txt']],
  [' D .env', ['.env', 'old.txt']],
  ['DU .env', ['.env', 'old.txt']],
  ['R  old.txt -> new.txt', ['.env', 'new.txt']],
  ['C  old.txt -> new.txt', ['.env', 'old.txt', 'new.txt']],
  ['D\t.env\nR100\told.txt\tnew.txt', ['new.txt']],
  ['$ git diff --name-status\nD\t.env', ['.env', 'old.txt']],
])('after %j, git tracks %j', (text, tracked) =>
  expect(withListing(project, parseListing(text), 'add').options.tracked).toEqual(tracked),
);
