import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { EMBED_SANDBOX } from '../src/ui/embed/height';
import { App, DIALECT_IDS, expect, expectNoViolations, linkTo, scenarioIn, test as base } from './fixtures';

const LOGS = {
  files: { '.gitignore': '*.log\n!keep.log\n' },
  paths: ['a.log', 'keep.log', 'src/main.c'],
  selected: 'a.log',
};
const WRITE = {
  title: 'Logs',
  files: { '.gitignore': '' },
  paths: ['a.log', 'main.c'],
  expect: { 'a.log': 'ignored', 'main.c': 'included' },
  exercise: { goal: 'Ignore every log.', hint: 'Use `*`.', hidden: { 'api/trace.log': 'ignored' } },
};
const PREDICT = {
  files: { '.gitignore': 'out/\n!out/keep\n' },
  paths: ['out/keep', 'main.c'],
  exercise: { kind: 'predict', goal: 'Which are ignored?' },
};

const test = base.extend({
  /** Shows these addresses in frames, far down a page of another origin. */
  async course({ app, page }, use) {
    let body = '';
    const server = createServer((_request, response) =>
      response
        .writeHead(200, { 'Content-Type': 'text/html' })
        .end(
          `<!doctype html><html lang="en"><title>Course</title><link rel="icon" href="data:,"><main><h1>Course</h1>${body}</main>`,
        ),
    );
    await once(server.listen(0, '127.0.0.1'), 'listening');
    await use(async (targets, { sandbox = 'allow-scripts', width = 680, gap = 0 } = {}) => {
      const frames = targets.map((target, i) => {
        const src = typeof target === 'string' ? target : `${app.address}embed.html${linkTo(target)}`;
        return `<iframe title="Example ${i + 1}" src="${src}" width="${width}" height="420" ${sandbox ? `sandbox="${sandbox}"` : ''}></iframe>`;
      });
      body = `<div style="height: ${gap}px"></div>${frames.join('')}`;
      await page.goto(`http://127.0.0.1:${server.address().port}/`);
      return targets.map((_, i) => embedIn(page.locator('iframe').nth(i).contentFrame()));
    });
    server.close().closeAllConnections();
  },
});

function embedIn(frame) {
  const row = (path) => frame.locator(`[role=treeitem][data-path="${path}"]`);
  return {
    frame,
    row,
    rules: frame.getByRole('textbox').first(),
    why: frame.getByRole('group', { name: 'Why' }),
    bar: frame.locator('[data-solved]'),
    expectIgnored: (path, ignored = true) => expect(row(path)).toHaveAttribute('data-ignored', `${ignored}`),
  };
}

test('three sandboxed embeds on another origin work independently, clean under axe', async ({
  course,
  page,
}) => {
  const [plain, write, predict] = await course([LOGS, WRITE, PREDICT]);
  await expect(plain.why).toContainText('*.log');
  await write.expectIgnored('a.log', false);
  await expect(predict.row('main.c').getByRole('button', { name: 'Ignored' })).toBeVisible();
  await expect(predict.frame.locator('[data-ignored]')).toHaveCount(0);
  await expectNoViolations(page);

  await plain.rules.fill('*.c\n');
  await plain.expectIgnored('a.log', false);
  await plain.row('src/main.c').click();
  await expect(plain.why).toContainText(/main\.c.*\*\.c/);
  await write.expectIgnored('main.c', false);

  await write.rules.fill('a.log\n');
  await expect(write.bar).toContainText('Nearly: api/trace.log should be ignored too.');
  await write.expectIgnored('api/trace.log', false);
  await write.rules.fill('*.log\n');
  await expect(write.bar).toHaveAttribute('data-solved', 'true');
  await expect(predict.bar).toHaveAttribute('data-solved', 'false');
  await plain.expectIgnored('a.log', false);

  await predict.row('out/keep').getByRole('button', { name: 'Ignored' }).click();
  await predict.row('main.c').getByRole('button', { name: 'Included' }).click();
  await predict.frame.getByRole('button', { name: 'Check' }).click();
  await expect(predict.bar).toHaveAttribute('data-solved', 'true');

  await expectNoViolations(page);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(plain.frame.locator('body')).toHaveCSS('background-color', 'rgb(22, 24, 29)');
});

test('it takes neither focus nor scrolling, fits 320 px, and touches no storage even where it could', async ({
  course,
  page,
  context,
}) => {
  await context.addInitScript(() => {
    window.touched = [];
    const watch = (owner, ...keys) =>
      keys.forEach((key) => Object.defineProperty(owner, key, { get: () => void window.touched.push(key) }));
    watch(window, 'localStorage', 'sessionStorage', 'indexedDB', 'caches');
    watch(navigator, 'locks', 'serviceWorker');
    watch(history, 'pushState', 'replaceState');
    watch(document, 'cookie');
  });
  const many = { ...LOGS, paths: Array.from({ length: 90 }, (_, i) => `f${i}.log`), selected: 'f89.log' };
  const solved = { ...WRITE, files: { '.gitignore': '*.log\n' } };
  const [long, done] = await course([many, solved], { sandbox: '', width: 320, gap: 700 });
  await long.expectIgnored('f89.log');
  await expect(done.bar).toHaveAttribute('data-solved', 'true');
  expect(await page.evaluate(() => [scrollY, document.activeElement.tagName])).toEqual([0, 'BODY']);
  await done.rules.fill('*.c');
  await done.expectIgnored('main.c');
  for (const frame of page.frames().slice(1))
    expect(await frame.evaluate(() => [document.documentElement.scrollWidth <= 320, window.touched])).toEqual(
      [true, []],
    );
});

