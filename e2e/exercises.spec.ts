import { readFileSync } from 'node:fs';
import { expect, expectNoViolations, test } from './fixtures';

const bar = (page) => page.locator('[data-solved]');
const expectSolved = (page, solved = true) =>
  expect(bar(page)).toHaveAttribute('data-solved', String(solved));

test('listing the names is nearly right, Restart starts again, and Share carries a lesson', async ({
  app,
  page,
  elsewhere,
}) => {
  await app.withMonaco().open('#lesson=wildcards');
  await app.type('error.log\naccess.log');
  await expect(bar(page)).toContainText('Nearly: api/trace.log should be ignored too.');
  await app.expectIgnored('api/trace.log', false);
  await expect(app.why).toContainText('api/trace.log');
  await expectSolved(page, false);
  await expectNoViolations(page);

  await app.button('Restart').click();
  await expect(app.row('api/trace.log')).toHaveCount(0);
  await expect(app.lines).toHaveText(['debug.log', '']);

  const other = await elsewhere(await app.share());
  await expectSolved(other.page, false);
  await other.type('**/*.log', { replace: true });
  await expectSolved(other.page);
  await other.page.keyboard.type('x');
  await expectSolved(other.page, false);
});

test('Solution does not count as solving, even after a reload, and an answer after Restart does', async ({
  app,
  page,
}) => {
  const expectProgress = async (count) => {
    await app.menu('Learn', 'Lessons');
    await expect(app.dialog).toContainText(`You have solved ${count} of`);
    await page.keyboard.press('Escape');
  };
  await app.open('#lesson=wildcards');
  await app.button('Solution').click();
  await expect(bar(page)).toContainText('This is one solution.');
  await page.reload();
  await expect(bar(page)).toContainText('This is one solution.');
  await expectSolved(page, false);
  await expect(bar(page)).not.toContainText('Solved');
  await expectProgress(0);
  await app.button('Restart').click();
  await expectSolved(page, false);
  await expectProgress(0);
  await app.type('*.log', { replace: true });
  await expect(bar(page)).toContainText('Solved.');
  await expectProgress(1);
});

test('a half-done answer is resumed from Learn', async ({ app, page }) => {
  await app.open('#lesson=wildcards');
  await app.type('mine');
  await app.button('Back to my work').click();
  await expect(bar(page)).toHaveCount(0);
  await app.menu('Learn', 'Lessons');
  await app.button(/Wildcards/).click();
  await expect(app.editor).toHaveValue('debug.log\nmine');
  await expect(page.getByText('This is your earlier answer.')).toBeVisible();
});

test('a teacher’s link resumes its own answer, until the student leaves the exercise', async ({
  app,
  page,
}) => {
  const given = { files: { '.gitignore': '' }, paths: ['a.log'], expect: { 'a.log': 'ignored' } };
  const visit = async (goal) => {
    await page.goto('about:blank');
    await app.open({ ...given, exercise: { goal } });
  };
  await visit('Ignore logs.');
  await app.type('mine');
  await visit('Another goal.');
  await expect(app.editor).toHaveValue('');
  await visit('Ignore logs.');
  await expect(app.editor).toHaveValue('mine');
  await app.button('Leave the exercise').click();
  await visit('Ignore logs.');
  await expect(bar(page)).toContainText('Ignore logs.');
  await expect(app.editor).toHaveValue('');
});

test('a hidden path is not given away by half a line', async ({ app, page }) => {
  await app.withMonaco().open('#lesson=anchoring');
  await app.type('/dist/app.js', { replace: true });
  await app.expectIgnored('dist/app.js');
  await app.type('/dist', { replace: true });
  await expectSolved(page);
  expect((await app.scenario()).paths).toEqual(['dist/app.js', 'docs/dist/guide.md']);
});

test('a teacher’s link has text as text, keeps its paths, and offers no fix', async ({ app, page }) => {
  await app.open({
    files: { '.gitignore': 'build/\n!build/keep.txt\n' },
    paths: ['build/a.js', 'build/keep.txt'],
    expect: { 'build/a.js': 'ignored', 'build/keep.txt': 'included' },
    selected: 'build/a.js',
    exercise: { goal: 'Keep `keep.txt` <b>now</b>' },
  });
  await expect(bar(page)).toContainText('Keep keep.txt <b>now</b>');
  await expect(app.why).toContainText('build/a.js');
  await expect(app.why).not.toContainText('As expected');

  await app.row('build/keep.txt').click();
  await expect(app.why).toContainText('It should be included.');
  await expect(app.button(/^Make line|^Stop ignoring|^Other ways|^Expect/)).toHaveCount(0);
  await page.keyboard.press('Delete');
  await expect(page.getByText('is part of the exercise')).toBeVisible();
  await app.row('build/keep.txt').click({ button: 'right' });
  await expect(page.getByRole('menuitem', { name: 'Delete' })).toBeDisabled();
  await page.keyboard.press('Escape');
  await app.menu('Tree actions', 'Edit as a list');
  await app.dialog.getByRole('textbox').fill('build/a.js');
  await app.button('Apply').click();
  await expect(app.dialog).toContainText('is part of the exercise');
  await page.keyboard.press('Escape');
  await expectSolved(page, false);

  await app.button('Leave the exercise').click();
  await expect(app.button('Make line 2 work')).toBeVisible();
});

test('a prediction is covered, marked and checked', async ({ app, page }) => {
  await app.withMonaco().open('#lesson=predict-excluded-parent');
  const mark = (path, name) => app.row(path).getByRole('button', { name }).click();
  await expect(app.row('build/keep.txt')).toHaveAccessibleName('keep.txt, not marked');
  await expect(page.locator('[data-ignored], .row[data-hue], .line-label')).toHaveCount(0);
  await app.type('x');
  await expect(app.lines.last()).toHaveText('');
  await page.keyboard.press('Escape');

  await mark('build/app.js', 'Ignored');
  for (const key of ['ArrowDown', 'Space', 'ArrowDown', 'Space', 'Space']) await page.keyboard.press(key);
  await expect(app.row('build/keep.txt')).toHaveAccessibleName('keep.txt, you said included');
  await mark('logs/debug.log', 'Ignored');
  await expect(bar(page)).toContainText('1 left to mark.');
  await expect(app.button('Check')).toBeDisabled();
  await mark('logs/keep.log', 'Included');
  await expectNoViolations(page);
  await app.button('Check').click();
  await expect(bar(page)).toContainText('4 of 5 right.');
  await app.expectIgnored('build/keep.txt');
  await expect(app.why).toContainText('build/keep.txt');
  await expectSolved(page, false);
  await expectNoViolations(page);

  await app.button('Restart').click();
  for (const path of ['build/app.js', 'build/keep.log', 'build/keep.txt', 'logs/debug.log'])
    await mark(path, 'Ignored');
  await mark('logs/keep.log', 'Included');
  await app.button('Check').click();
  await expectSolved(page);
  await expect(app.button('Next')).toBeFocused();
});

test('a lesson’s draft from the first release opens as that lesson', async ({ app, page }) => {
  await page.addInitScript(
    (records) => localStorage.setItem('ignore-playground journal 2', records),
    readFileSync('test/frozen/draft-1-lesson.json', 'utf8'),
  );
  await app.withMonaco().open();
  await app.menu('Open', 'Recent');
  await app.dialog.getByText('debug.log').click();
  await expect(bar(page)).toContainText('Lesson 1 of');
  await expect(app.lines).toHaveText(['debug.log', 'error.log', '']);
  await app.type('*.log');
  await expectSolved(page);
});
