import { ask } from '../../../state/engine';
import { attempt, notify } from '../../../state/notices';
import type { OpenFiles } from './models';
import { LANGUAGE, monaco } from './setup';

async function toggleComment(editor: monaco.editor.ICodeEditor, file: string): Promise<void> {
  const comment = await ask((queries) => queries.commentMark(file));
  if (comment === undefined) return void notify('This kind of file cannot have comments.');
  // After a space, most tools take the mark as part of a rule.
  const setting = monaco.languages.setLanguageConfiguration(LANGUAGE, {
    comments: { lineComment: { comment, noIndent: true } },
  });
  await editor.getAction('editor.action.commentLine')?.run();
  setting.dispose();
}

/** One language serves every tool, so the mark is looked up at each use. */
export function addCommentShortcut(
  editor: monaco.editor.IStandaloneCodeEditor,
  files: OpenFiles,
): monaco.IDisposable {
  return editor.addAction({
    id: 'toggle-comment',
    label: 'Toggle the comment',
    keybindings: [monaco.KeyMod.CtrlCmd | monaco.KeyCode.Slash],
    run() {
      const file = files.find(editor.getModel());
      if (file) attempt(toggleComment(editor, file.name));
    },
  });
}