test('at 390 px, the bar names a failing path that is out of sight', async ({ course }) => {
  const paths = [...Array.from({ length: 30 }, (_, i) => `f${i}.c`), 'z.log'];
  const [embed] = await course([{ ...WRITE, paths, expect: { 'z.log': 'ignored' } }], { width: 390 });
  await expect(embed.bar.getByText('Not yet: z.log should be ignored.')).toBeInViewport();
  await expect(embed.row('z.log')).not.toBeInViewport();
  await embed.rules.fill('*.log\n');
  await expect(embed.bar).toHaveAttribute('data-solved', 'true');
  await expect(embed.bar).not.toContainText('Not yet');
});

test('all the script that it fetches for git is at most 130 kB gzipped', async ({ app, page }) => {
  const scripts = new Set();
  page.on('request', (request) => request.url().endsWith('.js') && scripts.add(request.url()));
  await page.goto(`${app.address}embed.html${linkTo(WRITE)}`);
  const embed = embedIn(page);
  await embed.rules.fill('*.log\nout/\n!out/keep\n');
  await expect(page.locator('.file-problem')).toContainText('Line 3');
  await expect(embed.bar).toHaveAttribute('data-solved', 'true');
  await expectNoViolations(page);
  const names = [...scripts].map((url) => url.slice(app.address.length));
  expect(names.join()).toMatch(/\/diagnose-/);
  const sizes = names.map((name) => gzipSync(readFileSync(`dist/app/${name}`)).length);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(130_000);
});

test('its link opens the playground with the present edits', async ({ course, context }) => {
  const [embed] = await course([LOGS], { sandbox: EMBED_SANDBOX });
  await embed.frame.getByRole('button', { name: 'Add a path' }).click();
  await embed.frame.getByLabel('New path').fill('b.c');
  await embed.frame.getByLabel('New path').press('Enter');
  await expect(embed.frame.getByRole('treeitem', { name: /^b\.c/ })).toBeVisible();
  await embed.rules.fill('*.c\n');
  const [tab] = await Promise.all([
    context.waitForEvent('page'),
    embed.frame.getByRole('link', { name: 'Open in the playground' }).click(),
  ]);
  const app = new App(tab);
  await app.ready();
  await app.expectIgnored('b.c');
  await app.expectIgnored('a.log', false);
});

test('its link leaves out where a command sends the files', async ({ app, page }) => {
  const files = { 'rsync-command.txt': 'rsync -a --exclude=a ./ d' };
  await page.goto(`${app.address}embed.html${linkTo({ dialect: 'rsync', files, paths: ['a'] })}`);
  await embedIn(page).rules.fill('rsync -a --exclude=b ./ me@secret:d');
  const link = page.getByRole('link', { name: 'Open in the playground' });
  const command = async () => scenarioIn(await link.getAttribute('href')).files['rsync-command.txt'];
  await expect.poll(command).toContain('--exclude=b');
  expect(await command()).not.toContain('secret');
});

test('it says what is wrong or uncertain, and survives a runaway expression', async ({
  app,
  course,
  page,
}) => {
  await page.setViewportSize({ width: 1600, height: 1400 });
  const [damaged, refused, whatIf, doubtful, runaway] = await course([
    `${app.address}embed.html${linkTo(LOGS).slice(0, -20)}`,
    { dialect: 'hg', files: { '.hgignore': '(\n' }, paths: ['a'] },
    { ...LOGS, dialect: 'docker', rulesOf: 'git' },
    { dialect: 'hg', files: { '.hgignore': '(a)?(?(1)b|c)\n' }, paths: ['a'] },
    { dialect: 'hg', files: { '.hgignore': '^(?=a)(a+)+b\n^c\n' }, paths: ['a'.repeat(60), 'c'] },
  ]);
  await expect(damaged.frame.getByRole('alert')).toContainText('This link is cut off');
  await expect(damaged.frame.getByRole('tree')).toHaveCount(0);
  await expect(refused.frame.getByRole('alert')).toContainText('Mercurial would stop with an error.');
  await expect(whatIf.frame.getByText('Preview:')).toBeVisible();
  await expect(whatIf.frame.getByRole('button', { name: /Translate/ })).toHaveCount(0);
  await expect(doubtful.frame.getByText('Mercurial may give other results.')).toBeVisible();
  await runaway.expectIgnored('c');
  await expect(runaway.frame.getByText(/\(a\+\)\+b” took too long/)).toBeVisible();
});

test('every dialect loads in a sandboxed frame', async ({ app, course, page }) => {
  const [embed] = await course([LOGS]);
  await embed.expectIgnored('a.log');
  for (const id of DIALECT_IDS) {
    const link = `${app.address}embed.html${linkTo({ dialect: id, files: {}, paths: [`${id}.txt`] })}`;
    await page.locator('iframe').evaluate((frame, src) => (frame.src = src), link);
    await expect(embed.row(`${id}.txt`)).toBeVisible();
  }
});

test('only the embed may be framed, under the manual’s headers and by the CLI', async ({
  app,
  course,
  page,
}) => {
  const cli = spawn(process.execPath, ['dist/lib/cli.js', '--port', '0']);
  try {
    const [served] = String(await once(cli.stdout, 'data')).match(/http\S+/);
    const [embed] = await course([`${served}embed.html${linkTo(LOGS)}`]);
    await embed.expectIgnored('a.log');
    for (const path of ['', 'index.html', '?embed.html'])
      expect((await page.request.get(served + path)).headers()).toMatchObject({
        'x-frame-options': 'DENY',
        'cross-origin-resource-policy': 'same-origin',
      });
  } finally {
    cli.kill();
  }
  expect((await page.request.get(app.address)).headers()['content-security-policy']).toContain(
    "frame-ancestors 'none'",
  );
});
