import { useSnapshot } from './results';
import { useScenario } from './work';

/** No button writes the answer: not before an exercise is solved, and never where its rules are given. */
export function useFixesWithheld(): boolean {
  const isSolved = useSnapshot(({ grade }) => grade?.state === 'solved');
  return useScenario(({ exercise }) => exercise !== undefined && (exercise.kind === 'predict' || !isSolved));
}
