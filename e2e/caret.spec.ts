import { expect, expectNoViolations, test } from './fixtures';

const example = (page, path) => page.locator(`[data-example=${JSON.stringify(path)}]`);
const panel = (page) => page.locator('.rule-panel');

async function examplesOf(page, rule) {
  await expect(panel(page).getByRole('heading').first()).toContainText(rule);
  await expect(panel(page)).toHaveAttribute('aria-busy', 'false');
  return page
    .locator('[data-example]')
    .evaluateAll((all) => all.map(({ dataset }) => [dataset.example, dataset.matches === 'true']));
}

test('a learner clears the editor, types three patterns, and understands each', async ({ app, page }) => {
  await app.withMonaco().open();
  await expect(app.why).toContainText('build/keep.txt is ignored');
  await expect(page.getByRole('tab', { name: 'Rule', exact: true })).toHaveCount(0);
  for (const [rule, sentence, model] of [
    ['**/foo/**', 'under any folder foo/', /(^|\/)foo\/./],
    ['doc/*.txt', 'The slash in the middle ties the rule to the top folder', /^doc\/[^/]*\.txt(\/|$)/],
    ['[!a]*.c', 'starts with one character other than “a”', /(^|\/)[^a/][^/]*\.c(\/|$)/],
  ]) {
    await app.type(rule, { replace: true });
    const examples = await examplesOf(page, rule);
    await expect(panel(page)).toContainText(sentence);
    expect(examples).toEqual(examples.map(([path]) => [path, model.test(path)]));
    for (const matches of [true, false])
      expect(examples.filter((each) => each[1] === matches).length).toBeGreaterThanOrEqual(2);
    const body = page.getByRole('tabpanel', { name: 'Rule' });
    expect(await body.evaluate((element) => element.scrollHeight - element.clientHeight)).toBe(0);
  }
  await app.row('build/keep.txt').click();
  await expect(app.why).toContainText('build/keep.txt is');
  await expect(page.locator('[data-example]')).toHaveCount(0);
});

test('the panel follows the caret, and names a line that overrides', async ({ app, page }) => {
  await app.withMonaco().open({ files: { '.gitignore': '*.log\n!debug.log\n# why\n' }, paths: ['a'] });
  await app.type('');
  await expect(panel(page)).toContainText('line 2, the nearest rule');
  await page.keyboard.press('ControlOrMeta+Home');
  await expect(page.locator('[data-matches=true]').first()).toContainText(
    'but line 2 !debug.log includes it',
  );
  // Delete changes the rule and leaves the caret where it is.
  await page.keyboard.press('Delete');
  await expect(panel(page)).toContainText('named .log');
});

test('after a paste, and on a blank line, the panel offers the file’s fixes', async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.withMonaco().open({ files: { '.gitignore': '' }, paths: ['a'] });
  await app.type('');
  await page.evaluate(() => navigator.clipboard.writeText('./dist\n*.log'));
  await page.keyboard.press('ControlOrMeta+V');
  await expect(panel(page)).toContainText('Problems in this file');
  await page.keyboard.press('ArrowLeft');
  await examplesOf(page, '*.log');
  for (const key of ['End', 'Enter']) await page.keyboard.press(key);
  await panel(page).locator('.problems > li > button').last().click();
  await expect(panel(page)).toContainText('the nearest rule');
});

test('examples that lag behind the text are marked', async ({ app, page }) => {
  await app.open({ files: { '.gitignore': '*.log' }, paths: ['a'] });
  await app.type('');
  await examplesOf(page, '*.log');
  let resolve;
  const promise = new Promise((resume) => (resolve = resume));
  await page.context().route(/docker-.*\.js/, (route) => promise.then(() => route.continue()));
  await app.switchTo('Docker');
  await expect(panel(page)).toHaveAttribute('aria-busy', 'true');
  await expect(panel(page)).toHaveCSS('opacity', '0.45');
  resolve();
  await expect(panel(page)).toContainText('directly in the top folder');
  await expect(panel(page)).toHaveCSS('opacity', '1');
});

