import { own } from '../engine/scenario/records';
import type { Workspace } from './workspace';

const MARKS = ['#', '//'];

/** What starts a comment in this file, if anything does. The tool's own reader is asked, so no table can go stale. */
export function commentMarkOf(workspace: Workspace, file: string): string | undefined {
  const text = own(workspace.scenario.files, file) ?? '';
  return MARKS.find((mark) => {
    const { book } = workspace.withFiles({ [file]: `${mark} a b\n${text}` });
    if (book.problems.some((problem) => problem.refuses && problem.file === file && problem.line === 1))
      return false;
    // A file that the tool does not read is most likely a list of patterns.
    return book.read.get(file)?.comments.some(({ line }) => line === 1) ?? true;
  });
}
