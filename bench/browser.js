// The production build in Chromium.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { ms, percentile, row } from './measure.js';

const TYPING_PAUSE_MS = 120;

/** Runs in the page. A keystroke is over at the first paint after the worker's answer to it. */
function instrument() {
  const probe = (window.probe = { latencies: [], longTasks: [], shift: 0, pressedAt: undefined });
  new PerformanceObserver((list) =>
    probe.longTasks.push(...list.getEntries().map(({ duration }) => duration)),
  ).observe({ type: 'longtask' });
  new PerformanceObserver((list) => list.getEntries().forEach(({ value }) => (probe.shift += value))).observe(
    { type: 'layout-shift', buffered: true },
  );
  addEventListener('keydown', ({ timeStamp }) => (probe.pressedAt ??= timeStamp), true);
  const NativeWorker = Worker;
  window.Worker = class extends NativeWorker {
    postMessage(message, ...rest) {
      const patch = message?.argumentList?.[0]?.value;
      if (patch?.files?.length || patch?.fields?.view) probe.awaited = message.id;
      super.postMessage(message, ...rest);
    }
    constructor(...args) {
      super(...args);
      this.addEventListener('message', ({ data }) => {
        const { pressedAt } = probe;
        if (pressedAt === undefined || data?.id !== probe.awaited) return;
        probe.pressedAt = undefined;
        requestAnimationFrame(() => {
          const { port1, port2 } = new MessageChannel();
          port1.onmessage = () => probe.latencies.push(performance.now() - pressedAt);
          port2.postMessage(null);
        });
      });
    }
  };
}

async function during(page, activity) {
  await page.evaluate(() =>
    Object.assign(window.probe, { latencies: [], longTasks: [], pressedAt: undefined }),
  );
  await activity();
  await page.waitForTimeout(800);
  const { latencies, longTasks } = await page.evaluate(() => window.probe);
  return {
    median: percentile(latencies, 0.5),
    p95: percentile(latencies, 0.95),
    longest: Math.max(0, ...longTasks),
  };
}

/** A lone `*` flips most of the tree, and the next key flips it back. */
async function type(page, rounds) {
  for (let round = 0; round < rounds; round++) {
    for (const key of [...'*.test.ts', ...Array(9).fill('Backspace')])
      await page.keyboard.press(key, { delay: TYPING_PAUSE_MS });
  }
}

async function measureTyping(page) {
  await page.locator('.monaco-editor').click();
  await page.keyboard.press('Control+End');
  await type(page, 1);
  return during(page, () => type(page, 6));
}

async function openFile(page, file, count) {
  const start = performance.now();
  await page.locator('input[type=file]:not([webkitdirectory])').setInputFiles(file);
  await page.getByRole('button', { name: new RegExp(`^All ${count}`) }).waitFor({ timeout: 120_000 });
  const time = performance.now() - start;
  await page.waitForTimeout(3000);
  return time;
}

async function firstLoad(browser, address) {
  const page = await (await browser.newContext({ serviceWorkers: 'block' })).newPage();
  const scripts = new Set();
  page.on(
    'request',
    (request) => request.url().endsWith('.js') && scripts.add(request.url().slice(address.length)),
  );
  await page.route(/RichEditor/, (route) => route.abort());
  await page.goto(address);
  await page.locator('[data-ignored=true]').first().waitFor();
  const needed = [...scripts].filter((name) => !name.includes('RichEditor'));
  const bytes = needed.reduce((sum, name) => sum + gzipSync(readFileSync(`dist/app/${name}`)).length, 0);
  row(
    'Script for the first tree, with Monaco blocked',
    `${(bytes / 1000).toFixed(0)} kB gzip`,
    'at most 200',
    bytes <= 200_000,
  );
  await page.close();
}

export async function measureBrowser(big, huge) {
  const server = spawn(process.execPath, ['dist/lib/cli.js', '--port', '0']);
  const [address] = String(await once(server.stdout, 'data')).match(/http\S+/);
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM_PATH });
  try {
    console.log(`\nChromium ${browser.version()}`);
    await firstLoad(browser, address);
    const page = await (
      await browser.newContext({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' })
    ).newPage();
    await page.addInitScript(instrument);
    await page.goto(address);
    await page.locator('.view-line').first().waitFor();
    await page.waitForTimeout(1000);
    row('Layout shift while loading', (await page.evaluate(() => window.probe.shift)).toFixed(4));

    const small = await measureTyping(page);
    row(
      'Keystroke to paint, example: median, p95',
      `${small.median.toFixed(0)}, ${ms(small.p95)}`,
      'two frames',
      small.p95 <= 33.4,
    );
    row('Opening the workload', ms(await openFile(page, big.file, big.count)));
    const typing = await measureTyping(page);
    row(
      'Keystroke to paint, workload: median, p95',
      `${typing.median.toFixed(0)}, ${ms(typing.p95)}`,
      'at most 50',
      typing.p95 <= 50,
    );
    const scrolling = await during(page, async () => {
      await page.getByRole('tree').hover();
      for (let i = 0; i < 60; i++)
        await page.mouse.wheel(0, i % 10 === 0 ? 40_000 : 300).then(() => page.waitForTimeout(30));
    });
    const filtering = await during(page, () =>
      page.getByRole('searchbox').pressSequentially('ma/ch', { delay: TYPING_PAUSE_MS }),
    );
    for (const [name, { longest }] of Object.entries({ typing, scrolling, filtering })) {
      row(
        `Main-thread tasks over 50 ms while ${name}`,
        longest === 0 ? 'none' : ms(longest),
        'none',
        longest === 0,
      );
    }

    row('Opening ten times the paths', ms(await openFile(page, huge.file, huge.count)));
    await page.getByRole('tree').evaluate((tree) => tree.scrollTo(0, tree.scrollHeight));
    await page.waitForTimeout(1000);
    const isReached = await page
      .locator('[data-path=".gitignore"]')
      .evaluate(
        (last) =>
          last.getBoundingClientRect().bottom <=
          last.closest('[role=tree]').getBoundingClientRect().bottom + 1,
      );
    row('Its last row can be scrolled to', isReached ? 'yes' : 'no', '', isReached);
  } finally {
    await browser.close();
    server.kill();
  }
}
