import { expect, expectNoViolations, test } from './fixtures';

test('a paste is previewed, its root can be put back, and it can be read exactly', async ({ app, page }) => {
  await app.open();
  await app.menu('Open', 'Paste rules');
  await app.dialog.getByLabel('Text').fill('$ tree proj\nproj/\n├─ src/\n│  └─ a.ts # why\n└─ b.log\n');
  const preview = app.dialog.getByRole('group', { name: 'Preview' }).locator('div');
  await expect(preview).toHaveText(['b.log', 'src/', 'a.ts']);
  await expect(app.dialog).toContainText('read as tree');
  await expectNoViolations(page);
  await app.dialog.getByLabel('Read each line as an exact path').check();
  await expect(preview.first()).toHaveText('$ tree proj');
  await app.dialog.getByLabel('Read each line as an exact path').uncheck();
  await app.dialog.getByLabel('Remove the shared top folder').uncheck();
  await app.button('Apply').click();
  await expect(app.row('proj/b.log')).toBeVisible();
});

test('a name that may be a folder is asked about, and no line is blamed for it', async ({ app, page }) => {
  await app.open({
    version: 1,
    dialect: 'git',
    files: { '.gitignore': 'build/\ndist/\n' },
    paths: ['build', 'dist', 'src'],
    layout: { maybeFolders: ['build', 'dist', 'src'] },
    selected: 'build',
  });
  await expect(app.row('build')).toContainText('file or folder?');
  await expect(app.row('src')).not.toContainText('file or folder?');
  await expect(app.why).toContainText('does not say whether build is a file or a folder');
  await expectNoViolations(page);
  await app.button('It is a folder').click();
  await app.expectIgnored('build/');
  await app.rowMenu('dist', 'It is a file');
  await expect(app.why).toContainText('matches only folders');
});
