import { findInfo } from '../../core/dialects/catalog';
import { useResults } from '../../state/results';
import { useScenario, useWork } from '../../state/work';

/** The open file. Until the worker has answered about this work, its best guess is the first file, or the usual one. */
export function useOpenFile(): string {
  const workId = useWork(({ id }) => id);
  const answered = useResults((results) =>
    results.workId === workId ? results.snapshot?.editor.file : undefined,
  );
  return useScenario(({ view, files, dialect, options = {} }) => {
    const wanted = view?.file;
    return wanted !== undefined && Object.hasOwn(files, wanted)
      ? wanted
      : (answered ?? Object.keys(files)[0] ?? findInfo(dialect).slots(options)[0].name);
  });
}
