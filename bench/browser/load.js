// The first visit.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { heading, row } from '../measure.js';
import { newPage, openApp } from './app.js';

/** Both are fetched once the first tree is drawn. */
const LATER = /RichEditor|diagnose/;

async function bytesForFirstTree(app) {
  const page = await newPage(app);
  const scripts = new Set();
  page.on(
    'request',
    (request) => request.url().endsWith('.js') && scripts.add(request.url().slice(app.address.length)),
  );
  await page.route(LATER, (route) => route.abort());
  await page.goto(app.address);
  await page.locator('[data-ignored=true]').first().waitFor();
  const needed = [...scripts].filter((name) => !LATER.test(name));
  await page.close();
  return needed.reduce((sum, name) => sum + gzipSync(readFileSync(`dist/app/${name}`)).length, 0);
}

export async function measureLoad(_bench, app) {
  heading('Loading');
  const bytes = await bytesForFirstTree(app);
  row(
    'Script for the first tree, with Monaco and proofs blocked',
    `${(bytes / 1000).toFixed(0)} kB gzip`,
    'at most 200',
    bytes <= 200_000,
  );
  const page = await openApp(app);
  row('Layout shift while loading', (await page.evaluate(() => window.probe.shift)).toFixed(4));
  await page.close();
}
