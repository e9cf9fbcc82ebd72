import { useEffect, useMemo, useRef, type ClipboardEvent, type ReactElement } from 'react';
import { typeInFile } from '../../state/actions';
import { useViewport } from '../../state/results';
import { reportCaret, useScreen } from '../../state/screen';
import { VERBATIM } from '../kit/Field';
import { toDisplay } from './display';
import {
  editorLabel,
  FONT_SIZE,
  GUTTER_WIDTH,
  LINE_HEIGHT,
  TOP_PADDING,
  topOfLine,
  type EditorProps,
} from './metrics';

/** The editor on touch screens, and everywhere until Monaco is there. */
export function PlainEditor({ file, text, readOnly, onScroll, onPaste }: EditorProps): ReactElement {
  const area = useRef<HTMLTextAreaElement>(null);
  const display = useMemo(() => toDisplay(text), [text]);
  const { first, count } = useViewport(({ lines }) => lines);
  const numbers = display.text
    .split('\n', first + count)
    .map((_, i) => i + 1)
    .slice(first);

  useEffect(() => {
    const element = area.current;
    if (!element) return;
    const observer = new ResizeObserver(() => onScroll(element.scrollTop, element.clientHeight));
    observer.observe(element);
    return () => observer.disconnect();
  }, [onScroll]);

  const reveal = useScreen((screen) => screen.reveal);
  useEffect(() => {
    const element = area.current;
    if (!element || reveal?.file !== file) return;
    if (reveal.focus) {
      const offset = element.value
        .split('\n', reveal.line - 1)
        .reduce((sum, line) => sum + line.length + 1, reveal.column ?? 0);
      element.setSelectionRange(offset, offset);
      element.focus();
    } else element.scrollLeft = 0;
    element.scrollTop = topOfLine(reveal.line) - element.clientHeight / 2;
    useScreen.setState({ reveal: undefined });
  }, [reveal, file]);

  function followCaret({ value, selectionStart }: HTMLTextAreaElement): void {
    const lines = value.slice(0, selectionStart).split('\n');
    reportCaret({ file, line: lines.length, column: lines.at(-1)?.length ?? 0 });
  }

  function paste(event: ClipboardEvent<HTMLTextAreaElement>): void {
    const pasted = event.clipboardData.getData('text/plain');
    if (readOnly) return;
    const element = event.currentTarget;
    const isWhole = element.selectionEnd - element.selectionStart === element.value.length;
    function insert(): void {
      if (!element.isConnected) return;
      element.focus();
      // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else inserts text at the caret as if it were typed
      document.execCommand('insertText', false, isWhole ? toDisplay(pasted).text : display.toPasted(pasted));
      if (isWhole) typeInFile(file, pasted);
    }
    const isTaken = onPaste?.({ file, isWhole }, pasted, insert);
    if (!isTaken && !pasted.includes('\r')) return;
    event.preventDefault();
    if (!isTaken) insert();
  }

  return (
    <div className="plain-editor">
      <div
        className="plain-numbers"
        aria-hidden
        style={{
          width: GUTTER_WIDTH,
          top: topOfLine(first + 1),
          font: `${FONT_SIZE}px/${LINE_HEIGHT}px var(--mono)`,
        }}
      >
        {numbers.join('\n')}
      </div>
      <textarea
        ref={area}
        aria-label={editorLabel(file)}
        {...VERBATIM}
        wrap="off"
        readOnly={readOnly}
        value={display.text}
        style={{
          left: GUTTER_WIDTH,
          width: `calc(100% - ${GUTTER_WIDTH}px)`,
          paddingBlock: TOP_PADDING,
          font: `${FONT_SIZE}px/${LINE_HEIGHT}px var(--mono)`,
        }}
        onChange={({ target }) => {
          typeInFile(file, display.toExact(target.value));
          followCaret(target);
        }}
        onPaste={paste}
        onScroll={({ currentTarget }) => onScroll(currentTarget.scrollTop, currentTarget.clientHeight)}
        onSelect={({ currentTarget }) => followCaret(currentTarget)}
        onClick={({ currentTarget }) => followCaret(currentTarget)}
        onBlur={() => reportCaret(undefined)}
      />
    </div>
  );
}
