// Times a key by what the page shows, and knows nothing of how the app gets there.
//
// A change to the DOM is painted by the frame that follows it, or by the current one if it was made in an
// animation callback. A resize observer fires in exactly that frame, after every such callback. The DOM is
// read there, and the clock in the first task after the frame. Rasterising, on other threads, is not counted.

/** Runs in the page, so it can use nothing from outside itself. */
export function installProbe() {
  const probe = (window.probe = { longTasks: [], shift: 0 });
  new PerformanceObserver((list) =>
    probe.longTasks.push(...list.getEntries().map(({ duration }) => duration)),
  ).observe({ type: 'longtask' });
  new PerformanceObserver((list) => list.getEntries().forEach(({ value }) => (probe.shift += value))).observe(
    { type: 'layout-shift', buffered: true },
  );

  const rows = () => [...document.querySelectorAll('[role=tree] [data-path][data-ignored]')];
  const linesReading = (text) =>
    [...document.querySelectorAll('.view-line')].filter((line) => line.textContent.trim() === text).length;

  /** Each row in view as its path and its `data-ignored`. */
  probe.rowsInView = () => {
    const view = document.querySelector('[role=tree]').getBoundingClientRect();
    return rows()
      .filter((row) => {
        const { top, bottom } = row.getBoundingClientRect();
        return bottom > view.top && top < view.bottom;
      })
      .map(({ dataset }) => [dataset.path, dataset.ignored]);
  };

  /**
   * Call before a key that leaves its line reading `line`. `probe.result` then gives the times from keydown to
   * the character and to the last flip of a row. It waits for `flips` ('all', 'some' or 'any number') of the
   * rows in view, and then for `pause`.
   */
  probe.watchKey = ({ line, flips, pause }) => {
    const before = new Map(probe.rowsInView());
    const linesBefore = linesReading(line);
    const awaited = { all: before.size, some: 1, 'any number': 0 }[flips];
    const seen = { character: undefined, tree: undefined, flipped: 0, rows: before.size };
    const hasFlipped = ({ dataset }) =>
      before.has(dataset.path) && before.get(dataset.path) !== dataset.ignored;
    let pressedAt;
    addEventListener('keydown', ({ timeStamp }) => (pressedAt = timeStamp), { capture: true, once: true });

    probe.result = new Promise((resolve) => {
      const finish = (isComplete) => {
        changes.disconnect();
        frames.disconnect();
        clearTimeout(patience);
        resolve({ ...seen, isComplete });
      };
      const patience = setTimeout(finish, 120_000, false);
      let ending;
      const painted = (isTyped, flipped) => {
        const time = performance.now() - pressedAt;
        if (isTyped) seen.character ??= time;
        if (flipped !== seen.flipped) Object.assign(seen, { flipped, tree: time });
        if (isTyped && flipped >= awaited) ending ??= setTimeout(finish, pause, true);
      };
      const frames = new ResizeObserver(() => {
        frames.disconnect();
        const isTyped = linesReading(line) > linesBefore;
        const flipped = new Set(rows().flatMap((row) => (hasFlipped(row) ? [row.dataset.path] : []))).size;
        scheduler.postTask(() => painted(isTyped, flipped), { priority: 'user-blocking' });
      });
      const changes = new MutationObserver(() => frames.observe(document.documentElement));
      changes.observe(document.body, {
        subtree: true,
        childList: true,
        characterData: true,
        attributeFilter: ['data-ignored'],
      });
    });
  };
}
