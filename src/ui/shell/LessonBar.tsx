import { ArrowRight, CircleCheck, X } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { withSolution } from '../../core/exercise/exercise';
import { LESSONS } from '../../lessons/lessons';
import { attempt } from '../../state/notices';
import { leaveLessons, openLesson } from '../../state/open';
import { finishLesson } from '../../state/preferences';
import { useResults } from '../../state/results';
import { editUndoably } from '../../state/undo';
import { useWork } from '../../state/work';
import { Button, IconButton } from '../kit/Button';

function Prose({ text }: { text: string }): ReactElement {
  return <>{text.split('`').map((part, i) => (i % 2 === 1 ? <code key={i}>{part}</code> : part))}</>;
}

export default function LessonBar({ id }: { id: string }): ReactElement | null {
  const index = LESSONS.findIndex((candidate) => candidate.id === id);
  const [lesson, next] = LESSONS.slice(index);
  const [showsHint, setShowsHint] = useState(false);
  const nextButton = useRef<HTMLButtonElement>(null);
  const workId = useWork((work) => work.id);
  const counts = useResults((results) =>
    results.workId === workId && results.snapshot?.pending !== 'counts'
      ? results.snapshot?.counts
      : undefined,
  );
  // Changing the goal or the dialect does not reach the goal.
  const hasItsGoal = useWork(
    ({ scenario }) =>
      scenario.dialect === lesson?.scenario.dialect &&
      JSON.stringify(scenario.expect) === JSON.stringify(lesson.scenario.expect),
  );
  const isSolved =
    hasItsGoal &&
    counts?.failing === 0 &&
    counts.expectations === Object.keys(lesson?.scenario.expect ?? {}).length;
  useEffect(() => {
    if (!isSolved) return;
    finishLesson(id);
    // The button that solved it may have gone, and taken the focus with it.
    if (document.activeElement === document.body) nextButton.current?.focus();
  }, [id, isSolved]);
  if (index < 0 || !lesson) return null;

  const leave = (): void => attempt(leaveLessons());
  return (
    <section className="lesson" aria-label="Lesson" data-tone={isSolved ? 'success' : 'info'}>
      <div className="lesson-text" aria-live="polite">
        <h2>
          <span className="muted">
            Lesson {index + 1} of {LESSONS.length} ·{' '}
          </span>
          {lesson.scenario.title}
        </h2>
        <p className="lesson-goal">
          {isSolved && (
            <strong className="toned">
              <CircleCheck /> Solved.{' '}
            </strong>
          )}
          <Prose
            text={(isSolved ? lesson.scenario.exercise.takeaway : undefined) ?? lesson.scenario.exercise.goal}
          />
        </p>
        {showsHint && !isSolved && (
          <p className="muted">
            <Prose text={lesson.scenario.exercise.hint ?? ''} />
          </p>
        )}
      </div>
      <div className="cluster">
        {!isSolved && (
          <>
            <Button aria-pressed={showsHint} onClick={() => setShowsHint(!showsHint)}>
              Hint
            </Button>
            <Button onClick={() => editUndoably('This is one solution.', withSolution)}>Solution</Button>
          </>
        )}
        <Button
          ref={nextButton}
          look={isSolved ? 'primary' : 'quiet'}
          onClick={next ? () => attempt(openLesson(next.id)) : leave}
        >
          {next ? 'Next' : 'Finish'}
          <ArrowRight />
        </Button>
        <IconButton icon={X} label="Back to my work" onClick={leave} />
      </div>
    </section>
  );
}
