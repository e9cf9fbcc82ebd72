export const FRAME_MS = 16.7;

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];
}

export const median = (values) => percentile(values, 0.5);

export function timed(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Runs the named jobs in turns, so that a busy spell of the machine falls on all of them alike. */
export function interleaved(runs, jobs) {
  const results = Object.fromEntries(Object.keys(jobs).map((name) => [name, []]));
  for (let run = 0; run < runs; run++) {
    for (const [name, job] of Object.entries(jobs)) results[name].push(job());
  }
  return results;
}

export function heading(text) {
  console.log(`\n${text}`);
}

export function row(name, value, target = '', isMet = undefined) {
  const verdict = isMet === undefined ? '' : isMet ? '  met' : '  MISSED';
  console.log(`  ${name.padEnd(50)}${value.padStart(26)}  ${target}${verdict}`.trimEnd());
}

export const count = (number) => number.toLocaleString('en');
const rounded = (time) => (time < 100 ? time.toFixed(1) : count(Math.round(time)));
export const ms = (time) => `${rounded(time)} ms`;
export const times = (factor) => `${factor.toFixed(factor < 10 ? 2 : 1)}x`;

/** The median, with the range. */
export const spread = (values) =>
  `${ms(median(values))} (${rounded(Math.min(...values))} to ${rounded(Math.max(...values))})`;

export const medianAndP95 = (values) => `${rounded(median(values))}, ${ms(percentile(values, 0.95))}`;

/** A row's target and whether it is met. */
export const atMost = (factor, limit) => [`${times(factor)}, at most ${limit}`, factor <= limit];
export const atLeast = (factor, limit) => [`${times(factor)}, at least ${limit}`, factor >= limit];
