import { Trash2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { CATALOG } from '../../core/dialects/catalog';
import { plural, visible } from '../../core/engine/text/words';
import { askToKeepDrafts, saveNow } from '../../state/autosave';
import {
  deleteDraft,
  listDrafts,
  loadDraft,
  recordsOf,
  writeRecords,
  type DraftSummary,
} from '../../state/draftStore';
import { attempt } from '../../state/notices';
import { openDraft } from '../../state/open';
import { closeDialog } from '../../state/screen';
import { useWork } from '../../state/work';
import type { Work } from '../../state/workTypes';
import { IconButton, LinkButton } from '../kit/Button';
import { Dialog } from '../kit/Dialog';
import { useLoaded } from '../kit/hooks';
import { Pending } from '../kit/Pending';

async function loadRecent(): Promise<DraftSummary[]> {
  await saveNow();
  const drafts = await listDrafts();
  if (drafts.some(({ edited }) => edited)) askToKeepDrafts();
  return drafts.filter(({ id }) => id !== useWork.getState().id);
}

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

function RecentItem({
  draft: { id, title, dialect, pathCount, savedAt, edited, preview = '' },
}: {
  draft: DraftSummary;
}): ReactElement {
  // Once removed, the work is held here for as long as the dialog is open.
  const [removed, setRemoved] = useState<{ work: Work | undefined }>();

  async function remove(): Promise<void> {
    const work = await loadDraft(id).catch(() => undefined);
    await deleteDraft(id);
    setRemoved({ work });
  }

  if (removed) {
    const { work } = removed;
    return (
      <li className="recent removed">
        <span className="muted clip">Removed {visible(title)}.</span>
        {work && (
          <LinkButton
            autoFocus
            onClick={() => attempt(writeRecords(recordsOf(work)).then(() => setRemoved(undefined)))}
          >
            Undo
          </LinkButton>
        )}
      </li>
    );
  }
  return (
    <li className="recent">
      <button type="button" className="menu-item" onClick={() => attempt(openDraft(id).then(closeDialog))}>
        <span className="field-label clip">{visible(title)}</span>
        <span className="mono muted clip">{visible(preview)}</span>
        <span className="field-help">
          {CATALOG.find((info) => info.id === dialect)?.name} · {plural(pathCount, 'path')} ·{' '}
          {edited ? 'edited' : 'opened'} {WHEN.format(savedAt)}
        </span>
      </button>
      <IconButton icon={Trash2} label={`Remove ${title}`} onClick={() => attempt(remove())} />
    </li>
  );
}

export function RecentDialog(): ReactElement {
  const loaded = useLoaded(loadRecent);
  return (
    <Dialog
      title="Recent"
      description="Your earlier work is saved only in this browser, which is asked to keep it. Safari may still delete it after seven days without a visit, so use Share to keep what matters."
    >
      <Pending of={loaded} doing="Loading" />
      {loaded.value?.length === 0 && (
        <p>Nothing yet. When you open something else, what you were working on is kept here.</p>
      )}
      <ul className="choices">
        {loaded.value?.map((draft) => (
          <RecentItem key={draft.id} draft={draft} />
        ))}
      </ul>
    </Dialog>
  );
}
