import { useEffect } from 'react';
import { attempt } from '../../state/notices';
import { loadPart } from '../../worker/loadPart';

const TAKES_ITS_OWN_PASTE = 'input, textarea, .monaco-editor, [role=dialog]';

/** What is pasted outside a text field opens, as if it had been dropped. */
export function usePasteToOpen(): void {
  useEffect(() => {
    function onPaste({ clipboardData }: ClipboardEvent): void {
      if (!clipboardData || document.activeElement?.closest(TAKES_ITS_OWN_PASTE)) return;
      const [files, text] = [[...clipboardData.files], clipboardData.getData('text/plain')];
      if (files.length > 0)
        attempt(loadPart(import('../../state/importing')).then(({ importFiles }) => importFiles(files)));
      else if (text.trim() !== '')
        attempt(loadPart(import('../../state/fieldPastes')).then(({ takeOnPage }) => takeOnPage(text)));
    }
    addEventListener('paste', onPaste);
    return () => removeEventListener('paste', onPaste);
  }, []);
}
