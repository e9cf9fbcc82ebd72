import { readFileSync } from 'node:fs';
import { drop, expect, expectNoViolations, scenarioIn, test, writeFolder } from './fixtures';

const COMMAND = "rsync -av --include='*.conf' --exclude='*' /etc/app/ backup:app/";

test('a command pasted over the rules is read as one, coloured by word, and repaired', async ({
  app,
  page,
}) => {
  await app
    .withMonaco()
    .open({ files: { '.gitignore': 'a\n' }, paths: ['app.conf', 'sub/db.conf', 'sub/db.log'] });
  await app.editor.focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.evaluate((text) => navigator.clipboard.writeText(text), COMMAND);
  await page.keyboard.press('ControlOrMeta+v');
  await app.expectIgnored('sub/db.conf');
  const hue = await app
    .row('app.conf')
    .locator('[data-hue]')
    .or(app.row('app.conf').and(page.locator('[data-hue]')))
    .first()
    .getAttribute('data-hue');
  await expect(page.locator(`.mark-rule.hue-${hue}`)).toHaveText(['*', '.conf']);
  await expect(page.locator('.squiggly-warning')).toHaveCount(1);
  await app.row('sub/db.conf').click();
  await expectNoViolations(page);
  await app.why.getByRole('button', { name: 'Include every folder' }).click();
  await app.expectIgnored('sub/db.conf', false);
  await app.expectIgnored('sub/db.log');
  expect((await app.scenario()).files).toEqual({
    '.gitignore': 'a\n',
    'rsync-command.txt': [
      'rsync -a',
      "--include='*.conf'",
      "--include='*/'",
      "--exclude='*'",
      './ DEST',
    ].join(' \\\n  '),
  });
});

test('a command pasted on the opening screen gets a tree of its own, and is repaired in two fixes', async ({
  app,
  page,
}) => {
  await app.withMonaco().open();
  await page.evaluate(() =>
    navigator.clipboard.writeText("rsync -av --exclude='*' --include='*.conf' /etc/app/ out/"),
  );
  await page.keyboard.press('ControlOrMeta+v');
  const nested = page.locator('[role=treeitem][data-path*="/"][data-path$=".conf"]').first();
  await expect(nested).toHaveAttribute('data-ignored', 'true');
  await expect(app.row('build/keep.txt')).toHaveCount(0);
  await app.button('Move “*.conf” before “*”').click();
  await app.button('Include every folder').click();
  await expect(nested).toHaveAttribute('data-ignored', 'false');
});

test('the picker starts with the project’s tools and the widely used, and finds the rest', async ({
  app,
  page,
}) => {
  await app.open({ files: { '.gitignore': '', '.helmignore': '' }, paths: ['a'] });
  await app.button(/^Dialect:/).click();
  await expect(page.getByRole('group', { name: 'In this project' }).getByRole('option')).toHaveText([
    /^git/,
    /^Helm/,
  ]);
  await expect(page.getByRole('option', { name: /Syncthing/ })).toHaveCount(0);
  await expectNoViolations(page);
  for (const key of ['End', 'Enter']) await page.keyboard.press(key);
  await expect(page.getByRole('option')).toHaveCount(20);
  await page.getByRole('combobox').fill('stign');
  await page.keyboard.press('Enter');
  await expect(app.button(/^Dialect: Syncthing/)).toBeVisible();
});

test('the parser for JavaScript loads only for a project that has an ESLint config', async ({ app, page }, {
  outputDir,
}) => {
  let loads = 0;
  page.on('request', (request) => {
    const [script] = /assets\/.*\.js$/.exec(request.url()) ?? [];
    if (script && readFileSync(`dist/app/${script}`, 'utf8').includes('ecmaVersion')) loads++;
  });
  await app.open();
  await drop(page, [writeFolder(`${outputDir}/plain`, { '.gitignore': 'a.js', 'a.js': '' })]);
  await app.expectIgnored('a.js');
  expect(loads).toBe(0);
  await drop(page, [
    writeFolder(`${outputDir}/linted`, {
      'eslint.config.js': "export default [{ ignores: ['b.js'] }];",
      'b.js': '',
    }),
  ]);
  await app.expectIgnored('b.js');
  expect(loads).toBeGreaterThan(0);
});

test('a pasted password stays in the editor, and out of the address, the link and the report', async ({
  app,
  page,
}) => {
  await app.withMonaco().open({ files: { '.gitignore': 'a\n' }, paths: ['a.log', 'b.txt'] });
  const inAddress = () => JSON.stringify(scenarioIn(page.url())?.files ?? {});
  await app.editor.focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText("rclone sync /home/kim/w :sftp,host=nas,pass=hunter2 --exclude '*.log'");
  await expect.poll(inAddress).toBe(`{".gitignore":"rclone sync . remote: --exclude '*.log'"}`);
  await app.button('Read it as rclone would').click();
  await app.expectIgnored('a.log');
  const shared = "rclone sync . remote: \\\n  --exclude '*.log'";
  await expect.poll(inAddress).toBe(JSON.stringify({ 'rclone-command.txt': shared }));
  expect(scenarioIn(await app.share()).files).toEqual({ 'rclone-command.txt': shared });
  await expect(page.getByRole('group', { name: 'Files in the link' }).locator('pre')).toHaveText(shared);
  expect(await app.copyReport()).toContain(shared);
  expect(await app.clipboard()).not.toMatch(/hunter2|kim/);
  await page.reload();
  await expect(app.lines.first()).toContainText('hunter2');
});
