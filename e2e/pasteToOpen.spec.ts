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
  await app.open();
  await paste(page, `Look at <https://example.com/${linkTo(LOGS).replace(/.{40}/g, '$&\n')}>.`);
  await app.expectIgnored('a.log');

  await app.row('b.tmp').click();
  await paste(page, '*.tmp\n');
  await app.expectIgnored('b.tmp');
  await expect(page.getByText('Opened “pasted text” as .gitignore.')).toBeVisible();

  await paste(page, 'https://example.com/.gitignore');
  await expect(page.getByText('That is not a playground link')).toBeVisible();

  await page.getByRole('searchbox').focus();
  await paste(page, 'a.log');
  await expect(page.getByRole('searchbox')).toHaveValue('a.log');
  await app.expectIgnored('a.log', false);
});
