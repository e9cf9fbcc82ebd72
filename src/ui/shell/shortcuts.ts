import { useEffect } from 'react';
import { openDialog, useScreen } from '../../state/screen';
import { redoLast, undoLast } from '../../state/undo';

/** Where F6 stops, in order. */
const PANES = ['.editor-pane', '.tree-pane', '.inspector'];
const ENTRY =
  '.editor-body :is([role="textbox"], textarea:not([aria-hidden])), [role="tree"], .inspector [aria-selected="true"]';

function focusNextPane(step: number): void {
  const current = PANES.findIndex((pane) => document.activeElement?.closest(pane));
  const next = PANES.at((current + step) % PANES.length);
  document
    .querySelector(next ?? '')
    ?.querySelector<HTMLElement>(ENTRY)
    ?.focus();
}

function onKeyDown(event: KeyboardEvent): void {
  if (useScreen.getState().dialog) return;
  const isTyping =
    event.target instanceof Element &&
    event.target.closest('input, textarea, .monaco-editor, [role="menu"]') !== null;
  if (event.key === 'F6') focusNextPane(event.shiftKey ? -1 : 1);
  else if (isTyping) return;
  else if (event.key === '?') openDialog({ kind: 'shortcuts' });
  else if (event.key === '/') document.querySelector<HTMLElement>('.tree-search input')?.focus();
  else if (/^z$/i.test(event.key) && (event.ctrlKey || event.metaKey))
    (event.shiftKey ? redoLast : undoLast)();
  else if (/^y$/i.test(event.key) && event.ctrlKey) redoLast();
  else return;
  event.preventDefault();
}

export function useGlobalShortcuts(): void {
  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
}
