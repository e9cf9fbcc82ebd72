import { expect } from '@playwright/test';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import sirv from 'sirv';
import { BLANK_PATH, test as base } from './warmTab';

const SUB_PATH = '/some/where/';
/** The same build, except that Monaco is for ever on its way. It costs more to start than all the rest. */
const PLAIN_PATH = '/plain/editor/';
/** The policies that the manual recommends, so that the manual is tested too. */
const [POLICY, EMBED_POLICY] = readFileSync('docs/deploying.md', 'utf8').match(/^default-src .*$/gm);

export const DIALECT_IDS = readdirSync('src/core/dialects').filter((id) =>
  existsSync(`src/core/dialects/${id}/info.ts`),
);

/** Serves a build from a sub-path, as a static host would. */
export async function startSite(folder = 'dist/app') {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    response.setHeader(
      'Content-Security-Policy',
      request.url.endsWith('/embed.html')
        ? EMBED_POLICY.replace('https://example.org', `http://${request.headers.host}`)
        : POLICY,
    );
    if (request.url === BLANK_PATH) return response.setHeader('Content-Type', 'text/html').end();
    const root = [SUB_PATH, PLAIN_PATH].find((path) => request.url.startsWith(path));
    if (!root) return response.writeHead(404).end();
    if (request.url.includes('/assets/')) response.setHeader('Cache-Control', 'max-age=3600, immutable');
    if (root === PLAIN_PATH && /RichEditor.*\.js$/.test(request.url))
      return response.setHeader('Content-Type', 'text/javascript').end('await new Promise(() => {});');
    request.url = request.url.slice(root.length - 1);
    files(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const stop = () => server.close().closeAllConnections();
  return { address: `http://127.0.0.1:${server.address().port}${SUB_PATH}`, stop };
}

export const withMonaco = (address) => address.replace(PLAIN_PATH, SUB_PATH);

export function linkTo(scenario) {
  return `#s=${deflateRawSync(JSON.stringify({ version: 1, dialect: 'git', ...scenario })).toString('base64url')}`;
}

export function scenarioIn(link) {
  return link.includes('#s=')
    ? JSON.parse(inflateRawSync(Buffer.from(link.split('#s=')[1], 'base64url')))
    : undefined;
}

export function writeFolder(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

export async function drop(page, files) {
  const session = await page.context().newCDPSession(page);
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await session.send('Input.dispatchDragEvent', {
      type,
      x: 300,
      y: 300,
      data: { items: [], files, dragOperationsMask: 1 },
    });
  }
}

export class App {
  constructor(page, address) {
    this.page = page;
    this.address = address;
    this.lines = page.locator('.view-line');
    this.why = page.getByRole('tabpanel', { name: 'Why' });
    this.dialog = page.getByRole('dialog');
  }

  /** For whatever Monaco has a part in: its marks, its undo, its pastes, the focus, or how the page looks. */
  withMonaco() {
    this.address = withMonaco(this.address);
    return this;
  }

  get hasMonaco() {
    return !this.page.url().includes(PLAIN_PATH) && this.page.viewportSize().width > 640;
  }

  get editor() {
    return this.page.locator(this.hasMonaco ? '.monaco-editor' : '.plain-editor').getByRole('textbox');
  }

  /** Takes a scenario, a hash, or nothing for the opening screen. */
  async open(target = '') {
    await this.page.goto(this.address + (typeof target === 'string' ? target : linkTo(target)));
    await this.ready();
    return this;
  }

  async ready() {
    await expect(this.button(/^All [\d,]+$/)).toBeVisible();
    if (!this.hasMonaco) return;
    await expect(this.lines.first()).toBeAttached();
    await expect(this.page.locator('.plain-editor')).toHaveCount(0);
  }

  row(path) {
    return this.page.locator(`[role=treeitem][data-path=${JSON.stringify(path)}]`);
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: true });
  }

  async expectIgnored(path, ignored = true) {
    await expect(this.row(path)).toHaveAttribute('data-ignored', String(ignored));
  }

  async type(text, { replace = false } = {}) {
    await this.editor.focus();
    await this.page.keyboard.press(replace ? 'ControlOrMeta+a' : 'ControlOrMeta+End');
    await this.page.keyboard.type(text);
  }

  async menu(button, item) {
    await this.button(button).click();
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  async rowMenu(path, item) {
    await this.row(path).click({ button: 'right' });
    await this.page.getByRole('menu').getByText(item).click();
  }

  async pick(button, name) {
    await this.button(button).click();
    await this.page.getByRole('option', { name: /^More/ }).click();
    await this.page
      .getByRole('option')
      .filter({ has: this.page.getByText(name, { exact: true }) })
      .click();
  }

  switchTo(name) {
    return this.pick(/^Dialect:/, name);
  }

  clipboard() {
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  async share() {
    await this.button('Share').click();
    await expect(this.page.getByText('Link copied')).toBeVisible();
    return this.clipboard();
  }

  /** With Share open. */
  async copyReport() {
    await this.button('Write a bug report…').click();
    await this.button('Copy the report').click();
    await expect(this.button('Copied')).toBeVisible();
    return this.clipboard();
  }

  async translateTo(name) {
    await this.button('Compare').click();
    await this.page.getByRole('option', { name: /^Translate/ }).click();
    await this.dialog.getByRole('button', { name, exact: true }).click();
  }

  /** The work as Share has it. */
  async scenario() {
    const scenario = scenarioIn(await this.share());
    await this.page.keyboard.press('Escape');
    return scenario;
  }

  async download(name) {
    const [download] = await Promise.all([
      this.page.waitForEvent('download'),
      this.button(name).first().click(),
    ]);
    return readFileSync(await download.path());
  }

  pickFile(name, content) {
    return this.page
      .locator('input[type=file]:not([webkitdirectory])')
      .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
  }
}

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const site = await startSite();
      await use(site.address.replace(SUB_PATH, PLAIN_PATH));
      site.stop();
    },
    { scope: 'worker' },
  ],

  /** Every test also checks that nothing throws, breaks the policy or leaves the origin. */
  async app({ page, context, site }, use) {
    const faults = [];
    context.on(
      'request',
      (request) =>
        /^(http:\/\/(127\.0\.0\.1|localhost):|blob:|data:)/.test(request.url()) || faults.push(request.url()),
    );
    context.on('weberror', (error) => faults.push(error.error().stack));
    context.on(
      'console',
      (message) => message.text().includes('Content Security Policy') && faults.push(message.text()),
    );
    await use(new App(page, site));
    expect(faults).toEqual([]);
  },

  /** Opens a link in a browser that has seen nothing else. */
  async elsewhere({ browser }, use) {
    const context = await browser.newContext();
    await use(async (link) => new App(await context.newPage(), link).open());
    await context.close();
  },
});

export { expectNoViolations } from './axe';
export { expect };
