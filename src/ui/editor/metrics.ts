// Both editors and the notes drawn over them share these, so that swapping one for the other moves nothing.
export const LINE_HEIGHT = 26;
export const TOP_PADDING = 6;
export const FONT_SIZE = 13;
export const GUTTER_WIDTH = 76;

export interface EditorProps {
  file: string;
  text: string;
  readOnly: boolean;
  onScroll: (top: number, height: number) => void;
  /** Says whether it has taken care of the paste. The embed has none. */
  onPaste?: (field: { file: string; isWhole: boolean }, text: string, insert: () => void) => boolean;
}

export interface RichEditorProps extends EditorProps {
  /** The plain editor stays until this says that Monaco has taken over. */
  onReady: (isReady: boolean) => void;
}

export function topOfLine(line: number): number {
  return TOP_PADDING + (line - 1) * LINE_HEIGHT;
}

export function editorLabel(file: string): string {
  return file === '' ? 'Built-in rules' : `Rules in ${file}`;
}
