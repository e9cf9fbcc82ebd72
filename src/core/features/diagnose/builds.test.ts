import { describe, expect, test } from 'vitest';
import { diagnose, edited } from '../../../../test/support/scenarios';
import { summarising } from '../../../worker/summary';
import { evaluate } from '../..';
import { findDialect } from '../../dialects/registry';
import { finish } from '../../engine/runtime/task';
import { parseScenario } from '../../workspace/format/parse';
import { Workspace } from '../../workspace/workspace';
import { readProject } from '../input/project';
import { fixingAll } from '../fixes/fixAll';

async function opened(dialect, files, paths = [], options = undefined) {
  const read = (path) => Promise.resolve(new TextEncoder().encode(files[path] ?? ''));
  const folder = { title: 't', dialect, options, paths: [...Object.keys(files), ...paths], read };
  return parseScenario((await readProject(folder)).scenario);
}
const warningsOf = (scenario) => diagnose(scenario).filter(({ severity }) => severity !== 'hint');
const said = (scenario) => warningsOf(scenario).map(({ code, file }) => `${code} ${file}`);
const workspaceOf = (scenario) => new Workspace(scenario, findDialect(scenario.dialect));
const fixed = (scenario) => edited(scenario, finish(fixingAll(workspaceOf(scenario))).files);
const ignoredAmong = (scenario, paths) => paths.filter((path) => evaluate(scenario).verdict(path).ignored);
const copying = (source, rules, paths) =>
  opened('docker', { Dockerfile: `FROM x\nCOPY ${source} /app/\n`, '.dockerignore': rules }, paths);

describe('a source of COPY', () => {
  test.each([
    ['target/a.jar', 'target\n', ['target/a.jar', 'target/b.class'], 'target\n!target/a.jar\n'],
    ['target/*.jar', 'target\n*.md\n', ['target/a.jar'], 'target\n!target/*.jar\n*.md\n'],
    ['target/*.jar', 'target\n', [], 'target\n!target/*.jar\n'],
    ['dist', 'dist\ntmp\n', ['dist/a.js', 'dist/b/c.js'], 'tmp\n'],
    ['README.md', '*.md\n', ['README.md', 'B.md'], '*.md\n!README.md\n'],
  ])('%s under %j is brought back', async (source, rules, paths, mended) => {
    const scenario = await copying(source, rules, paths);
    expect(said(scenario)).toEqual(['needed-file .dockerignore']);
    expect(fixed(scenario).files['.dockerignore']).toBe(mended);
  });

  test.each([
    ['.', '*\n', ['a']],
    ['src', 'src/*.md\n', ['src/a.md', 'src/a.js']],
    ['package*.json', 'package-lock.json\n', ['package.json', 'package-lock.json']],
    ['yarn.lock*', 'yarn.lock\n', ['yarn.lock']],
    ['target/lib/ target/*.jar', '*\n!target/lib/*\n!target/*-runner.jar\n', []],
    ['--from=build dist', 'dist\n', ['dist/a.js']],
  ])('%s under %j is no mistake', async (source, rules, paths) => {
    expect(said(await copying(source, rules, paths))).toEqual([]);
  });

  test('no fix sends a secret', async () => {
    expect(warningsOf(await copying('.env', '.env\n', ['.env']))).toMatchObject([
      { code: 'needed-file', fix: undefined, wants: undefined },
    ]);
  });
});

describe('an entry point of a package', () => {
  const BUILT = ['dist/a.js', 'dist/a.d.ts', 'dist/b.js'];
  const packing = (fields, paths = BUILT) =>
    opened(
      'npm',
      { 'package.json': JSON.stringify({ name: 'a', version: '1.0.0', ...fields }), '.gitignore': 'dist\n' },
      paths,
    );

  test.each([
    { main: './dist/a.js' },
    { main: 'dist/a', files: ['lib'] },
    { types: 'dist/a.d.ts' },
    {
      exports: {
        '.': [{ import: { types: './dist/a.d.ts', default: './dist/a.js' } }],
        './b': './dist/b.js',
      },
    },
    { exports: { './*': './dist/*.js' } },
    { exports: './dist/a.js', files: ['lib'] },
  ])('%j is one warning, whose fix packs the folder', async (fields) => {
    const scenario = await packing(fields);
    expect(said(scenario)).toEqual(['needed-file package.json']);
    expect(ignoredAmong(fixed(scenario), BUILT)).toEqual([]);
    expect(fixed(scenario).files['.gitignore']).toBe('dist\n');
  });

  test.each([
    { main: 'dist/a.js', bin: './dist/b.js' },
    { exports: './dist/a.js', private: true },
    { exports: './dist/a.js', files: ['dist'] },
    { exports: { source: './dist/a.js', './x': null } },
    { types: 'dist/a.d.ts', publishConfig: { types: 'a.d.ts' } },
  ])('%j is no mistake, built or not', async (fields) => {
    for (const paths of [BUILT, []]) expect(said(await packing(fields, paths))).toEqual([]);
  });

  test('it is missed before it is built', async () => {
    expect(said(await packing({ exports: './dist/a.js' }, []))).toEqual(['needed-file package.json']);
  });
});

