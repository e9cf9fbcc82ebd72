import { expect, expectNoViolations, test } from './fixtures';

/** Ten rules, so that every hue is on screen, with each kind of row. */
const BUSY = {
  files: { '.gitignore': 'a\nb\nc\nd\ne\nf\n*.g\n!keep.g\nh/\ni\n!h/keep\n', 'h/.gitignore': 'x\n' },
  paths: [...'abcdefi', 'x.g', 'keep.g', 'h/keep', 'tracked.g', 'sub/a'],
  options: { tracked: ['tracked.g'] },
  expect: { a: 'ignored', 'h/keep': 'included' },
  selected: 'h/keep',
};

const SCREENS = {
  'the opening screen and its panels': [
    '',
    (app) => app.page.getByRole('tab', { name: 'Problems' }).click(),
    (app) =>
      app.page
        .getByRole('tab', { name: 'Tool output' })
        .click()
        .then(() => app.page.locator('samp').waitFor()),
    (app) =>
      app.page
        .getByRole('searchbox')
        .fill('absent')
        .then(() => app.button('Show all').waitFor()),
  ],
  'every hue, compared': [
    { ...BUSY, compareWith: ['docker', 'hg'] },
    (app) => app.row('a').hover(),
    (app) => app.lines.nth(6).click(),
    (app) => app.page.getByRole('tab', { name: 'h/.gitignore' }).click(),
  ],
  'menus and popovers': [
    BUSY,
    ...[/^Dialect:/, 'Options', 'Compare', 'Learn', 'Open', 'Rule file actions', 'Tree actions'].map(
      (name) => (app) =>
        app
          .button(name)
          .click()
          .then(() => app.page.locator('.menu, .popover').waitFor()),
    ),
    (app) => app.share(),
    (app) => app.row('sub/a').click({ button: 'right' }),
  ],
  dialogs: [
    BUSY,
    ...[
      [(app) => app.menu('Learn', 'Lessons'), 'Wildcards'],
      [(app) => app.menu('Learn', 'Cheat sheet'), 'anchor|slash'],
      [(app) => app.menu('Learn', 'Keyboard'), 'Quick fix'],
      [(app) => app.menu('Open', 'Recent'), 'Nothing yet'],
      [(app) => app.menu('Tree actions', 'Edit as a list'), 'read as'],
      [(app) => app.menu('Open', 'Paste rules'), 'a list of files'],
      [(app) => app.menu('Rule file actions', 'Add patterns'), 'Private'],
      [(app) => app.button('Add a rule file').click(), 'Where git looks'],
      [(app) => app.rowMenu('h/keep', 'Stop ignoring'), 'no other file'],
      [(app) => app.menu('Path actions', 'Expect a result'), 'Should be'],
      [(app) => app.translateTo('Mercurial'), 'The result differs'],
      [(app) => app.menu('Path actions', 'Write a bug report'), 'Expected and actual'],
    ].map(
      ([open, text]) =>
        (app) =>
          open(app).then(() => expect(app.dialog.filter({ hasText: new RegExp(text) })).toBeVisible()),
    ),
  ],
  'a lesson': [
    '#lesson=excluded-parent',
    (app) =>
      app
        .button('Solution')
        .click()
        .then(() => app.page.getByText('This is one solution.').waitFor()),
  ],
  'a refusal': [{ ...BUSY, dialect: 'hg', rulesOf: 'git' }],
  'a bad link': ['#s=________'],
  'no paths': [{ files: {}, paths: [] }],
};

test.describe('axe finds nothing', () => {
  for (const [name, [start, ...steps]] of Object.entries(SCREENS)) {
    test(`on ${name}`, async ({ app, page }) => {
      // A dialog hides the editor.
      await (name === 'dialogs' ? app : app.withMonaco()).open(start);
      await expectNoViolations(page);
      for (const step of steps) {
        await step(app);
        await expectNoViolations(page);
        await page.keyboard.press('Escape');
        await expect(page.locator('.menu, .popover, .dialog')).toHaveCount(0);
      }
    });
  }

  test('on a phone', async ({ app, page }) => {
    await page.setViewportSize({ width: 390, height: 844 });
    await app.open(BUSY);
    await expectNoViolations(page);
  });
});

test('a changed row flashes, unless motion is reduced', async ({ app, page }) => {
  await app.open();
  // The flash lasts until a timer fires.
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await app.button('Make line 7 work').click();
  const row = app.row('build/keep.txt');
  await expect(row).toHaveAttribute('data-flash');
  const flashing = await row.evaluate((element) => getComputedStyle(element).backgroundColor);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await expect(row).not.toHaveCSS('background-color', flashing);
});
