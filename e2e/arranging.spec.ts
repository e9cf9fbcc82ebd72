import { expect, expectNoViolations, test } from './fixtures';

const PROJECT = {
  files: { '.gitignore': '/*.log\n', 'web/.gitignore': 'out\n' },
  paths: ['a.log', 'src/main.ts', 'web/out', 'web/main.ts', 'web/lib/x.ts'],
};

/** Holds the row over the target, without dropping it. */
async function hold(app, path, target) {
  await app.row(path).locator('.row-name').hover();
  await app.page.mouse.down();
  await moveOver(app, target);
}

async function moveOver({ page }, target) {
  const { x, y } = await target.boundingBox();
  await page.mouse.move(x + 120, y + 12, { steps: 3 });
  await page.mouse.move(x + 124, y + 13);
}

async function drag(app, path, target) {
  await hold(app, path, target);
  await app.page.mouse.up();
}

async function add(app, text) {
  await app.menu('Tree actions', /^Add a path\b/);
  await app.page.getByLabel('New path').fill(text);
  await app.page.keyboard.press('Enter');
}

test('a file is dragged into a folder and back to the top', async ({ app, page }) => {
  await app.open(PROJECT);
  await hold(app, 'a.log', app.row('src/main.ts'));
  await expect(app.row('src/')).toHaveAttribute('data-receives', 'folder');
  await expect(page.locator('.drop-target')).toHaveCount(0);
  await page.mouse.up();
  await app.expectIgnored('src/a.log', false);
  await expect(app.why).toContainText('src/a.log is included');
  await expect(page.locator('[data-receives], [data-dragging]')).toHaveCount(0);
  await drag(app, 'src/a.log', page.locator('.tree-toolbar'));
  await app.expectIgnored('a.log');
  await drag(app, 'src/main.ts', app.row('a.log'));
  await expect(app.row('main.ts')).toBeVisible();
  await expect(app.row('src/')).toBeVisible();
});

test('a dragged folder takes its rules and marks, and goes neither into itself nor onto a taken name', async ({
  app,
  page,
}) => {
  await app.open({ ...PROJECT, options: { tracked: ['web/main.ts'] }, expect: { 'web/out': 'ignored' } });
  await hold(app, 'web/', app.row('web/lib/'));
  await expect(page.locator('[data-dragging]')).toHaveCount(1);
  await expect(page.locator('[data-receives]')).toHaveCount(0);
  await page.mouse.up();
  await drag(app, 'src/main.ts', app.row('web/'));
  await expect(page.getByText('“web/main.ts” already exists.')).toBeVisible();
  await drag(app, 'web/', app.row('src/'));
  await app.expectIgnored('src/web/out');
  expect(await app.scenario()).toMatchObject({
    files: { 'src/web/.gitignore': 'out\n' },
    options: { tracked: ['src/web/main.ts'] },
    expect: { 'src/web/out': 'ignored' },
  });
});

test('a drag outlasts its row, which scrolls away', async ({ app, page }) => {
  const many = Array.from({ length: 400 }, (_, i) => `m/${i}`);
  await app.open({ files: {}, paths: ['a/x', ...many, 'z/y'], view: { collapsed: [] } });
  await hold(app, 'a/x', app.row('m/'));
  await page.getByRole('tree').evaluate((tree) => tree.scrollTo(0, tree.scrollHeight));
  await expect(app.row('a/x')).toHaveCount(0);
  await moveOver(app, app.row('z/'));
  await page.mouse.up();
  await expect(app.row('z/x')).toBeVisible();
  await expect(page.locator('[data-dragging]')).toHaveCount(0);
});

test('a path that an exercise asks about cannot be dragged away', async ({ app, page }) => {
  await app.open({
    ...PROJECT,
    exercise: { goal: 'Include web/out.' },
    expect: { 'web/out': 'included' },
  });
  // The bar loads later, and moves the rows down.
  await app.button('Restart').waitFor();
  await drag(app, 'web/out', app.row('src/'));
  await expect(page.getByText('“web/out” is part of the exercise')).toBeVisible();
  await expect(app.row('web/out')).toBeVisible();
});

test('F2 moves a path, and says why if it cannot', async ({ app, page }) => {
  await app.open({ ...PROJECT, selected: 'web/' });
  const field = page.getByLabel('New name or path');
  await page.getByRole('tree').press('F2');
  for (const [text, fault] of [
    ['src', '“src” already exists.'],
    ['web/lib/web', 'A folder cannot be moved into itself.'],
  ]) {
    await field.fill(text);
    await field.press('Enter');
    await expect(page.getByRole('alert').getByText(fault)).toBeVisible();
  }
  await expectNoViolations(page);
  await field.fill('src/web');
  await field.press('Enter');
  await app.expectIgnored('src/web/out');
  await expect(page.getByRole('tree')).toBeFocused();

  await app.rowMenu('src/web/out', 'Rename or move');
  await field.fill('a.log');
  await field.blur();
  await expect(page.getByText('“a.log” already exists.')).toBeVisible();
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('a path is moved from its menu', async ({ app, page }) => {
    await app.open(PROJECT);
    await app.row('src/main.ts').locator('.row-name').tap();
    await app.row('src/main.ts').locator('.row-menu').tap();
    await page.getByRole('menuitem', { name: 'Rename or move' }).tap();
    await page.getByLabel('New name or path').fill('web/lib/');
    await page.keyboard.press('Enter');
    await expect(app.row('web/lib/main.ts')).toHaveAttribute('aria-selected', 'true');
  });
});

