import { ruleOf, whyUnusable } from '../../engine/evaluate/verdict';
import type { Outcome } from '../../engine/model/dialect';
import { problemAt, type Problem } from '../../engine/model/problem';
import { BUILT_IN, topOf } from '../../engine/model/rule';
import type { Task } from '../../engine/runtime/task';
import { nameOf } from '../../engine/scenario/paths';
import { quote } from '../../engine/text/words';
import { knownFolders } from './knownFolders';
import { isEmptied } from './topOnlyRules';

/** An opened folder has real sizes. In a typed tree, only a name can tell what makes a context big. */
export function* largeFolderProblems(outcome: Outcome, said: readonly Problem[]): Task<Problem[]> {
  const { book, tree } = outcome;
  const file = book.layers.findLast((layer) => layer.file !== BUILT_IN && layer.base === '')?.file;
  if (
    !book.dialect.info.isDocker ||
    book.layout.isOpened ||
    file === undefined ||
    whyUnusable(book) !== undefined
  )
    return [];
  const named = new Set(said.flatMap(({ paths = [] }) => paths).map(nameOf));
  const problems: Problem[] = [];
  for (const { known, path } of yield* knownFolders(outcome)) {
    const [name, node] = [nameOf(path), tree.find(path)];
    if (known.vendored || named.has(name) || ruleOf(outcome, node) || isEmptied(outcome, node)) continue;
    named.add(name);
    const message = `Docker sends ${quote(path)}, which is often large and which most builds do not need.`;
    const problem = problemAt(topOf(file), 'hint', 'large-folder', message);
    problems.push({ ...problem, paths: [path], wants: { path, want: 'ignored' } });
  }
  return problems;
}
