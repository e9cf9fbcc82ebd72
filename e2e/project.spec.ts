import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { App, drop, expect, expectNoViolations, test, writeFolder } from './fixtures';

const PROJECT = {
  '.git/HEAD': 'ref: refs/heads/main\n',
  '.gitignore': '.env\nbuild/\n',
  '.env': 'KEY=1',
  Dockerfile: 'FROM scratch\n',
  'build/out.js': '',
  'src/app.js': '',
};

const lineOf = (page, tool) => page.locator(`[data-tool=${tool}]`);
const treePane = (page) => page.getByRole('region', { name: 'Files' });

async function openFolder(app, folder) {
  await app.open();
  await drop(app.page, [folder]);
  await expect(lineOf(app.page, 'git')).toBeVisible();
}

test('a project goes from a leaking .env to a clean summary', async ({ app, page }, info) => {
  await openFolder(app, writeFolder(info.outputPath('shop'), PROJECT));
  await expect(lineOf(page, 'git')).toContainText('3 included · 2 ignored');
  await expect(lineOf(page, 'docker')).toContainText('no .dockerignore: sends all 5 files, plus .git/');
  await expect(lineOf(page, 'docker')).toContainText('Would leak .env');
  await expect(page.locator('[data-tool]')).toHaveCount(2);
  await expectNoViolations(page);

  await app.button('.env').click();
  await expect(app.why).toContainText('.env is sent');
  await expect(treePane(page)).toContainText('There is no .dockerignore, so everything is sent');
  await expect(app.row('.git/')).toContainText('not listed');
  await expect(page.getByRole('tab', { name: '.gitignore' })).toHaveCount(0);
  await expectNoViolations(page);

  await page.getByRole('tab', { name: 'Summary' }).click();
  await app.button('Write one').click();
  await expect(app.dialog).toHaveAccessibleName('Write .dockerignore');
  await app.button('Add .dockerignore').click();
  await app.expectIgnored('.env');
  await expect(lineOf(page, 'docker')).toContainText('sends 4 of 6 files');
  await expect(page.locator('.summary')).not.toContainText('leak');
  await expect(treePane(page).locator('.banner')).toHaveCount(0);
  await expect(page.locator('.problem-count')).toHaveText('0');
});

test('a folder that the command line serves opens on its summary too', async ({ page }, info) => {
  const folder = writeFolder(info.outputPath('shop'), PROJECT);
  const server = spawn(process.execPath, ['dist/lib/cli.js', folder, '--port', '0']);
  try {
    await new App(page, String(await once(server.stdout, 'data')).match(/http\S+/)[0]).open();
    await expect(lineOf(page, 'docker')).toContainText('Would leak .env');
    await page.reload();
    await expect(lineOf(page, 'docker')).toContainText('Would leak .env');
  } finally {
    server.kill();
  }
});

test('a served project shows before its ignored folders, says so, and keeps an edit made meanwhile', async ({
  page,
}, info) => {
  const installed = Object.fromEntries(
    Array.from({ length: 2200 }, (_, i) => [`build/p${i % 50}/f${i}`, '']),
  );
  const folder = writeFolder(info.outputPath('shop'), { ...PROJECT, ...installed });
  execFileSync('git', ['init', '-q', folder]);
  const server = spawn(process.execPath, ['dist/lib/cli.js', folder, '--port', '0']);
  try {
    const address = String(await once(server.stdout, 'data')).match(/http\S+/)[0];
    let release;
    const held = new Promise((resume) => (release = resume));
    await page.route(/rest\.js/, (route) => held.then(() => route.continue()));
    const app = new App(page, address);
    await page.goto(address);
    await expect(treePane(page)).toContainText('Still reading “build/”');
    await expect(lineOf(page, 'docker')).toContainText('not complete');
    await expect(app.row('build/')).toContainText('not read yet');
    await expectNoViolations(page);
    await app.row('src/app.js').click();
    await page.keyboard.press('Delete');
    await expect(app.row('src/app.js')).toHaveCount(0);

    release();
    await expect(app.row('build/')).toContainText('2,201 files');
    await expect(treePane(page)).not.toContainText('Still reading');
    await expect(app.row('src/app.js')).toHaveCount(0);
    await app.button('Undo').click();
    await expect(app.button('All 2,205')).toBeVisible();

    const foreign = await fetch(`${address}rest.js`, { headers: { 'Sec-Fetch-Site': 'cross-site' } });
    expect(foreign.status).toBe(403);
  } finally {
    await page.unroute(/rest\.js/);
    server.kill();
  }
});

