import { expect, test } from 'vitest';
import { builtBy } from '../../test/support/shellFolder';

const PACKAGE = `pkg() { mkdir -p "$1"; echo "{\\"name\\":\\"n\\",\\"version\\":\\"1.0.0\\"$2}" > "$1/package.json"; }\n`;
const CHART = `chart() { mkdir -p "$1/templates"; touch "$1/Chart.yaml" "$1/templates/d.yaml"; }\n`;

const reportsIn = async (cli, ...args) =>
  JSON.parse((await cli('.', ...args, '--all-tools', '--json')).stdout).tools;
const warningsOf = ({ diagnostics }) =>
  diagnostics.filter(({ severity }) => severity !== 'hint').map(({ code, file }) => `${code} ${file}`);
const warningsIn = async (cli) =>
  Object.fromEntries((await reportsIn(cli, 'check', '.')).map((each) => [each.tool, warningsOf(each)]));

test('only what can be published, installed or linted is a unit', () =>
  builtBy(
    `${PACKAGE}${CHART} git init -q; printf 'out\\nnode_modules\\n' > .gitignore
    echo '{"private":true,"workspaces":["libs/*","!libs/old"]}' > package.json
    pkg libs/a; pkg libs/old; pkg libs/app ',"private":true'; pkg stray; pkg node_modules/dep
    mkdir libs/bare; echo '{"name":"bare"}' > libs/bare/package.json
    pkg js/p/b; pkg js/p/c; printf 'catalog:\\n  - stray\\npackages:\\n- "!p/c"\\n- p/* # all\\n' > js/pnpm-workspace.yaml
    chart deploy/web; chart deploy/web/charts/db; chart out/web; chart testdata/broken
    for at in libs/a node_modules/dep test/fixtures; do mkdir -p $at; echo 'export default [];' > $at/eslint.config.js; done`,
    async ({ cli }) =>
      expect(await warningsIn(cli)).toEqual({
        git: [],
        'npm js/p/b/': [],
        'npm libs/a/': [],
        'Helm deploy/web/': [],
        'ESLint libs/a/': [],
      }),
  ));

test('a unit has the verdicts of its folder when that is opened by itself', () =>
  builtBy(
    `${PACKAGE}${CHART} echo '{"private":true,"workspaces":["libs/*"]}' > package.json
    pkg libs/a; pkg libs/b ',"files":["dist","src/x.js"],"main":"x.log"'
    pkg libs/c ',"dependencies":{"d":"1"},"bundleDependencies":["d"]'; pkg libs/c/node_modules/d ',"files":["y.js"]'
    printf '/dist\\n*.log\\n' > .gitignore; echo '*.md' > libs/.npmignore; echo y.js > libs/.gitignore
    chart web; printf '/src\\n*.log\\n' > web/.helmignore; touch web/templates/.hidden
    mkdir site; echo 'export default [{ ignores: ["src/"] }];' > site/eslint.config.js
    for at in libs/a libs/b libs/c libs/c/node_modules/d web site; do
      mkdir $at/dist $at/src; touch $at/dist/i.js $at/src/x.js $at/src/z.js $at/x.log $at/y.js $at/n.md
      echo z.js > $at/src/.npmignore
    done`,
    async ({ cli }) => {
      const [, ...reports] = await reportsIn(cli, 'check', '.');
      expect(reports).toHaveLength(5);
      for (const { tool, dialect, verdicts } of reports) {
        const [, folder] = tool.split(' ');
        const alone = JSON.parse((await cli(folder, 'check', '.', '--dialect', dialect, '--json')).stdout);
        const kept = (all) =>
          all.filter(({ ignored, path }) => !ignored && !path.endsWith('/')).map(({ path }) => path);
        expect(kept(verdicts).sort()).toEqual(
          kept(alone.verdicts)
            .map((path) => folder + path)
            .sort(),
        );
      }
    },
  ));

