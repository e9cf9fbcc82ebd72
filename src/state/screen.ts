import { create } from 'zustand';
import type { Wish } from '../core/features/fixes/fix';
import type { Files } from '../core/engine/scenario/types';

export interface LineRef {
  file: string;
  line: number;
}

export type DialogRequest =
  /** `chosen` is the title of the fix to start at. */
  | { kind: 'fix'; wish: Wish; chosen?: string }
  | { kind: 'expect'; path: string }
  | { kind: 'file'; renaming?: string }
  | { kind: 'translate'; target: string; source?: string; missingFile?: string }
  | { kind: 'noDotNames'; openAnyway: () => void }
  /** With `start`, paths are expected. With "tree", the field starts with the present ones. */
  | { kind: 'paste'; start?: 'paths' | 'tree' }
  | { kind: 'report' | 'exercise' | 'embed' }
  | {
      kind: 'before' | 'location' | 'patterns' | 'lessons' | 'cheatSheet' | 'shortcuts' | 'recent';
    };

/** What the lower panel answers for: the project as a whole, the selected path, or the rule at the caret. */
export type Subject = 'project' | 'path' | 'rule';

interface Caret extends LineRef {
  column: number;
}

/** What is on screen for the moment only, and is neither saved nor shared. */
interface Screen {
  touchedLast: Subject;
  dialog?: DialogRequest;
  /** The line under the pointer in the editor, and the caret's while the editor has focus. */
  pointedLine?: LineRef;
  caretLine?: LineRef;
  /** Where the user last had the caret in this work. It outlasts the focus. */
  caret?: Caret;
  /** Paths for every rule are being made. */
  isGrowingTree?: boolean;
  /** The rule of the row under the pointer. */
  pointedRule?: LineRef;
  /** Asks the editor to scroll to a line, and perhaps to put the caret there. */
  reveal?: LineRef & { column?: number; lastLine?: number; focus: boolean };
  /** The last edit that was made for the user, which the editor marks. */
  written?: { before: Files; after: Files };
  /** The path being renamed in place, or the start of one being added. `fault` is why the last try failed. */
  naming?: { path: string; isNew: boolean; fault?: string };
  /** The `folderIdOf` the work whose ignored folders are still being read, and how many files it has so far. */
  filling?: { id: string; count: number };
  importing?: { count: number; cancel: () => void };
}

export const useScreen = create<Screen>(() => ({ touchedLast: 'path' }));

export function touch(subject: Subject): void {
  if (useScreen.getState().touchedLast !== subject) useScreen.setState({ touchedLast: subject });
}

export function openDialog(dialog: DialogRequest): void {
  useScreen.setState({ dialog });
}

export function closeDialog(): void {
  useScreen.setState({ dialog: undefined });
}

export function sameLine(a: LineRef | undefined, b: LineRef | undefined): boolean {
  return a !== undefined && a.file === b?.file && a.line === b.line;
}

/** Undefined means that the editor has lost the focus. */
export function reportCaret(caret: Caret | undefined): void {
  pointAt('caretLine', caret);
  if (!caret) return;
  const last = useScreen.getState().caret;
  if (!sameLine(last, caret) || last?.column !== caret.column) useScreen.setState({ caret });
  touch('rule');
}

export function pointAt(key: 'pointedLine' | 'caretLine' | 'pointedRule', line: LineRef | undefined): void {
  const current = useScreen.getState()[key];
  if (current !== line && !sameLine(current, line)) useScreen.setState({ [key]: line });
}
