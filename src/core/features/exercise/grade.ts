import { findInfo } from '../../dialects/catalog';
import { refusalOf } from '../../engine/evaluate/verdict';
import { BUILT_IN } from '../../engine/model/rule';
import { finish, type Task } from '../../engine/runtime/task';
import { own } from '../../engine/scenario/records';
import type { Exercise, Scenario } from '../../engine/scenario/types';
import { quote } from '../../engine/text/words';
import { Workspace } from '../../workspace/workspace';
import { pathsToPredict, visibleChecks, withSolution, type HiddenCheck } from './exercise';

export type Grade =
  | { state: 'solved' }
  /** A visible path fails, the tool refuses the rules, or a prediction is yet to be checked or is wrong. */
  | { state: 'open' }
  /** The answer changed something that it was to leave alone. */
  | { state: 'off limits'; reason: string }
  /** All that was visible at first passes, and this other path does not. It may not be in the tree yet. */
  | ({
      state: 'nearly';
      reason: string;
      /** The answer has grown by a rule for each path that was revealed. */
      isListing?: boolean;
    } & HiddenCheck);

const ROUNDS_BEFORE_NUDGE = 2;

function sameData(a: object | undefined, b: object | undefined): boolean {
  const entries = (record: object = {}): string =>
    JSON.stringify(
      Object.entries(record)
        .filter(([, value]) => value && !(Array.isArray(value) && value.length === 0))
        .sort(),
    );
  return entries(a) === entries(b);
}

/** Another tool, or a file marked as tracked, could meet the goal with no rule at all. */
function whatIsOffLimits(scenario: Scenario, { start, solution, locked = [] }: Exercise): string | undefined {
  if (!start) return undefined;
  if (scenario.dialect !== start.dialect || scenario.rulesOf !== start.rulesOf)
    return `This exercise is about ${findInfo(start.dialect).name}. Switch back to it.`;
  const changed = locked.find((file) => own(scenario.files, file) !== own(start.files, file));
  if (changed !== undefined) return `${quote(changed)} has to stay as it was.`;
  const isFree = (key: 'options' | 'layout'): boolean =>
    solution?.[key] !== undefined || sameData(scenario[key], start[key]);
  return isFree('options') && isFree('layout')
    ? undefined
    : 'Solve this exercise only by changing the rules. Put the options and the marks on paths back as they were.';
}

function ownRules({ book }: Workspace): string[] {
  return book.rules.flatMap(({ file, text }) => (file === BUILT_IN ? [] : text));
}

/** What the answer does to a path that it gets wrong, in a sentence in which backticks mark code. */
function reasonFor(workspace: Workspace, path: string): string {
  const { rule, ignored } = workspace.alone(path);
  if (!rule || rule.file === BUILT_IN || rule.isCatchAll)
    return `None of your rules ${ignored ? 'includes' : 'ignores'} it.`;
  return `Your rule \`${rule.text}\` ${ignored ? 'ignores' : 'includes'} it.`;
}

export type DifferenceFinder = (answer: Workspace) => Task<HiddenCheck | undefined>;

/**
 * Each path is judged alone, so a hidden file may have the name of a folder in the tree. The search for a difference is
 * handed in, since an embedded page loads it only for an exercise that has a solution.
 */
export function grade(workspace: Workspace, findDifference: DifferenceFinder | undefined): Grade {
  const { scenario, book } = workspace;
  const { exercise } = scenario;
  if (!exercise) return { state: 'open' };
  const reason = whatIsOffLimits(scenario, exercise);
  if (reason !== undefined) return { state: 'off limits', reason };
  const fails = ({ path, expected }: HiddenCheck): boolean =>
    workspace.alone(path).ignored !== (expected === 'ignored');
  if (exercise.kind === 'predict') {
    const isRight = (path: string): boolean => {
      const expected = own(exercise.guesses, path);
      return expected !== undefined && !fails({ path, expected });
    };
    return { state: exercise.isChecked && pathsToPredict(scenario).every(isRight) ? 'solved' : 'open' };
  }

  const hidden = Object.entries(exercise.hidden ?? {}).map(([path, expected]) => ({ path, expected }));
  const visible = visibleChecks(scenario);
  const wasHidden = ({ path }: HiddenCheck): boolean => own(exercise.hidden, path) !== undefined;
  if (
    visible.length + hidden.length === 0 ||
    refusalOf(book) !== undefined ||
    visible.some((check) => !wasHidden(check) && fails(check))
  )
    return { state: 'open' };
  const revealed = visible.filter(wasHidden);
  const failing =
    [...revealed, ...hidden].find(fails) ??
    (exercise.solution && findDifference && finish(workspace.answer(findDifference)));
  if (!failing) return { state: 'solved' };
  const isListing =
    exercise.solution !== undefined &&
    revealed.filter((check) => !fails(check)).length >= ROUNDS_BEFORE_NUDGE &&
    ownRules(workspace).length > ownRules(workspace.with(withSolution(scenario))).length;
  return {
    state: 'nearly',
    ...failing,
    reason: reasonFor(workspace, failing.path),
    ...(isListing && { isListing }),
  };
}
