// The only file here that knows the worker's code.
import { timed } from '../measure.js';

const WARM_UPS = 6;
const PRESSES = 21;

/**
 * Gives a function that times what the worker does for a keystroke: verdicts, counts and diagnostics.
 * `textFor(text, press)` is the first rule file after each press.
 */
export async function keystrokeTimer({ internals }) {
  const { Analysis, Workspace, problemsOf, findDialect } = await internals(
    'src/worker/analysis.ts',
    'src/core/workspace/workspace.ts',
    'src/core/features/diagnose/allProblems.ts',
    'src/core/dialects/registry.ts',
  );
  return (start, textFor) => {
    const dialect = findDialect(start.dialect);
    let analysis = new Analysis(new Workspace(start, dialect), []);
    const [[file, text]] = Object.entries(start.files);
    return Array.from({ length: WARM_UPS + PRESSES }, (_, press) => {
      const scenario = { ...start, files: { ...start.files, [file]: textFor(text, press) } };
      return timed(() => (analysis = analysis.next(scenario, dialect, [])).diagnoseOn(problemsOf));
    }).slice(WARM_UPS);
  };
}

/** Likewise, for only the answer that the page paints first. */
export async function firstAnswerTimer({ internals }) {
  const { Session } = await internals('src/worker/session.ts');
  const viewport = { rows: { first: 0, count: 40 }, lines: { first: 0, count: 40 } };
  return async ({ files, ...fields }, textFor) => {
    const session = new Session();
    await session.update({ isNewWork: true, fields, files: Object.entries(files) }, viewport);
    const [[file, text]] = Object.entries(files);
    const times = [];
    for (let press = 0; press < WARM_UPS + PRESSES; press++) {
      const start = performance.now();
      await session.update({ isNewWork: false, fields: {}, files: [[file, textFor(text, press)]] }, viewport);
      times.push(performance.now() - start);
    }
    return times.slice(WARM_UPS);
  };
}
