import type { Outcome } from '../model/dialect';
import { NO_RULE } from '../pattern/automaton';
import type { Task } from '../runtime/task';
import { foldersAbove } from '../scenario/paths';

const OUTSIDE = 'outside';
const NODES_PER_PAUSE = 20_000;

/** Ignores every path outside these folders, for a tool that is given only them. */
export function* leaveOutTheRest(outcome: Outcome, folders: readonly string[], reason: string): Task<void> {
  const { tree, winners, ignored, overrides } = outcome;
  const override = { label: OUTSIDE, reason, overruled: NO_RULE };
  const inside = new Set(folders.map((folder) => tree.find(folder)));
  const onTheWay = new Set(folders.flatMap(foldersAbove).map((folder) => tree.find(folder)));
  for (let node = 1; node < tree.size; node = inside.has(node) ? tree.end(node) : node + 1) {
    if (inside.has(node) || onTheWay.has(node)) continue;
    ignored[node] = 1;
    winners[node] = NO_RULE;
    overrides.set(node, override);
    if (overrides.size % NODES_PER_PAUSE === 0) yield node / tree.size;
  }
}

export function isOutside({ overrides }: Outcome, node: number): boolean {
  return overrides.get(node)?.label === OUTSIDE;
}