test('check, diff and a fix all see a member’s secret, by its path from the top', () =>
  builtBy(
    `${PACKAGE} git init -q; echo '{"private":true,"workspaces":["libs/*"]}' > package.json; pkg libs/a; pkg libs/b
    printf '.env\\ndist\\n' > .gitignore; touch libs/a/.npmignore; echo .env > .npmignore; git add -A; git commit -qm one
    mkdir libs/b/dist; touch libs/a/.env libs/b/dist/i.js; : > .npmignore; echo '*.js' > libs/b/.gitignore`,
    async ({ cli }) => {
      expect(await warningsIn(cli)).toEqual({
        git: [],
        'npm libs/a/': ['leak libs/a/.env'],
        'npm libs/b/': [],
      });
      const secrets = (await reportsIn(cli, 'diff')).map(({ tool, secrets }) => [
        tool,
        secrets.includes('libs/a/.env'),
      ]);
      expect(secrets).toEqual([
        ['git', false],
        ['npm libs/a/', true],
        ['npm libs/b/', false],
      ]);
      expect((await cli('.', 'why', 'libs/b/dist/i.js')).stdout).toContain('npm reads libs/b/.gitignore too');
    },
  ));

test('a fix in a project with no package to publish says nothing of npm', () =>
  builtBy(`git init -q; echo '{"private":true}' > package.json; touch .gitignore a.log`, async ({ cli }) =>
    expect((await cli('.', 'why', 'a.log')).stdout).not.toContain('npm'),
  ));

test('Yarn’s packages are warned of only where a secret rests on the root’s rules', () =>
  builtBy(
    `${PACKAGE} echo '{"private":true,"workspaces":["p/*"]}' > package.json; pkg p/a; pkg p/b
    echo .env | tee .gitignore > p/b/.gitignore; touch yarn.lock p/a/.env p/b/.env`,
    async ({ cli }) => {
      const [, a, b] = await reportsIn(cli, 'check', '.');
      expect([a, b].map(warningsOf)).toEqual([['not-modelled p/a/.env'], []]);
      expect(JSON.stringify(b.diagnostics)).toContain('Yarn');
    },
  ));

test('packages beyond the limit on rules are a warning', () =>
  builtBy(
    `${PACKAGE} echo '{"private":true,"workspaces":["p/*"]}' > package.json; pkg p/a
    seq 25000 > .hgignore`,
    async ({ cli }) =>
      expect((await cli('.', 'check', '.', '--dialect', 'git', '--problems')).stdout).toContain(
        '1 package could not be checked, starting with “p/a/”',
      ),
  ));

test('files that were committed past a rule fail the project only if a tool made them, or they are secret', () =>
  builtBy(
    `git init -q; mkdir .vscode api vendor; touch composer.json vendor/.htaccess .vscode/launch.json tor.conf debug.log id_rsa; seq 21 | (cd api; xargs touch)
    for name in .vscode tor.conf debug.log id_rsa api vendor; do echo $name >> .gitignore; done
    git add -f .; git commit -qm one`,
    async ({ cli, check }) => {
      const lines = ({ diagnostics }) =>
        diagnostics.filter(({ severity }) => severity === 'warning').map(({ line }) => line);
      expect((await reportsIn(cli, 'check', '.')).map(lines)).toEqual([[3, 4]]);
      expect(lines(await check('.'))).toEqual([1, 2, 3, 4, 5, 6]);
    },
  ));

