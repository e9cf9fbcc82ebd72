import { expect, test } from './fixtures';

const manyPaths = (count) => Array.from({ length: count }, (_, i) => `d${i % 50}/f${i}.txt`);

test('a key that flips every row changes attributes and text, and no nodes', async ({ app, page }) => {
  await app.withMonaco().open({ files: { '.gitignore': '' }, paths: manyPaths(3000), selected: 'd0/f0.txt' });
  await app.expectIgnored('d0/', false);
  await page.getByRole('tree').evaluate((tree) => {
    window.nodeChanges = 0;
    new MutationObserver((records) => (window.nodeChanges += records.length)).observe(tree, {
      childList: true,
      subtree: true,
    });
  });
  await app.type('*');
  await app.expectIgnored('d0/f0.txt');
  await expect(app.button('Ignored 3,001')).toBeVisible();
  await page.keyboard.press('Backspace');
  await app.expectIgnored('d0/f0.txt', false);
  expect(await page.evaluate(() => window.nodeChanges)).toBe(0);
});

test('verdicts that lag behind the rules are marked until the answer comes', async ({ app, page }) => {
  await app.open({ files: { '.gitignore': '*.log\n' }, paths: ['a.log'] });
  const held = {};
  held.promise = new Promise((resolve) => (held.resolve = resolve));
  await page.context().route(/docker-.*\.js/, async (route) => {
    await held.promise;
    await route.continue();
  });
  await app.switchTo('Docker');
  await expect(page.getByRole('tree')).toHaveAttribute('aria-busy', 'true');
  await expect(page.locator('.tree-rows')).toHaveCSS('opacity', '0.45');
  held.resolve();
  await expect(page.getByRole('tree')).toHaveAttribute('aria-busy', 'false');
  await expect(page.locator('.tree-rows')).toHaveCSS('opacity', '1');
});

test('a long translation shows its progress, and can be cancelled', async ({ app, page }) => {
  const rules = Array.from({ length: 3000 }, (_, i) => `*a${i}*b?*c*\n`).join('');
  await app.open({ files: { '.gitignore': rules }, paths: ['a.txt'] });
  await app.translateTo('Docker');
  await expect(app.dialog.getByRole('progressbar')).toHaveAttribute('value', /^0\.\d/);
  await app.button('Cancel').click();
  await expect(page.getByRole('dialog', { name: /Translate/ })).toHaveCount(0);
  await app.type('a.txt');
  await app.expectIgnored('a.txt');
});
