import { nameOf } from '../../../engine/scenario/paths';

/** It stands in the text itself, so it goes wherever the text does: into links, reports, exercises and the clipboard. */
export const CUT_MARK = 'Cut to what Ignore Playground reads.';

/** Older links and drafts have a blanked Theme Kit password instead of the mark. */
export function isCut(text: string): boolean {
  return text.includes(CUT_MARK) || /^[ \t]*password: removed$/m.test(text);
}

/** A cut file never leaves under its real name, so it cannot replace its original. */
export function nameForSaving(file: string, text: string): string {
  return (isCut(text) ? 'cut-' : '') + nameOf(file);
}
