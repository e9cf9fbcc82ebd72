import type { Problem } from '../../engine/model/problem';
import { BUILT_IN, type FileLine } from '../../engine/model/rule';
import type { Task } from '../../engine/runtime/task';
import { folderOf, isInTree, isWithin } from '../../engine/scenario/paths';
import { rulesNamedIn } from '../../workspace/explain/explain';
import type { Workspace } from '../../workspace/workspace';
import { problemsOf } from './allProblems';

const OF_ANY_PATH = new Set(['not-modelled', 'slow-regex', 'wrong-encoding', 'mixed-encoding']);

/** The warnings and errors that may be why a path has its verdict. With no path, all of them. */
export function* problemsBearingOn(workspace: Workspace, asked?: string): Task<Problem[]> {
  const { book, dialect } = workspace;
  const problems = (yield* workspace.answer(problemsOf)).filter(({ severity }) => severity !== 'hint');
  if (!asked) return problems;
  const explanation = workspace.why(asked);
  const { path } = explanation;
  const [{ nested }] = dialect.info.slots(book.options);
  return problems.filter(({ refuses, code, file, line, paths }) => {
    const isHere = (rule: FileLine): boolean => rule.file === file && rule.line === line;
    const isAbout = paths?.some((other) => isWithin(path, other)) ?? false;
    if (refuses || (OF_ANY_PATH.has(code) && book.read.has(file))) return true;
    if (code === 'leak' || code === 'tracked-file' || code === 'installed-packages') return isAbout;
    if (file !== BUILT_IN && book.rules.some(isHere)) return rulesNamedIn(explanation).some(isHere);
    if (paths && !paths.includes(file)) return isAbout;
    // A fault in a whole file or a setting can be why no rule matched.
    return book.read.has(file) || !nested || !isInTree(file) || path.startsWith(folderOf(file));
  });
}
