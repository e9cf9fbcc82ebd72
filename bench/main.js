// npm run bench -- [SCENARIO.json] [--only=PART,...] [--peers=PEER,...] [--runs=5] [--list-lines=5000]
//                  [--no-browser] [--no-others]
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { withApp } from './browser/app.js';
import { measureDockerDrop, measureOpening } from './browser/folder.js';
import { measureLoad } from './browser/load.js';
import { measureAllowListTyping, measureMillion, measureTyping } from './browser/typing.js';
import { count } from './measure.js';
import { measureDialects, measureFirstAnswer } from './node/dialects.js';
import { measureEveryTool, measureFolder } from './node/folder.js';
import { measurePackages } from './node/packages.js';
import { measureKeep, measureProblems, measureTranslate } from './node/growth.js';
import { internalsIn } from './node/internals.js';
import { measureMarks } from './node/marks.js';
import { measureCold, measureKeystroke, PEERS } from './node/peers.js';
import { measureScaling } from './node/scaling.js';
import { workload } from './workload.js';

const NODE_PARTS = {
  cold: measureCold,
  keystroke: measureKeystroke,
  dialects: measureDialects,
  'first-answer': measureFirstAnswer,
  scaling: measureScaling,
  problems: measureProblems,
  keep: measureKeep,
  marks: measureMarks,
  translate: measureTranslate,
  folder: measureFolder,
  'every-tool': measureEveryTool,
  packages: measurePackages,
};
const BROWSER_PARTS = {
  load: measureLoad,
  opening: measureOpening,
  'docker-drop': measureDockerDrop,
  typing: measureTyping,
  million: measureMillion,
  'allow-list': measureAllowListTyping,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string' },
    peers: { type: 'string' },
    runs: { type: 'string', default: '5' },
    'list-lines': { type: 'string', default: '5000' },
    'no-browser': { type: 'boolean' },
    'no-others': { type: 'boolean' },
  },
});

function refuse(message) {
  console.error(message);
  process.exit(2);
}

function chosen(flag, known) {
  const names = values[flag]?.split(',') ?? known;
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) refuse(`--${flag} takes ${known.join(', ')}, not “${unknown}”.`);
  return names;
}

function positive(flag) {
  if (!/^[1-9]\d*$/.test(values[flag])) refuse(`--${flag} takes a whole number above 0.`);
  return Number(values[flag]);
}

const parts = chosen('only', Object.keys({ ...NODE_PARTS, ...BROWSER_PARTS }));
const among = (all) => Object.entries(all).flatMap(([name, part]) => (parts.includes(name) ? [part] : []));
const settings = {
  peers: values['no-others'] ? [] : chosen('peers', Object.keys(PEERS)),
  runs: positive('runs'),
  listLines: positive('list-lines'),
};
const scenario = positionals[0] ? JSON.parse(readFileSync(positionals[0], 'utf8')) : workload(100_000);
const scratch = mkdtempSync(join(tmpdir(), 'ignore-playground-bench-'));

/** What every part is given. */
const bench = {
  ...settings,
  scenario,
  scratch,
  internals: internalsIn(scratch),
  /** The cold times by name, once that part has run. */
  coldTimes: {},
  save(name, content) {
    const file = join(scratch, `${name}.json`);
    writeFileSync(file, JSON.stringify(content));
    return file;
  },
};

try {
  console.log(
    `${count(scenario.paths.length)} paths, ${Object.keys(scenario.files).length} rule files; Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`,
  );
  for (const part of among(NODE_PARTS)) await part(bench);
  if (!values['no-browser'] && among(BROWSER_PARTS).length > 0) {
    await withApp(async (app) => {
      for (const part of among(BROWSER_PARTS)) await part(bench, app);
    });
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
