import { ArrowRight, X } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { LESSONS } from '../../lessons/lessons';
import { attempt } from '../../state/notices';
import { leaveLessons, openLesson } from '../../state/open';
import { finishLesson } from '../../state/preferences';
import { useSnapshot } from '../../state/results';
import { editUndoably } from '../../state/undo';
import { useWork } from '../../state/work';
import { Button, IconButton } from '../kit/Button';
import { ExerciseBar } from './ExerciseBar';
import { useGrade } from './useGrade';

function endExercise(): void {
  editUndoably('You left the exercise. The rules and the tree are still here.', (scenario) => ({
    ...scenario,
    exercise: undefined,
  }));
}

/** The exercise's bar in the full app: a way out and, for a lesson, its number, progress and the next one. */
export default function LessonBar(): ReactElement {
  const id = useWork(({ lesson }) => lesson);
  const index = LESSONS.findIndex((lesson) => lesson.id === id);
  const { grade, isFresh } = useGrade();
  const isSolved = grade?.state === 'solved';
  const isOwn = !useSnapshot(({ isSolutionShown }) => isSolutionShown);
  useEffect(() => {
    if (isSolved && isOwn && isFresh && id !== undefined) finishLesson(id);
  }, [id, isSolved, isOwn, isFresh]);
  if (index < 0) {
    return (
      <ExerciseBar>
        <IconButton icon={X} label="Leave the exercise" onClick={endExercise} />
      </ExerciseBar>
    );
  }

  const next = LESSONS[index + 1];
  const leave = (): void => attempt(leaveLessons());
  return (
    <ExerciseBar label={`Lesson ${index + 1} of ${LESSONS.length}`}>
      <Button
        look={isSolved ? 'primary' : 'quiet'}
        onClick={next ? () => attempt(openLesson(next.id)) : leave}
      >
        {next ? 'Next' : 'Finish'}
        <ArrowRight />
      </Button>
      <IconButton icon={X} label="Back to my work" onClick={leave} />
    </ExerciseBar>
  );
}
