// Undo and redo, which show what they changed, and the edits whose notice offers them.

import { findInfo } from '../core/dialects/catalog';
import { differingFiles } from '../core/engine/scenario/before';
import { own } from '../core/engine/scenario/records';
import type { Files, Scenario } from '../core/engine/scenario/types';
import { commonEnds } from '../core/engine/text/edit';
import { quote } from '../core/engine/text/words';
import { historyOf, takeStep, useHistories, type Direction } from './history';
import { dismiss, notify, type Notice } from './notices';
import { useScreen } from './screen';
import { awaitsTree, edit, useWork } from './work';

/** Ends the last offer to undo or redo. */
let withdrawOffer: (() => void) | undefined;

/** The notice closes at the next edit, because its button would then undo that edit instead. */
function offer(text: string, actions: Notice['actions']): void {
  withdrawOffer?.();
  const notice = notify(text, { actions });
  const { id } = useWork.getState();
  const { undo } = historyOf(id);
  const stop = useHistories.subscribe(() => historyOf(id).undo !== undo && withdrawOffer?.());
  withdrawOffer = (): void => {
    stop();
    dismiss(notice);
  };
}

/** For an edit that came with no sentence of its own. */
function changeBetween(from: Scenario, to: Scenario): string {
  const [file] = differingFiles(from.files, to.files);
  if (from.dialect !== to.dialect) return `The tool is ${findInfo(to.dialect).name} again.`;
  if (file !== undefined) return `${quote(file)} has changed.`;
  if (from.expect !== to.expect) return 'The marks have changed.';
  return from.options === to.options ? '' : 'The options or the tracked files have changed.';
}

/** Puts the caret at the end of the text that has changed. */
function showChangeIn(file: string, old: string, text: string): void {
  const lines = text.slice(0, text.length - commonEnds(old, text).tail).split('\n');
  const focus = Boolean(document.activeElement?.closest('.editor-body'));
  useScreen.setState({ reveal: { file, line: lines.length, column: lines.at(-1)?.length, focus } });
}

function move(direction: Direction): void {
  const work = useWork.getState();
  const step = takeStep(work, direction);
  if (!step) return;
  const { state, description } = step;
  const [from, to] = [work.scenario, state.scenario];
  const changed = differingFiles(from.files, to.files);
  const file = changed.find((name) => Object.hasOwn(to.files, name));
  const isOnlyText = changed.length > 0 && from.paths === to.paths && from.dialect === to.dialect;
  // The tree stays as the user has scrolled and opened it, unless the step is about the tree.
  const { view, selected } = isOnlyText && from.before === to.before ? from : to;
  const scenario = { ...to, selected, view: file === undefined ? view : { ...view, file } };
  useWork.setState({ ...state, scenario });
  useScreen.setState({ isGrowingTree: awaitsTree(useWork.getState()), naming: undefined });
  const isTyping = isOnlyText && description === undefined && useScreen.getState().caretLine?.file === file;
  if (file !== undefined) {
    showChangeIn(file, own(from.files, file) ?? '', own(to.files, file) ?? '');
    if (!isTyping) useScreen.setState({ written: { before: from.files, after: to.files } });
  }
  // Whoever types sees the change at the caret.
  if (isTyping) return;
  const done = direction === 'undo' ? 'undone' : 'redone';
  offer(
    description === undefined
      ? `Your last change was ${done}. ${changeBetween(from, to)}`.trim()
      : `This was ${done}: ${description}`,
    [direction === 'undo' ? { label: 'Redo', run: redoLast } : { label: 'Undo', run: undoLast }],
  );
}

export function undoLast(): void {
  move('undo');
}

export function redoLast(): void {
  move('redo');
}

/**
 * An edit whose notice says what it did, and offers to take it back. Returns false if it was refused.
 * `changeOpened` is for what is no edit of the rules, such as renaming their folder.
 */
export function editUndoably(
  description: string,
  change: (scenario: Scenario) => Scenario,
  changeOpened?: (files: Files) => Files,
  otherActions: Notice['actions'] = [],
): boolean {
  const { opened } = useWork.getState();
  if (!edit(change, { description })) return false;
  if (changeOpened) useWork.setState({ opened: changeOpened(opened) });
  offer(description, [{ label: 'Undo', run: undoLast }, ...otherActions]);
  return true;
}
