import { readFileSync } from 'node:fs';
import { expect, expectNoViolations, test } from './fixtures';

const TOOL = 'src/lib/bin/tool.js';
const filler = (name) => Array.from({ length: 40 }, (_, i) => `${name}${i}/\n`).join('');
const template = (middle) =>
  `# Caches\n${filler('cache')}\n# Output\n${middle}\n# Editors\n${filler('editor')}`;
const PROJECT = {
  files: { '.gitignore': template('lib/\n') },
  paths: [TOOL, 'src/lib/util.js', 'web/lib/x.js', 'lib/built.so'],
  selected: TOOL,
};

/** The browser's own dialog cannot be driven, so this one answers with a real file in the origin's private folder. */
function answerSaveDialog(page, chosenName) {
  return page.addInitScript((chosen) => {
    window.showSaveFilePicker = async ({ suggestedName }) =>
      (await navigator.storage.getDirectory()).getFileHandle(chosen ?? suggestedName, { create: true });
  }, chosenName);
}

async function savedBytes(page, name) {
  const read = async (file) => {
    const handle = await (await navigator.storage.getDirectory()).getFileHandle(file);
    return [...new Uint8Array(await (await handle.getFile()).arrayBuffer())];
  };
  return Buffer.from(await page.evaluate(read, name));
}

test('a way to stop ignoring is chosen by keyboard, shown in the editor and copied', async ({
  app,
  page,
}) => {
  await app.withMonaco().open(PROJECT);
  await app.button('Change “lib/” to “/lib/”').press('Enter');
  await expect(app.dialog.getByRole('radiogroup').locator('label')).toContainText([
    /“\/lib\/”.*2 other files/,
    /“!\/src\/lib\/”.*1 other file/,
    /“!\/src\/lib\/bin\/tool.js”.*no other file/,
  ]);
  await expect(app.dialog.locator('.flip-list')).toHaveText(/src\/lib\/util.js\s.*web\/lib\/x.js/);
  await expect(app.dialog.getByRole('radio').first()).toBeFocused();
  await page.keyboard.press('ArrowDown');
  await expect(app.dialog.locator('ins')).toHaveText('+ !/src/lib/');
  await expectNoViolations(page);
  await page.keyboard.press('Enter');

  await app.expectIgnored('src/lib/util.js', false);
  await app.expectIgnored('web/lib/x.js');
  await expect(app.lines.filter({ hasText: '!/src/lib/' })).toBeInViewport();
  await expect(page.locator('.written-lines')).toBeInViewport();
  await expectNoViolations(page);
  await app.button('Copy').press('Enter');
  await expect(page.getByText('Copied all of')).toBeVisible();
  expect(await app.clipboard()).toBe(template('lib/\n!/src/lib/\n'));
  await app.type('x');
  await expect(page.locator('.written-lines')).toHaveCount(0);
});

test('on a phone, the edit and Save come into sight', async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 600 });
  await app.open(PROJECT);
  await app.menu('Other ways', /^Add “!\/src\/lib\/” 1 other file/);
  await expect(app.dialog.locator('ins')).toHaveText('+ !/src/lib/');
  await app.button('Apply').click();
  await expect(page.locator('.written-lines')).toBeInViewport({ ratio: 0.9 });
  await expect(app.button('Save')).toBeInViewport();
});

test('a quick fix that flips other files asks first, from its button and from the editor', async ({
  app,
  page,
}) => {
  await app
    .withMonaco()
    .open({ files: { '.gitignore': './b\n' }, paths: ['b/1', 'b/2'], view: { panel: 'problems' } });
  await app.button('Write “/” instead').click();
  await expect(app.dialog).toContainText('now ignored b/2');
  await expectNoViolations(page);
  await page.keyboard.press('Escape');
  await app.expectIgnored('b/2', false);

  await app.button(/does not understand “.\/”/).click();
  await page.keyboard.press('ControlOrMeta+.');
  await expect(page.locator('.action-widget').first()).toContainText('Write “/” instead');
  await page.keyboard.press('Enter');
  await expect(app.dialog.getByRole('radio', { name: 'Write “/” instead' })).toBeFocused();
  await page.keyboard.press('Enter');
  await app.expectIgnored('b/2');
});

