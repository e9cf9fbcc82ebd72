// The service worker stores the whole app at each install, so each test makes the most of one.
import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { App, expect, linkTo, startSite, test } from './fixtures';

const CASE = { files: { '.gitignore': '' }, paths: ['a', 'b'] };

test.use({ serviceWorkers: 'allow' });

async function visit(page, site) {
  const app = await new App(page, site.address).open(CASE);
  await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
  return app;
}

/** The next release has another title, and a new name for every script. */
function deployOver(folder) {
  const scripts = readdirSync(`${folder}/assets`).filter((name) => name.endsWith('.js'));
  const names = new RegExp(scripts.join('|'), 'g');
  for (const file of ['index.html', 'sw.js', ...scripts.map((name) => `assets/${name}`)]) {
    const text = readFileSync(`${folder}/${file}`, 'utf8');
    writeFileSync(`${folder}/${file}`, text.replace(names, 'next-$&').replace('<title>', '<title>Next '));
  }
  for (const name of scripts) renameSync(`${folder}/assets/${name}`, `${folder}/assets/next-${name}`);
}

test('after one visit the app works with its host gone, in any dialect, but never stands in for the embed', async ({
  page,
}) => {
  const site = await startSite();
  const app = await visit(page, site);
  const embed = `${site.address}embed.html${linkTo(CASE)}`;
  expect((await page.goto(embed)).fromServiceWorker()).toBe(false);
  await app.expectIgnored('a', false);

  site.stop();
  await app.open(CASE);
  await app.switchTo('Mercurial');
  await app.type('^a');
  await app.expectIgnored('a');
  await expect(page.goto(embed)).rejects.toThrow('ERR_');
});

test('an update reloads no tab and discards no edit, and the new version’s parts load offline', async ({
  page,
}, info) => {
  const folder = info.outputPath('site');
  cpSync('dist/app', folder, { recursive: true });
  const site = await startSite(folder);
  const app = await visit(page, site);
  await app.type('a');

  deployOver(folder);
  let loads = 0;
  page.on('domcontentloaded', () => loads++);
  await page.reload();
  await app.ready();
  await expect(page).toHaveTitle(/^Next/);
  await expect
    .poll(() =>
      page.evaluate(async () => (await (await navigator.serviceWorker.ready).update()).waiting !== null),
    )
    .toBe(true);
  await app.expectIgnored('a');

  site.stop();
  await app.menu('Open', 'Recent');
  await expect(app.dialog).toContainText('Your earlier work');
  expect(loads).toBe(1);
});
