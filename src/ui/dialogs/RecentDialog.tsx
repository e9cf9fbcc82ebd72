import { Trash2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { CATALOG } from '../../core/dialects/catalog';
import { plural, visible } from '../../core/text/words';
import { saveNow } from '../../state/autosave';
import {
  deleteDraft,
  listDrafts,
  loadDraft,
  recordsOf,
  writeRecords,
  type DraftSummary,
} from '../../state/draftStore';
import { attempt, notify } from '../../state/notices';
import { openDraft } from '../../state/open';
import { closeDialog } from '../../state/screen';
import { useWork } from '../../state/work';
import { IconButton } from '../kit/Button';
import { Dialog } from '../kit/Dialog';
import { useLoaded } from '../kit/hooks';
import { Pending } from '../kit/Pending';

async function loadRecent(): Promise<DraftSummary[]> {
  await saveNow();
  return (await listDrafts()).filter(({ id }) => id !== useWork.getState().id);
}

async function forget(id: string): Promise<void> {
  const work = await loadDraft(id).catch(() => undefined);
  await deleteDraft(id);
  notify('Removed from Recent.', {
    actions: work ? [{ label: 'Undo', run: () => attempt(writeRecords(recordsOf(work))) }] : [],
  });
}

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function RecentDialog(): ReactElement {
  const loaded = useLoaded(loadRecent);
  const [removed, setRemoved] = useState<string[]>([]);
  const drafts = loaded.value?.filter(({ id }) => !removed.includes(id));
  return (
    <Dialog title="Recent" description="Earlier work, kept in this browser only.">
      <Pending of={loaded} doing="Loading" />
      {drafts?.length === 0 && (
        <p>Nothing yet. When you open something else, what you were working on is kept here.</p>
      )}
      <ul className="choices">
        {drafts?.map(({ id, title, dialect, pathCount, savedAt, edited, preview = '' }) => (
          <li key={id} className="recent">
            <button
              type="button"
              className="menu-item"
              onClick={() => attempt(openDraft(id).then(closeDialog))}
            >
              <span className="field-label clip">{visible(title)}</span>
              <span className="mono muted clip">{visible(preview)}</span>
              <span className="field-help">
                {CATALOG.find((info) => info.id === dialect)?.name} · {plural(pathCount, 'path')} ·{' '}
                {edited ? 'edited' : 'opened'} {WHEN.format(savedAt)}
              </span>
            </button>
            <IconButton
              icon={Trash2}
              label={`Remove ${title}`}
              onClick={() => attempt(forget(id).then(() => setRemoved((ids) => [...ids, id])))}
            />
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
