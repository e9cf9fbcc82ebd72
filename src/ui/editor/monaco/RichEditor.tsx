// Monaco, kept in step with the work. The store holds the text, so Monaco only shows it and reports edits.

import { Editor } from '@monaco-editor/react';
import { useEffect, useLayoutEffect, useState, type ReactElement } from 'react';
import { own } from '../../../core/engine/scenario/records';
import { typeInFile } from '../../../state/actions';
import { useOutdated } from '../../../state/outdated';
import { afterPaint, useResults } from '../../../state/results';
import { pointAt, reportCaret, useScreen } from '../../../state/screen';
import { currentScenario, useWork } from '../../../state/work';
import { useTheme } from '../../shell/theme';
import { editorLabel, type EditorProps, type RichEditorProps } from '../metrics';
import { addCommentShortcut } from './comments';
import { decorate } from './decorate';
import { OpenFiles } from './models';
import { watchPastes } from './paste';
import { registerProviders } from './providers';
import { applyTheme, monaco, OPTIONS, THEME_NAME } from './setup';

type CodeEditor = monaco.editor.IStandaloneCodeEditor;

const files = new OpenFiles((file) => {
  // Text that the store turned down must not stay on screen as if it had been taken.
  if (!typeInFile(file.name, file.exact))
    setTimeout(() => file.follow(own(currentScenario().files, file.name) ?? ''));
});
registerProviders(files);
applyTheme(useTheme.getState().theme);
useTheme.subscribe(({ theme }) => applyTheme(theme));
useWork.subscribe((work, before) => {
  if (work.id !== before.id) files.closeAll();
});

function listen(editor: CodeEditor, onScroll: EditorProps['onScroll']): () => void {
  const marks = editor.createDecorationsCollection();
  const lineRef = (line: number | undefined): { file: string; line: number } | undefined => {
    const file = files.find(editor.getModel());
    return file && line !== undefined ? { file: file.name, line } : undefined;
  };
  const followCaret = (): void => {
    const position = editor.hasTextFocus() ? editor.getPosition() : null;
    const line = lineRef(position?.lineNumber);
    reportCaret(line && { ...line, column: (position?.column ?? 1) - 1 });
  };
  const followScroll = (): void => onScroll(editor.getScrollTop(), editor.getLayoutInfo().height);
  let drawn = '';
  const redraw = (): void => {
    const file = files.find(editor.getModel());
    const view = useResults.getState().snapshot?.editor;
    if (!file || view?.file !== file.name) return;
    // A later answer about the same text usually changes only the counts.
    const drawing = JSON.stringify([file.model.id, file.model.getVersionId(), view.marks, view.problems]);
    if (drawing !== drawn) decorate(file, marks, view);
    drawn = drawing;
  };
  // New colours make Monaco draw all its lines again, which must not hold up rows that have changed.
  const redrawBehindRows: Parameters<typeof useResults.subscribe>[0] = ({ snapshot }, before) => {
    if (snapshot?.rows.every((row, i) => row === before.snapshot?.rows[i])) redraw();
    else void afterPaint().then(() => useOutdated.getState().now !== 'verdicts' && redraw());
  };
  const listeners = [
    editor.onDidChangeCursorPosition(followCaret),
    editor.onDidChangeModelContent(followCaret),
    editor.onDidFocusEditorText(followCaret),
    editor.onDidBlurEditorText(followCaret),
    editor.onMouseMove(({ target }) =>
      pointAt(
        'pointedLine',
        lineRef(
          target.type === monaco.editor.MouseTargetType.CONTENT_EMPTY && target.detail.isAfterLines
            ? undefined
            : target.position?.lineNumber,
        ),
      ),
    ),
    editor.onMouseLeave(() => pointAt('pointedLine', undefined)),
    editor.onKeyDown(() => pointAt('pointedLine', undefined)),
    editor.onDidScrollChange(followScroll),
    editor.onDidLayoutChange(followScroll),
    editor.onDidChangeModel(followScroll),
    editor.onDidChangeModel(() => {
      drawn = '';
      redraw();
    }),
    addCommentShortcut(editor, files),
    { dispose: watchPastes(editor, files) },
    { dispose: useResults.subscribe(redrawBehindRows) },
  ];
  followScroll();
  redraw();
  return () => listeners.forEach((listener) => listener.dispose());
}

/** Someone may already be typing in the plain editor, and carries on here where they were. */
function takeOver(editor: CodeEditor, plain: HTMLTextAreaElement | null): void {
  const model = editor.getModel();
  if (!plain || !model) return;
  // It was made while hidden, and would otherwise have no size for a frame.
  editor.layout();
  editor.setSelection(
    monaco.Range.fromPositions(
      model.getPositionAt(plain.selectionStart),
      model.getPositionAt(plain.selectionEnd),
    ),
  );
  editor.setScrollTop(plain.scrollTop);
  if (document.activeElement === plain) editor.focus();
}

export default function RichEditor({
  file,
  text,
  readOnly,
  onScroll,
  onReady,
}: RichEditorProps): ReactElement {
  const [editor, setEditor] = useState<CodeEditor>();
  const workId = useWork(({ id }) => id);

  useLayoutEffect(() => {
    if (!editor) return;
    const next = files.open(file, text);
    const previous = files.find(editor.getModel());
    if (next === previous) return;
    if (previous) previous.viewState = editor.saveViewState();
    editor.setModel(next.model);
    editor.restoreViewState(next.viewState);
  }, [editor, file, text, workId]);

  useLayoutEffect(
    () => editor?.updateOptions({ readOnly, ariaLabel: editorLabel(file) }),
    [editor, file, readOnly],
  );

  useLayoutEffect(() => {
    if (!editor) return;
    takeOver(editor, document.querySelector('.plain-editor textarea'));
    onReady(true);
    const stopListening = listen(editor, onScroll);
    return () => {
      stopListening();
      onReady(false);
    };
  }, [editor, onScroll, onReady]);

  const reveal = useScreen((screen) => screen.reveal);
  useEffect(() => {
    if (!editor || reveal?.file !== file) return;
    editor.revealLinesInCenterIfOutsideViewport(
      reveal.line,
      reveal.lastLine ?? reveal.line,
      monaco.editor.ScrollType.Immediate,
    );
    if (reveal.focus) {
      editor.setPosition({ lineNumber: reveal.line, column: (reveal.column ?? 0) + 1 });
      editor.focus();
    }
    useScreen.setState({ reveal: undefined });
  }, [editor, reveal, file]);

  return <Editor loading={null} theme={THEME_NAME} options={OPTIONS} keepCurrentModel onMount={setEditor} />;
}
