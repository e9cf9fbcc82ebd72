export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];
}

export function timed(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

export function medianTime(runs, work) {
  return percentile(
    Array.from({ length: runs }, (_, run) => timed(() => work(run))),
    0.5,
  );
}

export function row(name, value, target = '', isMet = undefined) {
  const verdict = isMet === undefined ? '' : isMet ? '  met' : '  MISSED';
  console.log(`  ${name.padEnd(52)}${value.padStart(16)}  ${target}${verdict}`);
}

export const ms = (time) => `${time.toFixed(time < 100 ? 1 : 0)} ms`;
