import { execFileSync } from 'node:child_process';

/** Runs one of `cold.js`'s jobs in a new process. */
export function inFreshProcess(file, job = 'verdicts') {
  return JSON.parse(execFileSync(process.execPath, ['--expose-gc', 'bench/cold.js', file, job]));
}

export const timesOf = (results) => results.map(({ time }) => time);
