// The production build in Chromium.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium } from '@playwright/test';
import { heading } from '../measure.js';
import { installProbe } from './probe.js';

export async function withApp(work) {
  const server = spawn(process.execPath, ['dist/lib/cli.js', '--port', '0']);
  let browser;
  try {
    const [address] = String(await once(server.stdout, 'data')).match(/http\S+/);
    browser = await chromium.launch({ executablePath: process.env.CHROMIUM_PATH });
    heading(`Chromium ${browser.version()}`);
    await work({ browser, address });
  } finally {
    await browser?.close();
    server.kill();
  }
}

export function newPage({ browser }) {
  return browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' });
}

/** The opening example, with the editor loaded and the probe in place. */
export async function openApp(app) {
  const page = await newPage(app);
  page.setDefaultTimeout(120_000);
  await page.addInitScript(installProbe);
  await page.goto(app.address);
  await page.locator('.view-line').first().waitFor();
  await page.waitForTimeout(1000);
  return page;
}

/** Gives the time until the tree counts at least the scenario's files. Its folders are open, unless it has a view. */
export async function openScenario(page, bench, scenario) {
  const file = bench.save('opened', { view: { collapsed: [] }, ...scenario });
  const fileCount = new Set(scenario.paths.filter((path) => !path.endsWith('/'))).size;
  const all = page.getByRole('button', { name: /^All \d/ });
  const example = await all.textContent();
  const start = performance.now();
  await page.locator('input[type=file]:not([webkitdirectory])').setInputFiles(file);
  await page.waitForFunction(
    ([example, fileCount]) =>
      [...document.querySelectorAll('button')].some(
        ({ textContent: text }) =>
          /^All\s*\d/.test(text) && text !== example && Number(text.replace(/\D/g, '')) >= fileCount,
      ),
    [example, fileCount],
  );
  const time = performance.now() - start;
  await page.waitForTimeout(3000);
  return time;
}
