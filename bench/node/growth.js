// Work that must grow in proportion to its input.
import { atMost, count, heading, interleaved, median, row, spread, timed, times } from '../measure.js';
import { allowList, deepFile, plainList, tenthOf } from '../workload.js';
import { inFreshProcess, timesOf } from './fresh.js';

const JUDGING = [
  'src/core/workspace/workspace.ts',
  'src/core/engine/runtime/task.ts',
  'src/core/dialects/registry.ts',
];

export function measureProblems({ save, runs, listLines }) {
  heading(`All problems of ${count(listLines)} lines, cold: median (range)`);
  const files = { plain: save('plain', plainList(listLines)), allow: save('allow', allowList(listLines)) };
  const { plain, allow } = interleaved(runs, {
    plain: () => inFreshProcess(files.plain, 'problems'),
    allow: () => inFreshProcess(files.allow, 'problems'),
  });
  const factor = median(timesOf(allow)) / median(timesOf(plain));
  row(`A plain list, ${count(plain[0].found)} found`, spread(timesOf(plain)));
  row(`An allow-list, ${count(allow[0].found)} found`, spread(timesOf(allow)), ...atMost(factor, 10));
}

/** Times `work` on a small and a large scenario. Each run gets a new outcome, whose making is not timed. */
function compareSizes({ Workspace, finish, findDialect }, runs, scenarios, work) {
  const jobs = Object.entries(scenarios).map(([name, scenario]) => [
    name,
    () => {
      const workspace = new Workspace(scenario, findDialect(scenario.dialect));
      finish(workspace.judging());
      return timed(() => work(workspace));
    },
  ]);
  const [[smallName, small], [largeName, large]] = Object.entries(
    interleaved(runs, Object.fromEntries(jobs)),
  );
  row(smallName, spread(small));
  row(largeName, spread(large), times(median(large) / median(small)));
}

export async function measureKeep({ internals, runs }) {
  heading('“Stop ignoring” on a file below an ignored folder: median (range)');
  const core = await internals(...JUDGING, 'src/core/features/fixes/search.ts');
  const scenarios = { '64 levels': deepFile(64), '256 levels': deepFile(256) };
  compareSizes(core, runs, scenarios, (workspace) => {
    const wish = { kind: 'path', path: workspace.scenario.paths[0] };
    const { whyNone } = core.finish(core.findingFixes(workspace, wish, []));
    if (whyNone !== undefined) throw new Error(whyNone);
  });
}

export async function measureTranslate({ internals, runs, scenario: whole }) {
  heading('Translate, git to Docker: median (range)');
  const core = await internals(...JUDGING, 'src/core/features/translate/translate.ts');
  const scenarios = { 'A tenth of the paths and nested files': tenthOf(whole), 'The workload': whole };
  compareSizes(core, runs, scenarios, (workspace) =>
    core.finish(core.translating(workspace, core.findDialect('docker'))),
  );
}
