// Ten times the paths, and ten times the rules.
import { atMost, heading, interleaved, median, row, spread } from '../measure.js';
import { rootRules, workload } from '../workload.js';
import { inFreshProcess, timesOf } from './fresh.js';

const mb = (bytes) => `${(bytes / 1e6).toFixed(0)} MB`;
const medianOf = (results, key) => median(results.map((result) => result[key]));

export function measureScaling({ save, runs }) {
  heading('Scaling, cold, on the generated workload');
  const base = workload(100_000);
  const job = (name, scenario) => {
    const file = save(name, scenario);
    return () => inFreshProcess(file);
  };
  const { small, huge, manyRules } = interleaved(runs, {
    small: job('base', base),
    huge: job('million', workload(1_000_000)),
    manyRules: job('rules', { ...base, files: { ...base.files, '.gitignore': rootRules(5980) } }),
  });
  const growth = (results, key) => medianOf(results, key) / medianOf(small, key);
  const peak = Math.max(...huge.map((result) => result.peak));
  row('100,000 paths, 598 rules: time', spread(timesOf(small)));
  row('1,000,000 paths: time', spread(timesOf(huge)), ...atMost(growth(huge, 'time'), 12));
  row('1,000,000 paths: memory held', mb(medianOf(huge, 'held')), ...atMost(growth(huge, 'held'), 12));
  row('1,000,000 paths: peak of the process', mb(peak), 'under 1 GB', peak < 1e9);
  row('5,980 rules: time', spread(timesOf(manyRules)), ...atMost(growth(manyRules, 'time'), 3));
}
