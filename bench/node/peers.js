// This project beside the tools that do the same job.
import { evaluate } from '../../dist/lib/index.js';
import { atLeast, heading, interleaved, median, row, spread, timed, times } from '../measure.js';
import { isInstalled, onDisk } from './disk.js';
import { inFreshProcess } from './fresh.js';
import { keystrokeTimer } from './keystroke.js';

/** `target` is how many times as fast we mean to be. */
export const PEERS = {
  'fast-ignore': { label: 'fast-ignore (root file only)', target: 10 },
  ignore: { label: 'ignore (root file only)' },
  rg: { label: 'rg --files -j1', isCommand: true },
  git: { label: 'git check-ignore --stdin', isCommand: true },
};

function checkAgainstGit(scenario, output) {
  const ignoredByGit = new Set(String(output).split('\0'));
  const { verdict } = evaluate(scenario);
  const wrong = scenario.paths.filter(
    (path) => verdict(path).ignored !== ignoredByGit.has(path.replace(/\/$/, '')),
  );
  row('Verdicts that differ from git’s', String(wrong.length), 'none', wrong.length === 0);
  if (wrong.length > 0) process.exitCode = 1;
}

export function measureCold(bench) {
  const { scenario, peers, runs } = bench;
  heading(`Cold, with every verdict read: median (range) of ${runs} new processes each, in turns`);
  const file = bench.save('workload', scenario);
  const commands = peers.filter((name) => PEERS[name].isCommand && isInstalled(name));
  const disk = commands.length > 0 ? onDisk(scenario, bench.scratch) : {};
  // A first run that is not timed fills the file system's cache.
  const outputs = Object.fromEntries(commands.map((name) => [name, disk[name]()]));
  const jobs = {
    ours: () => inFreshProcess(file).time,
    backwards: () => inFreshProcess(file, 'backwards').time,
  };
  for (const name of peers) {
    if (!PEERS[name].isCommand) jobs[name] = () => inFreshProcess(file, name).time;
    else if (commands.includes(name)) jobs[name] = () => timed(disk[name]);
  }
  const results = (bench.coldTimes = interleaved(runs, jobs));

  row('This project', spread(results.ours));
  row('  read backwards, so each path is searched for', spread(results.backwards));
  for (const name of peers) {
    const { label, target } = PEERS[name];
    if (!results[name]) {
      row(label, 'not installed');
      continue;
    }
    const factor = median(results[name]) / median(results.ours);
    row(label, spread(results[name]), ...(target ? atLeast(factor, target) : [times(factor)]));
  }
  if (outputs.git) checkAgainstGit(scenario, outputs.git);
}

export async function measureKeystroke(bench) {
  heading('A keystroke, with counts and problems: median (range), and against cold `ignore`');
  const timeKeystrokes = await keystrokeTimer(bench);
  const edits = {
    'In the root file': (text, press) => `${text}name${press}\n`,
    'One that flips most of the tree': (text, press) => (press % 2 ? `${text}*\n` : text),
  };
  const { ignore } = bench.coldTimes;
  for (const [name, textFor] of Object.entries(edits)) {
    const presses = timeKeystrokes(bench.scenario, textFor);
    row(name, spread(presses), ...(ignore ? atLeast(median(ignore) / median(presses), 200) : []));
  }
}
