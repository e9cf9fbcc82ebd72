import { DIALECT_IDS, expect, test } from './fixtures';

/** For each example: a line to retype, its new text, and a path that this brings back. */
const EDITS = {
  git: [2, '*.tmp', 'logs/debug.log'],
  p4: [2, 'out/', 'build/app.exe'],
  'p4-view': [4, '-//depot/art/....tga //ws/art/....tga', 'depot/art/logo.psd'],
  hg: [2, '\\.log$', 'src/login.py'],
  sscm: [2, '*.tmp', 'local.env'],
  docker: [6, '*.log', 'api/debug.log'],
  npm: [7, '"src"', 'src/core.ts'],
  helm: [2, '*.md', 'templates/service.yaml'],
  lcp: [1, '*.md', 'notes.txt'],
  themekit: [3, '- assets/no.txt', 'assets/casino.txt'],
  atlcli: [2, 'old/', 'Drafts/plan.md'],
  rsync: [3, '--exclude=logs \\', 'app.pid'],
  rclone: [3, '--dry-run', '2026/beach.raw'],
  syncthing: [2, '/music', 'videos/film.mkv'],
  eslint: [2, '{},', 'coverage/report.js'],
  ripgrep: [2, '--hidden', 'README.md'],
  sublime: [2, '"folder_exclude_patterns": [],', 'target/app.jar'],
  'total-commander': [1, '*.cs *.ico', 'src/app.ico'],
  treeignore: [5, '"benches/"', 'tests/cli.rs'],
  crs: [1, '*.bak', 'scratch.tmp'],
};

test('each dialect’s example opens, and editing a rule changes a verdict', async ({ app, page }) => {
  test.slow();
  for (const id of DIALECT_IDS)
    await test.step(id, async () => {
      const { name } = (await import(`../src/core/dialects/${id}/info.ts`)).info;
      const { evidence } = await import(`../src/core/dialects/${id}/evidence.ts`);
      const [line, text, path] = EDITS[id];
      // Not the opening screen, which has git's example's paths before that has loaded.
      await app.withMonaco().open({ files: { '.gitignore': '' }, paths: [id] });
      await app.expectIgnored(id, false);
      await app.switchTo(name);
      await app.menu('Learn', 'Example for');
      await app.expectIgnored(path);
      await app.editor.focus();
      for (const key of ['ControlOrMeta+Home', ...Array(line - 1).fill('ArrowDown'), 'End', 'Shift+Home'])
        await page.keyboard.press(key);
      await page.keyboard.insertText(text);
      await app.expectIgnored(path, false);
      await app.button(/^Options/).click();
      await expect(app.dialog).toContainText(
        `${evidence.kind === 'tool' ? 'Checked against' : 'This is based on'} ${evidence.source}`,
      );
      await page.keyboard.press('Escape');
      await expect(app.dialog).toHaveCount(0);
    });
});

test('the picker is searched by file name, and switching back loses nothing', async ({ app, page }) => {
  await app.open({ files: { '.gitignore': 'a\n', 'x/.gitignore': 'b\n' }, paths: ['x/a', 'x/b'] });
  await app.button(/^Dialect:/).click();
  await page.getByRole('combobox').fill('dockerig');
  await expect(page.getByRole('option')).toHaveCount(1);
  await page.keyboard.press('Enter');
  await app.expectIgnored('x/b', false);
  await page.getByRole('tab', { name: 'x/.gitignore' }).click();
  await expect(page.getByText('Docker reads .dockerignore only at the root')).toBeVisible();
  await app.switchTo('git');
  await app.expectIgnored('x/b');
});

test('built-in rules take the credit, and can be read but not edited', async ({ app, page }) => {
  await app.withMonaco().open({ dialect: 'npm', files: {}, paths: ['a.orig'] });
  await app.row('a.orig').click();
  await expect(app.why).toContainText('npm ignores the “.orig” files of merges');
  await expect(page.getByRole('tab', { name: 'Built in' })).toHaveAttribute('aria-selected', 'true');
  await app.type('x');
  await expect(page.locator('.monaco-editor-overlaymessage')).toContainText('read-only');
});

test('a profile is picked from a list', async ({ app }) => {
  await app.open({ dialect: 'treeignore', files: { '.treeignore': 'tree_a = [\n"a"\n]\n' }, paths: ['a'] });
  await app.button('Options General tree').click();
  await app.dialog.getByLabel('Profile').selectOption('tree_a');
  await app.expectIgnored('a');
});

test('a refusal is prominent, and its fix works', async ({ app, page }) => {
  await app.open({ dialect: 'hg', files: { '.hgignore': '*.log\n' }, paths: ['a.log'] });
  await expect(
    page.getByRole('alert').filter({ hasText: 'Mercurial would stop with an error' }),
  ).toBeVisible();
  await expect(page.locator('.line-note')).toHaveText(['refused']);
  await app.button('Read this line and those below as globs').click();
  await app.expectIgnored('a.log');
});

test('a regular expression that would never end is stopped and named, and the app goes on', async ({
  app,
  page,
}) => {
  await app.open({
    dialect: 'hg',
    files: { '.hgignore': '^(?=a)(a+)+b\n' },
    paths: ['a'.repeat(60), 'c'],
    view: { panel: 'problems' },
  });
  await expect(app.button(/“\^\(\?=a\)\(a\+\)\+b” took too long/)).toBeVisible();
  await app.type('^c');
  await app.expectIgnored('c');
  await expect(page.locator('.line-note')).toHaveText(['stopped', '1 file']);
});

test('comparing git with Docker finds the nested .env, and translating removes the difference', async ({
  app,
  page,
  elsewhere,
}) => {
  await app.open({ files: { '.gitignore': '.env\n' }, paths: ['.env', 'api/.env', 'api/server.js'] });
  await app.pick('Compare', 'Docker');
  await page.keyboard.press('Escape');
  await app.button('Differences 1').click();
  await expect(page.locator('.row-name')).toHaveText(['api/', '.env']);
  await app.row('api/.env').click();
  for (const text of ['Where a rule starts', 'api/.env is ignored', 'api/.env is sent in the build context'])
    await expect(app.why).toContainText(text);
  await expect((await elsewhere(await app.share())).button('Differences 1')).toHaveAttribute(
    'aria-pressed',
    'true',
  );
  await page.keyboard.press('Escape');

  await app.button('Translate to Docker').click();
  await expect(app.dialog).toContainText(
    'It follows git for the files in the tree, except as listed below. The same is true',
  );
  await app.button('Add .dockerignore').click();
  await expect(app.button('Differences 0')).toBeVisible();
  await expect(app.button('Dialect: Docker')).toBeVisible();
  await app.type('**/*.js');
  await expect(app.button('Differences 1')).toBeVisible();
});

test('a path that a mapping line loses is not called ignored in that line’s colour', async ({ app }) => {
  const files = { 'client.p4view': '//depot/a/... //ws/...\n//depot/b/... //ws/...\n' };
  await app.open({ dialect: 'p4-view', files, paths: ['depot/a/x', 'depot/b/y'] });
  await app.expectIgnored('depot/a/x');
  const word = (path) => app.row(path).locator('.verdict-word');
  const hue = await word('depot/b/y').evaluate((element) => getComputedStyle(element).color);
  await expect(app.row('depot/a/x')).toHaveAttribute(
    'data-hue',
    await app.row('depot/b/y').getAttribute('data-hue'),
  );
  await expect(word('depot/a/x')).not.toHaveCSS('color', hue);
});
