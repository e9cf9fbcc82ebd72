import { readFileSync } from 'node:fs';
import { expect, linkTo, scenarioIn, test } from './fixtures';

const BUILD = { files: { '.gitignore': '' }, paths: ['build/app.js', 'build/keep.txt', 'src/main.ts'] };
const screenOf = ({ page }) => page.locator('main .pane').allInnerTexts();

test('git ignores a file that Perforce keeps, and the link shows the same screen elsewhere', async ({
  app,
  page,
  elsewhere,
}) => {
  const origins = new Set();
  page.context().on('request', (request) => origins.add(new URL(request.url()).origin));
  await app.withMonaco().open();
  await app.type('build/\n!build/keep.txt', { replace: true });
  await expect(app.row('build/keep.txt')).toHaveAccessibleName(
    /ignored via build\/ by build\/, line 1 of .gitignore/,
  );
  await app.expectIgnored('build/keep.txt');

  await app.switchTo('Perforce');
  await expect(app.row('build/keep.txt')).toHaveAccessibleName(
    /re-included by !build\/keep.txt, line 2 of .gitignore, changed by the last switch/,
  );
  await expect(page.getByRole('tab', { name: '.gitignore as .p4ignore' })).toBeVisible();
  await app.row('build/app.js').click();
  await expect(app.why).toContainText('build/app.js is ignored');

  const other = await elsewhere(await app.share());
  await expect(other.row('build/app.js')).toHaveAttribute('aria-selected', 'true');
  // The other browser did not see the switch ("changed"), make an edit (Copy, Save) or place a caret (Rule).
  const expected = (await screenOf(app)).map((text) =>
    text.replace('changed\n', '').replace('Copy\nSave\n', '').replace('Why\nRule\n', 'Why\n'),
  );
  await expect.poll(() => screenOf(other)).toEqual(expected);
  expect([...origins]).toEqual([new URL(app.address).origin]);
});

test('the address follows edits without filling the history, and a pasted link loads', async ({
  app,
  page,
}) => {
  // The tab is reused, and a full history would not grow.
  await (await page.context().newCDPSession(page)).send('Page.resetNavigationHistory');
  await app.withMonaco().open(BUILD);
  const entries = await page.evaluate(() => history.length);
  await app.type('*.js');
  await expect.poll(() => scenarioIn(page.url()).files).toEqual({ '.gitignore': '*.js' });
  expect(await page.evaluate(() => history.length)).toBe(entries);

  await page.goto(app.address + linkTo({ files: { '.gitignore': 'other' }, paths: ['other'] }));
  await app.expectIgnored('other');
  await expect(app.lines).toHaveText(['other']);
  await page.goBack();
  await app.expectIgnored('build/app.js');
});

for (const [fault, hash] of [
  ['cut off', linkTo(BUILD).slice(0, -20)],
  ['damaged', '#s=________'],
  ['newer version', linkTo({ ...BUILD, version: 2 })],
]) {
  test(`a link that is ${fault} gets a message over a usable app`, async ({ app, page }) => {
    await app.open(hash);
    await expect(page.getByRole('alert').filter({ hasText: fault })).toBeVisible();
    await app.type('*.md');
    await app.expectIgnored('README.md');
  });
}

test('a link from the first release opens whole', async ({ app }) => {
  await app.withMonaco().open(readFileSync('test/frozen/link-1.txt', 'utf8').trim());
  await app.expectIgnored('build/keep.txt', false);
  expect(await app.scenario()).toEqual(JSON.parse(readFileSync('test/frozen/scenario-1.json', 'utf8')));
});

test('a BOM, CRLF and a lone CR survive edits to other lines', async ({ app }) => {
  for (const [text, end] of [
    ['\uFEFFa\r\nIcon\r\r\n', '\r\n'],
    ['Icon[\r]\r\nb\n', '\n'],
  ]) {
    await app.withMonaco().open({ files: { '.gitignore': text }, paths: ['x'] });
    await app.expectIgnored('x', false);
    await app.type('x\n');
    await app.expectIgnored('x');
    expect((await app.scenario()).files).toEqual({ '.gitignore': `${text}x${end}` });
  }
});

test('rule files are added, renamed and removed, and each keeps its own caret', async ({ app, page }) => {
  await app.withMonaco().open(BUILD);
  await app.type('*.js');
  await page.keyboard.press('Home');
  await app.button('Add a rule file').click();
  await app.button(/~\/.config\/git\/ignore/).click();
  await app.button('Add').click();
  await expect(app.editor).toBeFocused();
  await page.keyboard.type('*.ts');
  await app.expectIgnored('src/main.ts');

  await page.getByRole('tab', { name: '.gitignore' }).click();
  await app.editor.focus();
  await page.keyboard.type('#');
  await expect(app.lines).toHaveText(['#*.js']);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(app.lines).toHaveText(['*.js']);

  await app.menu('Rule file actions', 'Rename');
  await app.dialog.getByLabel('Path').fill('src/.gitignore');
  await page.keyboard.press('Enter');
  await app.expectIgnored('build/app.js', false);
  await app.menu('Rule file actions', 'Remove');
  await expect(app.row('src/.gitignore')).toHaveCount(0);
  await app.button('Undo').click();
  await expect(app.lines).toHaveText(['*.js']);
});

test('completion offers the tree’s paths', async ({ app, page }) => {
  await app.withMonaco().open(BUILD);
  await app.type('!build/k');
  await expect(page.locator('.suggest-widget .monaco-list-row')).toHaveText(['keep.txt']);
  await page.keyboard.press('Tab');
  await expect(app.lines).toHaveText(['!build/keep.txt']);
});

