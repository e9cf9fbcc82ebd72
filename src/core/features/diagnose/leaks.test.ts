import { expect, test } from 'vitest';
import { findingLeaks } from './leaks';
import { finish } from '../../engine/runtime/task';
import { diagnose, edited, fixOf, scenarioOf, workspaceOf } from '../../../../test/support/scenarios';

const leaking = (...args: Parameters<typeof scenarioOf>) =>
  finish(findingLeaks(workspaceOf(scenarioOf(...args))));
const leaks = (scenario) => diagnose(scenario).filter(({ code }) => code === 'leak');
const manifest = (rest = {}) => JSON.stringify({ name: 'a', version: '1.0.0', ...rest });

test('secrets are told from their examples and public halves by name', () => {
  const secret =
    '.env .env.local .envrc prod.env id_rsa id_ed25519_work tls/site.pem example.com.key a.p12 .aws/credentials credentials.json .netrc'.split(
      ' ',
    );
  const harmless =
    '.env.example .env.local.sample .env.dist example.env id_rsa.pub fullchain.pem public.key llvm.gpg.key credentials.ts env.js .npmrc node_modules/a/.env .env.d/'.split(
      ' ',
    );
  expect(leaking('git', '', [...secret, ...harmless]).sort()).toEqual(secret.sort());
});

test('git adds no secret that is ignored or a link, and names one that is committed', () => {
  const rest = { options: { tracked: ['b.pem'] }, layout: { links: ['c.pem'] } };
  expect(leaking('git', 'a.pem\n', ['a.pem', 'b.pem', 'c.pem', 'd.pem'], rest)).toEqual(['b.pem', 'd.pem']);
});

test('what real stacks keep is known, and their source is not taken for it', () => {
  const secret =
    'terraform.tfstate terraform.tfstate.backup prod.tfvars kubeconfig .kube/config android/key.properties AuthKey_1.p8 local.settings.json app/local_settings.py secrets/db_password.txt'.split(
      ' ',
    );
  const harmless =
    'src/.env.d.ts .environment.js .env.vault terraform.tfvars.example kubeconfig.go .git-hooks/config gradle.properties en/auth.json chart/templates/secret.yaml src/secrets/key.ts vendor/bundle/ruby/gems/a-1.0/server.key test/server.key'.split(
      ' ',
    );
  expect(leaking('git', '', [...secret, ...harmless]).sort()).toEqual(secret.sort());
});

test.each([
  ['docker', ['api/.env', 'tls/site.pem', '.npmrc', 'id_rsa']],
  ['npm', ['id_rsa']],
  ['rsync', ['api/.env', 'tls/site.pem', '.env', '.npmrc']],
  ['p4', ['api/.env', 'tls/site.pem', '.env', '.npmrc', 'id_rsa']],
  ['hg', ['api/.env', 'tls/site.pem', '.env', '.npmrc', 'id_rsa']],
  ['sublime', []],
])('%s leaks %j', (dialect, expected) => {
  const files = { '.gitignore': '.env\n.npmrc\n', 'tls/.gitignore': '*.pem\n', '.dockerignore': '.env\n' };
  const paths = ['.env', '.npmrc', 'api/.env', 'tls/site.pem', 'test/fixture.pem', 'id_rsa'];
  expect(leaking(dialect, files, paths)).toEqual(expected);
});

test('what the maintainer may have meant is a hint', () => {
  const paths = ['.env', '.env.development', 'test/a.key'];
  const severities = (scenario) => leaks(scenario).map(({ file, severity }) => `${file} ${severity}`);
  expect(severities(scenarioOf('docker', '', paths, { options: { tracked: paths } }))).toEqual([
    '.env hint',
    '.env.development hint',
    'test/a.key hint',
  ]);
  expect(severities(scenarioOf('npm', { 'package.json': '{"private":true}' }, ['.env']))).toEqual([
    '.env hint',
  ]);
});

test.each(['git', 'docker'])(
  '%s warns of committed keys and state, and of settings that a rule was meant for',
  (dialect) => {
    const paths = [
      '.env',
      'ca.key',
      'conf/localhost.p12',
      'e2e-tests/a.pem',
      'k8s/secret.yaml',
      'prod.tfvars',
      'terraform.tfstate',
    ];
    const scenario = scenarioOf(dialect, { '.gitignore': '*.tfvars\n' }, paths, {
      options: { tracked: paths },
    });
    const named = diagnose(scenario).flatMap(({ severity, message }) =>
      severity === 'hint' ? [] : /“([^”]+)” looks like a secret/.exec(message)[1],
    );
    expect(named.sort()).toEqual(['ca.key', 'prod.tfvars', 'terraform.tfstate']);
  },
);

