import { create } from 'zustand';
import { messageOf } from '../core/engine/scenario/errors';
import { isPartNotLoaded } from '../worker/loadPart';

export interface Notice {
  id: number;
  tone: 'info' | 'error';
  text: string;
  /** It is about the browser, not about the work on screen, so it outlasts that. */
  lasting: boolean;
  actions: readonly { label: string; run: () => void }[];
}

export const useNotices = create<{ notices: readonly Notice[] }>(() => ({ notices: [] }));

let lastId = 0;

/** Errors stay until they are dismissed. Of other notices, only the latest is shown. Gives the notice's id. */
export function notify(
  text: string,
  { tone = 'info', actions = [], lasting = false }: Partial<Omit<Notice, 'id' | 'text'>> = {},
): number {
  useNotices.setState(({ notices }) => ({
    notices: [
      ...notices.filter((other) => other.tone === 'error' && other.text !== text).slice(-2),
      { id: ++lastId, tone, text, actions, lasting },
    ],
  }));
  return lastId;
}

/** A reload helps when a new release has replaced a script, or the browser remembers that it failed to load. */
export const RELOAD = { label: 'Reload the page', run: (): void => location.reload() };

export function notifyError(error: unknown): void {
  notify(messageOf(error), { tone: 'error', actions: isPartNotLoaded(error) ? [RELOAD] : [] });
}

/** With no id, clears all that was said about the work on screen. */
export function dismiss(id?: number): void {
  useNotices.setState(({ notices }) => ({
    notices: notices.filter((notice) => (id === undefined ? notice.lasting : notice.id !== id)),
  }));
}

/** Runs work that nothing waits for, and shows why if it fails. */
export function attempt(work: Promise<unknown>): void {
  work.catch(notifyError);
}
