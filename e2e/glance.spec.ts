import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { App, drop, expect, expectNoViolations, test, writeFolder } from './fixtures';

const many = (count, name) => Array.from({ length: count }, (_, i) => name(i));
const RULES = 'node_modules/\n*.log\n*.map\n';
const PATHS = [
  ...many(40, (i) => `.github/workflows/${i}.yml`),
  ...many(60, (i) => `node_modules/p${i}/index.js`),
  ...many(40, (i) => `packages/api/${i}.js`),
  ...many(6, (i) => `packages/web/dist/${i}.map`),
  ...many(2, (i) => `packages/web/${i}.log`),
  'README.md',
];
const LARGE = { files: { '.gitignore': RULES }, paths: PATHS };
const FOLDER = { ...Object.fromEntries(PATHS.map((path) => [path, ''])), '.gitignore': RULES };
const TOP_LEVEL = ['.github/', 'node_modules/', 'packages/', '.gitignore', 'README.md'];

const listed = (page) =>
  page.getByRole('treeitem').evaluateAll((rows) => rows.map((row) => row.dataset.path));
const expectRows = (page, paths) => expect.poll(() => listed(page)).toEqual(paths);

async function served(page, folder, steps) {
  execFileSync('git', ['init', '-q', folder]);
  const server = spawn(process.execPath, ['dist/lib/cli.js', folder, '--port', '0']);
  try {
    await steps(await new App(page, String(await once(server.stdout, 'data')).match(/http\S+/)[0]).open());
  } finally {
    server.kill();
  }
}

test('a large folder opens on its top level, and opens one level at a time', async ({ app, page }, info) => {
  await app.open();
  await drop(page, [writeFolder(info.outputPath('shop'), FOLDER)]);
  await expectRows(page, TOP_LEVEL);
  await app.row('packages/').dblclick();
  const opened = TOP_LEVEL.toSpliced(3, 0, 'packages/api/', 'packages/web/');
  await expectRows(page, opened);
  await app.open(await app.scenario());
  await expectRows(page, opened);

  // A folder with nothing beside it needs no click of its own.
  await app.row('.github/').dblclick();
  await expect(app.row('.github/workflows/0.yml')).toBeVisible();
  await app.menu('Tree actions', 'Expand all');
  await app.menu('Tree actions', 'Collapse all');
  await expectRows(page, TOP_LEVEL);
});

test('a served folder does too, and what is read later stays closed', async ({ page }, info) => {
  const installed = Object.fromEntries(many(2200, (i) => [`node_modules/p${i % 50}/f${i}`, '']));
  await served(page, writeFolder(info.outputPath('large'), { ...FOLDER, ...installed }), async (app) => {
    await expect(app.row('node_modules/')).toContainText('2,260 files');
    await expectRows(page, TOP_LEVEL);
  });
  const small = { '.gitignore': RULES, 'src/a.js': '', ...installed };
  await served(page, writeFolder(info.outputPath('small'), small), async (app) => {
    await expect(app.row('node_modules/')).toContainText('2,200 files');
    await expectRows(page, ['node_modules/', 'src/', 'src/a.js', '.gitignore']);
  });
});

test('a large pasted listing opens on its top level, and a small one stays open', async ({ app, page }) => {
  const paste = (paths) =>
    page.getByRole('tree').evaluate((tree, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      tree.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    }, paths.join('\n'));
  await app.open({ ...LARGE, paths: ['a/b'], view: { collapsed: ['a/'] } });
  await paste(PATHS);
  await expectRows(page, TOP_LEVEL);
  await paste(['docs/a.md', 'src/a.js', 'src/b.js']);
  await expectRows(page, ['docs/', 'docs/a.md', 'src/', 'src/a.js', 'src/b.js', '.gitignore']);
});

test('a link that lists its closed folders has all others open', async ({ app, page }) => {
  await app.open({ ...LARGE, view: { collapsed: ['.github/', 'node_modules/', 'packages/api/'] } });
  await expect(app.row('packages/web/dist/0.map')).toBeVisible();
  expect((await listed(page)).slice(0, 5)).toEqual([
    ...TOP_LEVEL.slice(0, 3),
    'packages/api/',
    'packages/web/',
  ]);
});

test('a search, a filter and a selection show what they find in closed folders', async ({ app, page }) => {
  await app.open(LARGE);
  await app.button('Ignored 68').click();
  await expect(app.row('packages/web/1.log')).toBeInViewport();
  await expect(app.row('node_modules/')).toHaveAttribute('aria-expanded', 'false');
  await app.button('Ignored 68').click();
  await expectRows(page, TOP_LEVEL);

  await page.getByRole('searchbox').fill('5.map');
  await app.row('packages/web/dist/5.map').click();
  await page.getByRole('searchbox').fill('');
  await expect(app.row('.github/')).toBeVisible();
  await expect(app.row('packages/web/dist/5.map')).toBeInViewport();

  await app.open({ ...LARGE, selected: 'packages/api/9.js' });
  await expect(app.row('packages/api/9.js')).toBeInViewport();
});

