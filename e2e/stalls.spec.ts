import { expect, linkTo, test } from './fixtures';

const WORK = { files: { '.gitignore': '' }, paths: ['a', 'b'] };
const OTHER = { files: { '.gitignore': 'other' }, paths: ['other'] };

function hangWorker(page) {
  return page
    .workers()
    .find((worker) => worker.url().includes('/main-'))
    .evaluate(
      () =>
        void setTimeout(() => {
          for (;;);
        }),
    );
}

/** Makes every worker hang on being sent the word HANG, as a fault in a dialect would. */
function hangOnWord(context) {
  return context.route(/\/main-[^/]*\.js$/, async (route) => {
    const response = await route.fetch();
    const hook = `if (!self.document) addEventListener('message', ({ data }) => { while (JSON.stringify(data).includes('HANG')); });`;
    await route.fulfill({ response, body: hook + (await response.text()) });
  });
}

test('a worker that stops answering is replaced, and the edit gets through', async ({ app, page }) => {
  await app.open(WORK);
  await hangWorker(page);
  await app.type('a');
  await app.expectIgnored('a');
});

test('rules that always stall are given up with a message, and can be edited or left', async ({
  app,
  page,
  context,
}) => {
  const stalling = linkTo({ ...WORK, files: { '.gitignore': 'HANG' } });
  await hangOnWord(context);
  await page.clock.install();
  await page.goto(app.withMonaco().address + stalling);
  for (const message of ['The background worker stopped answering', 'These rules take too long']) {
    const isSaidASecondLater = () => page.clock.runFor(1000).then(() => page.getByText(message).isVisible());
    await expect.poll(isSaidASecondLater, { intervals: [20] }).toBe(true);
  }
  await page
    .locator('.plain-editor')
    .getByRole('textbox')
    .or(page.locator('textarea.plain-editor'))
    .fill('a');
  await app.expectIgnored('a');

  await page.goto(app.address + stalling);
  await expect(app.lines).toHaveText(['HANG']);
  await page.goto(app.address + linkTo(OTHER));
  await app.expectIgnored('other');
  await expect(page.getByText('The background worker stopped answering')).toHaveCount(0);
});

test('Minimise ends on a regular expression that never would', async ({ app, page }) => {
  const long = 'a'.repeat(60);
  await app.open({
    dialect: 'hg',
    files: { '.hgignore': '^(?=a)(a+)+b\n' },
    paths: [long, 'c'],
    selected: long,
  });
  await app.share();
  await app.button('Minimise').click();
  await expect(page.getByText('Minimised.')).toBeVisible();
  await expect(app.row('c')).toHaveCount(0);
});

test('a command that is pasted over an edited one leaves the edit in a draft', async ({ app, page }) => {
  await app
    .withMonaco()
    .open({ dialect: 'rsync', files: { 'rsync-command.txt': 'rsync -a ./ d' }, paths: ['a', 'b'] });
  await app.type(' --exclude=a');
  await app.expectIgnored('a');
  await app.row('b').click();
  await page.evaluate(() => navigator.clipboard.writeText('rsync -a --exclude=b ./ d'));
  await page.keyboard.press('ControlOrMeta+v');
  await app.expectIgnored('b');
  await expect(page.getByText('Your previous work is under Open → Recent.')).toBeVisible();
  await app.button('Go back').click();
  await expect(app.lines).toHaveText(['rsync -a ./ d --exclude=a']);
});

test('a link that is opened while storage is being read is shown', async ({ app, page }) => {
  await page.addInitScript((hash) => {
    const { open } = IDBFactory.prototype;
    IDBFactory.prototype.open = function (...rest) {
      IDBFactory.prototype.open = open;
      location.hash = hash;
      return open.apply(this, rest);
    };
  }, linkTo(OTHER));
  await app.open();
  await app.expectIgnored('other');
});

test('a link that is opened while a reload is under way is shown', async ({ app, page }) => {
  await app.open(WORK);
  await app.type('a');
  await app.expectIgnored('a');
  await page.addInitScript((hash) => void (location.hash = hash), linkTo(OTHER));
  await page.reload();
  await app.expectIgnored('other');
});

test('rules that expand past a limit get a message, and an edit brings the verdicts back', async ({
  app,
  page,
}) => {
  await app.withMonaco().open(WORK);
  const files = {
    'rg-command.txt': `rg --files ${'--ignore-file list '.repeat(150)}`,
    list: 'a\n'.repeat(1000),
  };
  await page.goto(app.address + linkTo({ ...WORK, dialect: 'ripgrep', files }));
  await expect(page.getByText('repeats more rules than the limit of 100,000')).toBeVisible();
  await app.type('rg --files --ignore-file list', { replace: true });
  await app.expectIgnored('a');
});
