import { expect, expectNoViolations, scenarioIn, test } from './fixtures';

const SOLUTION = { files: { '.gitignore': '*.log\n' }, paths: ['debug.log', 'error.log', 'app.js'] };
const TITLE = '"Logs" & <b>more</b>';
const GOAL = 'Ignore every `.log` file <img src=x>';
const EXERCISE = {
  ...SOLUTION,
  title: TITLE,
  files: { '.gitignore': '# start\n' },
  expect: { 'debug.log': 'ignored' },
  exercise: { goal: GOAL, hidden: { 'a/b.log': 'ignored' }, solution: { files: SOLUTION.files } },
};

const field = (app, name) => app.dialog.getByRole('textbox', { name, exact: true });
const bar = (app) => app.page.locator('[data-solved]');

async function openFromShare(app, name) {
  await app.share();
  await app.button(name).click();
  await expect(app.page.locator('.dialog')).toBeVisible();
  await expect(app.page.locator('.popover')).toHaveCount(0);
}

/** What a browser makes of the code. */
function frameIn(page, code) {
  return page.evaluate((html) => {
    const elements = new DOMParser().parseFromString(html, 'text/html').body.querySelectorAll('*');
    return [...elements].map(({ attributes }) =>
      Object.fromEntries([...attributes].map(({ name, value }) => [name, value])),
    );
  }, code);
}

test('a teacher writes and tries an exercise, and a student elsewhere fails and solves it', async ({
  app,
  page,
  elsewhere,
}) => {
  await app.open({ ...SOLUTION, before: { files: { '.gitignore': 'old\n' } }, view: { panel: 'problems' } });
  await openFromShare(app, 'As an exercise…');
  await expect(app.dialog).toContainText('practice and not for exams');
  await expect(app.button('Try it as a student')).toBeDisabled();
  await field(app, 'Title').fill(TITLE);
  await field(app, 'Goal').fill(GOAL);
  await field(app, 'Takeaway').fill('A star is any text.');
  await field(app, 'Starting rules').fill('**/*.log');
  await expect(app.dialog).toContainText('already pass');
  await field(app, 'Starting rules').fill('debug.log\n');
  await expect(app.dialog).not.toContainText('already pass');
  await expect
    .poll(async () => scenarioIn(await field(app, 'Link').inputValue())?.files)
    .toEqual({ '.gitignore': 'debug.log\n' });
  const link = await field(app, 'Link').inputValue();

  await page.reload();
  await app.ready();
  await openFromShare(app, 'As an exercise…');
  await expect(field(app, 'Link')).toHaveValue(link);
  for (const reloads of [false, true]) {
    await app.button('Try it as a student').click();
    await expect(bar(app)).toHaveAttribute('data-solved', 'false');
    await app.type('**.log', { replace: true });
    await expect(bar(app)).toHaveAttribute('data-solved', 'true');
    if (reloads) await page.reload();
    await app.button('Back to the form').click();
    await expect(field(app, 'Link')).toHaveValue(link);
  }
  await app.button('Copy the link').click();
  await expect.poll(() => app.clipboard()).toBe(link);
  expect(Object.keys(scenarioIn(link)).sort().join()).toBe(
    'dialect,exercise,expect,files,paths,title,version',
  );
  expect(scenarioIn(link).exercise.start).toBeUndefined();

  const student = await elsewhere(link);
  await expect(bar(student)).toContainText(TITLE);
  await expect(bar(student)).toContainText('<img src=x>');
  await student.type('error.log');
  await expect(bar(student)).toContainText(/Nearly: \S+\.log should be ignored too/);
  await expect(bar(student)).toHaveAttribute('data-solved', 'false');
  await student.type('**/*.log', { replace: true });
  await expect(bar(student)).toHaveAttribute('data-solved', 'true');
  await expect(bar(student)).toContainText('A star is any text.');
});

