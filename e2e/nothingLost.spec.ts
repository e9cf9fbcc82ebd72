import { App, expect, linkTo, test } from './fixtures';

const SHARED = { title: 'Shared case', files: { '.gitignore': '' }, paths: ['a', 'b', 'c'] };

const savedText = (page) =>
  page.evaluate(async () => {
    const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await result(indexedDB.open('ignore-playground'));
    return JSON.stringify(await result(database.transaction('drafts').objectStore('drafts').getAll()));
  });

test('an edit on top of a shared link survives an immediate reload', async ({ app, page }) => {
  await app.withMonaco().open(SHARED);
  await app.type('a');
  await page.reload();
  await app.expectIgnored('a');
});

test('an edit survives a reload on which the browser loses the history entry’s state', async ({
  app,
  page,
}) => {
  await app.open(SHARED);
  await app.type('a');
  await page.evaluate((stale) => {
    history.replaceState(null, '', stale);
    history.replaceState = () => undefined;
  }, linkTo(SHARED));
  await page.reload();
  await app.expectIgnored('a');
});

test('an edit survives a crash', async ({ app, page, context, site }) => {
  await app.open(SHARED);
  await app.type('b');
  await expect.poll(() => savedText(page)).toContain('".gitignore":"b"');
  const crashed = page.waitForEvent('crash');
  (await context.newCDPSession(page)).send('Page.crash').catch(() => undefined);
  await crashed;
  await (await new App(await context.newPage(), site).open()).expectIgnored('b');
});

test('two tabs on one piece of work each keep their own edits', async ({ app, page, context, site }) => {
  await app.withMonaco().open(SHARED);
  await app.type('a\n');
  await expect.poll(() => savedText(page)).toContain('".gitignore":"a\\n"');
  const second = await new App(await context.newPage(), site).withMonaco().open();
  await second.type('b');
  await app.type('c');
  await Promise.all([page.reload(), second.page.reload()]);
  await expect(app.lines).toHaveText(['a', 'c']);
  await expect(second.lines).toHaveText(['a', 'b']);
});

test('coming back from a lesson finds what another tab did meanwhile', async ({
  app,
  page,
  context,
  site,
}) => {
  await app.withMonaco().open(SHARED);
  await app.type('a\n');
  await app.menu('Learn', 'Lessons');
  await app.button(/Wildcards/).click();
  await expect.poll(() => savedText(page)).toContain('".gitignore":"a\\n"');
  const second = await new App(await context.newPage(), site).open();
  await second.type('b');
  // Leaving at once puts the last edit in the journal.
  await second.page.goto('about:blank');
  await app.button('Back to my work').click();
  await expect(app.lines).toHaveText(['a', 'b']);
  await app.type('\nc');
  await page.reload();
  await expect(app.lines).toHaveText(['a', 'b', 'c']);
});

test('work that another tab removes from Recent is saved whole again', async ({
  app,
  page,
  context,
  site,
}) => {
  await app.open(SHARED);
  await expect.poll(() => savedText(page)).toContain('Shared case');
  const second = await new App(await context.newPage(), site).open();
  await second.menu('Open', 'Recent');
  await second.button('Remove Shared case').click();
  await expect.poll(() => savedText(page)).not.toContain('Shared case');
  await app.type('a');
  await expect.poll(() => savedText(page)).toContain('["a","b","c"]');
});

test('an opened ignore file leaves the rules that it replaces under Recent', async ({ app }) => {
  await app.withMonaco().open(SHARED);
  await app.type('a');
  await app.pickFile('Node.gitignore', 'b\n');
  await app.expectIgnored('b');
  await app.type('c');
  await app.button('Go back').click();
  await expect(app.lines).toHaveText(['a']);
});

test('opening a link or an example keeps the previous work under Recent', async ({ app, page }) => {
  await app.open(SHARED);
  await app.type('a');
  await page.goto(app.address + linkTo({ ...SHARED, title: 'Second', paths: ['z'] }));
  await app.expectIgnored('z', false);
  await app.menu('Learn', 'Example for');
  await app.expectIgnored('.env');
  await app.menu('Open', 'Recent');
  await expect(app.dialog.getByRole('listitem')).toHaveText([/^Second/, /^Shared case/]);
  await app.button('Remove Shared case').click();
  await app.button('Undo').click();
  await app.button(/^Shared case/).click();
  await app.expectIgnored('a');
});

test('deleting a folder can be undone, after the edits that followed it', async ({ app }) => {
  await app.open({ files: { '.gitignore': '', 'd/.gitignore': 'x\n' }, paths: ['d/x', 'e'] });
  await app.rowMenu('d/', 'Delete');
  await app.type('e');
  await app.button('Undo the last change').click();
  await app.expectIgnored('e', false);
  await app.button('Undo the last change').click();
  await app.expectIgnored('d/x');
});

const BREAK_STORAGE = {
  full: () => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  },
  blocked: () => {
    const get = () => {
      throw new DOMException('', 'SecurityError');
    };
    for (const name of ['indexedDB', 'localStorage']) Object.defineProperty(window, name, { get });
  },
};

for (const [fault, breakStorage] of Object.entries(BREAK_STORAGE)) {
  test(`${fault} storage is reported, and the app goes on`, async ({ app, page }) => {
    await page.addInitScript(breakStorage);
    await app.open(SHARED);
    await app.type('a');
    await expect(page.getByRole('alert').filter({ hasText: `storage is ${fault}` })).toBeVisible();
    await app.expectIgnored('a');
  });
}

test('a worker that dies without a word is replaced', async ({ app, page }) => {
  await app.open(SHARED);
  const replaced = page.waitForEvent('worker', (worker) => worker.url().includes('/main-'));
  await page
    .workers()
    .find((worker) => worker.url().includes('/main-'))
    .evaluate(() => setTimeout(close));
  await replaced;
  await app.type('a');
  await app.expectIgnored('a');
});

test('a rendering error leaves a way to export', async ({ app, page }) => {
  await app.withMonaco().open(SHARED);
  await app.type('a');
  await page.route(/Dialogs.*js/, (route) =>
    route.fulfill({
      contentType: 'text/javascript',
      body: 'export default () => { throw new Error("Broken") }',
    }),
  );
  await app.menu('Learn', 'Lessons');
  await expect(page.getByText('The page could not be shown')).toBeVisible();
  expect(JSON.parse(await app.download('Download my work')).files).toEqual({ '.gitignore': 'a' });
});

for (const [browser, afterEdit] of [
  ['Chrome/140', 1],
  ['Firefox/140', 0],
]) {
  test(`${browser} is asked to keep drafts, with no prompt out of nowhere`, async ({ app, page }) => {
    await page.addInitScript((userAgent) => {
      window.asked = 0;
      Object.defineProperty(navigator, 'userAgent', { value: userAgent });
      navigator.storage.persist = async () => ++window.asked < 0;
    }, browser);
    const asked = () => page.evaluate(() => window.asked);
    await app.open(SHARED);
    await expect.poll(() => savedText(page)).toContain('.gitignore');
    expect(await asked()).toBe(0);
    await app.type('mine');
    await expect.poll(() => savedText(page)).toContain('mine');
    await expect.poll(asked).toBe(afterEdit);
    await app.menu('Open', 'Recent');
    await expect(app.dialog).toContainText('Safari may still delete it');
    await expect.poll(asked).toBe(1);
  });
}
