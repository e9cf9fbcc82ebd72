// The first visit.
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { deflateRawSync, gzipSync } from 'node:zlib';
import { heading, median, row, spread } from '../measure.js';
import { newPage, openApp } from './app.js';

/** What the first tree took in version 0.1.0, and what it may take. */
const MOST_BYTES = 191_000;
/** A slow phone connection: 150 ms there and back, and 1.6 Mbit a second. */
const [ROUND_TRIP_MS, BYTES_A_MS] = [150, 200];
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };
/** These are asked for once the first tree is drawn. From then on nothing is answered. */
const LATER = /RichEditor|diagnose|floatingParts|sharing/;

const EXERCISE = {
  version: 1,
  dialect: 'git',
  files: { '.gitignore': '*.log\n*.log\n' },
  paths: ['a.log'],
  expect: { 'a.log': 'ignored' },
  exercise: { goal: 'Ignore logs.' },
};
const DOCKER = { version: 1, dialect: 'docker', files: { '.dockerignore': '*.log\n' }, paths: ['a.log'] };

const linkTo = (scenario) => `#s=${deflateRawSync(JSON.stringify(scenario)).toString('base64url')}`;
const packed = new Map();

function gzipped(name) {
  if (!packed.has(name)) packed.set(name, gzipSync(readFileSync(`dist/app/${name}`)));
  return packed.get(name);
}

const scriptBytes = (names) =>
  names.reduce((sum, name) => sum + (name.endsWith('.js') ? gzipped(name).length : 0), 0);

/** Serves the app over one slow line, which the answers share packet by packet. Nothing may be cached. */
async function slowSite() {
  const asked = [];
  let [freeAt, isOver] = [0, false];
  const server = createServer(async (request, response) => {
    const name = request.url.slice(1) || 'index.html';
    isOver ||= LATER.test(name);
    if (isOver || !existsSync(`dist/app/${name}`)) return response.writeHead(404).end();
    asked.push(name);
    await sleep(ROUND_TRIP_MS);
    response.writeHead(200, {
      'Content-Type': TYPES[extname(name)],
      'Content-Encoding': 'gzip',
      'Cache-Control': 'no-store',
    });
    for (let rest = gzipped(name); rest.length > 0; rest = rest.subarray(4096)) {
      const packet = rest.subarray(0, 4096);
      freeAt = Math.max(freeAt, performance.now() - 2) + packet.length / BYTES_A_MS;
      await sleep(freeAt - performance.now());
      response.write(packet);
    }
    response.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    asked,
    address: `http://127.0.0.1:${server.address().port}/`,
    stop: () => server.close().closeAllConnections(),
  };
}

/** Runs in the page. */
function noteFirstTree() {
  new MutationObserver(() => {
    if (document.querySelector('[data-ignored=true]')) window.firstTreeAt ??= performance.now();
  }).observe(document, { subtree: true, childList: true });
}

async function slowVisit(app, hash) {
  const [site, page] = [await slowSite(), await newPage(app)];
  await page.addInitScript(noteFirstTree);
  await page.goto(site.address + hash);
  const time = await (await page.waitForFunction(() => window.firstTreeAt)).jsonValue();
  await page.close();
  site.stop();
  return { time, asked: site.asked };
}

/** Answers all the open requests at once, whenever the page has gone quiet, and counts how often that takes. */
async function requestsInARow(app, hash) {
  const page = await newPage(app);
  const open = [];
  await page.context().route('**', (route) => void open.push(route));
  await page.addInitScript(noteFirstTree);
  const visit = page.goto(app.address + hash, { waitUntil: 'commit' });
  let rounds = 0;
  do {
    while (open.length === 0) await sleep(50);
    rounds++;
    await Promise.all(open.splice(0).map((route) => route.continue()));
    await visit;
    await sleep(1500);
  } while (!(await page.evaluate(() => window.firstTreeAt)));
  await page.close();
  return rounds;
}

/** An exercise with a warning, so that grading and proofs are loaded too. */
async function bytesForEmbed(app) {
  const page = await newPage(app);
  const asked = new Set();
  page.on('request', (request) => asked.add(request.url().slice(app.address.length)));
  await page.goto(`${app.address}embed.html${linkTo(EXERCISE)}`);
  await page.locator('[data-solved=true]').waitFor();
  await page.waitForLoadState('networkidle');
  await page.close();
  return scriptBytes([...asked]);
}

function reportBytes(name, bytes, most) {
  const kB = (bytes / 1000).toFixed(1);
  row(name, `${kB} kB gzip`, ...(most ? [`at most ${most / 1000}`, bytes <= most] : []));
}

async function reportVisit(bench, app, name, hash, most = {}) {
  const rounds = await requestsInARow(app, hash);
  row(
    `${name}: requests in a row`,
    `${rounds}`,
    ...(most.rounds ? [`at most ${most.rounds}`, rounds <= most.rounds] : []),
  );
  const visits = [];
  for (let run = 0; run < bench.runs; run++) visits.push(await slowVisit(app, hash));
  reportBytes(
    '  script for the first tree',
    median(visits.map(({ asked }) => scriptBytes(asked))),
    most.bytes,
  );
  row('  the first tree on a slow connection', spread(visits.map(({ time }) => time)));
}

export async function measureLoad(bench, app) {
  heading('Loading');
  await reportVisit(bench, app, 'The first visit', '', { rounds: 3, bytes: MOST_BYTES });
  await reportVisit(bench, app, 'A link for Docker', linkTo(DOCKER));
  reportBytes('All script for an embedded git exercise', await bytesForEmbed(app), 130_000);
  const page = await openApp(app);
  row('Layout shift while loading', (await page.evaluate(() => window.probe.shift)).toFixed(4));
  await page.close();
}
