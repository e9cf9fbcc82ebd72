import { expect, linkTo, test } from './fixtures';

/** Holds these scripts back until the returned function is called. */
async function holdBack(context, scripts) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await context.route(scripts, (route) => released.then(() => route.continue()));
  return release;
}

test('the first screen offers one fix, the other ways and a menu under the reason', async ({ app }) => {
  await app.open();
  await expect(app.why.locator('.button')).toHaveText(['Make line 7 work', 'Other ways', '']);
});

test('no button is shown where the late fix would push it aside', async ({ app, context, page }) => {
  const release = await holdBack(context, /diagnose-.*\.js$/);
  // With its clock stopped, the wait cannot run out.
  const session = await context.newCDPSession(page);
  await session.send('Animation.setPlaybackRate', { playbackRate: 0 });
  await page.goto(app.address);
  await expect(app.why).toContainText('is ignored');
  await expect(app.button('Stop ignoring…')).toBeHidden();

  await page.evaluate(() => document.getAnimations().forEach((animation) => animation.finish()));
  await expect(app.button('Stop ignoring…')).toBeVisible();
  release();
  await expect(app.button('Make line 7 work')).toBeVisible();
  await session.send('Animation.setPlaybackRate', { playbackRate: 1 });
});

test('in one column, the rows arrive without pushing anything down', async ({ app, context, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  const release = await holdBack(context, /main-.*\.js$/);
  await page.goto(app.address, { waitUntil: 'commit' });
  const { y } = await page.locator('.tree').boundingBox();
  await expect(app.why).toHaveCount(0);
  release();
  await expect(app.why).toContainText('is ignored');
  expect((await page.locator('.tree').boundingBox()).y).toBe(y);
});

test('while a link with no rule file loads, the editor is that of the usual file', async ({
  app,
  context,
  page,
}) => {
  const release = await holdBack(context, /main-.*\.js$/);
  await page.goto(app.address + linkTo({ files: {}, paths: ['a', 'b'] }), { waitUntil: 'commit' });
  const editor = page.locator('.editor-pane');
  await expect(editor.getByRole('textbox')).toBeEditable();
  await expect(editor).not.toContainText('These rules are built into');
  await editor.getByRole('textbox').fill('a');
  release();
  await app.expectIgnored('a');
});

test('on a phone, the reason and its fix are in sight, and the header’s buttons show their words', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await app.open();
  for (const part of [app.why.locator('.sentence'), app.button('Make line 7 work')])
    await expect(part).toBeInViewport({ ratio: 1 });
  await expect(page.locator('.header-tools').getByRole('button')).toHaveText([
    'git',
    'Options',
    'Compare',
    'Learn',
    'Open',
  ]);
  expect((await page.getByText('Compare', { exact: true }).boundingBox()).width).toBeGreaterThan(40);
  await app.row('README.md').click();
  await expect(app.why.getByText('is included')).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test('on a phone, no label covers a rule, and the header keeps to two lines', async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 740 });
  const files = { '.npmignore': 'a\nbuild\\output\\some-folder\\a-file.txt\n' };
  await app.open({ dialect: 'npm', files, paths: ['a'] });
  await expect(page.locator('[data-line="1"] .line-label')).toBeInViewport({ ratio: 1 });
  await expect(page.locator('[data-line="2"] .line-label')).toHaveText('has a problem');
  await expect(page.locator('[data-line="2"] .line-label')).not.toBeInViewport();
  const tops = await page
    .locator('.header-tools > button')
    .evaluateAll((all) => all.map((each) => each.offsetTop));
  expect(new Set(tops).size).toBe(1);
});

test('on a phone, a diff is pasted from the Open menu, and its changes come into sight', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 740 });
  await app.open();
  await app.menu('Open', 'Paste rules');
  await app.dialog
    .getByRole('textbox')
    .fill('--- a/.gitignore\n+++ b/.gitignore\n@@ -1,2 +1,2 @@\n-/build\n+build/\n *.log\n');
  await app.dialog.getByRole('button', { name: 'Open' }).click();
  await expect(app.row('src/build/')).toHaveAttribute('data-was', 'included');
  await expect(app.row('src/build/')).toBeInViewport();
  await expect(app.button('build (a file)')).toBeVisible();
});
