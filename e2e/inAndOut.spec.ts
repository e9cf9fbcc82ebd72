import { drop, expect, scenarioIn, test, writeFolder } from './fixtures';

const PROJECT = {
  '.gitignore': '# mine\n*.o\nbuild/\n!build/keep.txt\n',
  '.hgignore': 'include:more-rules\n',
  'more-rules': 'glob:*.c\n',
  '.git/info/exclude': 'private\n',
  '.git/HEAD': 'ref',
  'build/keep.txt': 'confidential text',
  'secret-plan.c': '',
  private: '',
};

for (const way of ['picked', 'dropped']) {
  test(`a ${way} folder gives names and rule files only, offers its dialects, and stays out of the address`, async ({
    app,
    page,
  }, info) => {
    await app.open();
    const folder = writeFolder(info.outputPath('project'), PROJECT);
    await (way === 'picked'
      ? page.locator('input[webkitdirectory]').setInputFiles(folder)
      : drop(page, [folder]));
    await app.expectIgnored('private');
    await app.button('Use Mercurial').click();
    await app.expectIgnored('secret-plan.c');
    const { files, paths } = await app.scenario();
    expect(Object.keys(files).sort()).toEqual(['.git/info/exclude', '.gitignore', '.hgignore', 'more-rules']);
    expect(paths.filter((path) => path.startsWith('.git/'))).toEqual([]);
    await page.reload();
    await app.expectIgnored('secret-plan.c');
    expect(page.url()).toBe(app.address);
  });
}

test('opening a folder shows progress, and can be cancelled', async ({ app, page }, info) => {
  await page.addInitScript(() => {
    const { arrayBuffer } = Blob.prototype;
    const released = new Promise((resolve) => (window.release = resolve));
    Blob.prototype.arrayBuffer = function () {
      return (window.lastRead = released.then(() => arrayBuffer.call(this)));
    };
  });
  await app.open();
  await page
    .locator('input[webkitdirectory]')
    .setInputFiles(writeFolder(info.outputPath('project'), PROJECT));
  await expect(app.dialog).toContainText('so far');
  await app.button('Cancel').click();
  await page.evaluate(() => (window.release(), window.lastRead));
  await app.type('*.md');
  await app.expectIgnored('README.md');
});

test('a dropped ignore file joins the work, and a picked scenario replaces it', async ({
  app,
  page,
}, info) => {
  await app.open();
  await drop(page, [`${writeFolder(info.outputPath(), { '.dockerignore': '*.md\n' })}/.dockerignore`]);
  await app.expectIgnored('README.md');
  await expect(app.button('Dialect: Docker')).toBeVisible();
  await app.pickFile('bad.json', '{"version":1}');
  await expect(page.getByRole('alert').filter({ hasText: '“dialect” is missing' })).toBeVisible();
  await app.pickFile(
    'case.json',
    JSON.stringify({ version: 1, dialect: 'git', files: { '.gitignore': 'x' }, paths: ['x'] }),
  );
  await app.expectIgnored('x');
});

test('PowerShell’s UTF-16 is decoded, named as the cause, and offered as UTF-8', async ({ app, page }) => {
  await app.withMonaco().open();
  await app.pickFile('.gitignore', Buffer.from('\uFEFF*.md\r\n', 'utf16le'));
  await expect(app.lines.first()).toContainText('*.md');
  await expect(page.locator('.banner')).toContainText(
    'saved as UTF-16, as Windows PowerShell’s “>” writes it. git cannot read that',
  );
  await app.expectIgnored('README.md', false);
  expect(String(await app.download('Download as UTF-8'))).toBe('*.md\r\n');
  await app.expectIgnored('README.md');
});

test('pasted output becomes the tree, and a bad line is named', async ({ app, page }) => {
  await app.open();
  await app.menu('Open', 'Paste rules');
  await app.dialog.getByLabel('Text').fill('?? "caf\\303\\251.log"\n M old.log\n?? ../up\n');
  await expect(app.dialog).toContainText('2 paths, read as git status --short');
  await app.button('Apply').click();
  await expect(page.getByRole('alert').filter({ hasText: 'Line 3' })).toBeVisible();
  await app.expectIgnored('café.log');
  await expect(app.row('old.log')).toContainText('tracked');
});

