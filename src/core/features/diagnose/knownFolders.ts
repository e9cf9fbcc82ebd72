// This is apart from `scanTree.ts`, which the first screen loads, because it needs the table of names.

import type { Outcome } from '../../engine/model/dialect';
import type { Task } from '../../engine/runtime/task';
import { isInstalledKind, knownThingAt, type KnownThing } from '../names/knownNames';
import { scanning } from './scanTree';

/** The outermost folders that are certainly large, or certainly installed. */
export function* knownFolders(outcome: Outcome): Task<KnownThing[]> {
  const { tree } = outcome;
  function thingAt(node: number): KnownThing | undefined {
    const thing = tree.isFolder(node) ? knownThingAt(tree.path(node), tree) : undefined;
    return thing?.isCertain && (thing.known.large || isInstalledKind(thing.known)) ? thing : undefined;
  }
  const nodes = yield* scanning(outcome, 'known folders', (node) => thingAt(node) !== undefined);
  return nodes.flatMap((node) => thingAt(node) ?? []);
}
