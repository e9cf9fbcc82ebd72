// From a key to the screen.
import { atMost, count, FRAME_MS, heading, median, medianAndP95, ms, percentile, row } from '../measure.js';
import { allowList, workload } from '../workload.js';
import { openApp, openScenario } from './app.js';
import { openBarePage } from './bare.js';

const TYPING_PAUSE_MS = 120;

/** Each key, what its line then reads, and how many of the rows in view it must flip. */
const STAR = [
  { key: '*', line: '*', flips: 'all' },
  { key: 'Backspace', line: '', flips: 'all' },
];
const COMMENT_OUT_STAR = [
  { key: '#', line: '#*', flips: 'all' },
  { key: 'Backspace', line: '*', flips: 'all' },
];

/** Types a rule and deletes it. Only the keys to and from a lone `*` are sure to flip rows. */
function typeAndDelete(rule) {
  const prefixes = [...rule].map((_, i) => rule.slice(0, i + 1));
  const lines = [...prefixes, ...prefixes.toReversed().slice(1), ''];
  return lines.map((line, i) => ({
    key: i < rule.length ? rule[i] : 'Backspace',
    line,
    flips: line === '*' || lines[i - 1] === '*' ? 'some' : 'any number',
  }));
}

/** Presses the keys once to warm up, then `rounds` times more. */
async function press(page, keys, rounds) {
  const results = [];
  for (let round = 0; round <= rounds; round++) {
    if (round === 1) await forgetLongTasks(page);
    for (const { key, line, flips } of keys) {
      // The pause varies, or every key would fall at the same point of a frame.
      const pause = TYPING_PAUSE_MS + ((results.length * 7) % 17);
      await page.evaluate((watch) => window.probe.watchKey(watch), { line, flips, pause });
      await page.keyboard.press(key);
      const result = await page.evaluate(() => window.probe.result);
      if (!result.isComplete)
        throw new Error(`The key ${key} never showed in full: ${JSON.stringify(result)}`);
      results.push(result);
    }
  }
  return results.slice(keys.length);
}

async function placeCaret(page, key) {
  await page.locator('.monaco-editor').click();
  await page.keyboard.press(key);
  await page.waitForTimeout(500);
}

/** `*` cannot flip a row that is ignored already. */
async function scrollToIncludedRows(page) {
  for (let step = 0; step < 2000; step++) {
    const rows = await page.evaluate(() => window.probe.rowsInView());
    if (rows.length > 0 && rows.every(([, ignored]) => ignored === 'false')) return page.waitForTimeout(500);
    await page.getByRole('tree').evaluate((tree) => tree.scrollBy(0, tree.clientHeight / 4));
    await page.waitForTimeout(150);
  }
  throw new Error('No screenful of the tree is free of ignored rows.');
}

const forgetLongTasks = (page) => page.evaluate(() => void (window.probe.longTasks = []));

async function reportLongTasks(page, activity) {
  await page.waitForTimeout(800);
  const longest = await page.evaluate(() => Math.max(0, ...window.probe.longTasks.splice(0)));
  row(
    `Main-thread tasks over 50 ms while ${activity}`,
    longest === 0 ? 'none' : ms(longest),
    'none',
    longest === 0,
  );
}

/** The app and the bare page take turns, so that a busy spell of the machine falls on both. */
async function reportFlips(app, page, keys, { holdsRatio }) {
  const rowCount = (await page.evaluate(() => window.probe.rowsInView())).length;
  const barePage = await openBarePage(app, rowCount);
  const [results, bare] = [[], []];
  for (let turn = 0; turn < 3; turn++) {
    bare.push(...(await press(barePage, STAR, 10)));
    results.push(...(await press(page, keys, 10)));
  }
  await barePage.close();
  const [characters, trees] = ['character', 'tree'].map((key) => results.map((result) => result[key]));
  const [lags, bareLags] = [results, bare].map((each) => each.map(({ character, tree }) => tree - character));
  row(`${results.length} keys that flip all ${rowCount} rows: character`, medianAndP95(characters));
  row('  the rows', medianAndP95(trees));
  row('  their lag on a bare page, whose worker echoes', medianAndP95(bareLags));
  row(
    '  their lag behind the character',
    medianAndP95(lags),
    ...(holdsRatio ? atMost(median(lags) / median(bareLags), 1.25) : []),
  );
  // A page at rest paints a key at once, so the bare page's next frame is often less than a whole one away.
  if (holdsRatio) row('  the same against one whole frame', '', ...atMost(median(lags) / FRAME_MS, 1.25));
}

