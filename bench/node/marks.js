// "Write the rules" on a tree of 10,000 paths.
import { count, heading, median, row, spread, timed } from '../measure.js';
import { workload } from '../workload.js';

const PATHS = 10_000;
const TARGET_MS = 1000;

export async function measureMarks({ internals, runs }) {
  heading(`“Write the rules” on ${count(PATHS)} paths, with every fix checked: median (range)`);
  const { Workspace, finish, findDialect, findingFixes } = await internals(
    'src/core/workspace/workspace.ts',
    'src/core/engine/runtime/task.ts',
    'src/core/dialects/registry.ts',
    'src/core/features/fixes/search.ts',
  );
  const open = (scenario) => new Workspace(scenario, findDialect('git'));
  const project = workload(PATHS);
  const judged = open(project);
  finish(judged.judging());
  const marks = (paths, isFlipped) =>
    Object.fromEntries(
      paths.map((path) => [path, judged.verdictOn(path).ignored !== isFlipped ? 'ignored' : 'included']),
    );
  const some = (ignored) =>
    project.paths.filter((path) => judged.verdictOn(path).ignored === ignored).filter((_, i) => i % 97 === 0);
  const cases = {
    'Six marks, under 598 rules': {
      ...project,
      expect: marks([...some(true).slice(0, 3), ...some(false).slice(0, 3)], true),
    },
    'Every path marked, and no rules yet': { ...project, files: {}, expect: marks(project.paths, false) },
  };
  for (const [name, scenario] of Object.entries(cases)) {
    let answer;
    const durations = Array.from({ length: runs }, () =>
      timed(() => (answer = finish(findingFixes(open(scenario), { kind: 'marks' }, [findDialect('git')])))),
    );
    const [best] = answer.fixes;
    if (!best) throw new Error(answer.whyNone);
    row(
      `${name}: ${best.lines.length} lines`,
      spread(durations),
      'within a second',
      median(durations) <= TARGET_MS,
    );
  }
}
