import type { ReactElement } from 'react';
import { openDialog } from '../../state/screen';
import { LinkButton } from '../kit/Button';
import './treeNotes.css';

export default function MadeUpNote(): ReactElement {
  return (
    <div className="tree-note slim">
      <p>
        These paths are made up. Type your own above, or{' '}
        <LinkButton onClick={() => openDialog({ kind: 'paste', start: 'paths' })}>paste a list</LinkButton>.
      </p>
    </div>
  );
}