test('a closed folder shows how much is ignored, in the colours of the rules', async ({ app }) => {
  await app.open(LARGE);
  const folder = app.row('packages/');
  await expect(folder).toContainText('8 of 48 ignored');
  await expect(folder).toHaveAccessibleName('packages, 8 of 48 ignored, included');
  await expect(app.row('node_modules/')).toHaveText(/60 files\s*ignored/);
  await expectNoViolations(app.page);
  const parts = await folder
    .locator('.share-bar > *')
    .evaluateAll((all) =>
      all.map(({ dataset, style }) => [dataset.hue, Math.round(parseFloat(style.width))]),
    );

  await app.type('api/');
  await expect(folder).toContainText('all 48 ignored');
  await app.button('Ignored 108').click();
  const hueOf = (path) => app.row(path).getAttribute('data-hue');
  expect(parts).toEqual([
    [await hueOf('packages/web/dist/0.map'), 13],
    [await hueOf('packages/web/0.log'), 4],
  ]);
});

test('only a row that is an exception says “included”, and a screen reader hears it on all', async ({
  app,
}) => {
  await app.open({ files: { '.gitignore': '*.log\n!b.log\n' }, paths: ['a.js', 'b.log'] });
  await expect(app.row('b.log')).toContainText('re-included');
  await expect(app.row('a.js')).not.toContainText('included');
  await expect(app.row('a.js')).toHaveAccessibleName('a.js, included');
});

test('selecting a rule brings its paths into view, and typing one moves nothing', async ({ app, page }) => {
  await app.withMonaco().open({ ...LARGE, view: { expanded: ['.github/'] } });
  const tree = page.getByRole('tree');
  await app.type('3.js\n4.js');
  await expect(app.button('Ignored 70')).toBeVisible();
  // Nothing is to happen, so there is no event to wait for.
  await page.waitForTimeout(600);
  expect(await tree.evaluate(({ scrollTop }) => scrollTop)).toBe(0);

  await app.lines.filter({ hasText: '*.map' }).click({ position: { x: 10, y: 5 } });
  await expect(app.row('packages/web/dist/0.map')).toBeInViewport();
  await expect(app.row('packages/web/dist/2.map')).toBeInViewport();
  await expect(app.row('packages/api/')).toHaveAttribute('aria-expanded', 'false');
  await expect(app.editor).toBeFocused();
  await page.keyboard.press('ArrowDown');
  await expect(app.row('packages/api/3.js')).toBeInViewport();
});

const UNTIDY = {
  '.git/HEAD': 'ref: refs/heads/main\n',
  '.gitignore': 'build/\n!build/keep\n./out\n*.tmp # scratch\n"a b"\n*.{o,a}\n',
  '.git/info/exclude': '# Nothing yet.\n',
  'web/id_rsa': '',
  'web/.gitignore': 'dist/\n',
  'build/keep': '',
  '.pytest_cache/.gitignore': '*\n',
  '.venv/.gitignore': '*\n',
};

test('Problems has a leak first, and Summary has every warning', async ({ app, page }, info) => {
  await app.open();
  await drop(page, [writeFolder(info.outputPath('shop'), UNTIDY)]);
  const summary = page.locator('[data-tool=git]');
  await expect(summary).toContainText('Would leak web/id_rsa');
  const summarised = await summary.locator('.problem').allTextContents();
  await page.getByRole('tab', { name: /^Problems/ }).click();
  const problems = page.getByRole('tabpanel', { name: /^Problems/ }).locator('.problem:visible');
  await expect(problems.first()).toContainText('web/id_rsa');
  expect(summarised.length).toBeGreaterThan(4);
  expect((await problems.allTextContents()).slice(1)).toEqual(summarised);
});

test('tabs are for the project’s own rule files, and those in caches are in the menu', async ({
  app,
  page,
}, info) => {
  await app.open();
  await drop(page, [writeFolder(info.outputPath('shop'), UNTIDY)]);
  const tabs = page.getByRole('tablist', { name: 'Rule files' }).getByRole('tab');
  await expect(tabs).toHaveText(['.gitignore', 'web/.gitignore']);
  await app.menu('All 5 rule files', '.venv/.gitignore');
  await expect(tabs).toHaveText(['.gitignore', 'web/.gitignore', '.venv/.gitignore']);
});
