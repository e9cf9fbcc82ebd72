import { App, expect, linkTo, scenarioIn, test } from './fixtures';

const START = { files: { '.gitignore': '*.log\n', 'd/.gitignore': 'x\n' }, paths: ['a.log', 'b.tmp', 'd/x'] };

test('typing, a paste, a mark and a switch of tool are undone in order, wherever the focus is', async ({
  app,
  page,
}) => {
  await app.withMonaco().open(START);
  await app.type('b');
  await page.evaluate(() => navigator.clipboard.writeText('*.log\n*.tmp\n'));
  await app.row('d/x').click();
  await page.getByRole('tab', { name: '.gitignore', exact: true }).click();
  await page.keyboard.press('ControlOrMeta+v');
  await app.expectIgnored('b.tmp');
  await app.rowMenu('a.log', 'Tracked');
  await app.expectIgnored('a.log', false);
  await app.switchTo('Docker');

  await page.getByRole('searchbox').press('ControlOrMeta+z');
  await expect(page.locator('.notice')).toContainText('The tool is git again.');
  await app.editor.press('ControlOrMeta+z');
  await app.expectIgnored('a.log');
  await app.expectIgnored('b.tmp');
  await page.getByRole('tree').press('ControlOrMeta+z');
  await expect(app.lines).toHaveText(['*.log', 'b']);
  await app.editor.press('ControlOrMeta+z');
  await expect(app.lines).toHaveText(['*.log', '']);
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await page.keyboard.type('.tmp');
  await expect(app.lines).toHaveText(['*.log', 'b.tmp']);
});

test('on a phone, a finger undoes typing and then a rename, and redoes them', async ({ browser, site }) => {
  const context = await browser.newContext({ viewport: { width: 390, height: 800 }, hasTouch: true });
  const app = await new App(await context.newPage(), site).open(START);
  await app.rowMenu('d/', 'Rename');
  await app.page.keyboard.type('e\n');
  await app.expectIgnored('e/x');
  await app.type('y');
  const files = () => scenarioIn(app.page.url())?.files;
  await expect.poll(files).not.toEqual(START.files);
  for (let i = 0; i < 2; i++) await app.button('Undo the last change').tap();
  await expect.poll(files).toEqual(START.files);
  await app.button('Redo the last change').tap();
  await expect.poll(files).toEqual({ '.gitignore': '*.log\n', 'e/.gitignore': 'x\n' });
  await context.close();
});

test('the opening example’s title is not one’s own work’s, and Back from a link brings the example back', async ({
  app,
  page,
}) => {
  await app.open();
  await page.evaluate((hash) => (location.hash = hash), linkTo(START));
  await app.expectIgnored('a.log');
  await page.goBack();
  await app.expectIgnored('build/keep.txt');
  await app.type('mine');
  expect((await app.scenario()).title).toBeUndefined();
});

test('a paste goes to the tab that is open, although the worker has not answered for it yet', async ({
  app,
  page,
}) => {
  await app.open(START);
  await page.evaluate(() => navigator.clipboard.writeText('*.log\n*.tmp\n'));
  await app.row('d/x').click();
  await expect(page.locator('[data-line="1"] .line-label')).toHaveText('1 file');
  await expect(app.why).toContainText('d/x is ignored');
  await page.evaluate(() => void (Worker.prototype.postMessage = () => {}));
  await page.getByRole('tab', { name: '.gitignore', exact: true }).click();
  await page.keyboard.press('ControlOrMeta+v');
  await expect(page.locator('.notice')).toContainText('Opened the pasted text as .gitignore.');
});
