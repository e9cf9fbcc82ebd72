import {
  deleteDraft,
  listDrafts,
  recordsOf,
  savedAt,
  writeRecords,
  type DraftSummary,
  type Records,
} from './draftStore';
import { notify } from './notices';
import { useWork } from './work';
import type { Work } from './workTypes';

const SAVE_DELAY_MS = 250;
/** Work that was edited is never dropped. Of what was only looked at, this many are kept. */
const MOST_UNEDITED = 10;
const JOURNAL = 'ignore-playground journal ';

let saved: Work | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let writing: Promise<void> = Promise.resolve();
let hasReported = false;
let hasAskedToKeep = false;
const unsavedIds = new Set<string>();

export function reportStorageFault(error: unknown): void {
  if (hasReported) return;
  hasReported = true;
  const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
  notify(
    `This browser’s storage is ${isFull ? 'full' : 'blocked'}, so drafts are not being saved. Everything else works: use Share to keep a link or a file.`,
    { tone: 'error', lasting: true },
  );
}

/** Without this, a browser may delete drafts when the disk is nearly full. A refusal changes nothing. */
export function askToKeepDrafts(): void {
  if (!hasAskedToKeep && 'storage' in navigator) navigator.storage.persist().catch(() => false);
  hasAskedToKeep = true;
}

export function isWorthSaving({ edited, origin }: Work): boolean {
  return edited || (origin !== 'example' && origin !== 'lesson');
}

function unsavedRecords(work: Work): Records {
  return saved === work || !isWorthSaving(work)
    ? []
    : recordsOf(work, saved?.id === work.id ? saved.scenario : undefined);
}

async function write(work: Work): Promise<void> {
  if (saved === work || !isWorthSaving(work)) return;
  try {
    // Another tab may have removed the draft, and then a part of it is not enough.
    if ((await savedAt(work.id)) === undefined) saved = undefined;
    await writeRecords(unsavedRecords(work));
    saved = work;
    unsavedIds.delete(work.id);
    hasReported = false;
    // Firefox alone puts the question to the user, so there it waits until Recent says why.
    if (work.edited && !navigator.userAgent.includes('Firefox/')) askToKeepDrafts();
  } catch (error) {
    unsavedIds.add(work.id);
    reportStorageFault(error);
  }
}

/** Whether the last attempt to save this work failed, so that its draft is older than what is in memory. */
export function isDraftBehind(id: string): boolean {
  return unsavedIds.has(id);
}

/** Whether it has edits that storage has refused, or is about to. */
export function isAtRisk(work: Work): boolean {
  return work.edited && saved !== work && (hasReported || isDraftBehind(work.id));
}

export function saveNow(work = useWork.getState()): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  return (writing = writing.then(() => write(work)));
}

/** A closing page cannot wait for IndexedDB, so its last edits go where they can be written at once. */
function writeJournal(): void {
  const work = useWork.getState();
  const records = unsavedRecords(work);
  try {
    if (records.length > 0) localStorage.setItem(JOURNAL + work.id, JSON.stringify(records));
  } catch {
    // The page is going, so there is nobody to tell. The write below may still land.
  }
  void saveNow();
}

/** Saves the last edits of closed pages in their drafts, unless a draft is newer. */
export async function replayJournals(): Promise<void> {
  for (const key of Object.keys(localStorage).filter((name) => name.startsWith(JOURNAL))) {
    // Only `writeJournal` writes under this prefix.
    const records = JSON.parse(localStorage.getItem(key) ?? '[]') as Records;
    const summary = records[0]?.[1] as DraftSummary | undefined;
    if (summary && summary.savedAt >= ((await savedAt(summary.id)) ?? 0)) await writeRecords(records);
    localStorage.removeItem(key);
  }
}

async function pruneUnedited(): Promise<void> {
  const unedited = (await listDrafts()).filter(({ edited }) => !edited);
  await Promise.all(unedited.slice(MOST_UNEDITED).map(({ id }) => deleteDraft(id)));
}

export function startAutosave(): void {
  useWork.subscribe((work, before) => {
    if (work.id !== before.id) void saveNow(before);
    if (work.id !== before.id || work.scenario.paths !== before.scenario.paths) void saveNow(work);
    // Not restarted by further typing, so that a crash loses at most this long.
    else timer ??= setTimeout(() => void saveNow(), SAVE_DELAY_MS);
  });
  addEventListener('pagehide', writeJournal);
  addEventListener('beforeunload', (event) => {
    if (isAtRisk(useWork.getState())) event.preventDefault();
  });
  // A page that comes back from the browser's cache goes on saving, and its journal would be out of date.
  addEventListener(
    'pageshow',
    ({ persisted }) => persisted && localStorage.removeItem(JOURNAL + useWork.getState().id),
  );
  saveNow().then(pruneUnedited).catch(reportStorageFault);
}