test('a double click applies one fix, though the next takes its place', async ({ app, page }) => {
  await app.open({ files: { '.gitignore': './a\n./b\n' }, paths: ['a', 'b'], view: { panel: 'problems' } });
  const buttons = app.button('Write “/” instead');
  await buttons.first().click();
  await expect(buttons).toHaveCount(1);
  await buttons.dispatchEvent('click', { detail: 2 });
  // This answer comes after any that the second click asked for.
  await app.rowMenu('a', 'Stop ignoring');
  await expect(app.button('Apply')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(app.editor).toHaveValue('/a\n./b\n');
});

test('after an edit, Why’s button stays in place and does nothing until its answer is there', async ({
  app,
  page,
}) => {
  // In one column, Why stays on screen while the rules are edited.
  await page.setViewportSize({ width: 390, height: 900 });
  await app.open({ files: { '.gitignore': './a\n' }, paths: ['a', 'b'], selected: 'a' });
  const button = app.why.locator('.fix');
  await expect(button).toHaveText('Change line 1 to “/a”');
  await button.evaluate((element) =>
    new MutationObserver((_, observer) => {
      observer.disconnect();
      window.whenPressed = [element.textContent, element.ariaDisabled];
      element.click();
    }).observe(element, { attributes: true }),
  );
  await app.editor.fill('x\n./a\n');
  await expect(button).toHaveText('Change line 2 to “/a”');
  expect(await page.evaluate(() => window.whenPressed)).toEqual(['Change line 1 to “/a”', 'true']);
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await button.click();
  await expect(app.editor).toHaveValue('x\n/a\n');
});

test('the fix for a tracked file shows its command first', async ({ app }) => {
  await app.open({ files: { '.gitignore': '' }, options: { tracked: ['a'] }, paths: ['a'], selected: 'a' });
  await app.button('Add “/a”').click();
  await expect(app.dialog.getByRole('group', { name: 'Command' })).toContainText('git rm --cached');
  await app.button('Apply').click();
  await app.expectIgnored('a');
});

const ENCODED = {
  'UTF-8 with a BOM': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
};

test('Save writes the exact bytes under the real name', async ({ app, page }) => {
  await answerSaveDialog(page);
  await app.withMonaco().open({ files: {}, paths: ['a'] });
  for (const [i, bytesOf] of Object.values(ENCODED).entries()) {
    await app.pickFile('.gitignore', bytesOf(`# café\r\nrule${i}\r\n`));
    await expect(app.lines.nth(1)).toHaveText(`rule${i}`);
    await app.type('b');
    await app.button('Save').click();
    await expect(page.getByText('Saved as “.gitignore”.', { exact: true })).toBeVisible();
    expect(await savedBytes(page, '.gitignore')).toEqual(bytesOf(`# café\r\nrule${i}\r\nb`));
    await app.button('Dismiss').click();
  }
  await app.type('日');
  await app.button('Save').click();
  await expect(page.getByRole('alert').filter({ hasText: 'has no “日”' })).toBeVisible();
});

test('Save says so if the file got another name', async ({ app, page }) => {
  await answerSaveDialog(page, 'gitignore');
  await app.open(PROJECT);
  await app.menu('Rule file actions', 'Save');
  await expect(page.getByText('Rename it to “.gitignore”')).toBeVisible();
});

test('with no save dialog, Save downloads, and says that the dot is lost', async ({ app, page }) => {
  await page.addInitScript(() => (window.showSaveFilePicker = undefined));
  await app.open({ files: { '.gitignore': 'a\r\n' }, paths: ['a'] });
  await app.type('b');
  const [download] = await Promise.all([page.waitForEvent('download'), app.button('Save').click()]);
  expect([download.suggestedFilename(), readFileSync(await download.path(), 'utf8')]).toEqual([
    'gitignore',
    'a\r\nb',
  ]);
  await expect(
    page.getByText('remove the dot at the start of the name, so rename it to “.gitignore”'),
  ).toBeVisible();
});

test('a cut file is shown in Share, and is not saved over the real one', async ({ app, page }) => {
  await answerSaveDialog(page);
  await app.withMonaco().open({ dialect: 'themekit', files: {}, paths: ['assets/a.js'] });
  await app.pickFile('config.yml', 'development:\n  password: made-up\n  ignore_files: [a.js]\n');
  await expect(app.lines.nth(2)).toContainText('ignore_files');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    app.menu('Rule file actions', 'Save'),
  ]);
  expect(download.suggestedFilename()).toBe('cut-config.yml');
  await expect(page.getByText('This is only a part of your file')).toBeVisible();

  await app.button('Share').click();
  const held = page.getByRole('group', { name: 'Files in the link' });
  await held.getByText('config.yml').click();
  await expect(held).toContainText('ignore_files: [a.js]');
  await expect(held).not.toContainText('made-up');
});

test('Why names the line that was meant for a tested path, and repairs it', async ({ app, page }) => {
  await app.withMonaco().open({ files: { '.gitignore': '*.log\n./dist\n' }, paths: ['a.log'] });
  await page.getByPlaceholder('Find or test a path').fill('dist/app.js');
  await expect(app.why).toContainText('Line 2 ./dist does not match it. git does not understand “./”');
  await app.button('Change line 2 to “/dist”').click();
  await app.expectIgnored('dist/app.js');
  await expect(app.lines).toHaveText(['*.log', '/dist', '']);
});
