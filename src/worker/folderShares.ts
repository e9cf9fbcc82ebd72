import type { Outcome } from '../core/engine/model/dialect';
import { NO_RULE } from '../core/engine/pattern/automaton';
import type { Hues } from './hues';
import type { Share } from './protocol';

/** A small bar has no room for more. */
const MOST_COLOURS = 4;

function shareOf({ book, tree, winners, ignored }: Outcome, folder: number, hues: Hues): Share {
  const byRule = new Map<number, number>();
  let total = 0;
  for (let node = folder + 1, end = tree.end(folder); node < end;) {
    // Neighbours mostly have one rule, so they are counted in runs.
    const [rule = NO_RULE, isIgnored] = [winners[node], ignored[node]];
    let files = 0;
    for (; node < end && winners[node] === rule && ignored[node] === isIgnored; node++)
      if (isIgnored && !tree.isFolder(node)) files++;
    if (files > 0) byRule.set(rule, (byRule.get(rule) ?? 0) + files);
    total += files;
  }
  const parts = [...byRule]
    .sort(([, a], [, b]) => b - a)
    .slice(0, MOST_COLOURS)
    .map(([number, files]) => {
      const rule = book.rules[number];
      return { hue: rule && hues.of(rule), files };
    });
  const others = parts.reduce((rest, { files }) => rest - files, total);
  return { ignored: total, parts: others > 0 ? [...parts, { hue: undefined, files: others }] : parts };
}

const known = new WeakMap<Outcome, Map<number, Share>>();

/** What is ignored in a folder. It is kept, so a key reads the earlier figures until the whole tree is judged again. */
export function shareIn(outcome: Outcome, folder: number, hues: Hues): Share {
  const shares = known.get(outcome) ?? new Map<number, Share>();
  const share = shares.get(folder) ?? shareOf(outcome, folder, hues);
  known.set(outcome, shares.set(folder, share));
  return share;
}
