import { expect, test } from 'vitest';
import { inPowerShell, shellWord } from './shell';

test.each([
  ['a.log', undefined],
  ['a b $(c) `d` | e', undefined],
  ['a@2x.png', undefined],
  ["it's $(a)", "'it''s $(a)'"],
  ["''", "''''''"],
  ["a\\'b", "'a\\''b'"],
  ['it’s; a', "'it’’s; a'"],
  ['@types', "'@types'"],
  ['a,', "'a,'"],
  ['-a.log', "'-a.log'"],
])('PowerShell needs the name %j as %j', (name, word) => {
  expect(inPowerShell(`git add -f -- ${shellWord(name)}`)).toBe(word && `git add -f -- ${word}`);
});

test('commands in a row are parted as every PowerShell allows', () => {
  expect(inPowerShell("hg add 'a && b' && hg add c")).toBe("hg add 'a && b'; hg add c");
});

test('a rename has its own command in PowerShell, and a pipeline has none', () => {
  expect(inPowerShell('mv -i -- gitignore .gitignore')).toBe('Move-Item -LiteralPath gitignore .gitignore');
  expect(inPowerShell('rg --files @a | LC_ALL=C sort')).toBeUndefined();
});
