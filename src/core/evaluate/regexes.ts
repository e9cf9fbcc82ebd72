import type { RuleRegex } from '../model/rule';
import { FILE, FOLDER } from '../pattern/tokens';
import { withoutSlash } from '../scenario/paths';
import { NOT_FOUND, type Tree } from '../tree/tree';

/** Lets a host that can be stopped from outside say which expression it is running. */
export interface RegexGuard {
  run: (source: string, work: () => void) => void;
  /** Expressions that had to be stopped before. They are left out. */
  stopped: ReadonlySet<string>;
}

let guard: RegexGuard = { run: (_source, work) => work(), stopped: new Set() };

export function setRegexGuard(next: RegexGuard): void {
  guard = next;
}

export function wasStopped(regex: RuleRegex | undefined): boolean {
  return regex !== undefined && regex.backtracks && guard.stopped.has(regex.source);
}

/** Few enough that a healthy expression finishes a batch long before a watchdog would step in. */
const BATCH = 2048;
const MOST_CACHED_BYTES = 64_000_000;

const cache = new WeakMap<Tree, Map<string, Uint8Array>>();

/** One flag for each node. An expression cannot pass state from a folder to its children, so this is cached. */
export function regexMatches(regex: RuleRegex, base: string, tree: Tree): Uint8Array {
  const known = cache.get(tree) ?? new Map<string, Uint8Array>();
  cache.set(tree, known);
  const key = `${regex.targets} ${base}\0${regex.source}`;
  const cached = known.get(key);
  if (cached) return cached;

  const matches = new Uint8Array(tree.size);
  const folder = tree.find(base);
  const end = folder === NOT_FOUND || wasStopped(regex) ? 0 : tree.end(folder);
  for (let first = folder + 1; first < end; first += BATCH) {
    const testBatch = (): void => {
      for (let node = first; node < Math.min(first + BATCH, end); node++) {
        const applies = regex.targets & (tree.isFolder(node) ? FOLDER : FILE);
        if (applies && regex.test(withoutSlash(tree.path(node)).slice(base.length))) matches[node] = 1;
      }
    };
    if (regex.backtracks) guard.run(regex.source, testBatch);
    else testBatch();
  }
  if (known.size * (tree.size + 1024) > MOST_CACHED_BYTES) known.clear();
  known.set(key, matches);
  return matches;
}
