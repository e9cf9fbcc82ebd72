// The embedded page uses this too, so it imports nothing of storage, history, dialogs or Radix.

import { CircleCheck, RotateCcw } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { isCovered, pathsToPredict, restarted, withSolution } from '../../core/features/exercise/exercise';
import { own } from '../../core/engine/scenario/records';
import type { Exercise, Scenario } from '../../core/engine/scenario/types';
import { visible } from '../../core/engine/text/words';
import { useResults, useSnapshot } from '../../state/results';
import { touch } from '../../state/screen';
import { editUndoably } from '../../state/undo';
import { edit, useScenario, useWork } from '../../state/work';
import { Button } from '../kit/Button';
import { IS_EMBED } from '../kit/embedded';
import './exercise.css';
import { useGrade, useNearMiss } from './useGrade';

interface ExerciseBarProps {
  /** Such as "Lesson 2 of 16". */
  label?: string;
  /** More buttons, after the bar's own. */
  children?: ReactNode;
}

/** Backticks mark code, and all else is text. One that has no partner stays as it is. */
function Prose({ text }: { text: string }): ReactElement {
  return <>{text.split(/`([^`]+)`/).map((part, i) => (i % 2 === 1 ? <code key={i}>{part}</code> : part))}</>;
}

function Remark({ lead, children }: { lead: string; children: ReactNode }): ReactElement {
  return (
    <p className="exercise-remark">
      <strong className="toned" data-tone="warning">
        {lead}
      </strong>{' '}
      {children}
    </p>
  );
}

function Feedback({ takeaway }: Pick<Exercise, 'takeaway'>): ReactElement | undefined {
  const { grade } = useGrade();
  const miss = useNearMiss();
  const asked = useScenario((scenario) => pathsToPredict(scenario).length);
  const wrong = useSnapshot(({ wrongGuesses }) => wrongGuesses?.length) ?? 0;
  const failing = useSnapshot(({ firstFailing }) => firstFailing);
  const wanted = useScenario(({ expect }) => own(expect, failing ?? ''));
  if (grade?.state === 'off limits') return <Remark lead="That is not allowed here.">{grade.reason}</Remark>;
  if (miss) {
    return (
      <Remark lead="Nearly:">
        <code>{visible(miss.path)}</code>{' '}
        {miss.expected === 'ignored' ? 'should be ignored too.' : 'should not be ignored.'}{' '}
        {grade?.state === 'nearly' && <Prose text={grade.reason} />}
        {grade?.state === 'nearly' &&
          grade.isListing &&
          ' New paths will keep coming, so a rule for each is never enough. Look for a pattern that covers them all.'}
      </Remark>
    );
  }
  // In a small frame, the only failing row may be out of sight.
  if (IS_EMBED && failing !== undefined && wanted) {
    return (
      <Remark lead="Not yet:">
        <code>{visible(failing)}</code> should be {wanted}.
      </Remark>
    );
  }
  if (!grade || wrong === 0) return undefined;
  return (
    <Remark lead={`${asked - wrong} of ${asked} right.`}>
      <Prose text={takeaway ?? 'Select a path to see why.'} />
    </Remark>
  );
}

/** Hands in the guesses, and opens the reason for the first wrong one. */
function check(): void {
  const { id } = useWork.getState();
  edit((scenario) => ({
    ...scenario,
    exercise: scenario.exercise && { ...scenario.exercise, isChecked: true },
  }));
  touch('path');
  const stop = useResults.subscribe(({ snapshot, workId }) => {
    if (workId === id && !snapshot?.wrongGuesses) return;
    stop();
    const selected = snapshot?.wrongGuesses?.[0];
    if (workId === id && selected !== undefined)
      useWork.setState(({ scenario }) => ({ scenario: { ...scenario, selected } }));
  });
}

function unmarked(scenario: Scenario): number {
  return pathsToPredict(scenario).filter((path) => !own(scenario.exercise?.guesses, path)).length;
}

/** For any scenario with an `exercise`. Key it by the work's id, so that a hint does not stay open. */
export function ExerciseBar({ label, children }: ExerciseBarProps): ReactElement | undefined {
  const exercise = useScenario((scenario) => scenario.exercise);
  const title = useScenario((scenario) => scenario.title);
  const isGuessing = useScenario(isCovered);
  const left = useScenario((scenario) => (isGuessing ? unmarked(scenario) : 0));
  const { grade, isFresh } = useGrade();
  // Several on one page would be landmarks with one name.
  const role = IS_EMBED ? 'group' : undefined;
  const [showsHint, setShowsHint] = useState(false);
  const isSolved = grade?.state === 'solved' && !isGuessing;
  const isOwn = !useSnapshot(({ isSolutionShown }) => isSolutionShown);
  const isMarked = useSnapshot(({ wrongGuesses }) => wrongGuesses !== undefined) === true && !isGuessing;
  const isOver = isSolved || isMarked;

  const buttons = useRef<HTMLDivElement>(null);
  const wasPressed = useRef(false);
  useEffect(() => {
    // The button that ended it has gone, and taken the focus with it.
    if (isOver && wasPressed.current && document.activeElement === document.body)
      (
        buttons.current?.querySelector<HTMLElement>('.primary') ?? buttons.current?.querySelector('button')
      )?.focus();
  }, [isOver]);
  if (!exercise) return undefined;

  const { goal, hint, takeaway, solution, kind } = exercise;
  return (
    <section
      className="exercise"
      role={role}
      aria-label={label ?? 'Exercise'}
      data-solved={isSolved && isOwn && isFresh}
      data-tone={isSolved && isOwn ? 'success' : 'info'}
    >
      <div className="exercise-text" aria-live="polite">
        <h2>
          <span className="muted">
            {label ?? 'Exercise'}
            {title && ' · '}
          </span>
          {title}
        </h2>
        <p className="exercise-goal">
          {isSolved && (
            <strong className="toned">
              {isOwn && <CircleCheck />} {isOwn ? 'Solved.' : 'This is one solution.'}{' '}
            </strong>
          )}
          <Prose text={(isSolved && takeaway) || goal} />
        </p>
        {isSolved && !isOwn && <p className="muted">Press Restart to solve it yourself.</p>}
        {isGuessing && <p className="muted">{left > 0 ? `${left} left to mark.` : 'All are marked.'}</p>}
        {!isSolved && <Feedback takeaway={takeaway} />}
        {showsHint && hint && !isOver && (
          <p className="muted">
            <Prose text={hint} />
          </p>
        )}
      </div>
      <div ref={buttons} className="cluster" onClick={() => (wasPressed.current = true)}>
        {hint && !isOver && (
          <Button aria-pressed={showsHint} onClick={() => setShowsHint(!showsHint)}>
            Hint
          </Button>
        )}
        {solution && kind !== 'predict' && !isOver && (
          <Button onClick={() => editUndoably('A solution replaced your answer.', withSolution)}>
            Solution
          </Button>
        )}
        {isGuessing && (
          <Button look="primary" disabled={left > 0} onClick={check}>
            Check
          </Button>
        )}
        <Button icon={RotateCcw} onClick={() => editUndoably('The exercise was restarted.', restarted)}>
          Restart
        </Button>
        {children}
      </div>
    </section>
  );
}
