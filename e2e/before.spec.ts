import { expect, expectNoViolations, scenarioIn, test } from './fixtures';

const PROJECT = {
  files: { '.gitignore': '*.log\nbuild/\n' },
  paths: ['build/app.js', 'logs/debug.log', 'src/main.ts', 'notes.tmp'],
};
const EDITED = { ...PROJECT, files: { '.gitignore': 'build/\n*.tmp\n' }, before: { files: PROJECT.files } };

const bar = ({ page }) => page.getByRole('group', { name: 'Before and after' });
const beyond = (app) => bar(app).getByRole('status');

function expectFlips({ page }, flips) {
  const marked = () =>
    page
      .locator('[data-was]')
      .evaluateAll((rows) => Object.fromEntries(rows.map(({ dataset }) => [dataset.path, dataset.was])));
  return expect.poll(marked).toEqual(flips);
}

test('a reviewer edits, sees what changed, and shares it', async ({ app, page, elsewhere }) => {
  await app.open(PROJECT);
  await app.type('build/\n*.tmp\n', { replace: true });
  await app.expectIgnored('notes.tmp');
  await expectFlips(app, {});
  expect(JSON.stringify(await app.scenario())).not.toContain('*.log');

  await page.reload();
  await app.ready();
  await app.pick('Compare', 'Before my edits');
  await app.button('Changes 2').click();
  await app.row('logs/debug.log').click();
  const link = await app.share();
  expect(scenarioIn(link).before).toEqual({ files: PROJECT.files });
  expect(await app.copyReport()).toContain('newly included  logs/debug.log');
  await page.keyboard.press('Escape');

  for (const each of [app, await elsewhere(link)]) {
    await expectFlips(each, { 'logs/debug.log': 'ignored', 'notes.tmp': 'included' });
    await expect(bar(each)).toContainText('1 newly ignored · 1 newly included');
    const mark = (cell) => getComputedStyle(cell, '::after').content;
    expect(await each.row('logs/debug.log').locator('.name-cell').evaluate(mark)).toBe('"was ignored"');
    await expect(each.row('src/main.ts')).toHaveCount(0);
    await expect(each.why).toContainText(/Before.*is ignored\. Line 1 \*\.log.*Now.*included/);
    await expect(
      beyond(each)
        .getByRole('button', { name: /\.tmp$/ })
        .first(),
    ).toBeVisible();
  }
});

test('the answer beyond the tree is a proof, examples or neither, and is never shown stale', async ({
  app,
  page,
}) => {
  await app.open({
    files: { '.gitignore': '**/a\n' },
    paths: ['b'],
    before: { files: { '.gitignore': 'a\n' } },
  });
  const proof = page.getByText('No path anywhere changes');
  await expect(proof).toBeVisible();
  await beyond(app).evaluate((status) => {
    const observer = new MutationObserver(() => (window.saidAfterKey ??= status.innerText.trim()));
    observer.observe(status, { attributes: true, childList: true, subtree: true });
  });
  await app.type('/c');
  await expect.poll(() => page.evaluate(() => window.saidAfterKey)).toBe('Checking paths outside this tree…');
  await beyond(app).getByRole('button', { name: 'c', exact: true }).click();
  await expectFlips(app, { c: 'included' });

  await app.open({
    dialect: 'hg',
    files: { '.hgignore': '(a|b)+c\n' },
    paths: ['b'],
    before: { files: { '.hgignore': '[ab]+c\n' } },
  });
  await expect(page.getByText('Could not tell')).toBeVisible();
});

test('the keyboard alone starts, pins, pastes and stops', async ({ app, page }) => {
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const choose = async (name) => {
    await app.button('Earlier rules').press('Enter');
    await page.getByRole('menuitem', { name }).press('Enter');
  };
  await app.withMonaco().open(PROJECT);
  await app.type('*.tmp');
  await app.button('Compare').press('Enter');
  await expect(page.getByRole('option', { name: 'Before my edits', selected: true })).toBeVisible();
  await press('Enter');
  await expectFlips(app, { 'notes.tmp': 'included' });
  await choose('Pin');
  await expectFlips(app, {});
  await app.button('See or paste them…').press('Enter');
  await expect(app.dialog.getByRole('textbox')).toBeFocused();
  await page.keyboard.insertText('*.log\nbuild/\n*.tmp\n*.ts');
  await press('Tab', 'Enter');
  await expectFlips(app, { 'src/main.ts': 'ignored' });
  await app.button('Changes 1').press('Enter');
  await press('Tab', 'Tab', 'Enter');
  await expect(bar(app)).toHaveCount(0);
  await expect(page.getByRole('tree')).toBeFocused();
  await expect(app.row('notes.tmp')).toBeVisible();
  await app.button('Undo').press('Enter');
  await expectFlips(app, { 'src/main.ts': 'ignored' });
  await choose('that you opened');
  await expectFlips(app, { 'notes.tmp': 'included' });
});

