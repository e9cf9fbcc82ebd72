import { expect, expectNoViolations, test } from './fixtures';

const PROJECT = { files: { '.gitignore': '*.tmp\n' }, paths: ['a.log', 'b.log', 'c.tmp', 'd.txt'] };

test('a person marks rows by mouse and key, and gets the rules', async ({ app, page }) => {
  await app.open(PROJECT);
  const ignoring = app.row('a.log').getByTitle('Should be ignored (I)');
  await expect(ignoring).toBeHidden();
  await app.row('a.log').hover();
  await ignoring.click();
  await expect(page.getByText('1 path is not as you want it.')).toBeVisible();
  for (const key of ['ArrowDown', 'i', 'ArrowDown', '!', 'ArrowDown', 'i', 'i'])
    await page.keyboard.press(key);
  await expect(app.row('d.txt')).toHaveAttribute('aria-selected', 'true');
  await expect(app.row('c.tmp')).toContainText('should be included');
  await expect(page.getByText('3 paths are not as you want them.')).toBeVisible();
  await expectNoViolations(page);

  await app.button('Write the rules').click();
  await expect(app.dialog).toContainText('This ignores everything whose name ends in “.log”');
  await app.button('Apply').click();
  await app.expectIgnored('b.log');
  await app.expectIgnored('c.tmp', false);
  await expect(app.button('Write the rules')).toBeHidden();
  expect(await app.scenario()).toMatchObject({ files: { '.gitignore': '*.tmp\n*.log\n!/c.tmp\n' } });
});

test('a mark keeps its note, and Undo brings both back', async ({ app, page }) => {
  const said = { expect: { 'a.log': 'included' }, notes: { 'a.log': 'It is large.' } };
  await app.open({ ...PROJECT, ...said });
  await app.row('a.log').click();
  await page.keyboard.press('i');
  await expect(app.why).toContainText('It should be ignored.');
  await page.keyboard.press('i');
  await app.button('Undo').click();
  expect(await app.scenario()).toMatchObject({ expect: { 'a.log': 'ignored' }, notes: said.notes });
});

test('an exercise has no marks to set, and no rules written for it', async ({ app }) => {
  await app.open({ ...PROJECT, expect: { 'a.log': 'ignored' }, exercise: { goal: 'Ignore the log.' } });
  await app.row('a.log').click();
  await expect(app.button('Failing 1')).toBeVisible();
  await expect(app.row('a.log').getByTitle('Should be included (!)')).toHaveCount(0);
  await expect(app.button('Write the rules')).toHaveCount(0);
});
