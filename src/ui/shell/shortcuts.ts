import { useEffect } from 'react';
import type { Direction } from '../../state/history';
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
  else return;
  event.preventDefault();
}

/** These fields hold text that is no part of the work yet, so the browser undoes it. */
const HAS_OWN_UNDO = '.find-widget, [role="tree"] input';

function undoRequestIn(event: Event): Direction | undefined {
  if (event instanceof InputEvent)
    return event.inputType === 'historyUndo'
      ? 'undo'
      : event.inputType === 'historyRedo'
        ? 'redo'
        : undefined;
  if (!(event instanceof KeyboardEvent) || event.altKey || !(event.ctrlKey || event.metaKey))
    return undefined;
  // In other alphabets, the key in Z's place does it.
  const key = /^[a-z]$/i.test(event.key)
    ? event.key.toLowerCase()
    : event.code.replace('Key', '').toLowerCase();
  if (key === 'z') return event.shiftKey ? 'redo' : 'undo';
  return key === 'y' && event.ctrlKey ? 'redo' : undefined;
}

/** This runs before the editors see the key, since their own undo histories are not used. A browser's Edit menu sends an input event. */
function onUndoRequest(event: Event): void {
  const direction = undoRequestIn(event);
  if (!direction || useScreen.getState().dialog || document.activeElement?.closest(HAS_OWN_UNDO)) return;
  event.preventDefault();
  event.stopPropagation();
  (direction === 'undo' ? undoLast : redoLast)();
}

export function useGlobalShortcuts(): void {
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener('keydown', onKeyDown, { signal });
    for (const type of ['keydown', 'beforeinput'])
      addEventListener(type, onUndoRequest, { capture: true, signal });
    return () => listening.abort();
  }, []);
}