describe('a name in a .dockerignore', () => {
  const building = (rules, inGit, paths, source = '.') =>
    opened(
      'docker',
      { Dockerfile: `FROM x\nCOPY ${source} /a\n`, '.dockerignore': rules, '.gitignore': inGit },
      paths,
    );

  test.each([
    ['node_modules\n', '', ['web/node_modules/a/b.js'], '**/node_modules\n'],
    ['obj/\r\n*.log\r\n', 'obj/\n*.log\n', ['a/obj/x', 'b/c.log'], '**/obj/\r\n**/*.log\r\n'],
    ['*.pyc\n', '__pycache__\n', ['a/__pycache__/b.pyc'], '**/*.pyc\n'],
    ['bin\n', '/Api/bin\n', ['Api/bin/a.dll', 'tools/bin/run.sh'], 'bin\nApi/bin\n'],
  ])('%j misses litter further down', async (rules, inGit, paths, mended) => {
    const scenario = await building(rules, inGit, paths);
    expect(said(scenario)).toContain('top-only-rule .dockerignore');
    expect(fixed(scenario).files['.dockerignore']).toBe(mended);
  });

  test.each([
    ['docs\n*.md\n', '', ['src/docs/a.md'], '.'],
    ['/node_modules\n', '', ['web/node_modules/a'], '.'],
    ['node_modules\n!web/node_modules\n', '', ['web/node_modules/a'], '.'],
    ['obj\n**/obj/*\n', 'obj\n', ['a/obj/x'], '.'],
    ['dist\n', 'dist\n', ['web/dist/a.js'], 'web/dist'],
    ['dist\n', 'dist\n', ['node_modules/a/dist/a.js'], '.'],
  ])('%j may well be meant for the top', async (rules, inGit, paths, source) => {
    expect(said(await building(rules, inGit, paths, source))).not.toContain('top-only-rule .dockerignore');
  });
});

