import { useEffect } from 'react';
import { withRevealed, type HiddenCheck } from '../../core/features/exercise/exercise';
import type { Grade } from '../../core/features/exercise/grade';
import { isWithin, withoutSlash } from '../../core/engine/scenario/paths';
import { own } from '../../core/engine/scenario/records';
import type { Scenario } from '../../core/engine/scenario/types';
import { useOutdated } from '../../state/outdated';
import { useResults } from '../../state/results';
import { touch } from '../../state/screen';
import { completeEdit, useScenario, useWork } from '../../state/work';

/** Half a line often fails a hidden path, and that is no reason to give the path away. */
const TYPING_PAUSE_MS = 1200;

/**
 * Only a fresh grade counts. One that is a moment old may stay on screen as long as the verdicts stay undimmed,
 * so that the bar does not blink with each key.
 */
export function useGrade(): { grade: Grade | undefined; isFresh: boolean } {
  const id = useWork((work) => work.id);
  const grade = useResults(({ workId, snapshot }) => (workId === id ? snapshot?.grade : undefined));
  const isFresh = useOutdated(({ now }) => now !== 'verdicts');
  const isOverdue = useOutdated(({ shown }) => shown === 'verdicts');
  return { grade: isOverdue ? undefined : grade, isFresh };
}

/** A name cannot be both a file and a folder, so such a path is named but stays out of the tree. */
function clashes({ paths, files }: Scenario, path: string): boolean {
  const isFileAbove = (file: string, other: string): boolean =>
    file === withoutSlash(file) && isWithin(other, `${file}/`);
  return [...paths, ...Object.keys(files)].some(
    (other) => isFileAbove(path, other) || isFileAbove(other, path),
  );
}

function reveal(check: HiddenCheck): void {
  // A filter or a closed folder would hide it again.
  completeEdit((scenario) => ({
    ...withRevealed(scenario, check),
    view: { file: scenario.view?.file },
  }));
  touch('path');
}

/** Brings a failing hidden path into the tree, and gives it once it may be named. */
export function useNearMiss(): HiddenCheck | undefined {
  const { grade, isFresh } = useGrade();
  const { path, expected } = grade?.state === 'nearly' ? grade : {};
  const files = useScenario((scenario) => scenario.files);
  const isWaiting = useScenario(
    (scenario) => path !== undefined && !own(scenario.expect, path) && !clashes(scenario, path),
  );
  useEffect(() => {
    if (!isWaiting || !isFresh || path === undefined || !expected) return;
    const isTyping = document.activeElement?.closest('textarea, .monaco-editor');
    const timer = setTimeout(() => reveal({ path, expected }), isTyping ? TYPING_PAUSE_MS : 0);
    return () => clearTimeout(timer);
  }, [isWaiting, isFresh, path, expected, files]);
  return path === undefined || !expected || isWaiting ? undefined : { path, expected };
}
