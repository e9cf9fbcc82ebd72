import { create } from 'zustand';

/** The first part of the answer that is still about earlier rules. The parts after it are outdated too. */
type Outdated = 'verdicts' | 'counts' | 'problems' | undefined;

/** Nearly every answer comes sooner, and dimming the screen for each key would be a flicker. */
export const GRACE_MS = 120;

/** `now` is true at every moment, for screen readers. `shown` is dimmed, once it has lasted long enough to be read. */
export const useOutdated = create<{ now: Outdated; shown: Outdated }>(() => ({
  now: undefined,
  shown: undefined,
}));

const STAGES = ['verdicts', 'counts', 'problems'] as const;
const timers = new Map<Outdated, ReturnType<typeof setTimeout>>();
const overdue = new Set<Outdated>();

function publish(now: Outdated): void {
  useOutdated.setState({ now, shown: STAGES.find((stage) => overdue.has(stage)) });
}

export function markOutdated(first: Outdated): void {
  STAGES.forEach((stage, i) => {
    if (first === undefined || i < STAGES.indexOf(first)) {
      clearTimeout(timers.get(stage));
      timers.delete(stage);
      overdue.delete(stage);
    } else if (!timers.has(stage)) {
      const dim = (): void => {
        overdue.add(stage);
        publish(useOutdated.getState().now);
      };
      timers.set(stage, setTimeout(dim, GRACE_MS));
    }
  });
  publish(first);
}

/** Resolves once the last stage of the answer to the present rules is on screen. */
export function problemsShown(): Promise<void> {
  return new Promise((resume) => {
    if (useOutdated.getState().now === undefined) return resume();
    const stop = useOutdated.subscribe(({ now }) => {
      if (now !== undefined) return;
      stop();
      resume();
    });
  });
}
