import { foldersAbove } from '../../core/engine/scenario/paths';
import type { Scenario } from '../../core/engine/scenario/types';
import { LINE_HEIGHT, TOP_PADDING } from '../editor/metrics';

/** The frame runs its scripts and opens the full playground in a new tab. It gets no origin, and so no storage. */
export const EMBED_SANDBOX = 'allow-scripts allow-popups allow-popups-to-escape-sandbox';

const [FEWEST_ROWS, MOST_ROWS] = [6, 16];
/** The bar above the panes, and two lines of reason below them. */
const SURROUNDINGS = 2 * TOP_PADDING + 42 + 76;
const EXERCISE = 120;
const BANNER = 40;

function rowCount({ paths, files, expect = {} }: Scenario): number {
  const listed = [...paths.slice(0, MOST_ROWS), ...Object.keys(files), ...Object.keys(expect)];
  return new Set(listed.flatMap((path) => [...foldersAbove(path), path]).filter(Boolean)).size;
}

/** The height in pixels at which a frame shows the rules and the tree side by side, whole if they are short. */
export function embedHeight(scenario: Scenario): number {
  const { files, exercise, rulesOf } = scenario;
  const lines = Object.values(files).reduce(
    (most, text) => Math.max(most, text.split('\n', MOST_ROWS).length),
    0,
  );
  // There is room for a warning under the rules, and for a hidden path that joins the tree with its folder.
  const rows = Math.max(FEWEST_ROWS, lines + 3, rowCount(scenario) + (exercise?.hidden ? 2 : 0));
  return (
    SURROUNDINGS +
    Math.min(rows, MOST_ROWS) * LINE_HEIGHT +
    (exercise ? EXERCISE : 0) +
    (rulesOf === undefined ? 0 : BANNER)
  );
}
