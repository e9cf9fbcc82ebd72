import { dialect as git } from '../../dialects/git';
import { trackedNodes } from '../../engine/evaluate/tracked';
import { isIgnored } from '../../engine/evaluate/verdict';
import type { Task } from '../../engine/runtime/task';
import { isInDependency, isWithin } from '../../engine/scenario/paths';
import { own } from '../../engine/scenario/records';
import { ROOT } from '../../engine/tree/tree';
import { Workspace } from '../../workspace/workspace';
import { encode } from '../input/decode';
import type { SizedPath, Sizes } from './sizes';

/** How much one tool takes, before any compression. */
export interface Weight {
  bytes: number;
  /** Files whose size could not be had. With any, `bytes` is too low. */
  unmeasured: number;
  /** The few folders and files that explain most of it, the heaviest first. None lies in another. */
  heaviest: SizedPath[];
  /** The files over 100 MB that git would add. */
  tooLarge: SizedPath[];
}

const MOST_PARTS = 3;
const LIGHTEST_PART = 1e6;
const SMALLEST_SHARE = 1 / 100;
/** A part that is this much of its folder is named in the folder's place. */
const MAIN_SHARE = 2 / 3;
const LARGEST_FOR_GIT = 100e6;
const NODES_PER_STEP = 4096;

function heaviestFirst(a: SizedPath, b: SizedPath): number {
  return b.bytes - a.bytes;
}

/** What someone would write a rule for: `web/node_modules/`, and neither `web/` nor the largest package in it. */
function partsOf(workspace: Workspace, bytesAt: Float64Array, lightest: number): SizedPath[] {
  const { tree } = workspace;
  const underGit = workspace.seenBy(git);
  const isLitter = ({ path }: SizedPath): boolean => isInDependency(path) || underGit.verdictOn(path).ignored;

  function partsAt(node: number): SizedPath[] {
    const whole = { path: tree.path(node), bytes: bytesAt[node] ?? 0 };
    if (whole.bytes < lightest) return [];
    if (node !== ROOT && (!tree.isFolder(node) || isLitter(whole))) return [whole];
    const parts: SizedPath[] = [];
    for (let child = node + 1; child < tree.end(node); child = tree.end(child)) parts.push(...partsAt(child));
    const standsOut = (part: SizedPath): boolean => part.bytes >= whole.bytes * MAIN_SHARE || isLitter(part);
    return node === ROOT || parts.some(standsOut) ? parts : [whole];
  }
  return partsAt(ROOT);
}

/** A rule can name something inside `.git/`, so its files are judged one by one. */
function takenOf(workspace: Workspace, files: readonly SizedPath[]): number {
  const outcome = workspace.outcomeOn(files.map(({ path }) => path));
  return files.reduce(
    (sum, { path, bytes }) => (isIgnored(outcome, outcome.tree.find(path)) ? sum : sum + bytes),
    0,
  );
}

/** Undefined while something that the tool takes has yet to be measured. `sizes` then wants all of that. */
export function* weighing(workspace: Workspace, sizes: Sizes): Task<Weight | undefined> {
  const outcome = yield* workspace.judging();
  const { tree, book } = outcome;
  const unopened = new Set(book.layout.unopened);
  const tracked = book.dialect === git ? trackedNodes(outcome) : undefined;
  const bytesAt = new Float64Array(tree.size);
  const tooLarge: SizedPath[] = [];
  let [unmeasured, waiting] = [0, 0];

  for (let node = tree.size - 1; node > ROOT; node--) {
    if (node % NODES_PER_STEP === 0) yield 0;
    const path = tree.path(node);
    if (!tree.isFolder(node) && !isIgnored(outcome, node) && !unopened.has(path)) {
      if (!sizes.want(path)) waiting++;
      // A rule file that was written here is not on the disk yet.
      const text = own(workspace.scenario.files, path);
      const bytes = sizes.of(path) ?? (text === undefined ? undefined : encode(text).length);
      if (typeof bytes !== 'number') unmeasured++;
      else {
        bytesAt[node] = bytes;
        if (bytes > LARGEST_FOR_GIT && tracked && !tracked[node]) tooLarge.push({ path, bytes });
      }
    }
    const parent = tree.parent(node);
    bytesAt[parent] = (bytesAt[parent] ?? 0) + (bytesAt[node] ?? 0);
  }

  const stores: SizedPath[] = [];
  for (const path of book.dialect.info.sendsUnopened ? unopened : []) {
    yield 0;
    if (!sizes.want(path)) waiting++;
    const size = sizes.of(path);
    if (size === undefined) unmeasured += Number(!workspace.verdictOn(path).ignored);
    else
      stores.push({
        path,
        bytes: takenOf(workspace, typeof size === 'number' ? [{ path, bytes: size }] : size),
      });
  }
  if (waiting > 0) return undefined;

  const bytes = stores.reduce((sum, store) => sum + store.bytes, bytesAt[ROOT] ?? 0);
  const lightest = Math.max(LIGHTEST_PART, bytes * SMALLEST_SHARE);
  const parts = partsOf(workspace, bytesAt, lightest);
  for (const store of stores) {
    const holder = parts.find(({ path }) => isWithin(store.path, path));
    if (holder) holder.bytes += store.bytes;
    else if (store.bytes >= lightest) parts.push(store);
  }
  return {
    bytes,
    unmeasured,
    heaviest: parts.sort(heaviestFirst).slice(0, MOST_PARTS),
    tooLarge: tooLarge.sort(heaviestFirst),
  };
}
