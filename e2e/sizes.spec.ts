import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { truncateSync } from 'node:fs';
import { App, drop, expect, expectNoViolations, test, writeFolder } from './fixtures';

const MEGABYTES = {
  '.git/objects/pack/a.pack': 24,
  'web/node_modules/a/a.node': 380,
  'media/demo.mp4': 120,
  'web/app.js': 0,
};

function heavyFolder(info) {
  const folder = writeFolder(info.outputPath('shop'), {
    ...Object.fromEntries(Object.keys(MEGABYTES).map((path) => [path, ''])),
    '.gitignore': 'node_modules/\n',
    Dockerfile: 'FROM scratch\n',
  });
  for (const [path, size] of Object.entries(MEGABYTES)) truncateSync(`${folder}/${path}`, size * 1e6);
  execFileSync('git', ['init', '-q', '--template=', folder]);
  return folder;
}

async function expectSizes(page) {
  const docker = page.locator('[data-tool=docker]');
  await expect(docker).toContainText('524 MB');
  await expect(docker.locator('.heaviest > li')).toContainText([
    /web\/node_modules\/380 MB/,
    /media\/demo\.mp4120 MB/,
    /\.git\/24 MB/,
  ]);
  await expect(page.locator('[data-tool=git]')).toContainText('Would add media/demo.mp4 (120 MB)');
  return docker;
}

test('a dropped folder shows what is heavy, and ignores it after a preview', async ({ app, page }, info) => {
  await app.open();
  await drop(page, [heavyFolder(info)]);
  const docker = await expectSizes(page);
  await expectNoViolations(page);
  await app.button('Ignore web/node_modules/').click();
  await app.button('Apply').click();
  await expect(docker).toContainText('144 MB');
  await app.button('Ignore .git/').click();
  await app.button('Apply').click();
  await expect(docker.locator('.summary-counts strong')).toHaveText('120 MB');
});

test('a heavy folder that the Dockerfile copies cannot be ignored from there', async ({
  app,
  page,
}, info) => {
  const folder = heavyFolder(info);
  writeFolder(folder, { Dockerfile: 'FROM scratch\nCOPY media /\nCOPY . /\n' });
  await app.open();
  await drop(page, [folder]);
  const docker = await expectSizes(page);
  await expect(docker.locator('.heaviest > li')).toContainText([/Ignore/, /needed/, /Ignore/]);
});

test('a picked folder has sizes', async ({ app, page }, info) => {
  await app.open();
  await page.locator('input[webkitdirectory]').setInputFiles(heavyFolder(info));
  await expectSizes(page);
});

test('a served folder has sizes, but not in its scenario', async ({ page }, info) => {
  const server = spawn(process.execPath, ['dist/lib/cli.js', heavyFolder(info), '--port', '0']);
  try {
    await new App(page, String(await once(server.stdout, 'data')).match(/http\S+/)[0]).open();
    await expectSizes(page);
    expect(await page.locator('#served-folder').textContent()).not.toContain('380000000');
  } finally {
    server.kill();
  }
});
