import { expect, test } from 'vitest';
import { parseScenario } from '../../workspace/format/parse';
import { readProject } from './project';

async function opened(files, paths = []) {
  const read = (path) => Promise.resolve(new TextEncoder().encode(files[path] ?? ''));
  const { scenario, found, warnings } = await readProject({
    title: 't',
    paths: [...Object.keys(files), ...paths],
    read,
  });
  const { builds, dockerfiles } = parseScenario(scenario).layout;
  return {
    builds: builds?.map(({ context, dockerfile }) => `${context || './'} ${dockerfile}`),
    dockerfiles,
    found,
    warnings,
    scenario,
  };
}
const copying = (sources) => `FROM x\nCOPY ${sources} /app/\n`;

test.each([
  ['Containerfile', '.', ['a'], './'],
  ['api/dockerfile', '.', ['api/a'], 'api/'],
  ['api/Dockerfile.prod', 'package.json', ['package.json', 'api/package.json'], 'api/'],
  ['api/Dockerfile', 'package.json lib', ['package.json', 'api/package.json', 'lib/a'], './'],
  ['api/Dockerfile', 'api/target/a.jar', ['api/pom.xml'], './'],
  ['docker/Dockerfile', '.', ['docker/start.sh', 'a'], './'],
  ['pack/docker/a/Dockerfile', '.', ['pack/deb/build.sh', 'main.go'], './'],
  ['api/docker/Dockerfile', '.', ['api/main.go', 'web/a.js'], 'api/'],
  ['docker/Dockerfile', 'start.sh', ['docker/start.sh', 'a'], 'docker/'],
  ['ci/web.Dockerfile', 'package.json src', ['web/package.json', 'web/src/a'], 'web/'],
  ['app/ci/Dockerfile', 'out', ['app/.dockerignore'], 'app/'],
])('%s that copies %s among %j is built from %s', async (file, sources, paths, context) => {
  expect((await opened({ [file]: copying(sources) }, paths)).builds).toEqual([`${context} ${file}`]);
});

test.each([
  { '.devcontainer/Dockerfile': copying('.'), '.devcontainer/compose.yaml': 'services: {a: {build: ..}}' },
  { 'src/dockerfile.py': 'from os import path\n' },
])('%j is no build', async (files) => {
  expect((await opened(files)).found).not.toContain('docker');
});

test('a build with Podman’s own rule file is not judged as Docker’s', async () => {
  const { builds, warnings } = await opened({ Containerfile: copying('.') }, ['.containerignore']);
  expect([builds, warnings]).toEqual([undefined, [expect.stringContaining('.containerignore')]]);
});

test('include and extends are followed, each from its own folder', async () => {
  const { builds, warnings } = await opened(
    {
      'compose.yaml': `include: [{path: [ops/a.yml, ops/b.yml], project_directory: api}]
services: {web: {extends: {file: web/base.yml, service: base}, build: {dockerfile: Other}}}`,
      'ops/a.yml': 'services: {api: {build: .}}',
      'ops/b.yml': 'services: {api: {build: {dockerfile: Other}}}',
      'web/base.yml': 'services: {base: {build: .}}',
    },
    ['api/Other', 'web/Other'],
  );
  expect([builds, warnings]).toEqual([['api/ api/Other', 'web/ web/Other'], []]);
});

test('each context has the sources of its own arguments, and no other argument is kept', async () => {
  const { dockerfiles, scenario } = await opened(
    {
      Dockerfile: 'FROM x\nARG APP=usual KEY\nCOPY $APP /\n',
      'compose.yaml': `services:
  a: {build: {args: [APP=a, KEY=SECRET], target: SECRET}}
  b: {extends: a, build: {args: {APP: b}}}
  c: {build: {context: c, dockerfile: ../Dockerfile, args: [APP]}}`,
    },
    ['c/a'],
  );
  expect(dockerfiles.map(({ context, sources }) => [context, ...sources.map(({ path }) => path)])).toEqual([
    ['', 'a', 'b'],
    ['c/', 'usual'],
  ]);
  expect(JSON.stringify(scenario)).not.toContain('SECRET');
});

test.each(['services: [', 'include: [SECRET.yml]', 'services: {a: {extends: a}}'])(
  '%j is a warning',
  async (text) => {
    const { scenario } = await opened({ 'compose.yaml': text });
    expect(scenario.layout.warnings.filter(({ isHint }) => !isHint)).toMatchObject([
      { message: expect.stringContaining('compose.yaml') },
    ]);
    expect(JSON.stringify(scenario)).not.toContain('SECRET');
  },
);

test('so is the limit on builds', async () => {
  const { builds, warnings } = await opened(
    {},
    Array.from({ length: 202 }, (_, i) => `s${i}/Dockerfile`),
  );
  expect([builds.length, warnings]).toEqual([200, [expect.stringMatching(/2 builds.*s200\/Dockerfile/)]]);
});
