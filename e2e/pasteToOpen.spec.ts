import { expect, linkTo, test } from './fixtures';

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
    ['node_modules\n', 'git', 'node_modules/index.js', true],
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
  await app.expectIgnored('vendor/index.js');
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
