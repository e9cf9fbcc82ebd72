// From dropping or serving a real folder to its tree.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { atMost, count, heading, median, row, spread } from '../measure.js';
import { CLI, IGNORED_FILES, OWN_FILES, projectsIn, withDocker } from '../node/folder.js';
import { newPage, openApp } from './app.js';

/** The times until the project's rows show, and until all its files are counted. */
async function timesFrom(start, page, files) {
  const patience = { timeout: 300_000 };
  await page.waitForFunction(
    () => document.querySelector('[data-path="src/"][aria-expanded=false]'),
    null,
    patience,
  );
  const shown = performance.now() - start;
  await page.waitForFunction(
    (all) => document.querySelector('.filter-count').textContent === all,
    count(files),
    { ...patience, polling: 50 },
  );
  return { shown, whole: performance.now() - start };
}

async function drop(app, folder, files) {
  const page = await openApp(app);
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  const start = performance.now();
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', { type, x: 300, y: 300, data });
  return timesFrom(start, page, files).finally(() => page.close());
}

async function serve(app, folder, files) {
  const page = await newPage(app);
  const start = performance.now();
  const server = spawn(process.execPath, [CLI, folder, '--port', '0']);
  try {
    await page.goto(String(await once(server.stdout, 'data')).match(/http\S+/)[0], { waitUntil: 'commit' });
    return await timesFrom(start, page, files);
  } finally {
    await page.close();
    server.kill();
  }
}

export async function measureDockerDrop({ scratch, runs }, app) {
  heading(`Dropping ${OWN_FILES} files under Docker, with ${count(IGNORED_FILES)} more in node_modules`);
  const { bare, installed } = projectsIn(scratch);
  // A folder with any sign of git would open under git.
  const moves = [bare, installed].flatMap((top) =>
    ['.git', '.gitignore'].map((name) => [join(top, name), top + name]),
  );
  for (const [place, aside] of moves) renameSync(place, aside);
  const [without, shown, files] = [[], [], OWN_FILES + 1];
  await withDocker([bare, installed], async () => {
    for (let run = 0; run < runs; run++) {
      without.push((await drop(app, bare, files)).shown);
      shown.push((await drop(app, installed, files + IGNORED_FILES)).shown);
    }
  });
  for (const [place, aside] of moves) renameSync(aside, place);
  row('Until the tree shows: without them', spread(without));
  row('  with them', spread(shown), ...atMost(median(shown) / median(without), 1.5));
}

export async function measureOpening({ scratch, runs }, app) {
  heading(`Opening ${OWN_FILES} files, with ${count(IGNORED_FILES)} more in node_modules`);
  const { bare, installed } = projectsIn(scratch);
  for (const [name, open] of Object.entries({ Served: serve, Dropped: drop })) {
    const [without, shown, whole] = [[], [], []];
    for (let run = 0; run < runs; run++) {
      without.push((await open(app, bare, OWN_FILES)).shown);
      const times = await open(app, installed, OWN_FILES + IGNORED_FILES);
      shown.push(times.shown);
      whole.push(times.whole);
    }
    row(`${name}, until the tree shows: without them`, spread(without));
    row('  with them', spread(shown), ...atMost(median(shown) / median(without), 2));
    row('  until all are counted', spread(whole));
  }
}
