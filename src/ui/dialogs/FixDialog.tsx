import type { ReactElement } from 'react';
import type { Preview } from '../../core/features/fixes/consequences';
import { applyPreview } from '../../state/actions';
import { Dialog } from '../kit/Dialog';
import { EditPreview } from './EditPreview';
import { Cautions, FlipList } from './FlipList';

export function FixDialog({ preview }: { preview: Preview }): ReactElement {
  return (
    <Dialog
      title={preview.title}
      description="Nothing has changed yet. Check what this edit would do."
      action={{ label: 'Apply', run: () => applyPreview(preview), autoFocus: true }}
    >
      <EditPreview files={preview.files} />
      <Cautions {...preview} />
      <FlipList {...preview} />
    </Dialog>
  );
}
