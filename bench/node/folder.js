// A real folder, with and without the files that git ignores.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { atMost, count, heading, interleaved, median, row, spread, timed } from '../measure.js';

export const OWN_FILES = 580;
export const IGNORED_FILES = 100_000;
export const CLI = resolve('dist/lib/cli.js');

export function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, maxBuffer: Infinity });
  if (status !== 0) throw new Error(`${command} failed: ${stderr}`);
  return stdout;
}

function writeProject(top, ignored) {
  function write(path, text = '') {
    mkdirSync(dirname(join(top, path)), { recursive: true });
    writeFileSync(join(top, path), text);
  }
  write('.gitignore', 'node_modules/\ndist/\n*.log\n');
  write('package.json', '{ "name": "shop", "version": "1.0.0" }');
  write('src/a.ts');
  for (let i = 3; i < OWN_FILES; i++) write(`src/part${Math.floor(i / 10)}/file${i}.ts`);
  for (let i = 0; i < ignored; i++) {
    const inside = i % 100 === 0 ? 'package.json' : `lib/part${Math.floor(i / 10) % 10}/file${i}.js`;
    write(`node_modules/package${Math.floor(i / 100)}/${inside}`);
  }
  run(top, 'git', 'init', '-q');
  run(top, 'git', 'add', '.');
}

/** Writes both on first use. */
export function projectsIn(scratch) {
  const [bare, installed] = [join(scratch, 'bare'), join(scratch, 'installed')];
  if (!existsSync(bare)) {
    writeProject(bare, 0);
    writeProject(installed, IGNORED_FILES);
  }
  return { bare, installed };
}

/** Does the work with a Dockerfile in each project. */
export async function withDocker(folders, work) {
  const files = {
    Dockerfile: 'FROM node\nCOPY . /app\n',
    '.dockerignore': 'node_modules\n.git\n*.md\n!README.md\n',
  };
  const places = folders.flatMap((top) =>
    Object.entries(files).map(([name, text]) => [join(top, name), text]),
  );
  for (const [place, text] of places) writeFileSync(place, text);
  try {
    await work();
  } finally {
    for (const [place] of places) rmSync(place);
  }
}

export async function measureEveryTool({ scratch, runs }) {
  heading(`Every tool on ${OWN_FILES} files, with ${count(IGNORED_FILES)} more in node_modules`);
  const { bare, installed } = projectsIn(scratch);
  const node =
    (folder, ...args) =>
    () =>
      timed(() => run(folder, process.execPath, ...args));
  function compare(names, jobs, limit) {
    const { base, ours } = interleaved(runs, { base: jobs[0], ours: jobs[1] });
    row(names[0], spread(base));
    row(names[1], spread(ours), ...atMost(median(ours) / median(base), limit));
  }
  const sideBySide = (args, limit) =>
    compare(
      [`${args}, without them`, '  with them'],
      [bare, installed].map((folder) => node(folder, CLI, ...args.split(' '))),
      limit,
    );
  compare(
    ['An empty Node', 'why under git'],
    [node(bare, '-e', ''), node(installed, CLI, 'why', 'src/a.ts')],
    2.5,
  );
  await withDocker([bare, installed], () => {
    sideBySide('why src/a.ts --dialect docker', 1.5);
    sideBySide('why src/a.ts --dialect npm', 1.5);
    sideBySide('check . --all-tools --problems', 2);
  });
}

export function measureFolder({ scratch, runs }) {
  heading(`The command line on ${OWN_FILES} files, with ${count(IGNORED_FILES)} more in node_modules`);
  const { bare, installed } = projectsIn(scratch);
  const cli = (folder, ...args) => run(folder, process.execPath, CLI, ...args);
  if (!cli(bare, 'why', 'src/a.ts').equals(cli(installed, 'why', 'src/a.ts')))
    throw new Error('why gives another answer with the ignored files.');
  const times = interleaved(runs, {
    bare: () => timed(() => cli(bare, 'why', 'src/a.ts')),
    why: () => timed(() => cli(installed, 'why', 'src/a.ts')),
    git: () => timed(() => run(installed, 'git', 'status', '--ignored', '-uall')),
    check: () => timed(() => cli(installed, 'check', '.', '--problems')),
    start: () => timed(() => cli(bare, 'check', '.', '--problems')),
  });
  row('why, without them', spread(times.bare));
  row('why, with them', spread(times.why), ...atMost(median(times.why) / median(times.bare), 1.5));
  row('git status --ignored -uall', spread(times.git));
  row('check --problems', spread(times.check), ...atMost(median(times.check) / median(times.git), 2));
  row('  the same without them', spread(times.start));
}
