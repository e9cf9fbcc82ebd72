import { openFileOf } from '../../state/openFile';
import { useResults } from '../../state/results';
import { useScenario, useWork } from '../../state/work';

/** The open file. Until the worker has answered about this work, its best guess is the first file, or the usual one. */
export function useOpenFile(): string {
  const workId = useWork(({ id }) => id);
  const answered = useResults((results) =>
    results.workId === workId ? results.snapshot?.editor.file : undefined,
  );
  return useScenario((scenario) => openFileOf(scenario, answered));
}
