import type { Outcome } from '../../engine/model/dialect';
import { textOption } from '../../engine/model/info';
import { problemAt, type Problem } from '../../engine/model/problem';
import { BUILT_IN, topOf } from '../../engine/model/rule';
import type { Task } from '../../engine/runtime/task';
import { quote } from '../../engine/text/words';
import { NOT_FOUND } from '../../engine/tree/tree';

/** Warns if every file in P4IGNORE is missing. One missing file is normal, because not every workspace has them all. */
export function* diagnose({ book, tree }: Outcome): Task<Problem[]> {
  const setting = textOption(book.options, 'p4ignore');
  if (setting === undefined || [...book.read.keys()].some((file) => file !== BUILT_IN)) return [];
  yield 0;
  const textless = book.dialect.info.slots(book.options).find(({ name }) => tree.find(name) !== NOT_FOUND);
  const message = textless
    ? `P4IGNORE names ${quote(textless.name)}, but its text is not known here, so its rules are not applied. Add it as a rule file.`
    : `P4IGNORE is ${quote(setting)}, but there is no such file, so none of your rules apply.`;
  return [problemAt(topOf(BUILT_IN), 'warning', 'missing-file', message)];
}