test('a committed key fails the project unless all that it holds is public', () =>
  builtBy(
    `git init -q; echo 'past.*' > .gitignore; printf 'FROM a\\nCOPY . .\\n' > Dockerfile
    pem() { for kind in "$@"; do printf -- '-----%s %s-----\\n' BEGIN "$kind" END "$kind"; done; }
    pem 'PGP PUBLIC KEY BLOCK' > release.key; pem CERTIFICATE CERTIFICATE > past.pem
    pem CERTIFICATE 'RSA PRIVATE KEY' > both.pem; echo 0a1b > master.key
    (echo 'Private-Lines: 1'; pem 'PUBLIC KEY') > putty.key; git add .gitignore; git commit -qm none
    pem 'PRIVATE KEY' | tee on-disk.pem > replaced.pem; git add -f .; git commit -qm one
    pem 'PUBLIC KEY' > replaced.pem; git commit -qam two; pem 'PUBLIC KEY' > on-disk.pem`,
    async ({ cli }) => {
      const secrets = ['both.pem', 'master.key', 'on-disk.pem', 'putty.key'];
      const leaks = secrets.map((path) => `leak ${path}`);
      expect(await warningsIn(cli)).toEqual({ git: leaks, Docker: leaks });
      const [{ committed }] = await reportsIn(cli, 'diff', 'HEAD~2');
      expect(committed).toEqual([...secrets, 'replaced.pem']);
    },
  ));

test('mistakes in other people’s rules, in fixtures and in templates do not fail the project', () =>
  builtBy(
    `git init -q; printf 'dist\\ntmp\\n' > .gitignore; mkdir dist tmp init; touch dist/a.js tmp/.htaccess init/gitignore
    for at in src vendor/a.io/b test/case '{{name}}'; do mkdir -p $at; echo ./out > $at/.gitignore; done
    printf '    # An indented comment\n' >> .gitignore; mkdir testresources; touch testresources/client.key
    echo '{% if x %}: [' > '{{name}}/compose.yml'; echo 'FROM a' > '{{name}}/Dockerfile'
    git add -f .; git commit -qm one`,
    async ({ cli }) => expect(await warningsIn(cli)).toEqual({ git: ['leading-dot-slash src/.gitignore'] }),
  ));

test('a name that only starts with “test” excuses no key, and a test’s own build must work', () =>
  builtBy(
    `git init -q; mkdir -p testnet test/e2e; touch testnet/validator.key test/e2e/run.sh
    printf 'FROM a\\nCOPY run.sh /\\n' > test/e2e/Dockerfile; echo '*.sh' > test/e2e/.dockerignore
    git add .; git commit -qm one`,
    async ({ cli }) =>
      expect(Object.values(await warningsIn(cli)).flat()).toEqual([
        'leak testnet/validator.key',
        expect.stringMatching(/^needed-file test.e2e/),
      ]),
  ));

test('a package above is not a repository’s own, and its list does not kill the rules of a folder that it leaves out', () =>
  builtBy(
    `${PACKAGE} pkg . ',"files":["dist"]'; git init -q repo
    for at in repo src; do mkdir -p $at; printf '*.log\\n!a.log\\n' > $at/.gitignore; done`,
    async ({ cli }) => {
      const found = async (at) =>
        (await reportsIn(cli, 'check', at)).map((each) => [each.tool, ...warningsOf(each)]);
      expect(await found('repo')).toEqual([['git']]);
      expect(await found('src')).toEqual([['git'], ['npm']]);
    },
  ));

test('a build says so when its folder is only a guess', () =>
  builtBy(
    `mkdir debian api; touch debian/control api/main.go; for at in debian api; do printf 'FROM a\\nADD . /b\\n' > $at/Dockerfile; done`,
    async ({ cli }) => {
      const messages = (await reportsIn(cli, 'check', '.')).flatMap(({ diagnostics }) => diagnostics);
      expect(messages.filter(({ code }) => code === 'not-modelled')).toMatchObject([
        {
          severity: 'hint',
          message: expect.stringContaining('which folder “debian/Dockerfile” is built from'),
        },
      ]);
    },
  ));

test('a folder is not said to be ignored when only its files are', () =>
  builtBy(
    `mkdir src; touch src/a.go; echo '**/*.go' > .dockerignore
    printf 'FROM a\\nCOPY src /\\n' > Dockerfile`,
    async ({ cli }) => {
      const all = (await reportsIn(cli, 'check', '.')).flatMap(({ diagnostics }) => diagnostics);
      expect(all.filter(({ severity }) => severity !== 'hint')).toMatchObject([
        { message: expect.stringContaining('ignores every file in it') },
      ]);
    },
  ));
