import { expect, linkTo, test } from './fixtures';

const CASE = { files: { '.gitignore': 'a\n' }, paths: ['a', 'b'] };

for (const kind of ['js', 'css']) {
  test(`a dialog whose ${kind} fails to load leaves the page working, and comes on a retry`, async ({
    app,
    page,
  }) => {
    await app.open(CASE);
    const files = new RegExp(`Dialogs.*\\.${kind}$`);
    await page.route(files, (route) => route.abort());
    await app.menu('Open', 'Recent');
    await app.button('Try again').click();
    await expect(app.button('reload the page')).toBeVisible();
    await app.type('b');
    await app.expectIgnored('b');
    await expect(page.getByRole('tabpanel', { name: 'Rule' })).toContainText('anything named b');
    await page.unroute(files);
    const fetched = page.waitForResponse(files, { timeout: 5000 });
    await app.button('Try again').click();
    await fetched;
    await expect(app.dialog).toContainText('Your earlier work');
  });
}

test('a dialect that fails to load in the worker comes on a retry', async ({ app, context, page }) => {
  await app.open({ files: { '.gitignore': '', '.hgignore': '^b' }, paths: ['a', 'b'] });
  await app.button(/^Dialect:/).click();
  await expect(page.getByRole('option').first()).toBeVisible();
  await context.route(/\.js$/, (route) => route.abort());
  await page.getByRole('option').filter({ hasText: 'Mercurial' }).click();
  const alert = page.getByRole('alert').filter({ hasText: 'results are out of date' });
  await expect(alert).toContainText('could not be loaded');
  await context.unroute(/\.js$/);
  await alert.getByRole('button', { name: 'Try again' }).click();
  await app.expectIgnored('b');
});

test('a file opens at the second attempt if the reader failed to load at the first', async ({
  app,
  page,
}) => {
  await app.open(CASE);
  await page.route(/importing.*js/, (route) => route.abort());
  await app.pickFile('.gitignore', 'b\n');
  await expect(page.getByText('could not be loaded')).toBeVisible();
  await page.unroute(/importing.*js/);
  await app.pickFile('.gitignore', 'b\n');
  await app.expectIgnored('b');
});

test('an editor that fails to load leaves the plain one, and comes on a retry', async ({ app, page }) => {
  await page.route(/RichEditor.*js/, (route) => route.abort());
  await page.goto(app.withMonaco().address + linkTo(CASE));
  await expect(page.getByText('The full editor could not be loaded.')).toBeVisible();
  await page.getByRole('textbox', { name: 'Rules in .gitignore' }).fill('b');
  await app.expectIgnored('b');
  await page.unroute(/RichEditor.*js/);
  await app.button('Try again').click();
  await app.ready();
});