/** Keeps the browser from listing `build/` until `release` is called. */
function holdBuildFolder() {
  const held = new Promise((resume) => (window.release = resume));
  const { webkitGetAsEntry } = DataTransferItem.prototype;
  // Chromium gives the entries' class no name, so it is reached through the first entry.
  DataTransferItem.prototype.webkitGetAsEntry = function () {
    const entry = webkitGetAsEntry.call(this);
    const { createReader } = entry;
    Object.getPrototypeOf(entry).createReader = function () {
      const reader = createReader.call(this);
      const readEntries = (...callbacks) => held.then(() => reader.readEntries(...callbacks));
      return this.name === 'build' ? { readEntries } : reader;
    };
    return entry;
  };
}

for (const [way, replaceRules] of Object.entries({
  'a paste': async ({ page }, text) => {
    await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await page.keyboard.press('ControlOrMeta+v');
  },
  'a rule file': (app, text) => app.pickFile('.gitignore', text),
}))
  test(`a folder is read on, and measured, after ${way} has replaced its rules`, async ({
    app,
    page,
  }, info) => {
    await app.open();
    await page.evaluate(holdBuildFolder);
    await drop(page, [writeFolder(info.outputPath('shop'), { ...PROJECT, 'build/more.js': '12345' })]);
    await expect(treePane(page)).toContainText('Still reading “build/”');
    await replaceRules(app, 'build/\nsrc/\n');
    await app.expectIgnored('src/');
    await expect(treePane(page)).toContainText('Still reading “build/”');
    await page.evaluate(() => window.release());
    await expect(app.button('All 6')).toBeVisible();
    await page.getByRole('tab', { name: 'Summary' }).click();
    await expect(lineOf(page, 'docker').locator('strong').first()).toContainText(/\d/);

    // The earlier work was saved before the reading ended.
    await app.button('Go back').click();
    await app.expectIgnored('src/', false);
    await expect(app.button('All 6')).toBeVisible();
  });

test('a leak past a rule file of the tool’s own is fixed from the summary', async ({ app, page }, info) => {
  await openFolder(app, writeFolder(info.outputPath('shop'), { ...PROJECT, '.dockerignore': 'build\n' }));
  await expect(lineOf(page, 'docker')).toContainText('Would leak .env');
  await app.button(/^Add “.*\.env/).click();
  await expect(app.dialog.locator('ins')).toContainText('.env');
  await app.button('Apply').click();
  await expect(lineOf(page, 'docker')).toContainText('sends 4 of 6 files');
  await expect(page.locator('.summary')).not.toContainText('leak');
});

test('in a folder, another tool’s rules are read only on request, and as a what-if', async ({
  app,
  page,
}, info) => {
  await openFolder(app, writeFolder(info.outputPath('shop'), PROJECT));
  await app.pick('Compare', 'Docker');
  await page.keyboard.press('Escape');
  await expect(page.locator('.column-heads')).toContainText('no rule file');
  await expect(app.row('.env')).toHaveAccessibleName(/included in Docker/);
  await app.button('Preview with git’s rules').click();
  await expect(treePane(page)).toContainText('Preview: your .gitignore, read as .dockerignore.');
  await app.expectIgnored('.env');
  await expect(lineOf(page, 'docker')).toContainText('Would leak .env');
  await app.button('Show what Docker really does').click();
  await app.expectIgnored('.env', false);
});

test('typed rules under another tool are a what-if, and what is not imitated is said above the tree', async ({
  app,
  page,
}) => {
  await app.open({ files: { '.gitignore': '*\\Qa\n' }, paths: ['a'], compareWith: ['docker'] });
  await expect(page.locator('.column-heads')).toContainText('preview');
  await expect(treePane(page)).toContainText(/Docker may give other results.*does not imitate/);
  await app.switchTo('Docker');
  await expect(treePane(page)).toContainText('Preview: your .gitignore');
  await expectNoViolations(page);
});

