// Asks git what a change consists of.
import { execFileSync, spawnSync } from 'node:child_process';

const git = (folder, ...args) => execFileSync('git', args, { cwd: folder, encoding: 'utf8' });
const names = (output) => output.split('\0').filter(Boolean);

function mainBranch(folder) {
  const exists = (name) => spawnSync('git', ['rev-parse', '--verify', name], { cwd: folder }).status === 0;
  return ['origin/main', 'main'].find(exists) ?? 'HEAD';
}

/**
 * `changed` is every file that was committed, staged, edited, added or deleted since the branch left `base`.
 * `partlyStaged` would be committed with other contents than those on disk, which are the ones that get checked.
 */
export function changesIn(folder, base = mainBranch(folder)) {
  const diff = (...args) => names(git(folder, 'diff', '--name-only', '--no-renames', '-z', ...args));
  const untracked = names(git(folder, 'ls-files', '--others', '--exclude-standard', '-z'));
  const [staged, unstaged] = [diff('--cached'), [...diff(), ...untracked]];
  return {
    changed: [...new Set([...diff(`${base}...HEAD`), ...staged, ...unstaged])].sort(),
    partlyStaged: staged.filter((file) => unstaged.includes(file)),
  };
}
