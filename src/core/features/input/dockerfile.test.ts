import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { takes } from '../../dialects/docker/sources';
import { parseScenario } from '../../workspace/format/parse';
import { copySources } from './dockerfile';
import { readProject } from './project';

test.each([
  ['COPY . .', ['']],
  ['copy --chown=a:b --link package*.json ./src/ /app/', ['package*.json', 'src']],
  ['COPY --chmod=755 ["my file", "../b", "/app/"]', ['my file', 'b']],
  ['COPY a \\\r\n  # why\r\n\r\n  b /app/', ['a', 'b']],
  ['COPY --from=build /out /out\nONBUILD COPY a b\n# COPY a b', []],
  ['ADD https://u:p@host/a.tgz git@host:a.git a.tgz /', ['a.tgz']],
  ['RUN <<-"EOF" bash\nCOPY no no\n\tEOF\nCOPY <<A <<B /etc/\nA\nCOPY no no\nB\nCOPY yes /', ['yes']],
  ['RUN echo "a <<b" $((1<<2))\nCOPY yes /', ['yes']],
  ['ARG JAR=target/*.jar\nENV DIR web\nCOPY ${JAR} $DIR/a ${NO:-b} /', ['target/*.jar', 'web/a', 'b']],
  ['ARG ARCH\nCOPY bin/$ARCH/app ${A%.x} $ARCH/../a /', [undefined, undefined, undefined]],
  ['ENV A=a\nFROM first\nCOPY $A /\nFROM other\nCOPY --from=1 a a\nCOPY $A /', ['a', undefined]],
  [
    'RUN --mount=type=cache,target=/c --mount=type=bind,source=uv.lock,target=x --mount=from=a,target=b uv',
    ['uv.lock'],
  ],
])('%j takes %j', (text, paths) => {
  expect(copySources(`FROM node AS first\n${text}\n`).map(({ path }) => path)).toEqual(paths);
});

test('a header of “# ====” lines is read at once, however long', () => {
  const text = readFileSync('test/slow-header.Dockerfile', 'utf8');
  expect(copySources(text)).toEqual([{ line: 8, path: '' }]);
  expect(copySources(`# ${'='.repeat(77)}\n`.repeat(1000) + text)).toEqual([{ line: 1008, path: '' }]);
});

test('a directive changes the escape, and an ARG above FROM counts once it is named again', () => {
  expect(copySources('# escape=`\nARG A=bin\nFROM x\nARG A\nCOPY $A\\app `\n C:\\app\\\nCOPY b .')).toEqual([
    { line: 5, path: 'bin/app' },
    { line: 7, path: 'b' },
  ]);
});

test.each([
  ['', 'a/b', true],
  ['src', 'src/a/b.js', true],
  ['src', 'src2/a', false],
  ['*.json', 'web/a.json', false],
  ['*/*.cs?roj', 'Api/a.b.csproj', true],
  ['a/*', 'a/', false],
  ['yarn.loc[j-l]', 'yarn.lock', true],
  ['[^a]*', 'ab', false],
])('the source %j takes %j: %j', (path, file, isTaken) => {
  expect(takes({ line: 1, path }, file)).toBe(isTaken);
});

test('of a Dockerfile, a scenario holds only the paths', async () => {
  const text =
    'FROM SECRET/base\nARG URL=https://SECRET@host\nENV KEY=SECRET\nADD $URL/a $NO/?SECRET /\nCOPY app /SECRET\n';
  const read = () => Promise.resolve(new TextEncoder().encode(text));
  const { scenario } = await readProject({ title: 't', paths: ['Dockerfile'], read });
  expect(JSON.stringify(scenario)).not.toContain('SECRET');
  expect(parseScenario(scenario).layout?.dockerfiles).toEqual([
    { file: 'Dockerfile', sources: [{ line: 4 }, { line: 5, path: 'app' }] },
  ]);
});

test.each([
  'RUN cat << EOF > /a\nCOPY no no\nEOF',
  'RUN cat<<EOF>/a\nCOPY no no\nEOF',
  "RUN cat <<- 'THE END'\nCOPY no no\n\tTHE END",
  'RUN cat <<\\EOF\n\tEOF\nCOPY no no\nEOF',
  'COPY << EOF /a\nCOPY no no\nEOF',
  'RUN echo $((1 << 2)) && cat <<<END',
])('%j takes nothing, and hides nothing', (text) => {
  expect(copySources(`FROM x\n${text}\nCOPY yes /`).map(({ path }) => path)).toEqual(['yes']);
});

const STAGES = `ARG KIND=base
FROM x AS base
COPY a /
FROM x AS tools
COPY b /
FROM base AS test
COPY c /
FROM x
COPY d /
FROM $KIND
ARG LAST=e
RUN --mount=from=tools,target=/t make
COPY --from=3 /d /
COPY $LAST /`;

test.each([
  [{}, 'a (b) (d) e'],
  [{ target: 'Test' }, 'a c'],
  [{ target: '$STAGE' }, 'a (b) (c) (d) e'],
  [{ args: new Map(Object.entries({ KIND: 'test', LAST: 'f' })) }, 'a (b) c (d) f'],
])('with %j, the stages take %s', (settings, taken) => {
  const shown = copySources(STAGES, settings).map(({ path, isInEarlierStage }) =>
    isInEarlierStage ? `(${path})` : path,
  );
  expect(shown.join(' ')).toBe(taken);
});

test.each([
  ['--exclude=.env .', '.env', false],
  ['--exclude=.env .', 'api/.env', true],
  ['--exclude=.env api', 'api/.env', false],
  ['--exclude=**/*.pem .', 'a/b/c.pem', false],
  ['--exclude=keys/ .', 'keys/a.pem', false],
  ['--exclude=*.pem --exclude=!a.pem .', 'a.pem', true],
])('COPY %s takes %s: %j', (words, file, isTaken) => {
  expect(takes(copySources(`FROM x\nCOPY ${words} /`)[0], file)).toBe(isTaken);
});
