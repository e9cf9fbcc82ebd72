import { typeInFile } from '../../../state/actions';
import { takePaste } from '../takePaste';
import type { OpenFiles } from './models';
import { monaco } from './setup';

function hasText(payload: unknown): payload is { text: string } {
  return (
    typeof payload === 'object' && payload !== null && 'text' in payload && typeof payload.text === 'string'
  );
}

/** Monaco has no hook before a paste, but the keys and its menu both end in `trigger`. */
export function watchPastes(editor: monaco.editor.IStandaloneCodeEditor, files: OpenFiles): () => void {
  const trigger = editor.trigger.bind(editor);
  editor.trigger = (source, handler, payload: unknown) => {
    const file = handler === 'paste' ? files.find(editor.getModel()) : undefined;
    const isReadOnly = editor.getOption(monaco.editor.EditorOption.readOnly);
    if (!file || isReadOnly || !hasText(payload)) return trigger(source, handler, payload);
    const isWhole = editor.getSelection()?.equalsRange(file.model.getFullModelRange()) ?? false;
    const insert = (): void => {
      if (editor.getModel() !== file.model) return;
      editor.focus();
      if (!isWhole || !payload.text.includes('\r'))
        trigger(source, handler, { ...payload, text: file.display.toPasted(payload.text) });
      else if (typeInFile(file.name, payload.text)) {
        file.follow(payload.text);
        editor.setPosition(file.model.getFullModelRange().getEndPosition());
      }
    };
    if (!takePaste({ file: file.name, isWhole }, payload.text, insert)) insert();
  };
  return () => {
    editor.trigger = trigger;
  };
}
