import { expect, scenarioIn, test } from './fixtures';

const START = { files: { '.gitignore': 'a\n' }, paths: ['a', 'b', 'Icon'] };

for (const [editor, width] of [
  ['Monaco', 1440],
  ['the text area', 390],
]) {
  test(`CRs that are pasted into ${editor} are kept`, async ({ app, page }) => {
    await page.setViewportSize({ width, height: 900 });
    await app.withMonaco().open(START);
    const rules = () => scenarioIn(page.url())?.files['.gitignore'];
    async function paste(text, key) {
      await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
      await page.getByRole('textbox', { name: 'Rules in .gitignore' }).focus();
      await page.keyboard.press(`ControlOrMeta+${key}`);
      await page.keyboard.press('ControlOrMeta+v');
    }
    const mixed = 'a\nb\rc\nIcon\r\r\n';
    await paste('b\rc\r\nIcon\r\r\n', 'End');
    await expect.poll(rules).toBe(mixed);
    await app.expectIgnored('b', false);
    await app.expectIgnored('Icon', false);

    await paste('b\r\nc\r\n', 'a');
    await expect.poll(rules).toBe('b\r\nc\r\n');
    await paste('Icon\r\r\n', 'End');
    await expect.poll(rules).toBe('b\r\nc\r\nIcon\r\r\n');
    await page.keyboard.press('ControlOrMeta+z');
    await page.keyboard.press('ControlOrMeta+z');
    await expect.poll(rules).toBe(mixed);
  });
}

/** Like WebKit's, it takes a write only while a click is being handled. With `refusesAll`, not even then. */
function standInClipboard(refusesAll) {
  let copied = '';
  const write = async (read) => {
    if (refusesAll || !['click', 'pointerdown'].includes(window.event?.type))
      throw new DOMException('Not allowed', 'NotAllowedError');
    copied = await read();
  };
  Object.defineProperty(navigator, 'clipboard', {
    value: {
      readText: async () => copied,
      writeText: (text) => write(() => text),
      write: ([item]) => write(async () => (await item.getType('text/plain')).text()),
    },
  });
}

test('copying works where it is allowed only inside the click', async ({ app, page }) => {
  await page.addInitScript(standInClipboard, false);
  await app.withMonaco().open(START);
  await app.type('b');
  await app.button('Copy').click();
  await expect.poll(() => app.clipboard()).toBe('a\nb');
  const link = await app.share();
  expect(scenarioIn(link).files).toEqual({ '.gitignore': 'a\nb' });
  await app.dialog.getByRole('button', { name: 'Copy', exact: true }).click();
  await expect(app.dialog.getByRole('button', { name: 'Copied' })).toBeVisible();
  expect(await app.clipboard()).toBe(link);
  expect(await app.copyReport()).toContain('```');
});

test('a text that may not be copied is shown, selected, over the dialog that it came from', async ({
  app,
  page,
}) => {
  await page.addInitScript(standInClipboard, true);
  await app.open(START);
  await app.button('Share').click();
  await expect(page.getByText('Link, not copied yet')).toBeVisible();
  await app.button('Embed in a page…').click();
  await app.button('Copy the code').click();
  const shown = page.getByLabel('Text to copy');
  await expect(shown).toBeFocused();
  expect(await shown.evaluate((area) => area.value.slice(area.selectionStart, area.selectionEnd))).toMatch(
    /^<iframe/,
  );
  await page.keyboard.press('Escape');
  await expect(shown).toHaveCount(0);
  await expect(app.button('Copy the code')).toBeFocused();
});