async function reportRule(page, limit) {
  const results = await press(page, typeAndDelete('*.test.ts'), 6);
  const shown = results.map(({ character, tree = 0 }) => Math.max(character, tree));
  row(
    'Typing a rule: character and rows',
    medianAndP95(shown),
    `p95 at most ${limit}`,
    percentile(shown, 0.95) <= limit,
  );
}

async function openWorkload(bench, app, scenario) {
  heading(`Key to paint, ${count(scenario.paths.length)} paths: median, p95`);
  const page = await openApp(app);
  row('Opening them', ms(await openScenario(page, bench, scenario)));
  await scrollToIncludedRows(page);
  await placeCaret(page, 'Control+End');
  return page;
}

/** Each closed folder in view counts what is ignored in it. */
async function measureTopLevel(bench, app, scenario) {
  heading(`Key to paint, the top level of ${count(scenario.paths.length)} paths: median, p95`);
  const page = await openApp(app);
  await openScenario(page, bench, { ...scenario, view: { expanded: [] } });
  await placeCaret(page, 'Control+End');
  await reportRule(page, 50);
  await page.close();
}

export async function measureTyping(bench, app) {
  heading('Key to paint, the opening example: median, p95');
  const example = await openApp(app);
  await placeCaret(example, 'Control+End');
  await reportRule(example, 2 * FRAME_MS);
  await example.close();

  const page = await openWorkload(bench, app, bench.scenario);
  await reportFlips(app, page, STAR, { holdsRatio: true });
  await reportRule(page, 50);
  await reportLongTasks(page, 'typing');
  await page.getByRole('tree').hover();
  for (let i = 0; i < 60; i++) {
    await page.mouse.wheel(0, i % 10 === 0 ? 40_000 : 300);
    await page.waitForTimeout(30);
  }
  await reportLongTasks(page, 'scrolling');
  await page.getByRole('searchbox').pressSequentially('ma/ch', { delay: TYPING_PAUSE_MS });
  await reportLongTasks(page, 'filtering');
  await page.close();
  await measureTopLevel(bench, app, bench.scenario);
}

export async function measureMillion(bench, app) {
  const page = await openWorkload(bench, app, workload(1_000_000));
  await reportFlips(app, page, STAR, { holdsRatio: true });
  await page.getByRole('tree').evaluate((tree) => tree.scrollTo(0, tree.scrollHeight));
  await page.waitForTimeout(1000);
  const isReached =
    (await page.evaluate(() => window.probe.rowsInView())).some(([path]) => path === '.gitignore') &&
    (await page
      .locator('[data-path=".gitignore"]')
      .evaluate(
        (last) =>
          last.getBoundingClientRect().bottom <=
          last.closest('[role=tree]').getBoundingClientRect().bottom + 1,
      ));
  row('The last row can be scrolled to', isReached ? 'yes' : 'no', '', isReached);
  await page.close();
}

export async function measureAllowListTyping(bench, app) {
  heading(`Key to paint, an allow-list of ${count(bench.listLines)} lines: median, p95`);
  const page = await openApp(app);
  await openScenario(page, bench, allowList(bench.listLines));
  await placeCaret(page, 'Control+Home');
  await reportFlips(app, page, COMMENT_OUT_STAR, { holdsRatio: false });
  await page.close();
}
