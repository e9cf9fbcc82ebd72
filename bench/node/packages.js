// A monorepo, with ten times the packages.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { atMost, heading, interleaved, median, row, spread, timed } from '../measure.js';
import { CLI, run } from './folder.js';

const FILES_EACH = 20;

function writeMonorepo(top, packages) {
  function write(path, text = '') {
    mkdirSync(dirname(join(top, path)), { recursive: true });
    writeFileSync(join(top, path), text);
  }
  write('.gitignore', 'node_modules/\ndist/\n*.log\n');
  write('package.json', '{ "private": true, "workspaces": ["packages/*"] }');
  for (let i = 0; i < packages; i++) {
    write(`packages/p${i}/package.json`, `{ "name": "p${i}", "version": "1.0.0", "files": ["src"] }`);
    for (let file = 1; file < FILES_EACH; file++) write(`packages/p${i}/src/file${file}.js`);
  }
  run(top, 'git', 'init', '-q');
  run(top, 'git', 'add', '.');
}

export function measurePackages({ scratch, runs }) {
  heading(`check --all-tools --problems on a workspace whose packages have ${FILES_EACH} files each`);
  function job(packages) {
    const top = join(scratch, `monorepo-${packages}`);
    writeMonorepo(top, packages);
    return () => timed(() => run(top, process.execPath, CLI, 'check', '.', '--all-tools', '--problems'));
  }
  const { few, many } = interleaved(runs, { few: job(50), many: job(500) });
  row('50 packages', spread(few));
  row('500 packages', spread(many), ...atMost(median(many) / median(few), 10));
}
