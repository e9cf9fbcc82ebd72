// One job in a process that has run nothing else: node --expose-gc bench/cold.js SCENARIO.json [JOB]
// Loading the code and the scenario is not timed. Reading the rules is.
import { readFileSync } from 'node:fs';
import { timed } from './measure.js';

const OURS = '../dist/lib/index.js';

function countIgnored(paths, isIgnored) {
  let ignored = 0;
  for (const path of paths) if (isIgnored(path)) ignored++;
  return ignored;
}

/** `result` is returned so that its memory still counts as held. */
function readVerdicts({ evaluate }, scenario, paths) {
  const result = evaluate(scenario);
  return { result, found: countIgnored(paths, (path) => result.verdict(path).ignored) };
}

/** The peers take one file, so they get the root's. */
const JOBS = {
  verdicts: [OURS, (library, scenario) => readVerdicts(library, scenario, scenario.paths)],
  backwards: [OURS, (library, scenario) => readVerdicts(library, scenario, scenario.paths.toReversed())],
  problems: [OURS, ({ evaluate }, scenario) => ({ found: evaluate(scenario).diagnostics.length })],
  'fast-ignore': [
    'fast-ignore',
    ({ default: fastIgnore }, { files, paths }) => ({
      found: countIgnored(paths, fastIgnore(files['.gitignore'] ?? '', { caseSensitive: true })),
    }),
  ],
  ignore: [
    'ignore',
    ({ default: ignore }, { files, paths }) => {
      const matcher = ignore({ ignorecase: false }).add(files['.gitignore'] ?? '');
      return { found: countIgnored(paths, (path) => matcher.ignores(path)) };
    },
  ],
};

function memory() {
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const [file, name = 'verdicts'] = process.argv.slice(2);
const [source, job] = JOBS[name];
const library = await import(source);
const scenario = JSON.parse(readFileSync(file, 'utf8'));
const before = memory();
let done;
const time = timed(() => (done = job(library, scenario)));
const held = memory() - before;
console.log(JSON.stringify({ time, found: done.found, held, peak: process.resourceUsage().maxRSS * 1024 }));