test('a student’s answer reaches neither the embed nor a new solution', async ({ app, page }) => {
  await app.open(EXERCISE);
  await app.type('mine');
  await openFromShare(app, 'Embed in a page…');
  const [frame, ...others] = await frameIn(page, await field(app, 'HTML').inputValue());
  expect(others).toEqual([]);
  expect(frame.title).toBe(`Ignore Playground: ${TITLE}`);
  expect(scenarioIn(frame.src)).toEqual({ version: 1, dialect: 'git', ...EXERCISE });
  await page.keyboard.press('Escape');

  await openFromShare(app, 'As an exercise…');
  await expectNoViolations(page);
  await app.button('Edit a copy').click();
  await expect(field(app, 'Starting rules')).toHaveValue('# start\n');
  expect(scenarioIn(await field(app, 'Link').inputValue()).exercise).toEqual(EXERCISE.exercise);
});

test('while the form has a goal, Share gives the exercise and not its solution', async ({ app, page }) => {
  await app.open(SOLUTION);
  await openFromShare(app, 'As an exercise…');
  await field(app, 'Goal').fill(GOAL);
  await page.keyboard.press('Escape');
  expect(await app.scenario()).toMatchObject({ files: { '.gitignore': '' }, exercise: { goal: GOAL } });

  await openFromShare(app, 'Embed in a page…');
  await field(app, 'Goal').fill('');
  await page.keyboard.press('Escape');
  expect((await app.scenario()).files).toEqual(SOLUTION.files);
});

test('a form that makes no exercise gives no link, and can still be reached', async ({ app, page }) => {
  await app.open({ ...SOLUTION, paths: Array.from({ length: 501 }, (_, i) => `${i}.log`) });
  await openFromShare(app, 'As an exercise…');
  await field(app, 'Goal').fill(GOAL);
  await page.keyboard.press('Escape');
  await app.button('Share').click();
  await expect(page.locator('.popover').getByRole('alert')).toContainText('500 paths at most');
  await app.button('As an exercise…').click();
  await expect(field(app, 'Goal')).toHaveValue(GOAL);
});

test('the code for a plain scenario is one sandboxed frame of the embed page', async ({ app, page }) => {
  await app.open({ ...SOLUTION, before: { files: { '.gitignore': 'old\n' } } });
  await openFromShare(app, 'Embed in a page…');
  await expectNoViolations(page);
  await app.button('Copy the code').click();
  await expect(app.button('Copied')).toBeVisible();
  const [{ src, sandbox, height }] = await frameIn(page, await app.clipboard());
  expect(src.split('#')[0]).toBe(`${app.address}embed.html`);
  expect(scenarioIn(src)).toEqual({ version: 1, dialect: 'git', ...SOLUTION });
  expect(sandbox).toMatch(/^allow-scripts(?!.*same-origin)/);
  expect(Number(height)).toBeGreaterThan(200);
});

test('the form works by keyboard and is clean under axe', async ({ app, page }) => {
  await app.open(SOLUTION);
  await app.share();
  await app.button('As an exercise…').press('Enter');
  await expect(field(app, 'Title')).toBeFocused();
  await page.keyboard.press('Tab');
  await page.keyboard.type('Which are ignored?');
  await expect(field(app, 'Goal')).toHaveValue('Which are ignored?');
  await expect(field(app, 'Link')).toBeVisible();
  await expectNoViolations(page);
  for (const key of ['Shift+Tab', 'Shift+Tab', 'ArrowDown']) await page.keyboard.press(key);
  await expect
    .poll(async () => scenarioIn(await field(app, 'Link').inputValue()).exercise.kind)
    .toBe('predict');
  await page.keyboard.press('Escape');
  await expect(app.button('Share')).toBeFocused();
  await openFromShare(app, 'As an exercise…');
  await expect(app.button('Try it as a student')).toBeEnabled();
  await app.button('Try it as a student').press('Enter');
  await expect(bar(app)).toContainText('Which are ignored?');
  await expectNoViolations(page);
});
