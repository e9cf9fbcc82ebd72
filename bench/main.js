// npm run bench [-- SCENARIO.json] [--no-browser] [--no-others]
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'vite';
import { evaluate } from '../dist/lib/index.js';
import { measureBrowser } from './browser.js';
import { medianTime, ms, percentile, row } from './measure.js';
import { timeIgnore, timeOnDisk } from './others.js';
import { rootRules, workload } from './workload.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { 'no-browser': { type: 'boolean' }, 'no-others': { type: 'boolean' } },
});
const scenario = positionals[0] ? JSON.parse(readFileSync(positionals[0], 'utf8')) : workload(100_000);
const scratch = mkdtempSync(join(tmpdir(), 'ignore-playground-bench-'));
const rootText = scenario.files['.gitignore'] ?? '';

function saved(name, content) {
  writeFileSync(join(scratch, name), JSON.stringify(content));
  return join(scratch, name);
}

function cold(file, runs = 5) {
  const results = Array.from({ length: runs }, () =>
    JSON.parse(execFileSync(process.execPath, ['--expose-gc', 'bench/cold.js', file])),
  );
  return {
    ...results[0],
    time: percentile(
      results.map(({ time }) => time),
      0.5,
    ),
  };
}

/** The worker's own code, which the package does not export. */
async function loadInternals() {
  const input = { analysis: 'src/worker/analysis.ts', registry: 'src/core/dialects/registry.ts' };
  await build({
    configFile: 'vite.node.config.ts',
    logLevel: 'error',
    build: {
      outDir: join(scratch, 'lib'),
      rolldownOptions: {
        input,
        output: { entryFileNames: '[name].mjs', chunkFileNames: '[name]-[hash].mjs' },
      },
    },
  });
  const load = (name) => import(pathToFileURL(join(scratch, 'lib', `${name}.mjs`)));
  return { ...(await load('analysis')), ...(await load('registry')) };
}

/** The workload's rules in the form that a dialect takes them. */
function inDialect(dialect) {
  const rules = rootText.split(/\r?\n/).filter((line) => /^[^#!]/.test(line));
  const lines = (list) => list.map((line) => `${line}\n`).join('');
  const own = {
    docker: { '.dockerignore': lines(rules.map((rule) => (/^[^/]+\/?$/.test(rule) ? `**/${rule}` : rule))) },
    hg: { '.hgignore': `syntax: glob\n${lines(rules)}` },
    treeignore: { '.treeignore': lines(rules) },
    themekit: { themekit_ignores: lines(rules.map((rule) => rule.replace(/^\//, ''))) },
    sublime: { 'Preferences.sublime-settings': JSON.stringify({ file_exclude_patterns: rules }, null, 2) },
    'p4-view': {
      'client.p4view': lines([
        '//... //ws/...',
        ...rules
          .filter((rule) => /^\*\.\w+$/.test(rule))
          .map((rule) => `-//...${rule.slice(1)} //ws/...${rule.slice(1)}`),
      ]),
    },
  }[dialect];
  return own
    ? { ...scenario, dialect, files: own }
    : { ...scenario, dialect, rulesOf: dialect === 'git' ? undefined : 'git' };
}

/** What the worker does for a keystroke: verdicts, counts and diagnostics. */
function keystroke({ Analyser, findDialect }, start, textFor) {
  const analyser = new Analyser();
  const [[file, text]] = Object.entries(start.files);
  const press = (run) =>
    analyser.analyse(
      { ...start, files: { ...start.files, [file]: textFor(text, run) } },
      findDialect(start.dialect),
      [],
    );
  for (let run = 0; run < 6; run++) press(run);
  return medianTime(21, press);
}

const typed = (text, run) =>
  text.startsWith('{')
    ? text.replace('"*', `"${run}*`)
    : `${text}${text.startsWith('//') ? `-//a${run} //ws/a${run}` : `name${run}`}\n`;
const times = (factor) => `${factor.toFixed(factor < 10 ? 1 : 0)}x`;

try {
  console.log(
    `${scenario.paths.length} paths, ${Object.keys(scenario.files).length} rule files; Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`,
  );
  const internals = await loadInternals();
  const file = saved('workload.json', scenario);
  const ours = cold(file);
  const edit = keystroke(internals, scenario, typed);
  const flip = keystroke(internals, scenario, (text, run) => (run % 2 ? `${text}*\n` : text));
  console.log('\nThis project');
  row('Cold evaluate, every verdict read', ms(ours.time));
  row('Keystroke in the root file', ms(edit));
  row('Keystroke that flips most of the tree', ms(flip));

  if (!values['no-others']) {
    console.log('\nOthers');
    const library = timeIgnore(scenario);
    const { git, ignoredByGit, ripgrep } = timeOnDisk(scenario, scratch);
    row(
      'ignore (root file only)',
      ms(library),
      `${times(library / ours.time)} cold, at least 30`,
      library / ours.time >= 30,
    );
    row(
      '',
      '',
      `${times(library / Math.max(edit, flip))} a keystroke, at least 200`,
      library / Math.max(edit, flip) >= 200,
    );
    if (ripgrep)
      row(
        'rg --files -j1',
        ms(ripgrep),
        `${times(ripgrep / ours.time)} cold, at least 2`,
        ripgrep / ours.time >= 2,
      );
    if (git) {
      const { verdict } = evaluate(scenario);
      const wrong = scenario.paths.filter(
        (path) => verdict(path).ignored !== ignoredByGit.has(path.replace(/\/$/, '')),
      );
      row('git check-ignore --stdin', ms(git), `${wrong.length} verdicts differ`, wrong.length === 0);
      if (wrong.length > 0) process.exitCode = 1;
    }
  }

  console.log('\nDialects, against git: cold, keystroke');
  for (const { id } of internals.DIALECTS.map(({ info }) => info).filter((info) => info.id !== 'git')) {
    const variant = inDialect(id);
    const [first, again] = [
      cold(saved('dialect.json', variant), 3).time,
      keystroke(internals, variant, typed),
    ];
    const limit = id === 'p4' || id === 'docker' ? 2 : 5;
    row(
      id,
      `${first.toFixed(0)}, ${ms(again)}`,
      `${times(first / ours.time)}, ${times(again / edit)}, at most ${limit}`,
      Math.max(first / ours.time, again / edit) <= limit,
    );
  }

  console.log('\nScaling, on the generated workload');
  const [base, tenfold] = [workload(100_000), workload(1_000_000)];
  const hugeFile = saved('huge.json', tenfold);
  const [small, huge] = [cold(saved('base.json', base)), cold(hugeFile, 3)];
  const manyRules = cold(
    saved('rules.json', { ...base, files: { ...base.files, '.gitignore': rootRules(5980) } }),
  );
  const mb = (bytes) => `${(bytes / 1e6).toFixed(0)} MB`;
  row(
    '1,000,000 paths: time',
    ms(huge.time),
    `${times(huge.time / small.time)}, at most 12`,
    huge.time <= 12 * small.time,
  );
  row(
    '1,000,000 paths: memory held',
    mb(huge.held),
    `${times(huge.held / small.held)}, at most 12`,
    huge.held <= 12 * small.held,
  );
  row('1,000,000 paths: peak of the process', mb(huge.peak), 'under 1 GB', huge.peak < 1e9);
  row(
    '5,980 rules: time',
    ms(manyRules.time),
    `${times(manyRules.time / small.time)}, at most 3`,
    manyRules.time <= 3 * small.time,
  );

  if (!values['no-browser'])
    await measureBrowser({ file, count: '[\\d,]{5,}' }, { file: hugeFile, count: '1,0\\d\\d,' });
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