test('under Docker, what the Dockerfile copies comes first, and no fix takes away what it names', () => {
  const sources = [
    { line: 2, path: 'app' },
    { line: 3, path: '.env.build' },
  ];
  const layout = { dockerfiles: [{ file: 'Dockerfile', sources }] };
  const scenario = scenarioOf('docker', '', ['app/.env', '.env.build', 'id_rsa'], { layout });
  const found = leaks(scenario);
  expect(
    found.map((leak) => [leak.file, leak.severity, fixOf(scenario, leak)?.files['.dockerignore']]),
  ).toEqual([
    ['.env.build', 'warning', undefined],
    ['app/.env', 'warning', '**/.env\n'],
    ['id_rsa', 'hint', undefined],
  ]);
  expect(found[1].message).toContain('Line 2 of Dockerfile copies it into the image.');
});

test('a staged secret needs a command as well as a rule', () => {
  const scenario = scenarioOf('git', '', ['a b.pem'], {
    options: { tracked: ['a b.pem'] },
    layout: { staged: ['a b.pem'] },
  });
  const [leak] = leaks(scenario);
  const [{ command }, { files }] = [leak, fixOf(scenario, leak)];
  expect([command, files]).toEqual(["git reset -q -- 'a b.pem'", { '.gitignore': '*.pem\n' }]);
  expect(leaks(edited(scenario, files))).toMatchObject([{ command, wants: undefined }]);
});

test.each(['git', 'docker'])('%s says nothing of a clone in an ignored folder', (dialect) => {
  const layout = { isOpened: true, repositories: ['cache/net/', 'own/'] };
  expect(
    leaking(dialect, { '.gitignore': 'cache/\n' }, ['cache/net/a.pem', 'own/a.pem'], { layout }),
  ).toEqual(['own/a.pem']);
});

test.each([
  ['git', {}, [], { '.gitignore': '.env*\n' }],
  ['git', {}, ['.env.example'], { '.gitignore': '.env*\n!.env.example\n' }],
  ['git', { 'api/.gitignore': '!.env' }, [], { 'api/.gitignore': '!.env\n/.env\n' }],
  ['docker', {}, ['.env.example'], { '.dockerignore': '**/.env*\n!**/.env.example\n' }],
  [
    'docker',
    { '.dockerignore': 'old\n' },
    ['.env.example', 'old/.env.example'],
    { '.dockerignore': 'old\n**/.env*\n!.env.example\n' },
  ],
  ['hg', { '.hgignore': 'syntax: glob\n' }, ['.env.example'], { '.hgignore': 'syntax: glob\nglob:.env\n' }],
  ['npm', { '.gitignore': '.env\n', '.npmignore': 'test\n' }, [], { '.npmignore': 'test\n.env\n' }],
  [
    'npm',
    { 'package.json': manifest({ files: ['api'] }) },
    [],
    { 'package.json': expect.stringMatching(/"!.*\.env\*"/) },
  ],
  ['npm', { '.git/info/exclude': '.env\n', '.gitignore': 'out\n' }, [], { '.npmignore': 'out\n.env*\n' }],
])('the fix for a leak under %s with %j and %j ends it', (dialect, files, paths, changed) => {
  const scenario = scenarioOf(dialect, files, ['api/.env', 'api/a.js', ...paths]);
  const [leak, ...others] = leaks(scenario);
  expect([leak.severity, leak.file, others]).toEqual(['warning', 'api/.env', []]);
  expect(fixOf(scenario, leak).files).toEqual(changed);
  expect(leaks(edited(scenario, fixOf(scenario, leak).files))).toEqual([]);
});

test.each([
  [['.aws/credentials', '.aws/config'], '**/.aws\n'],
  [['site.pem', 'venv/site-packages/certifi/cacert.pem'], '**/*.pem\n!**/cacert.pem\n'],
  [['.env', ...'abcd'.split('').map((name) => `.environments/${name}.js`)], '**/.env\n'],
  [['.docker/config.json', 'app/config.json'], '.docker/config.json\n'],
])('the fix for %j is %j', (paths, text) => {
  const scenario = scenarioOf('docker', '', paths);
  expect(fixOf(scenario, leaks(scenario)[0]).files).toEqual({ '.dockerignore': text });
});

test('past twenty leaks, the rest share one warning', () => {
  const found = leaks(
    scenarioOf(
      'git',
      '',
      Array.from({ length: 25 }, (_, i) => `k${10 + i}.pem`),
    ),
  );
  expect(found).toHaveLength(21);
  expect(found.at(-1).message).toBe('git would add 5 more secret-looking files, starting with “k30.pem”.');
});
