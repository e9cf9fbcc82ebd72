import { expect, test } from './fixtures';

const scenario = {
  dialect: 'docker',
  files: { '.gitignore': '.env\n', '.dockerignore': '"a"\n"b"\n"c"\n*.{o,d}\n' },
  paths: ['.env', 'a', 'x.o', 'web/.dockerigore'],
  layout: { isOpened: true },
  view: { panel: 'problems', file: '.dockerignore' },
};

test('repeats are folded, and Fix all is one undo step', async ({ app, page }) => {
  await app.withMonaco().open(scenario);
  await expect(app.button('Remove the quotes')).toHaveCount(1);
  await page.getByText('2 more like this').click();
  await expect(app.button('Remove the quotes')).toHaveCount(3);
  await app.button('Fix all…').click();
  await app.button('Apply').click();
  for (const path of ['.env', 'a', 'x.o']) await app.expectIgnored(path);
  await expect(page.getByRole('tab', { name: 'Problems 1' })).toBeVisible();
  await app.button('Undo').click();
  for (const path of ['.env', 'a', 'x.o']) await app.expectIgnored(path, false);
});

test('a comment accepts a warning', async ({ app, page }) => {
  await app.open({
    files: { '.gitignore': 'out/\n!out/a\n' },
    paths: ['out/a'],
    view: { panel: 'problems' },
  });
  await app.button('Accept this warning…').click();
  await expect(page.getByRole('radio', { name: 'Accept it with a comment' })).toBeChecked();
  await app.button('Apply').click();
  await expect(page.getByRole('tab', { name: 'Problems 1' })).toBeHidden();
  await app.expectIgnored('out/a');
});

test('a leak leads to its file in the tree, and its fix writes the missing rule file', async ({
  app,
  page,
}) => {
  await app.open({ ...scenario, files: { '.gitignore': '.env\n' } });
  await page.getByRole('button', { name: /“.env” looks like a secret/ }).click();
  await expect(app.row('.env')).toHaveAttribute('aria-selected', 'true');
  await page.getByRole('tab', { name: 'Why' }).click();
  await app.button(/^Add “.*\.env/).click();
  await app.expectIgnored('.env');
  await app.expectIgnored('.dockerignore', false);
});
