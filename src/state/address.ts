import { encodeLink } from '../core/scenario/link';
import { isDraftBehind } from './autosave';
import { useWork, type Work } from './work';

export const LESSON_PREFIX = '#lesson=';

const ADDRESS_DELAY_MS = 300;
/** Packing more than this would hold up typing. Share packs any size, in the worker. */
const MOST_CHARACTERS = 150_000;

let timer: ReturnType<typeof setTimeout> | undefined;

function isSmall({ scenario: { paths, files } }: Work): boolean {
  if (paths.length > MOST_CHARACTERS / 10) return false;
  return [...paths, ...Object.values(files)].reduce((sum, text) => sum + text.length, 0) <= MOST_CHARACTERS;
}

function hashFor(work: Work): string {
  if (work.lesson !== undefined) return LESSON_PREFIX + work.lesson;
  return work.isPrivate || !isSmall(work) ? '' : encodeLink(work.scenario);
}

/** The history entry names the draft, so a reload finds edits that are newer than the address. */
export function draftIdInHistory(): string | undefined {
  const state: unknown = history.state;
  return typeof state === 'object' && state !== null && 'draft' in state && typeof state.draft === 'string'
    ? state.draft
    : undefined;
}

export function pageAddress(hash: string): string {
  return location.href.replace(/#.*/s, '') + hash;
}

export function writeAddress(hash = hashFor(useWork.getState())): void {
  holdAddress();
  const { id } = useWork.getState();
  history.replaceState({ draft: isDraftBehind(id) ? undefined : id }, '', pageAddress(hash));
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
