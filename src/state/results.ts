import { create } from 'zustand';
import type { EditorView, Snapshot, Viewport, Window } from '../worker/protocol';

/** The worker's latest answer, and the work that it is about. */
export const useResults = create<{ snapshot: Snapshot | undefined; workId: string | undefined }>(() => ({
  snapshot: undefined,
  workId: undefined,
}));

/** A hidden tab paints nothing, so it does not wait for long. */
export function afterPaint(): Promise<void> {
  return new Promise((resume) => {
    requestAnimationFrame(() => setTimeout(resume));
    setTimeout(resume, 100);
  });
}

/** The rows that are on screen. The viewport has a margin around them. */
let visibleRows: Window = { first: 0, count: Infinity };

function keptIfEqual<T>(old: T | undefined, next: T): T {
  return old !== undefined && JSON.stringify(old) === JSON.stringify(next) ? old : next;
}

/** A line that has just been edited keeps its label until it has been counted, so that the label does not blink. */
function withLastLabels(next: EditorView, old: EditorView | undefined): EditorView {
  if (old?.file !== next.file || old.notes.length !== next.notes.length) return next;
  const notes = next.notes.map((note) => {
    const last = note.label === undefined ? old.notes.find(({ line }) => line === note.line) : undefined;
    return last ? { ...note, label: last.label, tone: last.tone } : note;
  });
  return { ...next, notes };
}

/** Most of an answer says what the last one did. Those parts keep their identity, so React skips them. */
export function showSnapshot(next: Snapshot, workId: string): void {
  const old = useResults.getState().snapshot;
  const oldRows = new Map(old?.rows.map((row) => [row.path, row]));
  const snapshot: Snapshot = {
    ...next,
    rows: next.rows.map((row) => keptIfEqual(oldRows.get(row.path), row)),
    counts: keptIfEqual(old?.counts, next.counts),
    editor: keptIfEqual(old?.editor, withLastLabels(next.editor, old?.editor)),
    problems: keptIfEqual(old?.problems, next.problems),
    caveats: keptIfEqual(old?.caveats, next.caveats),
    tested: keptIfEqual(old?.tested, next.tested),
    grade: keptIfEqual(old?.grade, next.grade),
    why: keptIfEqual(old?.why, next.why),
    comparisons: keptIfEqual(old?.comparisons, next.comparisons),
  };
  // A third of the drawn rows are off screen. They change a frame later, so that the rows on screen are painted sooner.
  const rows = snapshot.rows.map((row, i) => {
    const [place, last] = [next.firstRow + i - visibleRows.first, oldRows.get(row.path)];
    return last?.ignored === !row.ignored && (place < 0 || place >= visibleRows.count) ? last : row;
  });
  const early = rows.some((row, i) => row !== snapshot.rows[i]) ? { ...snapshot, rows } : snapshot;
  useResults.setState({ snapshot: early, workId });
  if (early !== snapshot)
    void afterPaint().then(
      () => useResults.getState().snapshot === early && useResults.setState({ snapshot }),
    );
}

export function useSnapshot<T>(select: (snapshot: Snapshot) => T): T | undefined {
  return useResults(({ snapshot }) => snapshot && select(snapshot));
}

export const useViewport = create<Viewport>(() => ({
  rows: { first: 0, count: 40 },
  lines: { first: 0, count: 40 },
}));

/** Windows move in steps with a margin, so that a little scrolling needs no new answer. */
const STEP = 3;

export function showWindow(part: keyof Viewport, firstVisible: number, visibleCount: number): void {
  // A row may show in part at each end.
  if (part === 'rows') visibleRows = { first: Math.floor(firstVisible), count: visibleCount + 2 };
  const next: Window = {
    first: Math.max(0, (Math.floor(firstVisible / STEP) - 1) * STEP),
    count: Math.ceil(visibleCount) + 3 * STEP,
  };
  const { first, count } = useViewport.getState()[part];
  if (first !== next.first || count !== next.count) useViewport.setState({ [part]: next });
}
