import type { Scenario } from '../core/scenario/types';
import { dismiss, notify } from './notices';
import { currentScenario, edit, useWork } from './work';

const steps: { workId: string; before: Scenario; after: Scenario }[] = [];
const MOST_STEPS = 50;

/** Takes one change back out of a record that may have been edited since. */
function revertRecord<T>(
  now: Readonly<Record<string, T>> = {},
  before: Readonly<Record<string, T>> = {},
  after: Readonly<Record<string, T>> = {},
): Record<string, T> {
  const [current, old, changed] = [
    new Map(Object.entries(now)),
    new Map(Object.entries(before)),
    new Map(Object.entries(after)),
  ];
  for (const key of new Set([...old.keys(), ...changed.keys()])) {
    const value = old.get(key);
    // What the user has changed again since is newer, and stays.
    if (current.get(key) !== changed.get(key)) continue;
    if (value === undefined) current.delete(key);
    else current.set(key, value);
  }
  return Object.fromEntries(current);
}

function revert(now: Scenario, before: Scenario, after: Scenario): Scenario {
  if (now === after) return before;
  const afterPaths = new Set(after.paths);
  return {
    ...now,
    paths:
      now.paths === after.paths
        ? before.paths
        : [...new Set([...now.paths, ...before.paths.filter((path) => !afterPaths.has(path))])],
    files: revertRecord(now.files, before.files, after.files),
    options: revertRecord(now.options, before.options, after.options),
    expect: revertRecord(now.expect, before.expect, after.expect),
    notes: revertRecord(now.notes, before.notes, after.notes),
    encodings: revertRecord(now.encodings, before.encodings, after.encodings),
  };
}

export function undoLast(): void {
  const step = steps.pop();
  if (step?.workId !== useWork.getState().id) return;
  edit((now) => revert(now, step.before, step.after));
  dismiss();
}

/** An edit made outside the editor, with a notice that offers to take it back. */
export function editUndoably(description: string, change: (scenario: Scenario) => Scenario): void {
  const before = currentScenario();
  edit(change);
  if (steps.push({ workId: useWork.getState().id, before, after: currentScenario() }) > MOST_STEPS)
    steps.shift();
  notify(description, { actions: [{ label: 'Undo', run: undoLast }] });
}
