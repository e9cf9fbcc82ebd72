import { whyUnusable } from '../../engine/evaluate/verdict';
import { Workspace } from '../../workspace/workspace';
import { fittingPaths } from '../examples/examples';
import { filesProblem } from '../../workspace/format/checks';
import type { Rulebook } from '../../engine/model/dialect';
import { listOption } from '../../engine/model/info';
import { ScenarioError } from '../../engine/scenario/errors';
import { isFolderPath } from '../../engine/scenario/paths';
import { own } from '../../engine/scenario/records';
import type { Expectations, Files, Scenario } from '../../engine/scenario/types';
import { formatNumber } from '../../engine/text/words';
import { differenceFromSolution } from './difference';
import type { ExerciseSetup } from './form';
import { grade, type Grade } from './grade';

/** Every path is checked after each of a student's keys. */
const MOST_PATHS = 500;

export interface Composed {
  /** The exercise, but for its words. */
  scenario: Scenario;
  /** The rule files that the tool reads. */
  ruleFiles: string[];
  /** How the starting rules do. */
  startState: Grade['state'];
  isModelled: boolean;
  /** Answers can be compared with the solution on every path, and not only on examples. */
  isProvable: boolean;
}

function verdictsOn(workspace: Workspace, paths: readonly string[]): Expectations {
  return Object.fromEntries(
    paths.map((path) => [path, workspace.alone(path).ignored ? 'ignored' : 'included']),
  );
}

/** A list of rules starts empty. A manifest or a config holds more than rules, so it starts as it is. */
function startingFiles({ files, read }: Rulebook, { start, locked }: ExerciseSetup): Files {
  return Object.fromEntries(
    Object.entries(files).map(([file, text]) => {
      if (locked.includes(file) || !read.has(file)) return [file, text];
      return [file, own(start, file) ?? (read.get(file)?.oneRuleALine ? '' : text)];
    }),
  );
}

/** Makes an exercise with these rules as its answer, or throws a `ScenarioError` that says why there can be none. */
export function compose(workspace: Workspace, setup: ExerciseSetup): Composed {
  const { scenario: solution, outcome } = workspace;
  const { book, tree } = outcome;
  const { dialect, rulesOf, options, encodings, layout, files, compareWith, selected } = solution;
  const paths = [...new Set([...solution.paths, ...Object.keys(solution.expect ?? {})])];
  const unusable = whyUnusable(book);
  if (unusable !== undefined) throw new ScenarioError(unusable);
  if (paths.length > MOST_PATHS)
    throw new ScenarioError(
      `An exercise can have ${MOST_PATHS} paths at most, and this tree has ${formatNumber(paths.length)}. Delete some first.`,
    );
  // Right answers differ on a folder itself, as `build/` and `build/*` do, so only the teacher can ask about one.
  const asked = paths.filter((path) => !isFolderPath(path) || own(solution.expect, path));
  if ((setup.kind === 'predict' ? paths : asked).length === 0)
    throw new ScenarioError('An exercise needs files to ask about. Add some to the tree first.');

  const given: Scenario = { version: 1, dialect, rulesOf, options, encodings, layout, files, paths };
  const facts = {
    ruleFiles: Object.keys(files).filter((file) => book.read.has(file)),
    isModelled: !book.problems.some(({ code }) => code === 'not-modelled'),
    isProvable: book.opaque.size === 0,
  };
  if (setup.kind === 'predict')
    return {
      ...facts,
      scenario: { ...given, exercise: { goal: '', kind: 'predict' } },
      startState: 'open',
    };

  const start = startingFiles(book, setup);
  const tooMuch = filesProblem(start);
  if (tooMuch !== undefined) throw new ScenarioError(tooMuch);
  const hidden = fittingPaths(tree, setup.hidden ?? []);
  const locked = setup.locked.filter((file) => facts.ruleFiles.includes(file));
  const canTrack = book.dialect.info.options.some(({ key }) => key === 'tracked');
  const tracked = setup.trackedAtFirst.filter((path) => canTrack && paths.includes(path));
  const scenario: Scenario = {
    ...given,
    files: start,
    options:
      tracked.length > 0
        ? { ...options, tracked: [...new Set([...listOption(book.options, 'tracked'), ...tracked])] }
        : options,
    expect: verdictsOn(workspace, asked),
    compareWith,
    selected,
    exercise: {
      goal: '',
      hidden: hidden.length > 0 ? verdictsOn(workspace, hidden) : undefined,
      open: setup.open,
      locked: locked.length > 0 ? locked : undefined,
      solution: {
        files: Object.fromEntries(Object.entries(files).filter(([file, text]) => own(start, file) !== text)),
        options: tracked.length > 0 ? book.options : undefined,
      },
    },
  };
  return {
    ...facts,
    scenario,
    startState: grade(workspace.with(scenario), differenceFromSolution).state,
  };
}
