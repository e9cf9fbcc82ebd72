import { basename } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withNeutralLocation } from './neutralLocation';
import { evaluate } from '../core';
import { seeded } from '../../test/support/random';
import { scenarioOf } from '../../test/support/scenarios';
import { builtBy } from '../../test/support/shellFolder';

const GIT = 'git init -q; touch a b;';
const GLOBAL = 'mkdir ../kim; echo a > ../kim/rules; touch a b;';

test.each([
  ['a missing global file', 'git', `${GIT} git config core.excludesFile "$HOME/kim"`, {}, 'home/kim'],
  ['a global folder', 'git', `${GIT} mkdir -p ../kim/git/ignore`, { XDG_CONFIG_HOME: '$PWD/kim' }, 'kim/git'],
  ['a global file', 'git', `${GIT} ${GLOBAL} git config core.excludesFile ../kim/rules`, {}, 'kim/rules'],
  [
    'a global file that is too long',
    'git',
    `${GIT} ${GLOBAL} printf %099999d 0 > ../kim/rules; git config core.excludesFile ../kim/rules`,
    {},
    'kim/rules',
  ],
  [
    'git’s complaint',
    'git',
    `${GIT} echo [ > ../kim; git config include.path "$PWD/../kim"`,
    {},
    'bad config',
  ],
  [
    'a worktree’s own exclude file',
    'git',
    `git init -q ../kim; cd ../kim; git commit -qm one --allow-empty; git worktree add -q ../app; cd .git/worktrees/app; mkdir info; echo a > info/exclude`,
    {},
    'kim/.git',
  ],
  ['Mercurial’s settings', 'hg', `mkdir .hg; printf '[ui]\\nignore = x\\n' > ~/.hgrc`, {}, 'home/.hgrc'],
  [
    'P4IGNORE and P4CONFIG',
    'p4',
    `${GLOBAL} echo b > own`,
    { P4IGNORE: 'own:$PWD/kim/rules;$home/kim/more', P4CONFIG: '$PWD/kim/config' },
    'kim/rules',
  ],
])(
  '%s: the terminal names the place, and the page has the same verdicts without it',
  async (_, dialect, script, variables, place) => {
    await builtBy(
      `mkdir home app; cd app; ${script}`,
      async ({ top, check, served }) => {
        const report = await check('app', '--dialect', dialect);
        expect(JSON.stringify(report)).toContain(place);
        const page = await served('app');
        for (const secret of ['kim', basename(top), 'git says']) expect(page).not.toContain(secret);
        const { verdict, diagnostics } = evaluate({ ...JSON.parse(page), dialect });
        for (const { path, ignored } of report.verdicts) expect(verdict(path).ignored, path).toBe(ignored);
        expect(diagnostics.map(({ code }) => code)).toEqual(report.diagnostics.map(({ code }) => code));
      },
      variables,
    );
  },
);

test.each([
  ['kim/acme/web', 'git init -q; echo a > .gitignore', 'folder/folder/web/'],
  ['kim/acme/web', "git init -q; echo '/*/acme/*/a' > .gitignore", 'folder/acme/web/'],
  ['kim/acme/web', "git init -q; echo 'f*' > .gitignore", 'x/x/web/'],
  ['kim/acme/web', 'git init -q; echo /kim/acme/web/later > .p4ignore', 'kim/acme/web/'],
  [
    'kim/acme/web',
    `echo '{"workspaces":["k*/*/*"]}' > package.json; echo a > .npmignore; echo {} > kim/acme/web/package.json`,
    'kim/folder/web/',
  ],
  ['home', 'git init -q', 'folder/'],
])('%s after “%s” is served at %s', async (folder, script, location) => {
  await builtBy(`mkdir -p ${folder}; ${script}`, async ({ served }) => {
    const { layout, title } = JSON.parse(await served(folder));
    expect(layout.location).toBe(location);
    expect(title).toBe(folder === 'home' ? 'Home folder' : 'web');
    expect(layout.warnings?.[0].code).toBe(/folder|x/.test(location) ? 'neutral-location' : undefined);
  });
});

test('stand-ins keep each tool’s verdict and rule, for paths that the tree lacks too', () => {
  const names = ['kim', 'acme', '.work', 'folder', 'build', 'node_modules', 'a'];
  const way = (parts, minLength) =>
    fc.array(fc.constantFrom(...parts), { minLength, maxLength: 3 }).map((each) => each.join('/'));
  const rule = fc
    .tuple(
      fc.constantFrom('', '', '/', '!', '!/'),
      way([...names, '*', '**', 'k*', '*e', '?', '.*'], 1),
      fc.constantFrom('', '/'),
    )
    .map((parts) => parts.join(''));
  const rules = fc.array(rule, { maxLength: 3 });
  const tools = {
    git: '.gitignore',
    p4: '.p4ignore',
    npm: '.npmignore',
    crs: '.crs-ignore',
    sscm: '.sscmignore',
  };
  const paths = [...names, 'config.gypi'].flatMap((name) => [name, `${name}/`, `${name}/a`]);
  let changed = 0;
  fc.assert(
    fc.property(
      fc.constantFrom(...Object.keys(tools)),
      way(names, 2),
      rules,
      rules,
      rules,
      fc.boolean(),
      (dialect, location, outer, inner, workspaces, isPackage) => {
        const top = '../'.repeat(location.split('/').length);
        const files = {
          [top + tools[dialect]]: outer.join('\n'),
          [`../${tools[dialect]}`]: inner.join('\n'),
          ...(dialect === 'npm' && { [`${top}package.json`]: JSON.stringify({ workspaces }) }),
          ...(isPackage && { 'package.json': '{}' }),
        };
        const real = scenarioOf(dialect, files, [], { layout: { isOpened: true, location: `${location}/` } });
        const neutral = withNeutralLocation(real);
        if (neutral !== real) changed++;
        expect(paths.map(evaluate(neutral).verdict)).toEqual(paths.map(evaluate(real).verdict));
      },
    ),
    seeded(150),
  );
  expect(changed).toBeGreaterThan(50);
});
