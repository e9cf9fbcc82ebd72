import { expect, test } from 'vitest';
import { evaluate } from '../..';
import { finish } from '../../engine/runtime/task';
import { pathsForEveryRule } from './madeUpTree';
import { scenarioOf, workspaceOf } from '../../../../test/support/scenarios';

function madeUp(dialect, text, rest = {}) {
  const scenario = scenarioOf(dialect, text, [], rest);
  const paths = finish(pathsForEveryRule(workspaceOf(scenario)));
  const { verdict } = evaluate({ ...scenario, paths });
  return { paths, verdict, included: paths.filter((path) => !verdict(path).ignored) };
}

test('a tree can be built in which every line decides something', () => {
  const { paths, verdict } = madeUp('git', '*.log\n!keep.log\nbuild/\nout/\n/out\ndoc/**/*.pdf\n[Tt]mp\n');
  expect(new Set(paths.flatMap((path) => verdict(path).rule?.line ?? []))).toEqual(
    new Set([1, 2, 3, 4, 5, 6, 7]),
  );
});

test('a name is a folder with contents, unless it is a file’s', () => {
  const { paths } = madeUp('git', 'node_modules\n.idea\n[Oo]bj\n.env\nLICENSE\nMakefile\n*~\n');
  expect(paths).toEqual(
    expect.arrayContaining([
      'node_modules/react/index.js',
      '.idea/workspace.xml',
      'Obj/main.o',
      '.env',
      'LICENSE',
      'Makefile',
    ]),
  );
});

test('a known file is a file, and a folder holds what belongs in such a project', () => {
  expect(madeUp('git', '__pycache__/\n.coverage\nbuild/\n.hypothesis/\n').paths).toEqual(
    expect.arrayContaining([
      '__pycache__/main.cpython-312.pyc',
      '.coverage',
      'build/data.bin',
      '.hypothesis/data.json',
      'src/app.py',
    ]),
  );
});

test('a name with a dot is a file where the other folders have their slash', () => {
  expect(madeUp('git', 'a/\nb/\nc/\nd/\ne/\n.rspec\n.idea\n').paths).toEqual(
    expect.arrayContaining(['.rspec', '.idea/workspace.xml']),
  );
});

test('no installed packages are made up for git to add', () => {
  expect(madeUp('git', '/node_modules\n').included).toEqual(['README.md', 'src/app.js']);
});

test('the tree shows that an include alone leaves nothing out, and that rclone’s name misses the folder', () => {
  const rsync = madeUp('rsync', "rsync -a --include='*.jpg' --exclude=node_modules ./ out/");
  expect(rsync.included).toContain('README.md');
  expect(rsync.paths).toContain('node_modules/logo.jpg');
  expect(madeUp('rclone', 'rclone sync . far: --exclude node_modules').included).toContain(
    'node_modules/react/index.js',
  );
});

test('a name does not come again in other letters', () => {
  expect(
    madeUp('npm', { 'package.json': '{ "name": "a", "version": "1.0.0", "files": ["lib"] }' }).paths,
  ).not.toContain('LIB');
});

test('a rule that an edit removed has its path too', () => {
  expect(madeUp('git', '*.log\n', { before: { files: { '.gitignore': '.env\n' } } }).included).toContain(
    '.env',
  );
});

test('a broken rule gets the path that it was meant for, and is seen to miss it', () => {
  const { paths, included } = madeUp('git', './dist\n*.log # debug logs\nconfig\\local.json\n');
  expect(included).toEqual(expect.arrayContaining(['dist/index.js', 'debug.log', 'config/local.json']));
  expect(included).toEqual(paths);
});

test('git’s tree shows Docker’s commonest mistake too, and invents no secret for a broken rule', () => {
  const rules = 'node_modules\nconfig\\secrets.json\n';
  const { paths } = madeUp('git', rules);
  expect(paths.filter((path) => path.includes('secrets'))).toEqual(['config/secrets.json']);
  const { diagnostics } = evaluate(scenarioOf('docker', { '.gitignore': rules }, paths, { rulesOf: 'git' }));
  expect(diagnostics.map(({ code }) => code)).toContain('top-only-rule');
});

test('a name with a slash after it is a folder, also where the tool drops the slash', () =>
  expect(madeUp('docker', 'node_modules/\n').paths).toContain('node_modules/react/index.js'));
