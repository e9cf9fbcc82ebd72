import { create } from 'zustand';
import type { Snapshot, Viewport, Window } from '../worker/protocol';

/** The worker's latest answer, and the work that it is about. */
export const useResults = create<{ snapshot: Snapshot | undefined; workId: string | undefined }>(() => ({
  snapshot: undefined,
  workId: undefined,
}));

export function useSnapshot<T>(select: (snapshot: Snapshot) => T): T | undefined {
  return useResults(({ snapshot }) => snapshot && select(snapshot));
}

export const useViewport = create<Viewport>(() => ({
  rows: { first: 0, count: 60 },
  lines: { first: 0, count: 80 },
}));

/** Windows move in steps with a margin, so that a little scrolling needs no new answer. */
const STEP = 10;

export function showWindow(part: keyof Viewport, firstVisible: number, visibleCount: number): void {
  const next: Window = {
    first: Math.max(0, (Math.floor(firstVisible / STEP) - 1) * STEP),
    count: (Math.ceil(visibleCount / STEP) + 3) * STEP,
  };
  const { first, count } = useViewport.getState()[part];
  if (first !== next.first || count !== next.count) useViewport.setState({ [part]: next });
}
