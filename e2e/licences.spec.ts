import { readFileSync } from 'node:fs';
import { expect, test } from './fixtures';

test('the licences of what is bundled are a link away, and beside the library', async ({ app, page }) => {
  await app.withMonaco().open();
  await app.button('Learn').click();
  const address = await page.getByRole('menuitem', { name: 'Licences' }).evaluate(({ href }) => href);
  const text = await (await page.request.get(address)).text();
  for (const name of ['monaco-editor', 'react-dom', 'preact', 'comlink', 'workbox-core'])
    expect(text).toMatch(new RegExp(`^${name} \\d`, 'm'));
  expect(text).toContain('Copyright (c) Meta Platforms');
  expect(readFileSync('dist/lib/licences.txt', 'utf8')).toMatch(/^fflate \d/m);
});