test('rules and paths light each other, and each rule has its count', async ({ app, page }) => {
  await app
    .withMonaco()
    .open({ ...BUILD, files: { '.gitignore': 'build/\n', 'src/.gitignore': '\n*.ts\n' } });
  await expect(page.locator('.line-note')).toHaveText(['2 files']);
  await app.lines.first().hover({ position: { x: 10, y: 10 } });
  await expect(page.locator('[data-lit=true]')).toHaveCount(3);
  await app.row('src/main.ts').click();
  await expect(page.getByRole('tab', { name: 'src/.gitignore' })).toHaveAttribute('aria-selected', 'true');
  const marked = page.locator('.line-note[data-marked=true]');
  await expect(marked).toHaveAttribute('data-line', '2');
  await expect(marked).toHaveAttribute('data-hue', await app.row('src/main.ts').getAttribute('data-hue'));
});

test('the tree is filtered by text and by verdict', async ({ app, page }) => {
  await app.open();
  const names = page.locator('.row-name');
  await app.button('Ignored 4').click();
  await expect(names).toHaveText(['build/', 'app.js', 'keep.txt', 'logs/', 'debug.log', '.env']);
  await page.getByRole('searchbox').fill('S/DE');
  await expect(names).toHaveText(['S/DE', 'logs/', 'debug.log']);
  await page.getByRole('searchbox').fill('absent');
  await app.button('Show all').click();
  await expect(names).toHaveCount(11);
});

test('the tree is walked and edited by keyboard alone', async ({ app, page }) => {
  await app.withMonaco().open({ ...BUILD, files: { '.gitignore': '*.log\n' } });
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await app.editor.focus();
  await press('Tab');
  await expect(app.editor).not.toBeFocused();
  await press('F6', 'F6', 'ArrowDown', 'ArrowLeft');
  await expect(app.row('build/')).toHaveAttribute('aria-expanded', 'false');
  await press('ArrowDown', 'ArrowRight', 'F2');
  await expect(page.getByLabel('New name')).toBeFocused();
  await page.keyboard.type('main.log\n');
  await app.expectIgnored('src/main.log');

  await press('Enter');
  await expect(page.getByRole('menu')).toBeVisible();
  await page.getByRole('menuitemcheckbox', { name: 'tracked' }).press('Enter');
  await app.expectIgnored('src/main.log', false);
  await expect(page.getByRole('tree')).toBeFocused();
  await press('+');
  await expect(page.getByLabel('New path')).toBeFocused();
  await page.keyboard.type('new/a.log\n');
  await expect(app.row('src/new/a.log')).toHaveAttribute('aria-selected', 'true');
  await press('Delete');
  await expect(app.row('src/new/a.log')).toHaveCount(0);
  await press('ControlOrMeta+z');
  await app.expectIgnored('src/new/a.log');
  for (const redo of ['ControlOrMeta+Shift+Z', 'Control+y']) {
    await press(redo);
    await expect(app.row('src/new/a.log')).toHaveCount(0);
    await press('ControlOrMeta+z');
    await app.expectIgnored('src/new/a.log');
  }
  await press('?');
  await expect(app.dialog).toContainText('Redo');
  await expect(app.dialog).toContainText('Leave the editor');
});

test('only the rows in view exist, and the last of a million is in reach', async ({ app, page }) => {
  await app.open();
  const paths = Array.from({ length: 1_000_000 }, (_, i) => `d${i % 1000}/f${i}`);
  await app.pickFile(
    'big.json',
    JSON.stringify({
      version: 1,
      dialect: 'git',
      files: {},
      paths: [...paths, 'zzz'],
      view: { collapsed: [] },
    }),
  );
  await expect(app.button('All 1,000,001')).toBeVisible({ timeout: 90_000 });
  expect(await page.getByRole('treeitem').count()).toBeLessThan(60);
  await page.getByRole('tree').press('End');
  await expect(app.row('zzz')).toBeInViewport({ ratio: 0.9 });
});

test('the theme is switched and remembered, and the panes are resized', async ({ app, page }) => {
  await app.withMonaco().open();
  await app.button('Use the dark theme').click();
  await page.reload();
  await expect(page.locator('.monaco-editor')).toHaveClass(/vs-dark/);
  const width = async () => (await page.getByRole('tree').boundingBox()).width;
  const before = await width();
  await page.getByRole('separator', { name: /rules and the tree/ }).press('ArrowLeft');
  await expect.poll(width).toBeGreaterThan(before);
});

test('the tree is coloured and the rules can be edited before Monaco is there, and typing carries over', async ({
  app,
  page,
}) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route(/RichEditor.*js/, (route) => held.then(() => route.continue()));
  await page.goto(app.withMonaco().address + linkTo(BUILD));
  await page.getByRole('textbox', { name: 'Rules in .gitignore' }).pressSequentially('*.t');
  release();
  await app.ready();
  await page.keyboard.type('s');
  await app.expectIgnored('src/main.ts');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('a link reads well, and editing works', async ({ app, page }) => {
    await app.open({
      ...BUILD,
      compareWith: ['docker', 'p4'],
      paths: [`${'very-long-name/'.repeat(12)}a.js`],
      selected: `${'very-long-name/'.repeat(12)}a.js`,
    });
    await page.getByRole('textbox', { name: 'Rules in .gitignore' }).fill('*.js');
    await expect(app.why).toContainText('a.js is ignored');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});

test('a menu that is pressed before its code has come opens when it does', async ({ app, page }) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route(/floatingParts/, (route) => held.then(() => route.continue()));
  await app.open();
  await app.button('Learn').click();
  release();
  await page.getByRole('menuitem', { name: 'Lessons' }).click();
  await expect(app.dialog).toBeVisible();
});
