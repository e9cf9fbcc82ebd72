import type { ReactElement } from 'react';
import { plural } from '../../core/engine/text/words';
import { offerFixes } from '../../state/fixes';
import { Button } from '../kit/Button';
import './treeNotes.css';

/** On a wide screen it lies below the rows, so that a first mark does not move them away from the pointer. */
export function MarksBar({ failing }: { failing: number }): ReactElement {
  return (
    <div className="tree-note marks-bar">
      <p role="status">
        {plural(failing, 'path')} {failing === 1 ? 'is not as you want it' : 'are not as you want them'}.
      </p>
      <Button look="primary" onClick={() => offerFixes({ kind: 'marks' })}>
        Write the rules
      </Button>
    </div>
  );
}
