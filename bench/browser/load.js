// The first visit.
import { readFileSync } from 'node:fs';
import { deflateRawSync, gzipSync } from 'node:zlib';
import { heading, row } from '../measure.js';
import { newPage, openApp } from './app.js';

/** These are fetched once the first tree is drawn. They are blocked, with all that they bring along. */
const LATER = /RichEditor|diagnose|floatingParts/;

const EXERCISE = {
  version: 1,
  dialect: 'git',
  files: { '.gitignore': '*.log\n*.log\n' },
  paths: ['a.log'],
  expect: { 'a.log': 'ignored' },
  exercise: { goal: 'Ignore logs.' },
};

function gzippedSize(names) {
  return names.reduce((sum, name) => sum + gzipSync(readFileSync(`dist/app/${name}`)).length, 0);
}

async function bytesForFirstTree(app) {
  const page = await newPage(app);
  const needed = new Set();
  let isLater = false;
  await page.route(/\.js$/, (route) => {
    const name = route.request().url().slice(app.address.length);
    isLater ||= LATER.test(name);
    if (isLater) return route.abort();
    needed.add(name);
    return route.continue();
  });
  await page.goto(app.address);
  await page.locator('[data-ignored=true]').first().waitFor();
  await page.close();
  return gzippedSize([...needed]);
}

/** An exercise with a warning, so that grading and proofs are loaded too. */
async function bytesForEmbed(app) {
  const page = await newPage(app);
  const scripts = new Set();
  page.on(
    'request',
    (request) => request.url().endsWith('.js') && scripts.add(request.url().slice(app.address.length)),
  );
  const link = deflateRawSync(JSON.stringify(EXERCISE)).toString('base64url');
  await page.goto(`${app.address}embed.html#s=${link}`);
  await page.locator('[data-solved=true]').waitFor();
  await page.waitForLoadState('networkidle');
  await page.close();
  return gzippedSize([...scripts]);
}

export async function measureLoad(_bench, app) {
  heading('Loading');
  const bytes = await bytesForFirstTree(app);
  row(
    'Script for the first tree, with Monaco, menus and proofs blocked',
    `${(bytes / 1000).toFixed(0)} kB gzip`,
    'at most 200',
    bytes <= 200_000,
  );
  const embedded = await bytesForEmbed(app);
  row(
    'All script for an embedded git exercise',
    `${(embedded / 1000).toFixed(0)} kB gzip`,
    'at most 130',
    embedded <= 130_000,
  );
  const page = await openApp(app);
  row('Layout shift while loading', (await page.evaluate(() => window.probe.shift)).toFixed(4));
  await page.close();
}
