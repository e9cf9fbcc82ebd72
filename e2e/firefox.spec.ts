// Playwright drives only its own build of Firefox, so Puppeteer drives the one that is installed.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { launch } from 'puppeteer-core';
import { onPath } from '../scripts/onPath.js';
import { test as base, expect, scenarioIn, withMonaco } from './fixtures';

const executablePath = process.env.FIREFOX_PATH || onPath(['firefox-esr', 'firefox', 'firefox.exe']);

/** Firefox sends all but loopback addresses to a proxy, and this one forwards nothing. */
const offlineBehind = (port) => ({
  'network.proxy.type': 1,
  'network.proxy.http': '127.0.0.1',
  'network.proxy.http_port': port,
  'network.proxy.ssl': '127.0.0.1',
  'network.proxy.ssl_port': port,
  'network.proxy.failover_direct': false,
  'network.proxy.allow_bypass': false,
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'dom.push.connection.enabled': false,
  'browser.region.network.url': '',
  // Without MOZ_REMOTE_SETTINGS_DEVTOOLS, a release build ignores this.
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
});

const test = base.extend({
  /** Starts a server on loopback, and gives its address. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  async serve({}, use) {
    const servers = [];
    await use(async (handle) => {
      const server = createServer(handle);
      servers.push(server);
      await once(server.listen(0, '127.0.0.1'), 'listening');
      return `http://127.0.0.1:${server.address().port}/`;
    });
    for (const server of servers) server.close().closeAllConnections();
  },

  async firefox({ serve }, use) {
    const proxy = new URL(await serve((_, response) => response.writeHead(403).end()));
    const browser = await launch({
      browser: 'firefox',
      executablePath,
      timeout: 90_000,
      defaultViewport: { width: 1440, height: 900 },
      env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
      extraPrefsFirefox: {
        ...offlineBehind(Number(proxy.port)),
        // Reading the clipboard would otherwise ask the user.
        'dom.events.testing.asyncClipboard': true,
      },
    });
    await use(browser);
    await browser.close();
  },
});

const row = (path) => `[role=treeitem][data-path="${path}"]`;
const verdict = (frame, path, ignored) => frame.waitForSelector(`${row(path)}[data-ignored=${ignored}]`);
const click = (page, label) => page.locator(`button::-p-text(${label})`).click();
const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

/** A text area stands in until Monaco has loaded. */
async function monaco(page) {
  await page.waitForSelector('.squiggly-warning');
  await page.waitForSelector('.plain-editor', { hidden: true });
}

async function typeAtEnd(frame, editor, text) {
  const { keyboard } = frame.page();
  const [modifier, key] = process.platform === 'darwin' ? ['Meta', 'ArrowDown'] : ['Control', 'End'];
  await frame.locator(editor).click();
  await keyboard.down(modifier);
  await keyboard.press(key);
  await keyboard.up(modifier);
  await keyboard.type(text);
}

test.skip(!executablePath, 'Firefox is not on PATH or in FIREFOX_PATH.');

test('in Firefox, the app loads, follows typing, shares, reloads and embeds', async ({
  firefox,
  site,
  serve,
}) => {
  test.slow();
  const page = await firefox.newPage();
  page.setDefaultTimeout(60_000);
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));

  await test.step('load', async () => {
    await page.goto(withMonaco(site));
    await verdict(page, 'logs/debug.log', true);
    await verdict(page, 'README.md', false);
    await monaco(page);
  });

  await test.step('type', async () => {
    await typeAtEnd(page.mainFrame(), '.monaco-editor', '*.md');
    await verdict(page, 'README.md', true);
  });

  await test.step('share', async () => {
    await click(page, 'Share');
    await page.waitForSelector('::-p-text(Link copied)');
    const link = await clipboard(page);
    expect(scenarioIn(link).files['.gitignore']).toMatch(/\n\*\.md$/);
    await expect
      .poll(async () => scenarioIn(await page.evaluate(() => location.href)))
      .toEqual(scenarioIn(link));
  });

  await test.step('reload', async () => {
    await page.reload();
    await verdict(page, 'README.md', true);
    await monaco(page);
  });

  await test.step('embed', async () => {
    await click(page, 'Share');
    await click(page, 'Embed in a page…');
    await click(page, 'Copy the code');
    await expect.poll(() => clipboard(page)).toMatch(/^<iframe[^]* sandbox=/);
    const code = await clipboard(page);
    await page.goto(
      await serve((_, response) =>
        response.setHeader('Content-Type', 'text/html').end(`<!doctype html>${code}`),
      ),
    );
    const frame = await page.waitForFrame((each) => each.url().includes('embed.html'));
    await verdict(frame, 'README.md', true);
    await verdict(frame, 'src/main.ts', false);
    await typeAtEnd(frame, 'textarea', '\n*.ts');
    await verdict(frame, 'src/main.ts', true);
    expect(await frame.$eval('textarea', (area) => area.spellcheck)).toBe(false);
  });

  expect(faults).toEqual([]);
});
