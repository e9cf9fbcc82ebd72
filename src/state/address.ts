import { loadPart } from '../worker/loadPart';
import { isDraftBehind } from './autosave';
import { attempt } from './notices';
import type * as Sharing from './sharing';
import { useWork } from './work';
import type { Work } from './workTypes';

const LESSON_PREFIX = '#lesson=';

const TAB_DRAFT = 'ignore-playground draft';
const ADDRESS_DELAY_MS = 300;
/** Packing more than this would hold up typing. Share packs any size, in the worker. */
const MOST_CHARACTERS = 150_000;

let sharing: typeof Sharing | undefined;
/** The address that was written last, and the work that it is for. */
let written: { id: string; hash: string } | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

function isSmall({ scenario: { paths, files, before } }: Work): boolean {
  if (paths.length > MOST_CHARACTERS / 10) return false;
  return (
    [...paths, ...Object.values(files), ...Object.values(before?.files ?? {})].reduce(
      (sum, text) => sum + text.length,
      0,
    ) <= MOST_CHARACTERS
  );
}

function hashFor(work: Work): string {
  if (work.lesson !== undefined) return LESSON_PREFIX + work.lesson;
  if (work.isPrivate || !isSmall(work)) return '';
  const link = sharing?.immediateLink(work.scenario);
  if (link !== undefined) return link;
  const meanwhile = written?.id === work.id ? written.hash : '';
  attempt(writeLinkLater(work, meanwhile));
  return meanwhile;
}

async function writeLinkLater(work: Work, meanwhile: string): Promise<void> {
  let link = '';
  try {
    // Share says why there is no link, and the engine reports its own faults.
    link = await (await loadSharing()).linkTo(work.scenario).catch(() => '');
  } finally {
    if (useWork.getState() === work && location.hash === meanwhile) writeAddress(link);
  }
}

/** The first tree does not wait for this. */
export async function loadSharing(): Promise<typeof Sharing> {
  return (sharing = await loadPart(import('./sharing')));
}

/** The history entry names the draft, so a reload finds edits that are newer than the address. */
export function draftIdInHistory(): string | undefined {
  const state: unknown = history.state;
  return typeof state === 'object' && state !== null && 'draft' in state && typeof state.draft === 'string'
    ? state.draft
    : undefined;
}

/** Chromium loses the entry's state if the address is written while a reload is under way, so the tab has a copy. */
export function draftIdAtLoad(): string | undefined {
  const [navigation] = performance.getEntriesByType('navigation');
  // A link that was opened since the reload began is no part of it.
  const isReload =
    navigation instanceof PerformanceNavigationTiming &&
    navigation.type === 'reload' &&
    navigation.name === location.href;
  return (
    draftIdInHistory() ??
    (isReload ? withTabStorage((storage) => storage.getItem(TAB_DRAFT)) || undefined : undefined)
  );
}

/** Blocked storage is reported where drafts are saved. */
function withTabStorage<T>(access: (storage: Storage) => T): T | undefined {
  try {
    return access(sessionStorage);
  } catch {
    return undefined;
  }
}

export function pageAddress(hash: string): string {
  return location.href.replace(/#.*/s, '') + hash;
}

export function writeAddress(hash = hashFor(useWork.getState())): void {
  holdAddress();
  const { id } = useWork.getState();
  written = { id, hash };
  const draft = isDraftBehind(id) ? undefined : id;
  withTabStorage((storage) => storage.setItem(TAB_DRAFT, draft ?? ''));
  history.replaceState({ draft }, '', pageAddress(hash));
}

/** Keeps a pending write from landing on an address that the user has just gone to. */
export function holdAddress(): void {
  clearTimeout(timer);
}

export function startAddress(): void {
  useWork.subscribe((work, before) => {
    holdAddress();
    if (work.id !== before.id) writeAddress();
    else timer = setTimeout(writeAddress, ADDRESS_DELAY_MS);
  });
}