test('links, inner repositories and rules above are set by hand', async ({ app, page }) => {
  await app.open({
    files: { '.gitignore': '*.log\n' },
    paths: ['deps', 'lib/a.log', 'b.log', 'c.txt'],
    options: { tracked: ['b.log', 'c.txt'] },
  });
  await expect(app.row('b.log')).toContainText('tracked');
  await expect(app.row('c.txt')).not.toContainText('tracked');
  await app.rowMenu('deps', 'Symbolic link');
  await expect(app.row('deps')).toContainText('link');
  await app.rowMenu('lib/', 'Separate repository');
  await expect(app.row('lib/')).toContainText('repository');
  await app.expectIgnored('lib/a.log', false);

  await app.menu('Tree actions', 'Folders above');
  await app.dialog.getByRole('textbox').fill('apps/web');
  await expectNoViolations(page);
  await app.button('Save').click();
  await app.button('Add a rule file').click();
  await app.button(/^\.\.\/\.\.\/\.gitignore/).click();
  await app.button('Add').click();
  await expect(page.getByRole('tab', { name: '../../.gitignore' })).toHaveAttribute('aria-selected', 'true');
  await app.type('/apps/');
  await expect(app.row('deps')).toContainText('via a folder above');
  expect((await app.scenario()).layout).toEqual({
    links: ['deps'],
    repositories: ['lib/'],
    location: 'apps/web/',
  });
});

function writeWorkspace(folder) {
  writeFolder(folder, { '.gitignore': 'node_modules\n', 'packages/a/i.ts': '', 'node_modules/b/i.js': '' });
  symlinkSync('../packages/a', `${folder}/node_modules/a`);
  return folder;
}

test('Open → Folder keeps a folder that node_modules links to', async ({ app, page }, info) => {
  // No test can answer the system's dialog, so the picker gets a real folder's handle from a drop.
  await page.addInitScript(() => {
    const keep = (event) => {
      event.preventDefault();
      event.stopImmediatePropagation();
      const handle = event.dataTransfer.items[0].getAsFileSystemHandle();
      window.showDirectoryPicker = () => handle;
    };
    addEventListener('drop', keep, { capture: true });
  });
  await app.open();
  await drop(page, [writeWorkspace(info.outputPath('ws'))]);
  await app.menu('Open', 'Folder');
  await app.expectIgnored('packages/a/i.ts', false);
  await expect(page.getByRole('tabpanel', { name: 'Summary' })).toContainText('cannot see symbolic links');
  await expect(treePane(page)).toContainText('has no .git, and a browser cannot see the rules above it');
});

test('without that picker, the folders that may be lost are named', async ({ app, page }, info) => {
  await page.addInitScript(() => (window.showDirectoryPicker = undefined));
  await app.open();
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), app.menu('Open', 'Folder')]);
  await chooser.setFiles(writeWorkspace(info.outputPath('ws')));
  await expect(treePane(page)).toContainText('Linked folders');
});

test('a dropped folder gives its inner repositories, and names what could not be read', async ({
  app,
  page,
}, info) => {
  const folder = writeFolder(info.outputPath('shop'), {
    ...PROJECT,
    'module/.git': 'gitdir: ../.git/modules/module\n',
    'module/.env': '',
    'inner/.git/HEAD': '',
    'inner/.git/info/exclude': 'mine\n',
    'inner/mine': '',
    '.hg/store/data': '',
  });
  const latin1 = Buffer.concat([Buffer.from(`${folder}/src/caf`), Buffer.from([0xe9])]);
  mkdirSync(latin1);
  writeFileSync(Buffer.concat([latin1, Buffer.from('/menu')]), '');
  await openFolder(app, folder);
  await expect(treePane(page)).toContainText(
    'missing from “src/”: the browser could not read a name that is not UTF-8',
  );
  await app.expectIgnored('module/.env', false);
  await app.expectIgnored('inner/mine');
  await expect(lineOf(page, 'hg')).toBeVisible();
  await expect(lineOf(page, 'docker')).toContainText('sends all 8 files, plus .hg/ and 2 like it');
  const { layout, paths } = await app.scenario();
  expect(layout.repositories.sort()).toEqual(['inner/', 'module/']);
  expect(layout.unopened.sort()).toEqual(['.git/', '.hg/', 'inner/.git/', 'module/.git']);
  expect(paths.filter((path) => /\.(git|hg)(\/|$)/.test(path))).toEqual([]);
});
