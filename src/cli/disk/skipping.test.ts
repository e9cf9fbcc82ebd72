// Skipping the folders that a tool never goes into, judged by reading them all.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { builtBy } from '../../../test/support/shellFolder';
import { check, problemsOnly } from '../check';
import { parseOptions } from '../options';
import { withWatchdog } from '../watchdog';
import { why, withPath } from '../why';
import { loadFolder } from './folder';

const RECORDED = ['folders', 'advice']
  .flatMap((name) => readFileSync(`test/${name}.jsonl`, 'utf8').trim().split('\n'))
  .map((line) => JSON.parse(line));

const PROJECT = `git init -q; printf 'deps/\\nout/\\n*.log\\n' > .gitignore
  mkdir -p src/cache/x deps/a/lib deps/b/empty deps/clone/in out/kept out/web
  echo cache > src/.gitignore; printf '*\\n!main.js\\n' > out/web/.gitignore; ln -s ../a deps/b/link
  touch src/a.ts src/cache/x/1 deps/a/lib/1.js deps/a/lib/2.js deps/a/lib/3.log deps/clone/in/c deps/clone/in/d
  touch out/kept/k.js out/kept/l.js out/web/main.js "deps/a/lib/z$(printf '\\377')"
  git add -f out/kept/k.js; git init -q deps/clone`;

const INSTALLED = `git init -q; echo node_modules > .gitignore; mkdir -p src node_modules/a/lib node_modules/b/lib
  touch src/a.ts .env node_modules/a/lib/1.js node_modules/b/lib/1.js node_modules/b/lib/2.js node_modules/b/lib/3.js
  echo '{"name":"p","version":"1.0.0","files":["src"]}' > package.json; printf 'FROM scratch\\nCOPY . /\\n' > Dockerfile`;

const OWN = [
  {
    id: 'git',
    build: PROJECT,
    asked: ['src/a.ts', 'deps/a/lib/1.js', 'out', 'deps/clone/in/c'],
    skips: true,
  },
  {
    id: 'a Dockerfile that copies from an ignored folder',
    dialect: 'docker',
    build: `mkdir -p out/a deps/b; touch out/a/app.jar deps/b/c x; printf 'out\\ndeps\\n' > .dockerignore
      printf 'FROM scratch\\nCOPY out/*/app.jar /\\n' > Dockerfile`,
    asked: ['x'],
  },
  ...[
    ['docker', 'node_modules\\n*.md\\n!README.md', true],
    ['docker', '*\\n!src', true],
    ['docker', 'node_modules\\n!node_modules/a/lib/1.js', true],
    ['docker', 'node_modules\\n!**/1.js', false],
    ['npm', 'node_modules', true],
  ].map(([dialect, rules, skips]) => ({
    id: `${dialect} with installed packages and ${rules}`,
    dialect,
    build: `${INSTALLED}; printf '${rules}\\n' > .dockerignore`,
    asked: ['src/a.ts', 'node_modules/a/lib/1.js'],
    skips,
  })),
  {
    id: 'a bundled package',
    dialect: 'npm',
    build: `mkdir -p node_modules/a node_modules/b; touch node_modules/b/b.js
      echo '{"name":"p","version":"1.0.0","dependencies":{"a":"1"},"bundleDependencies":["a"]}' > package.json
      echo '{"name":"a","dependencies":{"b":"1"}}' > node_modules/a/package.json; echo '{}' > node_modules/b/package.json`,
    asked: ['node_modules/b/b.js'],
  },
];

const reasonFor = ({ scenario }, path) =>
  withWatchdog(withPath(scenario, path), (workspace) => why(workspace, path));
const problemsIn = ({ scenario, moreIgnored }) =>
  withWatchdog(scenario, (workspace) => problemsOnly(check(workspace, { moreIgnored })));

for (const { id, build, open = '.', dialect = 'git', args = [], verdicts = {}, asked, skips } of [
  ...OWN,
  ...RECORDED,
]) {
  if (dialect === 'hg') continue;
  test(`${id} gets the answers of a full read`, () =>
    builtBy(build, async ({ top }) => {
      const opening = { dialect, options: parseOptions(args.filter((_, i) => args[i - 1] === '--option')) };
      const load = (more, allowance = 0) => loadFolder(join(top, open), { ...opening, ...more }, allowance);
      for (const path of asked ??
        Object.keys(verdicts)
          .filter((path) => !/\.(git|hg)\//.test(path))
          .slice(0, 2)) {
        const part = await load({ asked: path });
        if (skips) expect(part.scenario.layout.unlisted).toBeDefined();
        if (!part.scenario.layout.unlisted && !asked) continue;
        const whole = await load({ asked: path }, Infinity);
        expect(whole.scenario.layout.unlisted).toBeUndefined();
        const [reason, expected] = [reasonFor(part, path), reasonFor(whole, path)];
        // A warning about a file in a skipped folder has no bearing on the path.
        const isSeen = ({ file, code }) =>
          file === ''
            ? code !== 'not-modelled'
            : !part.scenario.layout.unlisted?.some((folder) => file.startsWith(folder));
        const shown = (answer) => ({
          ...answer,
          diagnostics: answer.diagnostics.filter(isSeen),
          fixes: answer.fixes.map((fix, i) =>
            reason.fixes[i]?.caution?.includes('not read in full')
              ? { ...fix, caution: 'said to be incomplete' }
              : fix,
          ),
        });
        expect(shown(reason)).toEqual(shown(expected));
        expect((await part.reader.readAll()).scenario).toEqual(whole.scenario);
      }
      if (!['git', 'docker', 'npm'].includes(dialect)) return;
      const counted = await load({ countsIgnored: true });
      if (skips) expect(counted.moreIgnored).toBeGreaterThan(0);
      if (counted.moreIgnored > 0) expect(problemsIn(counted)).toEqual(problemsIn(await load()));
    }));
}

test.each([
  ['node_modules', true],
  ['dist', false],
])('for all tools, files are only counted if Docker ignores them too: %s', (rule, counts) =>
  builtBy(`${INSTALLED}; echo ${rule} > .dockerignore`, async ({ top }) => {
    const { moreIgnored } = await loadFolder(top, { options: {}, countsIgnored: true, isForAllTools: true });
    expect(moreIgnored > 0).toBe(counts);
  }),
);

test('a fix says which folder was not read, and only if it could change something there', () =>
  builtBy(PROJECT, async ({ top }) => {
    const cautions = async (asked) =>
      reasonFor(await loadFolder(top, { options: {}, asked }, 0), asked).fixes.map(({ caution }) => caution);
    expect((await cautions('src/a.ts'))[0]).toBeUndefined();
    expect((await cautions('deps'))[0]).toBe(
      'For git, more files may change in “deps/”, which was not read in full.',
    );
  }));
