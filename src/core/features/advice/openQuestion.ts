// The question that a result leaves open, such as whether the file is tracked. The page asks this on every key, so
// this file is small. The answers are in `outsideRules.ts`, which loads later.

import { isIgnored, ruleOf } from '../../engine/evaluate/verdict';
import type { Outcome, Rulebook } from '../../engine/model/dialect';
import { own } from '../../engine/scenario/records';
import type { ReadingWarning } from '../../engine/scenario/types';
import { NOT_FOUND, Tree } from '../../engine/tree/tree';
import { code, say, type Phrase } from '../../workspace/explain/phrase';

export interface OpenQuestion {
  topic: 'marked' | 'tracked' | 'maybe-tracked' | 'empty' | 'cleaned';
  line: Phrase;
}

/** The warnings that say that the tool was told not to look at this file's edits. */
export function marksOn({ dialect, layout }: Rulebook, path: string): ReadingWarning[] {
  const undo = dialect.versionControl?.subcommands.undo;
  return (layout.warnings ?? []).filter(({ code, file }) => file === path && own(undo, code) !== undefined);
}

/** Only the command line reads the tracked files, and it warns when it cannot. */
function knowsTracked({ dialect, layout, options }: Rulebook): boolean {
  const isBlind = layout.warnings?.some(({ code }) => code === 'unseen-paths' || code === 'git-unavailable');
  const isListed = dialect.info.options.some(
    ({ kind, key }) => kind === 'flag' && Object.hasOwn(options, key),
  );
  return layout.isOpened === true && isListed && !isBlind;
}

function holdsNoFile(tree: Tree, folder: number): boolean {
  for (let node = folder; node < tree.end(folder); node++) if (!tree.isFolder(node)) return false;
  return true;
}

/** `whole` is the project's tree, of which the outcome may have only a part. */
export function openQuestion(outcome: Outcome, node: number, whole: Tree): OpenQuestion | undefined {
  const { book, tree } = outcome;
  const { versionControl: control, info } = book.dialect;
  const path = tree.path(node);
  if (!control || book.boundaries?.has(path)) return undefined;
  const [mark] = marksOn(book, path);
  if (mark) return { topic: 'marked', line: say`${code(mark.code)} hides your edits to this file.` };
  if (isIgnored(outcome, node))
    return ruleOf(outcome, node) && !knowsTracked(book)
      ? { topic: 'maybe-tracked', line: say`Still shows up in ${code(control.status)}?` }
      : undefined;
  if (outcome.overrides.has(node)) return { topic: 'tracked', line: ['What can you do about it?'] };
  const inWhole = whole.find(path);
  if (inWhole !== NOT_FOUND && holdsNoFile(whole, inWhole))
    return { topic: 'empty', line: [`${info.name} does not add an empty folder.`] };
  return control.cleaner !== undefined && book.read.has(path)
    ? { topic: 'cleaned', line: say`Is this file only yours? ${code(control.cleaner)} would delete it.` }
    : undefined;
}
