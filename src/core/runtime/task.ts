/** Long work that pauses now and then, so that a host can answer a key or cancel it. It yields the share done. */
export type Task<T> = Generator<number, T, undefined>;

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
