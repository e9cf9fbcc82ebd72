// The tools that we are measured beside.
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ignore from 'ignore';
import { medianTime, timed } from './measure.js';

const isInstalled = (command) => spawnSync(command, ['--version']).status === 0;

/** `ignore` takes one file, so it gets the root's alone. */
export function timeIgnore({ files, paths }) {
  return timed(() => {
    const matcher = ignore({ ignorecase: false }).add(files['.gitignore'] ?? '');
    for (const path of paths) matcher.ignores(path);
  });
}

/** Writes the scenario to disk, and times git and ripgrep there if they are installed. */
export function timeOnDisk({ files, paths, options = {} }, scratch) {
  const [project, home] = [join(scratch, 'project'), join(scratch, 'home')];
  for (const [path, text] of [...paths.map((path) => [path, '']), ...Object.entries(files)]) {
    const target = path.startsWith('~/') ? join(home, path.slice(2)) : join(project, path);
    mkdirSync(path.endsWith('/') ? target : dirname(target), { recursive: true });
    if (!path.endsWith('/')) writeFileSync(target, text);
  }
  const run = (command, args, input) =>
    spawnSync(command, args, {
      cwd: project,
      input,
      env: { PATH: process.env.PATH, HOME: home },
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
  const results = {};
  if (isInstalled('git')) {
    run('git', ['init', '-q', '--template=']);
    run('git', ['config', 'core.ignoreCase', String(options.ignoreCase ?? false)]);
    run(
      'git',
      ['--literal-pathspecs', 'add', '-f', '--pathspec-from-file=-', '--pathspec-file-nul'],
      (options.tracked ?? []).join('\0'),
    );
    const names = paths.map((path) => path.replace(/\/$/, '')).join('\0');
    results.git = timed(
      () =>
        (results.ignoredByGit = new Set(
          run('git', ['check-ignore', '--stdin', '-z'], names).stdout.split('\0'),
        )),
    );
  }
  if (isInstalled('rg')) results.ripgrep = medianTime(3, () => run('rg', ['--files', '-j1']));
  return results;
}
