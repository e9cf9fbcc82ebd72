import { readFileSync } from 'node:fs';
import { example } from '../src/core/dialects/git/example';
import { expect, linkTo, scenarioIn, test } from './fixtures';

const LOGS = { files: { '.gitignore': '*.log\n' }, paths: ['a.log', 'b.tmp'] };

async function paste(page, text) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('ControlOrMeta+v');
}

test('a link opens from the address as chat passed it on', async ({ app }) => {
  await app.open(`${linkTo(LOGS).replace('#s=', '#s%3D')}&utm_source=chat).`);
  await app.expectIgnored('a.log');
});

test('a link or rules pasted outside a field open, and inside one stay text', async ({ app, page }) => {
  await app.withMonaco().open();
  await paste(page, `Look at <https://example.com/${linkTo(LOGS).replace(/.{40}/g, '$&\n')}>.`);
  await app.expectIgnored('a.log');

  await app.row('b.tmp').click();
  await paste(page, '*.tmp\n');
  await app.expectIgnored('b.tmp');
  await expect(page.getByText('Opened the pasted text as .gitignore.')).toBeVisible();

  await paste(page, 'https://example.com/.gitignore');
  await expect(page.getByText('That is not a playground link')).toBeVisible();

  await page.getByRole('searchbox').focus();
  await paste(page, 'a.log');
  await expect(page.getByRole('searchbox')).toHaveValue('a.log');
  await app.expectIgnored('a.log', false);
});

test('each kind of paste finds its tool, on the page and in the editor, and is undone in one step', async ({
  app,
  page,
}) => {
  await app.withMonaco().open();
  for (const [text, tool, ignored, isInEditor] of [
    ['node_modules\n', 'git', 'node_modules/react/index.js', true],
    ["export default [{ ignores: ['out/'] }];", 'ESLint', 'out/index.js', true],
    ['{ "name": "a", "version": "1.0.0", "files": ["lib"] }', 'npm', 'src/app.js', false],
    ['- run: cd web && rsync -a --exclude=cache ./ out/\n', 'rsync', 'cache/index.js', false],
    ['C:\\> rclone.exe sync C:\\Data far: --exclude *.log', 'rclone', 'debug.log', true],
    ['--- a/.dockerignore\n+++ b/.dockerignore\n@@ -8,1 +8,2 @@\n a\n+.env\n', 'Docker', '.env', false],
  ]) {
    await (isInEditor ? app.type('', { replace: true }) : app.row('src/main.ts').click());
    await paste(page, text);
    await expect(app.button(new RegExp(`^Dialect: ${tool}`))).toBeVisible();
    await expect(app.row('build/keep.txt')).toHaveCount(0);
    await app.expectIgnored(ignored);
    if (tool === 'Docker') {
      await expect(page.getByRole('group', { name: 'Before and after' })).toContainText('1 newly ignored');
      await expect(page.locator('.doubts')).toContainText('only part of .dockerignore');
    }
    await (isInEditor ? page.keyboard.press('ControlOrMeta+z') : app.button('Undo').click());
    await app.expectIgnored('build/keep.txt');
    await expect(app.row('src/app.js')).toHaveCount(0);
    await expect(app.lines.first()).toHaveText('# Logs, except one');
  }
  await app.type('');
  await paste(page, 'rg --files -g "!vendor"');
  await app.expectIgnored('vendor/autoload.php');
});

test('a hand-written link gets a tree, and text that replaces lent rules is the tool’s own', async ({
  app,
  page,
}) => {
  await app.withMonaco().open('#rules=*.log%0Adist');
  await app.expectIgnored('dist/index.js');
  await page.getByRole('searchbox').fill('debug.log/a');
  await page.keyboard.press('Enter');
  await app.expectIgnored('debug.log/a');
  await app.switchTo('Docker');
  await expect(page.locator('.banner')).toHaveCount(1);
  await app.type('src', { replace: true });
  await expect(page.getByRole('textbox', { name: 'Rules in .dockerignore' })).toBeFocused();
  await app.expectIgnored('src/app.js');
  await app.type('', { replace: true });
  await page.keyboard.press('Delete');
  await expect(page.getByText('Type a rule, or paste')).toBeVisible();
  await page.goto(`${app.address}embed.html#rules=dist`);
  await app.expectIgnored('dist/index.js');
});

const sample = (name) => readFileSync(`test/pastes/${name}.txt`, 'utf8');
const MINE = { files: { '.gitignore': '*.log\nnode_modules/\n' }, paths: ['a.log', 'web/b.tmp'] };
const inAddress = (page) => scenarioIn(page.url());

