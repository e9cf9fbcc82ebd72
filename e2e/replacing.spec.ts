import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { App, drop, expect, linkTo, test, writeFolder } from './fixtures';

const CASE = { title: 'Mine', files: { '.gitignore': '' }, paths: ['a', 'b'] };

function fillStorage() {
  IDBObjectStore.prototype.put = () => {
    throw new DOMException('', 'QuotaExceededError');
  };
}

test('with full storage, every way of replacing edits asks first', async ({ app, page }) => {
  await app.open({ ...CASE, title: 'Earlier' });
  await app.open({ ...CASE, paths: ['a', 'mine'] });
  await expect(page.getByText('under Open → Recent')).toBeVisible();
  await page.evaluate(fillStorage);
  await app.type('a');
  await expect(page.getByText('storage is full')).toBeVisible();
  const answer = async (how, replace) => {
    const asked = page.waitForEvent('dialog').then((question) => question[how]());
    await Promise.all([asked, replace()]);
  };
  for (const replace of [
    () => app.menu('Open', 'Start empty'),
    () => app.pickFile('.gitignore', 'b\n'),
    () => page.evaluate((hash) => void (location.hash = hash), linkTo(CASE)),
    () => page.evaluate(() => void setTimeout(() => location.reload())),
    () => app.menu('Open', 'Recent').then(() => app.button(/^Earlier/).click()),
  ]) {
    await answer('dismiss', replace);
    await app.expectIgnored('a');
  }
  await page.keyboard.press('Escape');
  await answer('accept', () => app.menu('Open', 'Start empty'));
  await expect(page.getByText('Your previous work could not be saved')).toBeVisible();
  await expect(page.getByText('under Open → Recent')).toHaveCount(0);
  await app.button('Go back').click();
  await app.expectIgnored('a');
});

test('without locks, a reload keeps its draft and a second tab gets a copy', async ({
  app,
  page,
  context,
  site,
}) => {
  await context.addInitScript(() => delete Navigator.prototype.locks);
  const draftOf = (tab) => tab.evaluate(() => history.state.draft);
  await app.open(CASE);
  await app.type('a');
  const draft = await draftOf(page);
  await page.reload();
  await app.expectIgnored('a');
  expect(await draftOf(page)).toBe(draft);
  const second = await new App(await context.newPage(), site).open();
  await second.expectIgnored('a');
  expect(await draftOf(second.page)).not.toBe(draft);
});

test('a folder dropped over the served one survives a reload', async ({ page }, info) => {
  const [served, dropped] = ['served', 'dropped'].map((name) =>
    writeFolder(info.outputPath(name), { '.gitignore': '*.log\n', [`${name}.log`]: '' }),
  );
  const server = spawn(process.execPath, ['dist/lib/cli.js', served, '--port', '0']);
  try {
    const app = await new App(page, String(await once(server.stdout, 'data')).match(/http\S+/)[0]).open();
    await drop(page, [dropped]);
    await app.expectIgnored('dropped.log');
    await page.reload();
    await app.expectIgnored('dropped.log');
  } finally {
    server.kill();
  }
});

test('rules that are pasted over a package.json go beside it', async ({ app, page }) => {
  const manifest = '{"name":"a","version":"1.0.0","files":["lib"]}';
  await app.open({ dialect: 'npm', files: { 'package.json': manifest }, paths: ['lib/a.js', 'b.js'] });
  await page.evaluate(() => navigator.clipboard.writeText('*.log\n'));
  await app.editor.focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('ControlOrMeta+v');
  await expect(page.getByRole('tab', { name: '.npmignore' })).toBeVisible();
  await expect(page.getByRole('tab', { name: 'package.json' })).toBeVisible();
  await app.expectIgnored('b.js');
});
