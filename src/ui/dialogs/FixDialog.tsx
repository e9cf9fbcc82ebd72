import type { ReactElement } from 'react';
import { writeFiles } from '../../state/actions';
import type { DialogRequest } from '../../state/screen';
import { Dialog } from '../kit/Dialog';
import { EditPreview } from './EditPreview';
import { FlipList } from './FlipList';

export function FixDialog({ title, note, preview }: DialogRequest & { kind: 'fix' }): ReactElement {
  return (
    <Dialog
      title={title}
      description="Nothing has changed yet. Check the files that this fix would flip."
      action={{ label: 'Apply', run: () => writeFiles(note, preview.files), autoFocus: true }}
    >
      <EditPreview files={preview.files} />
      <FlipList {...preview} />
    </Dialog>
  );
}
