// All that an exercise changes in an answer. What is held back here never reaches the page, so no panel can show it.

import { failedExpectations, isIgnored } from '../core/engine/evaluate/verdict';
import { isCovered, pathsToPredict } from '../core/features/exercise/exercise';
import { grade, type DifferenceFinder } from '../core/features/exercise/grade';
import { own } from '../core/engine/scenario/records';
import type { Scenario } from '../core/engine/scenario/types';
import { NOT_FOUND } from '../core/engine/tree/tree';
import type { Analysis } from './analysis';
import { loadPart } from './loadPart';
import type { Answer, ProblemView, Row } from './protocol';

let findDifference: DifferenceFinder | undefined;

/** Call this before an answer about the scenario. */
export async function prepareFor({ exercise }: Scenario): Promise<void> {
  if (exercise?.solution)
    findDifference ??= (await loadPart(import('../core/features/exercise/difference')))
      .differenceFromSolution;
}

export function rowInExercise(row: Row, scenario: Scenario): Row {
  const { exercise } = scenario;
  if (exercise?.kind !== 'predict') return row;
  const guess = own(exercise.guesses, row.path);
  if (!isCovered(scenario)) return { ...row, guess };
  return {
    ...row,
    guess,
    cover: pathsToPredict(scenario).includes(row.path) ? 'asked' : 'blank',
    ignored: false,
    rule: undefined,
    hue: undefined,
    share: undefined,
    via: undefined,
    remark: undefined,
    reincluded: false,
    blocked: false,
    expected: undefined,
    changed: false,
    flipped: false,
    others: [],
  };
}

function covered(answer: Answer): Answer {
  return {
    ...answer,
    counts: { ...answer.counts, ignored: 0, expectations: 0, failing: 0, different: 0 },
    editor: { ...answer.editor, notes: [], problems: [] },
    problems: [],
    problemCounts: { error: 0, warning: 0, hint: 0 },
    caveats: { ...answer.caveats, ignoresNothing: false },
    why: undefined,
    comparisons: [],
    before: undefined,
  };
}

function withoutFixes(answer: Answer): Answer {
  const bare = (problem: ProblemView): ProblemView => ({ ...problem, fixTitle: undefined, wants: undefined });
  const { editor, problems, refusal } = answer;
  return {
    ...answer,
    editor: { ...editor, problems: editor.problems.map(bare) },
    problems: problems.map(bare),
    refusal: refusal && bare(refusal),
  };
}

function wrongGuesses(scenario: Scenario, { whole }: Analysis): string[] | undefined {
  if (!whole || !scenario.exercise?.isChecked) return undefined;
  return pathsToPredict(scenario).filter((path) => {
    const node = whole.outcome.tree.find(path);
    const verdict = node !== NOT_FOUND && (isIgnored(whole.outcome, node) ? 'ignored' : 'included');
    return own(scenario.exercise?.guesses, path) !== verdict;
  });
}

function firstFailing(scenario: Scenario, { whole }: Analysis): string | undefined {
  if (!whole || scenario.exercise?.kind === 'predict') return undefined;
  const [node] = failedExpectations(scenario, whole.outcome);
  return node === undefined ? undefined : whole.outcome.tree.path(node);
}

/** A large tree is graded with its counts, so that a keystroke does not wait for all its rule files to be read. */
export function answerInExercise(plain: Answer, scenario: Scenario, analysis: Analysis): Answer {
  const answer: Answer = {
    ...plain,
    rows: plain.rows.map((row) => rowInExercise(row, scenario)),
    grade: analysis.whole && grade(analysis.workspace, findDifference),
    isSolutionShown: scenario.exercise?.isSolutionShown,
    firstFailing: plain.refusal ? undefined : firstFailing(scenario, analysis),
    wrongGuesses: wrongGuesses(scenario, analysis),
  };
  if (answer.grade?.state === 'solved' && scenario.exercise?.kind !== 'predict') return answer;
  return withoutFixes(isCovered(scenario) ? covered(answer) : answer);
}