test('Enter on an existing path leaves the focus in the path box', async ({ app, page }) => {
  await app.open(PROJECT);
  const box = page.getByRole('searchbox');
  await box.fill('a.log');
  await box.press('Enter');
  await expect(app.why).toContainText('a.log is ignored');
  await page.keyboard.type('s', { delay: 200 });
  for (let i = 0; i < 2; i++) await page.keyboard.press('Backspace');
  await expect(box).toHaveValue('a.lo');
  await expect(app.row('a.log')).toBeVisible();
});

test('the path box says whose rules judge a path, and which paths are made up', async ({ app, page }) => {
  await app.open();
  const box = page.getByRole('searchbox');
  await box.fill('mine.txt');
  await expect(page.getByText('it would get from the example’s rules')).toBeVisible();
  await app.menu('Open', 'Paste rules');
  await app.dialog.getByRole('textbox').fill('# Output\n/cache/\n*.tmp\n');
  await app.dialog.getByRole('button', { name: 'Open' }).click();
  await app.expectIgnored('cache/');
  await box.fill('cache');
  await expect(page.getByText('A file of that name would be included.')).toBeVisible();
  await box.fill('mine.txt');
  await expect(page.getByText('This is the result that it would get.')).toBeVisible();
  await box.press('Enter');
  await app.button('Remove them').click();
  await expect(page.getByRole('treeitem')).toHaveText([/.gitignore/, /mine.txt/]);
});

test('“Add a path” reads a path as the path box does', async ({ app, page }) => {
  await app.open(PROJECT);
  await add(app, '"C:\\Users\\me\\shop\\web\\lib\\out"');
  await app.expectIgnored('web/lib/out');
  await add(app, './src\\main.ts');
  await expect(page.getByRole('alert').getByText('“src/main.ts” already exists.')).toBeVisible();
});

test('a .gitignore that is added in the tree is a rule file', async ({ app, page }) => {
  await app.open(PROJECT);
  await add(app, 'src/.gitignore');
  await page.getByRole('textbox', { name: 'Rules in src/.gitignore' }).fill('*.ts');
  await app.expectIgnored('src/main.ts');
  await page.getByRole('searchbox').fill('web/lib/.gitignore');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('tab', { name: 'web/lib/.gitignore', selected: true })).toBeVisible();
});

test('a new ~/.gitignore_global offers the option that makes it count', async ({ app, page }) => {
  await app.open(PROJECT);
  await add(app, '~/.gitignore_global');
  await page.getByRole('textbox', { name: 'Rules in ~/.gitignore_global' }).fill('*.ts');
  await app.button('Use it as the global file').click();
  await app.expectIgnored('src/main.ts');
  await expect(app.button('Use it as the global file')).toHaveCount(0);
});

test('under Docker’s preview, Why names the nested or global line that no longer counts', async ({ app }) => {
  const files = { ...PROJECT.files, '~/.config/git/ignore': 'x.ts\n' };
  await app.open({ ...PROJECT, files, dialect: 'docker', rulesOf: 'git', selected: 'web/out' });
  await expect(app.why).toContainText(
    /out.* is in the wrong place. Docker reads .dockerignore only at the root/,
  );
  await app.row('web/lib/x.ts').click();
  await expect(app.why).toContainText(/x.ts.* is in the wrong place. Docker does not read/);
});

test('tabs that do not fit are a menu away', async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  const nested = 'packages/website/.gitignore';
  await app.open({ files: { '.gitignore': '', [nested]: '' }, paths: ['src/a'] });
  await expect(app.button(/rule files$/)).toHaveCount(0);
  await add(app, 'packages/server/.gitignore');
  await app.menu('All 3 rule files', /^\.gitignore/);
  await expect(page.getByRole('tab', { name: '.gitignore', exact: true })).toBeInViewport({ ratio: 1 });
});

for (const panel of ['problems', 'why']) {
  test(`a double click on a fix in ${panel} applies only that fix`, async ({ app, page }) => {
    const files = { '.gitignore': './a\n"b"\n' };
    await app.open({ files, paths: ['a', 'b'], selected: 'a', view: { panel } });
    await app.button(/^Write “\/”|“\/a”$/).hover();
    await page.mouse.down();
    await page.mouse.up();
    await app.expectIgnored('a');
    // The second click comes late, when the next fix has taken this one's place.
    await page.locator('.fix[aria-disabled="false"]').first().hover();
    await page.mouse.down({ clickCount: 2 });
    await page.mouse.up({ clickCount: 2 });
    await expect(app.dialog).toHaveCount(0);
    expect((await app.scenario()).files).toEqual({ '.gitignore': '/a\n"b"\n' });
  });
}