test('the rules as opened follow a renamed folder, and its undo', async ({ app, page }) => {
  await app.open({ files: { 'a/.gitignore': 'x\n' }, paths: ['a/x', 'a/y'] });
  await app.type('y');
  const rename = async (name) => {
    await app.rowMenu('a/', 'Rename');
    await page.locator('.name-field').fill(name);
    await page.keyboard.press('Enter');
    await app.expectIgnored(`${name}/y`);
  };
  await rename('b');
  await app.button('Undo').click();
  await rename('c');
  await app.pick('Compare', 'Before my edits');
  await expectFlips(app, { 'c/y': 'included' });
});

test('a key that flips every row marks them without new nodes', async ({ app, page }) => {
  const files = { '.gitignore': '' };
  await app.open({
    files,
    before: { files },
    paths: Array.from({ length: 3000 }, (_, i) => `d/f${i}`),
    view: { collapsed: [] },
  });
  await expect(bar(app)).toBeVisible();
  await page.getByRole('tree').evaluate((tree) => {
    window.nodeChanges = 0;
    const observer = new MutationObserver((records) => (window.nodeChanges += records.length));
    observer.observe(tree, { childList: true, subtree: true });
  });
  await app.type('*');
  await expect(app.row('d/f0')).toHaveAttribute('data-was', 'included');
  await expect(bar(app)).toContainText('3,001 newly ignored');
  expect(await page.evaluate(() => window.nodeChanges)).toBe(0);
});

test('axe finds nothing before and after', async ({ app, page }) => {
  const files = { ...EDITED.files, 'src/.gitignore': 'x\n' };
  await app.open({ ...EDITED, files, compareWith: ['docker'], selected: 'logs/debug.log' });
  await expect(beyond(app)).toHaveAttribute('aria-busy', 'false');
  await expectNoViolations(page);
  await app.button('See or paste them…').click();
  await expect(app.dialog).toBeVisible();
  await expectNoViolations(page);
  await page.keyboard.press('Escape');
  await page.setViewportSize({ width: 390, height: 844 });
  await expect(beyond(app)).toHaveAttribute('aria-busy', 'false');
  await expectNoViolations(page);
});

test('the bar says which rules are the earlier ones, beside the way to paste others', async ({
  app,
  page,
}) => {
  await app.open();
  await app.button('Compare').click();
  await page.getByRole('option', { name: 'Before my edits' }).click();
  const bar = page.getByRole('group', { name: 'Before and after' });
  await expect(bar).toContainText('the same as now');
  await app.type('x', { replace: true });
  await expect(bar).toContainText('the ones in the example');
  await app.button('See or paste them…').click();
  await app.dialog.getByRole('textbox').fill('README.md');
  await app.dialog.getByRole('button', { name: 'Compare' }).click();
  await expect(app.row('README.md')).toHaveAttribute('data-was', 'ignored');
  await expect(bar).toContainText('the old version that you gave');
});

test('a newly included secret is flagged, in the tree and beyond it', async ({ app, page }) => {
  const before = { files: { '.gitignore': '.env\n*.pem\n*.log\n' } };
  await app.open({ files: { '.gitignore': '' }, paths: ['.env', 'a.log'], before });
  await expect(page.locator('.before-secrets')).toHaveText(/looks like a secret:\.env$/);
  await expect(beyond(app)).toContainText(/like (a secret|secrets):[^ ]*\.pem/);
  await expectNoViolations(page);
});

test('an ignore file of an unknown tool opens on the tree, with the assumption said', async ({
  app,
  page,
}) => {
  await app.open(PROJECT);
  await app.pickFile('.prettierignore', '*.tmp\n');
  await app.expectIgnored('notes.tmp');
  await expect(page.locator('.caveat-notes')).toContainText(/\.prettierignore.*an assumption/);
  await app.pickFile('.gitignore', 'src\n');
  await app.expectIgnored('src/main.ts');
  await expect(page.locator('.caveat-notes')).toHaveCount(0);
});