test('text that is not rules changes nothing, wherever it is pasted, until it is used anyway', async ({
  app,
  page,
}) => {
  await app.withMonaco().open(MINE);
  const notice = page.getByRole('alert').filter({ hasText: 'That looks like a CI file' });
  for (const goThere of [
    () => app.row('a.log').click(),
    () => page.getByRole('searchbox').focus(),
    () => app.type('', { replace: true }),
    () => app.type(''),
  ]) {
    await goThere();
    await paste(page, sample('other-ci'));
    await notice.getByRole('button', { name: 'Dismiss' }).click();
  }
  await app.pickFile('deploy.yml', sample('other-ci'));
  await notice.getByRole('button', { name: 'Dismiss' }).click();
  await app.menu('Open', 'Paste rules');
  await app.dialog.getByLabel('Text').fill(sample('other-ci'));
  await expect(app.dialog).toContainText('That looks like a CI file');
  await expect(app.dialog.getByRole('button', { name: 'Open' })).toBeDisabled();
  await page.keyboard.press('Escape');
  const shared = await app.scenario();
  expect(shared).toMatchObject(MINE);
  expect(JSON.stringify([shared, inAddress(page)])).not.toContain('PRIVATE');

  await app.type('');
  await paste(page, 'a = b\n');
  await app.button('Use it as rules anyway').click();
  await expect.poll(() => inAddress(page).files['.gitignore']).toBe(`${MINE.files['.gitignore']}a = b\n`);
});

test('a Dockerfile, a compose file, a script, a manifest and a diff leave one’s rules and tree, and keep their secrets', async ({
  app,
  page,
}) => {
  await app.open(MINE);
  for (const [name, said] of [
    ['dockerfile', 'which paths Dockerfile copies'],
    ['compose', '1 build of this compose file'],
    ['package', 'as package.json'],
    ['pull-request', 'does not fit the .gitignore'],
    ['deploy-script', /rsync command/],
  ]) {
    await app.type('', { replace: name !== 'deploy-script' && name !== 'pull-request' });
    if (name === 'deploy-script' || name === 'pull-request') await app.row('a.log').click();
    await paste(page, sample(name));
    await expect(page.locator('.notice').last()).toContainText(said);
    const shared = await app.scenario();
    expect(shared.files['.gitignore']).toBe(MINE.files['.gitignore']);
    expect(shared.paths).toEqual([...MINE.paths, 'Dockerfile']);
    expect(JSON.stringify([shared, inAddress(page)])).not.toContain('PRIVATE');
  }
});

test('a listing becomes the tree under the rules, in either order', async ({ app, page }) => {
  const [rules, listing] = ['*.bak\n', '.\n./old\n./old/x.bak\n./keep.txt\n'];
  for (const texts of [
    [rules, listing],
    [listing, rules],
  ]) {
    await app.open(texts[0] === rules ? '' : linkTo(LOGS));
    for (const text of texts) {
      await app.type('', { replace: true });
      await paste(page, text);
      await expect(page.locator('.notice').last()).toContainText(
        text === rules ? '.gitignore' : 'The tree now has',
      );
    }
    await app.expectIgnored('old/x.bak');
    await expect
      .poll(() => inAddress(page))
      .toMatchObject({ files: { '.gitignore': rules }, paths: ['old/x.bak', 'keep.txt'] });
  }
});

test('a paste into a second rule file goes into that file only', async ({ app, page }) => {
  await app.open({
    ...example,
    files: { ...example.files, 'logs/.gitignore': '' },
    view: { file: 'logs/.gitignore' },
  });
  await app.type('');
  await paste(page, '!debug.log\n');
  await app.expectIgnored('logs/debug.log', false);
  expect(await app.scenario()).toMatchObject({
    files: { ...example.files, 'logs/.gitignore': '!debug.log\n' },
    paths: example.paths,
  });
});

test('a diff that does not fit can be opened by itself', async ({ app, page }) => {
  await app.open({ ...MINE, dialect: 'npm' });
  await paste(page, sample('pull-request'));
  await app.button('Open it by itself').click();
  await expect(app.button(/^Dialect: git/)).toBeVisible();
  await expect(app.row('.env')).toHaveAttribute('data-was', 'ignored');
});

test('a terminal session opens its files and its tree', async ({ app, page }) => {
  await app.open();
  const session = `$ tree\n.\n├── b.js\n└── lib\n    └── a.js\n$ cat package.json
{"name":"a","version":"1.0.0","files":["lib"]}\n$ cat .npmignore\n*.map\n$ npm pack\na-1.0.0.tgz\n`;
  await page.evaluate((text) => navigator.clipboard.writeText(text), session);
  await page.keyboard.press('ControlOrMeta+v');
  await app.expectIgnored('b.js');
  await app.expectIgnored('lib/a.js', false);
  await expect(page.getByRole('tab', { name: '.npmignore' })).toBeVisible();
});
