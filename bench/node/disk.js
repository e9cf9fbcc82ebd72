// The peers that need the project on disk.
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const isInstalled = (command) => spawnSync(command, ['--version']).status === 0;

/** Writes the scenario as a git repository, and gives a function for each tool that runs it there. */
export function onDisk({ files, paths, options = {} }, scratch) {
  const [project, home] = [join(scratch, 'project'), join(scratch, 'home')];
  for (const [path, text] of [...paths.map((path) => [path, '']), ...Object.entries(files)]) {
    const target = path.startsWith('~/') ? join(home, path.slice(2)) : join(project, path);
    mkdirSync(path.endsWith('/') ? target : dirname(target), { recursive: true });
    if (!path.endsWith('/')) writeFileSync(target, text);
  }
  function run(command, args, input) {
    const env = { PATH: process.env.PATH, HOME: home };
    const { status, stdout, stderr } = spawnSync(command, args, {
      cwd: project,
      input,
      env,
      maxBuffer: Infinity,
    });
    // Both tools exit with 1 when they have nothing to list.
    if (status !== 0 && status !== 1) throw new Error(`${command} failed: ${stderr}`);
    return stdout;
  }
  if (isInstalled('git')) {
    run('git', ['init', '-q', '--template=']);
    run('git', ['config', 'core.ignoreCase', String(options.ignoreCase ?? false)]);
    run(
      'git',
      ['--literal-pathspecs', 'add', '-f', '--pathspec-from-file=-', '--pathspec-file-nul'],
      (options.tracked ?? []).join('\0'),
    );
  }
  const names = paths.map((path) => path.replace(/\/$/, '')).join('\0');
  return {
    git: () => run('git', ['check-ignore', '--stdin', '-z'], names),
    rg: () => run('rg', ['--files', '-j1']),
  };
}