test('an expectation shows on its row, travels in the link, and is in the bug report', async ({
  app,
  elsewhere,
}) => {
  await app.open();
  await app.rowMenu('build/keep.txt', 'Expect a result');
  await app.dialog.getByLabel('Note').fill('The installer needs it');
  await app.button('Save').click();
  await expect(app.button('Failing 1')).toBeVisible();
  const link = await app.share();
  expect(await app.copyReport()).toMatch(
    /Expected \*\*included\*\*, actually \*\*ignored\*\*.*The installer needs it/,
  );
  await app.dialog.getByLabel('Minimise the report').uncheck();
  await expect.poll(() => app.dialog.getByLabel('The report', { exact: true }).inputValue()).toContain(link);
  expect(String(await app.download('Download a test script'))).toContain('The installer needs it');
  const other = await elsewhere(link);
  await expect(other.row('build/keep.txt')).toContainText('should be included');
  await expect(other.why).toContainText('The installer needs it');
});

test('the scenario and the script are downloaded exactly', async ({ app }) => {
  const files = { '.gitignore': '\uFEFFa\r\n', '~/.config/git/ignore': 'b\n' };
  await app.open({ files, paths: ['a'] });
  await app.share();
  expect(JSON.parse(await app.download('Scenario'))).toMatchObject({ version: 1, files });
  expect(String(await app.download('Test script'))).toContain('git init');
});

test('a link too long for chat is minimised to one that is not', async ({ app }) => {
  const noise = Array.from({ length: 1500 }, (_, i) => `private/${(i * 2654435761) % 1e9}`);
  await app.open({
    files: { '.gitignore': PROJECT['.gitignore'] },
    paths: ['build/keep.txt', ...noise],
    selected: 'build/keep.txt',
  });
  await app.share();
  await expect(app.dialog).toContainText('too long for chat');
  await app.button('Minimise').click();
  await expect
    .poll(async () => scenarioIn(await app.clipboard()))
    .toMatchObject({ files: { '.gitignore': '\n\nbuild/\n!build/keep.txt\n' }, paths: ['build/keep.txt'] });
  await expect(app.dialog).not.toContainText('too long for chat');
  await expect(app.dialog).toContainText('A click on it works only on this machine.');
  expect(await app.copyReport()).toMatch(/Expected \*\*included[^]*only lines \d+, \d+:/);
});

test('a minimised case opens at its first rule, however far down that is', async ({ app, page }) => {
  await app.open({ files: { '.gitignore': `${'\n'.repeat(200)}build/\n` }, paths: ['build/a'] });
  await expect
    .poll(() =>
      page.locator('.editor-body').evaluate((body) => parseFloat(body.style.getPropertyValue('--scroll'))),
    )
    .toBeLessThan(-2000);
});

test('markup and backticks in names stay text', async ({ app, page }) => {
  const name = '<img src=x onerror=alert(1)>`a`';
  await app.withMonaco().open({
    files: { '.gitignore': `${name}\n` },
    paths: [name, '__proto__'],
    selected: name,
    expect: { [name]: 'included' },
    notes: { [name]: name },
  });
  await expect(app.why).toContainText(`${name} is ignored`);
  await app.lines.first().hover({ position: { x: 10, y: 10 } });
  await expect(page.locator('.monaco-hover').filter({ hasText: name })).toBeVisible();
  await app.expectIgnored('__proto__', false);
  await expect(page.locator('img')).toHaveCount(1);
});

test('a line past the limit is refused, and the rules stay as they were', async ({ app, page }) => {
  await app.withMonaco().open({ files: { '.gitignore': 'a\n' }, paths: ['a'] });
  await app.type('');
  await page.evaluate(() => navigator.clipboard.writeText('x'.repeat(9000)));
  await page.keyboard.press('ControlOrMeta+v');
  await expect(page.getByRole('alert').filter({ hasText: 'limit of 8,192 characters' })).toBeVisible();
  await expect(app.lines).toHaveText(['a', '']);
});
