// A worker's tests share one tab and its caches, which saves a third of the app's start. Playwright's own
// `reuseContext` would empty the caches. Everything else that a test changes is put back here.
import { test as base } from '@playwright/test';

/** An empty page of the site's origin. */
export const BLANK_PATH = '/blank';
const EVENTS = ['console', 'dialog', 'domcontentloaded', 'request', 'response', 'weberror', 'worker'];

class WarmTab {
  initScripts = [];
  origins = new Set();
  /** A stand-in clock cannot be taken out again. */
  isSpoilt = false;

  constructor(page) {
    this.page = page;
    this.context = page.context();
    for (const owner of [page, this.context]) {
      const add = owner.addInitScript.bind(owner);
      owner.addInitScript = async (...script) => void this.initScripts.push(await add(...script));
    }
    const install = page.clock.install.bind(page.clock);
    page.clock.install = (options) => ((this.isSpoilt = true), install(options));
    page.on('crash', () => (this.isSpoilt = true));
    page.on('framenavigated', (frame) => this.origins.add(new URL(frame.url()).origin));
  }

  async reset(site) {
    const { page, context } = this;
    for (const owner of [page, context]) {
      for (const event of EVENTS) owner.removeAllListeners(event);
      await owner.unrouteAll({ behavior: 'ignoreErrors' });
    }
    for (const script of this.initScripts.splice(0)) await script.dispose();
    for (const other of context.pages()) if (other !== page) await other.close();
    // The app saves as it is left, so that comes before the storage is emptied.
    await page.goto(new URL(BLANK_PATH, site).href);
    await page.evaluate(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));
    this.session ??= await context.newCDPSession(page);
    const storageTypes = 'file_systems,indexeddb,local_storage';
    await Promise.all([
      ...[...this.origins].map((origin) =>
        this.session.send('Storage.clearDataForOrigin', { origin, storageTypes }),
      ),
      page.emulateMedia({ colorScheme: 'light', reducedMotion: null }),
      page.mouse.move(-1, -1),
    ]);
    this.origins.clear();
  }
}

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  kept: [({}, use) => use({}), { scope: 'worker' }],

  async page({ browser, kept, site, viewport, isMobile, serviceWorkers }, use, info) {
    const isUsual = !isMobile && serviceWorkers === 'block';
    const tab = (isUsual && kept.tab) || new WarmTab(await (await browser.newContext()).newPage());
    await tab.page.setViewportSize(viewport);
    await use(tab.page);
    const isKept = isUsual && !tab.isSpoilt && info.status === 'passed';
    if (isUsual) kept.tab = isKept ? tab : undefined;
    await (isKept ? tab.reset(site) : tab.context.close());
  },

  context: ({ page }, use) => use(page.context()),
});
