// What goes wrong only in WebKit, guarded here in Chromium.
import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import {
  drop,
  expect,
  expectNoViolations,
  linkTo,
  scenarioIn,
  startSite,
  test,
  writeFolder,
} from './fixtures';

const START = { files: { '.gitignore': 'a\n' }, paths: ['a'] };

test('no chunk imports a worker’s entry file, which WebKit would run again', async ({ app, page }) => {
  await app.withMonaco().open(START);
  const entries = page.workers().map((worker) => basename(worker.url()));
  expect(entries.join()).toContain('main-');
  const importers = readdirSync('dist/app/assets')
    .filter((name) => name.endsWith('.js'))
    .filter((name) => {
      const code = readFileSync(`dist/app/assets/${name}`, 'utf8');
      return entries.some((entry) => new RegExp(`(from|import\\(?)\\s*["'\`]\\./${entry}`).test(code));
    });
  expect(importers).toEqual([]);
});

function poseAsSafari() {
  const value =
    'Mozilla/5.0 (Macintosh) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.0 Safari/605.1.15';
  Object.defineProperty(navigator, 'userAgent', { value });
}

/** What WebKit hands over of a project. */
const WITHOUT_DOTS = { Dockerfile: 'FROM scratch\n', 'src/app.js': '' };

for (const [way, open] of Object.entries({
  dropped: (page, folder) => drop(page, [folder]),
  picked: (page, folder) => page.locator('input[webkitdirectory]').setInputFiles(folder),
}))
  test(`a folder that is ${way} in WebKit gets a word before any result, and never looks clean`, async ({
    app,
    page,
  }, info) => {
    const folder = writeFolder(info.outputPath('shop'), WITHOUT_DOTS);
    await app.open(START);
    await page.evaluate(poseAsSafari);
    await open(page, folder);
    await expect(app.dialog).toContainText('no name that starts with a dot');
    await expect(app.dialog).toContainText('npx ignore-playground');
    await expectNoViolations(page);
    await app.button('Cancel').click();
    await app.expectIgnored('a');

    await open(page, folder);
    await app.button('Open it anyway').click();
    await expect(app.row('src/app.js')).toBeVisible();
    await expect(page.locator('.doubts')).toContainText('hides every name that starts with a dot');
    await expect(page.locator('.problem-count')).toHaveText('1');
  });

test('nothing is said of dots in another browser, or once such a name arrives', async ({
  app,
  page,
}, info) => {
  await app.open(START);
  await drop(page, [writeFolder(info.outputPath('plain'), WITHOUT_DOTS)]);
  await expect(app.row('src/app.js')).toBeVisible();
  await page.evaluate(poseAsSafari);
  await drop(page, [writeFolder(info.outputPath('dotted'), { 'src/.env': '' })]);
  await expect(app.row('src/.env')).toBeVisible();
  await expect(page.getByText('starts with a dot')).toHaveCount(0);
});

/** In WebKit a write cancels the one that is still waiting for its text, and Monaco begins one at every click. */
function contestClipboard() {
  const write = navigator.clipboard.write.bind(navigator.clipboard);
  let cancel;
  navigator.clipboard.write = (items) =>
    new Promise((resolve, reject) => {
      cancel = () => reject(new DOMException('Not allowed', 'NotAllowedError'));
      write(items).then(resolve, reject);
    });
  document.body.addEventListener('click', () => cancel?.());
}

test('Share copies the link although Monaco cancels its write', async ({ app, page }) => {
  await app.withMonaco().open(START);
  await page.evaluate(contestClipboard);
  expect(scenarioIn(await app.share()).files).toEqual(START.files);
});

test("the embed runs where 'self' matches nothing, and still takes scripts only from its own host", async ({
  page,
  site,
}) => {
  // This also drops the host's header, so that only the page's own policy counts.
  await page.route(/embed\.html/, (route) =>
    route.fulfill({
      contentType: 'text/html',
      body: readFileSync('dist/app/embed.html', 'utf8').replace("script-src 'self'", 'script-src'),
    }),
  );
  await page.goto(`${site}embed.html${linkTo(START)}`);
  await expect(page.locator('[data-path=a]')).toHaveAttribute('data-ignored', 'true');

  const elsewhere = await startSite();
  const outcome = await page.evaluate(
    (src) =>
      new Promise((resolve) => {
        document.addEventListener('securitypolicyviolation', () => resolve('refused'));
        document.head.append(
          Object.assign(document.createElement('script'), { src, onload: () => resolve('ran') }),
        );
      }),
    `${elsewhere.address}registerSW.js`,
  );
  elsewhere.stop();
  expect(outcome).toBe('refused');
});
