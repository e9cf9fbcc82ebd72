// The marks, as a wanted result for each node of the tree, and how far an edit still is from that.

import { failedExpectations, isIgnored } from '../../../engine/evaluate/verdict';
import type { Outcome } from '../../../engine/model/dialect';
import type { Scenario } from '../../../engine/scenario/types';
import { NOT_FOUND } from '../../../engine/tree/tree';
import { looksSecret } from '../../names/secretNames';

/** Either result will do. A wish is otherwise 1 for ignored or 0 for included, as in an outcome. */
export const EITHER = -1;

export interface Wishes {
  /** What every edit must give: the marks, and that ignored secrets stay ignored. */
  firm: Int8Array;
  /** Those, and that the other files stay as they are. */
  all: Int8Array;
  marked: number[];
}

export function wishesOf(scenario: Scenario, outcome: Outcome): Wishes {
  const { tree } = outcome;
  const firm = new Int8Array(tree.size).fill(EITHER);
  const all = firm.slice();
  for (const node of tree.files()) all[node] = Number(isIgnored(outcome, node));
  // A folder's mark is meant for its contents too.
  for (const node of failedExpectations(scenario, outcome)) all.fill(EITHER, node, tree.end(node));
  for (const node of tree.files())
    // An ignored secret must stay ignored. An included one may become ignored.
    if (looksSecret(tree.path(node))) all[node] = firm[node] = isIgnored(outcome, node) ? 1 : EITHER;
  const marked = Object.entries(scenario.expect ?? {}).flatMap(([path, expected]) => {
    const node = tree.find(path);
    if (node === NOT_FOUND) return [];
    all[node] = firm[node] = Number(expected === 'ignored');
    return node;
  });
  return { firm, all, marked };
}

/** The nodes that lack the wanted result. */
export function unmet(wanted: Int8Array, ignored: Uint8Array): number[] {
  const nodes: number[] = [];
  for (let node = 1; node < wanted.length; node++)
    if (wanted[node] !== EITHER && wanted[node] !== ignored[node]) nodes.push(node);
  return nodes;
}

/** Zero when all is as wanted. Opening a folder on the way to a path brings it closer, and a firm wish outweighs all others. */
export function distance({ firm }: Wishes, wanted: Int8Array, outcome: Outcome): number {
  const { tree } = outcome;
  let sum = 0;
  for (const node of unmet(wanted, outcome.ignored)) {
    let steps = 1;
    for (let above = tree.parent(node); isIgnored(outcome, above); above = tree.parent(above)) steps++;
    sum += firm[node] === EITHER ? 1 : steps * tree.size;
  }
  return sum;
}
