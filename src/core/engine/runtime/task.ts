/** Long work that pauses now and then, so that a host can answer a key or cancel it. It yields the share done. */
export type Task<T> = Generator<number, T, undefined>;

/** Works on a task until `isEnough` says so. Gives its result if it has ended by then. */
export function advance<T extends object>(task: Task<T | undefined>, isEnough: () => boolean): T | undefined {
  while (!isEnough()) {
    const step = task.next();
    if (!step.done) continue;
    // A task that has thrown is done too, but has no result.
    if (!step.value) throw new Error('The evaluation stopped half-way.');
    return step.value;
  }
  return undefined;
}

/** Runs a task to its end without a pause. */
export function finish<T>(task: Task<T>): T {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

/** Runs a task as the part of a larger one that goes from the share `from` to the share `to`. */
export function* during<T>(from: number, to: number, task: Task<T>): Task<T> {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
    yield from + (to - from) * step.value;
  }
}

const ITEMS_PER_PAUSE = 500;

/** `filter` for a list that may be as long as the tree. */
export function* filtering<T>(items: readonly T[], passes: (item: T) => boolean): Task<T[]> {
  const passed: T[] = [];
  for (const [at, item] of items.entries()) {
    if (passes(item)) passed.push(item);
    if (at % ITEMS_PER_PAUSE === 0) yield 0;
  }
  return passed;
}
