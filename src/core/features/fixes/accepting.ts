// The last fix that a warning gets: a comment that says that the user means it.

import { isCut } from '../../dialects/shared/settings/cutMark';
import type { Problem } from '../../engine/model/problem';
import type { Task } from '../../engine/runtime/task';
import { isInTree } from '../../engine/scenario/paths';
import { own } from '../../engine/scenario/records';
import type { Files } from '../../engine/scenario/types';
import { insertLines } from '../../engine/text/edit';
import { commentMarkOf } from '../../workspace/commentMark';
import type { Workspace } from '../../workspace/workspace';
import { ALLOW, seenFrom, withAccepted } from '../diagnose/accepted';
import { ACCEPT, type CheckedFix } from './fix';

interface Spot {
  file: string;
  line: number;
  /** The code, and perhaps a path. */
  words: string;
}

/** Above the rule at fault. Failing that, the path is named in the nearest rule file, or else in git's. */
function spotsFor({ book }: Workspace, { code, file: path, line }: Problem): Spot[] {
  const nearestFirst = [...book.read.keys()]
    .filter((file) => Object.hasOwn(book.files, file) && isInTree(file))
    .sort((a, b) => b.length - a.length);
  const byPath = [...nearestFirst, '.gitignore'].flatMap((file) => {
    const written = seenFrom(book, file, path);
    return written && !/\p{Cc}/u.test(written) ? { file, line: Infinity, words: `${code} ${written}` } : [];
  });
  return Object.hasOwn(book.files, path) ? [{ file: path, line, words: code }, ...byPath] : byPath;
}

function withComment(workspace: Workspace, { file, line, words }: Spot): Files | undefined {
  const text = own(workspace.scenario.files, file) ?? '';
  const mark = commentMarkOf(workspace, file);
  // Settings and code lose their comments when a folder is read.
  if (mark === undefined || isCut(text) || /\.(json|[cm]?[jt]s|ya?ml|sublime-\w+)$/.test(file))
    return undefined;
  const files = { [file]: insertLines(text, line, [`${mark} ${ALLOW} ${words}`]) };
  return workspace.unknownAmong(files) === undefined ? files : undefined;
}

/** Only a comment that works, and that changes no result, is offered. */
export function* accepting(workspace: Workspace, problem: Problem): Task<CheckedFix[]> {
  for (const spot of problem.severity === 'warning' ? spotsFor(workspace, problem) : []) {
    const files = withComment(workspace, spot);
    if (!files) continue;
    const after = workspace.withFiles(files);
    if ((yield* workspace.flipsTo(after)).length > 0) continue;
    if (withAccepted(after.outcome, [problem])[0]?.severity !== 'hint') continue;
    const reason = 'Choose this if you mean it. The warning becomes a hint, and no result changes.';
    const note = `Accepted the warning with a comment in ${spot.file}.`;
    return [{ title: ACCEPT, reason, note, files, others: [], otherCount: 0, cautions: [], commands: [] }];
  }
  return [];
}
