import { drop, expect, expectNoViolations, test, writeFolder } from './fixtures';

test('each build of a compose file has its line, its fixes and its tree', async ({ app, page }, info) => {
  const folder = writeFolder(info.outputPath('shop'), {
    'compose.yaml': 'services:\n  app:\n    build: .\n  web:\n    build: ./web\n',
    Dockerfile: 'FROM scratch\nCOPY . /\n',
    '.dockerignore': 'node_modules\n',
    'web/Dockerfile': 'FROM scratch\nCOPY dist /\n',
    'web/.dockerignore': 'node_modules\ndist\n',
    'web/dist/app.js': '',
    'web/node_modules/a/a.js': '',
  });
  await app.open();
  await drop(page, [folder]);
  const lines = page.locator('[data-tool=docker]');
  await expect(lines).toContainText([
    /Docker still sends “web\/node_modules\/”/,
    /sends 2 of 4 files.*needs “web\/dist”/,
  ]);
  await expectNoViolations(page);
  await app.button('Use Docker for web/').click();
  await expect(app.button('Use Docker for ./')).toHaveAttribute('aria-pressed', 'false');
  await lines.last().getByRole('button', { name: 'Remove “dist”' }).click();
  await expect(app.dialog.locator('del')).toHaveText('− dist');
  await app.button('Apply').click();
  await expect(lines.last()).toContainText('sends 3 of 4 files');
});