describe('a compose file', () => {
  const SERVICES = {
    'compose.yaml': `x-base: &base {build: {context: "\${DIR:-./apps/api}", args: {KEY: SECRET}}}
services:
  SECRET: {<<: *base, environment: [KEY=SECRET]}
  web: {build: web/}
  db: {image: SECRET}
  remote: {build: "https://SECRET@host/a.git"}
  gone: {build: {context: SECRET, dockerfile: ../web/Dockerfile}}
`,
    '.gitignore': '.env\n',
    'apps/api/Dockerfile': 'FROM x\nCOPY . /\n',
    'apps/api/.dockerignore': '.env\n',
    'web/Dockerfile': 'FROM x\nCOPY dist /\n',
    'web/.dockerignore': '.env\n',
  };
  const PATHS = ['.env', 'apps/api/.env', 'apps/api/a.py', 'web/.env', 'web/dist/a.js'];
  const composed = (files = {}, options = undefined) =>
    opened('docker', { ...SERVICES, ...files }, PATHS, options);
  const linesOf = (scenario) =>
    finish(summarising(workspaceOf(scenario), [findDialect('docker')])).map(
      ({ label, included, ignored, leaks }) => [label, included, ignored, leaks?.paths],
    );

  test('gives each context its own rules and its own line, and nothing else of it is kept', async () => {
    const scenario = await composed();
    expect(JSON.stringify(scenario)).not.toContain('SECRET');
    expect(said(scenario)).toEqual([]);
    expect(ignoredAmong(scenario, PATHS)).toEqual(['.env', 'apps/api/.env', 'web/.env']);
    expect(linesOf(scenario)).toEqual([
      ['apps/api/', 3, 1, undefined],
      ['web/', 3, 1, undefined],
    ]);
  });

  test('a fix goes in the context’s own file, with paths from there', async () => {
    const files = { ...SERVICES, 'web/.dockerignore': '.env\ndist\n' };
    delete files['apps/api/.dockerignore'];
    const scenario = await opened('docker', files, PATHS);
    expect(said(scenario)).toEqual(['leak apps/api/.env', 'needed-file web/.dockerignore']);
    expect(said(fixed(scenario))).toEqual([]);
    expect(fixed(scenario).files['web/.dockerignore']).toBe('.env\n');
    expect(ignoredAmong(fixed(scenario), PATHS)).toEqual(['.env', 'apps/api/.env', 'web/.env']);
  });

  test('a build inside another’s context is checked too, unless one is chosen', async () => {
    const files = {
      Dockerfile: 'FROM x\n',
      '.dockerignore': '**/.env\n',
      'web/.dockerignore': '.env\ndist\n',
    };
    expect(said(await composed(files))).toEqual(['needed-file web/.dockerignore']);
    expect(said(await composed(files, { dockerfile: 'Dockerfile' }))).toEqual([]);
  });

  test('a secret is held against the Dockerfile of its own context', async () => {
    const leak = diagnose(await composed({ 'web/.dockerignore': '' })).find(({ code }) => code === 'leak');
    expect(leak.message).toContain('web/Dockerfile does not copy it');
  });

  test('a secret is a warning if any build of its context copies it', async () => {
    const scenario = await composed({
      'compose.dev.yml': 'services: {web: {build: {dockerfile: Dockerfile.dev}}}',
      'web/Dockerfile.dev': 'FROM x\nCOPY . /\n',
      'web/.dockerignore': '',
    });
    expect(diagnose(scenario).filter(({ code }) => code === 'leak')).toMatchObject([
      { file: 'web/.env', severity: 'warning' },
    ]);
  });

  test('a .dockerignore beside it is read by no build', async () => {
    expect(said(await composed({ '.dockerignore': '.env\n' }))).toEqual(['unread-file .dockerignore']);
  });

  test.each(['services: [SECRET', 'services: {a: {build: $SECRET}}', 'services: {a: {build: apps}}'])(
    'says that it cannot follow %s',
    async (text) => {
      const scenario = await composed({ 'compose.more.yml': text });
      expect(warningsOf(scenario)).toMatchObject([
        { code: 'not-modelled', message: expect.stringContaining('compose.more.yml') },
      ]);
      expect(JSON.stringify(scenario)).not.toContain('SECRET');
    },
  );

  test('an override keeps the context, and a broken file is passed over', async () => {
    const scenario = await composed({
      'compose.dev.yml': 'services:\n  web:\n    build:\n      dockerfile: Dockerfile.dev\n',
      'compose.bad.yml': 'services: [',
      'web/Dockerfile.dev': 'FROM x\n',
    });
    expect(linesOf(scenario).map(([label]) => label)).toEqual([
      'apps/api/',
      'web/ with Dockerfile',
      'web/ with Dockerfile.dev',
    ]);
  });
});

test('a typed list of folders, with nothing in them, still shows what makes the context big', () => {
  const paths = ['.git/', 'web/node_modules/', 'web/src/', 'api/.venv/', 'api/.venv/x/.git/', '.next/'];
  const { diagnostics } = evaluate({
    version: 1,
    dialect: 'docker',
    files: { '.dockerignore': 'node_modules\n.next\n' },
    paths,
  });
  const told = diagnostics.filter(({ message }) => message.startsWith('Docker'));
  expect(told.map(({ code, message }) => `${code} ${/“(.*?)”/.exec(message)[1]}`).sort()).toEqual([
    'large-folder .git/',
    'large-folder api/.venv/',
    'top-only-rule web/node_modules/',
  ]);
});

test('Summary names a needed file that is not built yet, and a leak only once', async () => {
  const files = {
    '.dockerignore': 'target\n.env\n',
    '.gitignore': '.env\n',
    Dockerfile: 'FROM a\nCOPY target/app.jar /\nCOPY . .\n',
  };
  const docker = findDialect('docker');
  const scenario = await opened('docker', files, ['web/.env']);
  const [{ mistakes, leaks }] = finish(summarising(new Workspace(scenario, docker), [docker]));
  expect(mistakes.map(({ message }) => message)).toEqual([expect.stringContaining('target/app.jar')]);
  expect(leaks.paths).toEqual(['web/.env']);
});
