import { Redo2, Undo2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { useHistories } from '../../state/history';
import { redoLast, undoLast } from '../../state/undo';
import { useWork } from '../../state/work';
import { IconButton } from '../kit/Button';

/** The buttons appear at the first edit. A button with nothing left to undo can still hold the focus. */
export function UndoButtons(): ReactElement | undefined {
  const id = useWork((work) => work.id);
  const canUndo = useHistories((all) => Boolean(all[id]?.undo.length));
  const canRedo = useHistories((all) => Boolean(all[id]?.redo.length));
  if (!canUndo && !canRedo) return undefined;
  return (
    // A press must not take the caret out of the editor, which would close a phone's keyboard.
    <span className="undo-buttons" onMouseDown={(event) => event.preventDefault()}>
      <IconButton icon={Undo2} label="Undo the last change" aria-disabled={!canUndo} onClick={undoLast} />
      <IconButton icon={Redo2} label="Redo the last change" aria-disabled={!canRedo} onClick={redoLast} />
    </span>
  );
}