test('the keyboard adds the examples in one step, less those that cannot join', async ({ app, page }) => {
  await app.withMonaco().open({ files: { '.gitignore': 'build/' }, paths: ['a'] });
  await app.type('');
  const examples = await examplesOf(page, 'build/');
  await expect(example(page, 'src/build')).toHaveAttribute('data-matches', 'false');
  for (const key of ['Shift+F6', 'Tab', 'Tab']) await page.keyboard.press(key);
  await expect(app.button('Add to tree')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.getByText('“src/build” cannot be added')).toBeVisible();
  for (const [path, matches] of examples) if (path !== 'src/build') await app.expectIgnored(path, matches);
  await app.button('Undo').click();
  await expect(page.getByRole('treeitem')).toHaveCount(2);
});

test('rules with no tree are offered one that puts each line to work', async ({ app, page }) => {
  await app.open({ files: { '.gitignore': '*.o\n/dist/\n!main.o\n' }, paths: [] });
  await app.button('Build a tree from the rules').click();
  await app.expectIgnored('dist/');
  await app.expectIgnored('main.o', false);
  await expect(page.locator('[role=treeitem][data-path$=".o"][data-ignored=true]')).toHaveCount(1);
  await expect(app.button('Build a tree from the rules')).toHaveCount(0);
});

test('a pasted path is tested at once, and Enter keeps it', async ({ app, page }) => {
  await app.open({
    files: { '.gitignore': 'doc/*.txt\n' },
    paths: ['web/doc/a.txt'],
    selected: '.gitignore',
  });
  const box = page.getByRole('searchbox');
  await box.fill('doc/a.txt');
  await app.expectIgnored('doc/a.txt');
  await app.expectIgnored('web/doc/a.txt', false);
  await expect(app.why).toContainText(/^doc\/a.txt is ignored/);
  await box.fill('');
  await expect(app.row('doc/a.txt')).toHaveCount(0);
  await expect(app.why).toContainText(/^.gitignore is/);

  await box.fill('../a');
  await expect(page.getByText('This path cannot be tested: “../a” has “..”')).toBeVisible();
  await box.fill('".\\doc\\b.txt"');
  await expect(page.getByText('Read as doc/b.txt, without its quotes, with “\\” as “/”')).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(app.row('doc/b.txt')).toHaveAttribute('aria-level', '2');
  await expect(app.row('doc/b.txt')).toHaveAttribute('aria-selected', 'true');
  await expect(box).toHaveValue('');
  expect((await app.scenario()).paths).toEqual(['web/doc/a.txt', 'doc/b.txt']);
});

test('keys in the tree act on the provisional row, never on the earlier selection', async ({ app, page }) => {
  await app.open({ files: { '.gitignore': '' }, paths: ['ab'], selected: 'ab' });
  await page.getByRole('searchbox').fill('a');
  await expect(app.row('a')).toHaveAttribute('aria-selected', 'true');
  for (const key of ['ArrowDown', 'Delete']) await page.keyboard.press(key);
  await expect(app.row('a')).toHaveCount(0);
  await expect(app.row('ab')).toHaveAttribute('aria-selected', 'true');

  await page.getByRole('searchbox').fill('b');
  await app.rowMenu('b', 'Add this path');
  await expect(app.button('All 3')).toBeVisible();
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('a tap on a rule explains it within sight', async ({ app, page }) => {
    await app.open({ files: { '.gitignore': '*.log\ndoc/*.txt\n' }, paths: ['a'] });
    await page.getByRole('textbox', { name: 'Rules in .gitignore' }).tap({ position: { x: 30, y: 40 } });
    await examplesOf(page, 'doc/*.txt');
    await expect(page.locator('[data-example]').first()).toBeInViewport();
    await expectNoViolations(page);
  });
});

test('axe finds nothing on a rule, the offer of a tree or a tested path', async ({ app, page }) => {
  await app.withMonaco().open({ files: { '.gitignore': '!*.log\n*.log' }, paths: [] });
  await app.type('');
  await page.keyboard.press('ArrowUp');
  await examplesOf(page, '!*.log');
  await expectNoViolations(page);
  await page.getByRole('searchbox').fill('x\\a.log');
  await app.button('Add this path').waitFor();
  await expectNoViolations(page);
});

test('the comment shortcut writes the mark that the tool knows, and takes it away again', async ({
  app,
  page,
}) => {
  await app.withMonaco().open({ dialect: 'syncthing', files: { '.stignore': 'a' }, paths: ['a'] });
  await app.editor.focus();
  await page.keyboard.press('ControlOrMeta+/');
  await expect(app.lines).toHaveText(['// a']);
  await app.expectIgnored('a', false);
  await page.keyboard.press('ControlOrMeta+/');
  await app.expectIgnored('a');
});
