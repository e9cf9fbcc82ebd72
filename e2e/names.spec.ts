import { expect, test } from './fixtures';

test('Why says what a known name is, and its problem leads to the folder', async ({ app, page }) => {
  const selected = 'node_modules/react/index.js';
  await app.open({ files: { '.gitignore': '*.log\n' }, paths: [selected, 'package.json'], selected });
  await expect(app.why).toContainText('node_modules/ holds installed packages, which people ignore.');
  await page.getByRole('tab', { name: /^Problems/ }).click();
  await page.getByRole('button', { name: /git would add it/ }).click();
  await expect(app.row('node_modules/')).toHaveAttribute('aria-selected', 'true');
});
