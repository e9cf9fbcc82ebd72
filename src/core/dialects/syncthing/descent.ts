// The first match decides each path by itself. An ignored folder is final unless a deep exception stands before the
// rule that ignores it. Such an exception matches every folder as a DOORWAY, so its rank is all that is needed.

import { cursorsInside, FINAL_FOLDERS, frameOf, strongestOf } from '../../engine/descent/usual';
import { overrule } from '../../engine/evaluate/verdict';
import type { DescentKind } from '../../engine/model/descent';
import type { Outcome } from '../../engine/model/dialect';
import { DOORWAY, FOLDER } from '../../engine/pattern/tokens';
import type { Task } from '../../engine/runtime/task';
import { isDeep } from './glob';

export const descent: DescentKind = {
  closesFolders: true,
  over(book) {
    const usual = FINAL_FOLDERS.over(book);
    return {
      ...usual,
      decideFolder({ cursors }, name) {
        const rule = strongestOf(cursors, name, FOLDER);
        const isIgnored = book.rules[rule]?.keeps === false;
        const goesIn = !isIgnored || strongestOf(cursors, name, DOORWAY, rule) > rule;
        return { rule, goesIn, inside: frameOf(cursorsInside(cursors, name)) };
      },
    };
  },
};

/** A folder's contents come after it, so from the end each folder is known before its parent. */
export function* syncHoldingFolders(outcome: Outcome): Task<void> {
  const { tree, ignored } = outcome;
  for (let node = tree.size - 1; node > 0; node--) {
    const parent = tree.parent(node);
    if (ignored[node] || !ignored[parent]) continue;
    const reason = 'A rule ignores it, but something in it is synced, so Syncthing needs the folder too.';
    overrule(outcome, parent, false, { label: 'holds synced files', reason });
  }
  yield 1;
}

/** Whether each ignored folder is final, so that nothing in it can be synced. */
export function hasNoOpenFolder({ book, tree, ignored, winners }: Outcome): boolean {
  const strongestDeep = book.rules.findLastIndex(isDeep);
  return winners.every((rule, node) => !ignored[node] || !tree.isFolder(node) || rule > strongestDeep);
}
