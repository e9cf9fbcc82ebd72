// Decides when a worker is given up. The page cannot tell slow work from work that never ends, so it waits by the
// size of the scenario. It waits far less when something newer is held up, since a new worker loses only time.

import type { Scenario } from '../core/engine/scenario/types';
import type { Delay } from './connection';
import type { Work } from './workTypes';

const LEAST_PATIENCE_MS = 10_000;
/** Both are about ten times what healthy work takes. */
const [MS_A_PATH, MS_A_CHARACTER] = [0.04, 0.01];
const SHARE_FOR_AN_EDIT = 1 / 5;
const PATIENCE_FOR_OTHER_WORK_MS = 1000;

function patienceFor({ paths, files, before, compareWith = [] }: Scenario): number {
  const characters = Object.values(files).reduce((sum, text) => sum + text.length, 0);
  const evaluations = 1 + compareWith.length + (before ? 1 : 0);
  return LEAST_PATIENCE_MS + evaluations * (paths.length * MS_A_PATH + characters * MS_A_CHARACTER);
}

type Identity = Pick<Work, 'id' | 'scenario'>;

/**
 * `overtaken` where the worker holds up newer work, and `stalled` where it has been silent for too long.
 * Each earlier stall on this scenario doubles the wait, so that a slow machine gets there in the end.
 */
export function reasonToReplace(
  { silentMs, update }: Delay,
  sent: Identity,
  now: Identity,
  stalls: number,
): 'overtaken' | 'stalled' | undefined {
  const patience = patienceFor(now.scenario) * 2 ** stalls;
  const holdsUpNewer = update && (update.isQueued || sent.scenario !== now.scenario);
  const forNewer = sent.id === now.id ? patience * SHARE_FOR_AN_EDIT : PATIENCE_FOR_OTHER_WORK_MS;
  if (holdsUpNewer && update.waitedMs >= forNewer) return 'overtaken';
  return silentMs >= patience ? 'stalled' : undefined;
}
