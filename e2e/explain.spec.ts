import { expect, test } from './fixtures';

test('from the dead negation, through its explanation and its quick fix, to a kept file, and back', async ({
  app,
  page,
}) => {
  await app.withMonaco().open();
  await expect(page.locator('.squiggly-warning')).toHaveCount(1);
  await expect(app.why).toContainText('git never looks inside. Line 7 !build/keep.txt has no effect there');
  await expect(app.why.getByRole('list').first()).toContainText('never reached');
  await app.button('Make line 7 work').click();
  await app.expectIgnored('build/keep.txt', false);
  await app.expectIgnored('build/app.js');
  await expect(page.locator('.squiggly-warning')).toHaveCount(0);

  await app.editor.focus();
  await page.keyboard.press('ControlOrMeta+z');
  await app.expectIgnored('build/keep.txt');
  await expect(app.lines.nth(5)).toHaveText('build/');
});

test('a problem leads to its line, where the editor offers the fix', async ({ app, page }) => {
  await app.withMonaco().open({ files: { '.gitignore': 'a\n./b\n' }, paths: ['b'] });
  await page.getByRole('tab', { name: 'Problems 1' }).click();
  await app.button(/does not understand “.\/”/).click();
  await expect(app.editor).toBeFocused();
  await page.keyboard.press('ControlOrMeta+.');
  await expect(page.locator('.action-widget').first()).toContainText('Write “/” instead');
  await page.keyboard.press('Enter');
  await app.expectIgnored('b');
});

test('hovering a rule explains it, with Perforce’s mappings', async ({ app, page }) => {
  await app.withMonaco().open({ dialect: 'p4', files: { '.p4ignore': 'bin*/\n' }, paths: ['bin/<b>a'] });
  await app.lines.first().hover({ position: { x: 10, y: 10 } });
  const hover = page.locator('.monaco-hover').filter({ hasText: 'Ignores' });
  for (const text of ['any text within a name', '/ws/.../bin*/...']) await expect(hover).toContainText(text);
});

test('a near miss says what stopped it', async ({ app }) => {
  await app.open({ files: { '.gitignore': '*.LOG\n' }, paths: ['a.log'], selected: 'a.log' });
  await expect(app.why).toContainText('treats upper and lower case as different');
});

test('"Stop ignoring" and "Ignore" show their edit and its side effects first', async ({ app }) => {
  await app.open({
    files: { '.gitignore': 'app/\n' },
    paths: ['app/lang/gr/a', 'app/lang/en/a', 'x.md', 'y.md'],
  });
  await app.rowMenu('app/lang/gr/', 'Stop ignoring');
  await expect(app.dialog.locator('ins')).toHaveText(
    '+ !/app/ + /app/* + !/app/lang/ + /app/lang/* + !/app/lang/gr/',
  );
  await app.button('Apply').click();
  await app.expectIgnored('app/lang/gr/a', false);
  await app.expectIgnored('app/lang/en/a');

  await app.rowMenu('x.md', 'Ignore');
  await app.dialog.getByRole('radio', { name: 'Add “*.md”' }).check();
  await expect(app.dialog).toContainText('now ignored y.md');
  await app.button('Apply').click();
  await app.expectIgnored('y.md');
});

test('"Add patterns" appends to the chosen file, and skips what it has', async ({ app }) => {
  await app.open({ files: { '.git/info/exclude': 'a\n' }, paths: ['b'] });
  await app.menu('Rule file actions', 'Add patterns');
  await app.dialog.getByLabel('Patterns').fill('a\nb');
  await app.dialog.getByLabel('Private').check();
  await app.button('Add').click();
  await app.expectIgnored('b');
  expect((await app.scenario()).files).toEqual({ '.git/info/exclude': 'a\nb\n' });
});

test('tool output has the command to copy', async ({ app, page }) => {
  await app.open();
  await page.getByRole('tab', { name: 'Tool output' }).click();
  await expect(page.locator('samp')).toContainText('.gitignore:6:build/ build/keep.txt');
  await app.button('status').click();
  await expect(page.locator('samp')).toContainText('!! build/');
  await app.button('Copy the command').click();
  await expect.poll(() => app.clipboard()).toBe('git status --ignored --short');
});

test('a link to the output of a tool that has none opens on Why', async ({ app, page }) => {
  const view = { panel: 'output' };
  await app.open({
    dialect: 'sscm',
    files: { '.sscmignore': '*.o\n' },
    paths: ['a.o'],
    selected: 'a.o',
    view,
  });
  await expect(app.why).toContainText('a.o is');
  await expect(page.getByRole('tab', { name: 'Tool output' })).toHaveCount(0);
});

test('a lesson is checked live, is remembered, and leaves the user’s work alone', async ({ app, page }) => {
  await app.withMonaco().open();
  await app.type('mine');
  await app.menu('Learn', 'Lessons');
  await app.button(/inside an ignored folder/).click();
  await expect(page).toHaveURL(/#lesson=excluded-parent$/);
  await app.button('Hint').click();
  await expect(page.getByText('Git never looks inside an ignored folder')).toBeVisible();
  await app.type('build/*\n!build/keep.txt', { replace: true });
  await expect(page.getByText('Solved.')).toBeVisible();
  await app.button('Back to my work').click();
  await expect(app.lines.last()).toHaveText('mine');

  await app.open('#lesson=anchoring');
  await app.button('Solution').click();
  await expect(page.getByText('This is one solution.')).toBeVisible();
  await page.reload();
  await app.menu('Learn', 'Lessons');
  await expect(app.dialog).toContainText('You have solved 1 of 18');
});

test('the cheat sheet’s examples open in the playground', async ({ app }) => {
  await app.open();
  await app.menu('Learn', 'Cheat sheet');
  await app.button(/A slash at the start/).click();
  await app.expectIgnored('todo');
  await app.expectIgnored('src/todo', false);
});

test('an ignored file that still shows up gets the command that checks, and the choices', async ({
  app,
  page,
}) => {
  await app.open({ files: { '.gitignore': '*.log\n' }, paths: ['a.log'], selected: 'a.log' });
  await page.getByText('Still shows up in git status?').click();
  await expect(page.getByText('git ls-files -- a.log')).toBeVisible();
  await page.getByRole('button', { name: 'Show the rule…' }).click();
  await expect(page.getByRole('dialog')).toContainText('!/a.log');
});

test('a command is shown for PowerShell too where the quoting differs', async ({ app, page }) => {
  await app.open({ files: { '.gitignore': '*.log\n' }, paths: ["it's.log"], selected: "it's.log" });
  await page.getByText('Still shows up in git status?').click();
  await expect(page.getByRole('group', { name: 'In PowerShell' }).first()).toContainText(
    "git ls-files -- 'it''s.log'",
  );
});
