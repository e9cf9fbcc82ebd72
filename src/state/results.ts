import { create } from 'zustand';
import type { Snapshot, Viewport, Window } from '../worker/protocol';

/** The worker's latest answer, and the work that it is about. */
export const useResults = create<{ snapshot: Snapshot | undefined; workId: string | undefined }>(() => ({
  snapshot: undefined,
  workId: undefined,
}));

function keptIfEqual<T>(old: T | undefined, next: T): T {
  return old !== undefined && JSON.stringify(old) === JSON.stringify(next) ? old : next;
}

/** Most of an answer says what the last one did. Those parts keep their identity, so React skips them. */
export function showSnapshot(next: Snapshot, workId: string): void {
  const old = useResults.getState().snapshot;
  const oldRows = new Map(old?.rows.map((row) => [row.path, row]));
  const snapshot: Snapshot = {
    ...next,
    rows: next.rows.map((row) => keptIfEqual(oldRows.get(row.path), row)),
    counts: keptIfEqual(old?.counts, next.counts),
    tabs: keptIfEqual(old?.tabs, next.tabs),
    editor: keptIfEqual(old?.editor, next.editor),
    problems: keptIfEqual(old?.problems, next.problems),
    why: keptIfEqual(old?.why, next.why),
    comparisons: keptIfEqual(old?.comparisons, next.comparisons),
  };
  useResults.setState({ snapshot, workId });
}

export function useSnapshot<T>(select: (snapshot: Snapshot) => T): T | undefined {
  return useResults(({ snapshot }) => snapshot && select(snapshot));
}

export const useViewport = create<Viewport>(() => ({
  rows: { first: 0, count: 40 },
  lines: { first: 0, count: 40 },
}));

/** Windows move in steps with a margin, so that a little scrolling needs no new answer. */
const STEP = 5;

export function showWindow(part: keyof Viewport, firstVisible: number, visibleCount: number): void {
  const next: Window = {
    first: Math.max(0, (Math.floor(firstVisible / STEP) - 1) * STEP),
    count: (Math.ceil(visibleCount / STEP) + 3) * STEP,
  };
  const { first, count } = useViewport.getState()[part];
  if (first !== next.first || count !== next.count) useViewport.setState({ [part]: next });
}
