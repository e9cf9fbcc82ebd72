import { BOM, commonEnds, splitLines } from './edit';

/** A run of changed lines. Both starts count from 0. */
interface Hunk {
  oldStart: number;
  newStart: number;
  removed: string[];
  added: string[];
}

/** A BOM belongs to the file, not to whichever line is first. */
export function linesWithoutBom(text: string): string[] {
  return splitLines(text.startsWith(BOM) ? text.slice(1) : text);
}

/** Looking further ahead for a common line would make a rewritten file slow to compare. */
const MOST_SKIPPED = 64;

/** How many lines to skip on each side to come to a common one. Blank lines are alike by chance, so they do not count. */
function nextCommon(old: readonly string[], now: readonly string[], i: number, j: number): [number, number] {
  for (let both = 1; both <= MOST_SKIPPED; both++) {
    for (let skipped = 0; skipped <= both; skipped++) {
      const line = old[i + skipped];
      if (line && line === now[j + both - skipped]) return [skipped, both - skipped];
    }
  }
  return [old.length - i, now.length - j];
}

/** The lines that differ. The result is always right. It is also the shortest, if only a few lines changed. */
export function hunksOf(before: string, after: string): Hunk[] {
  const [oldLines, newLines] = [linesWithoutBom(before), linesWithoutBom(after)];
  const { tail } = commonEnds(oldLines, newLines);
  const [old, now] = [oldLines.slice(0, oldLines.length - tail), newLines.slice(0, newLines.length - tail)];
  const hunks: Hunk[] = [];
  for (let i = 0, j = 0; i < old.length || j < now.length;) {
    if (old[i] === now[j]) {
      [i, j] = [i + 1, j + 1];
      continue;
    }
    const [gone, come] = nextCommon(old, now, i, j);
    const [removed, added] = [old.slice(i, i + gone), now.slice(j, j + come)];
    const blanks = commonEnds(removed, added).tail;
    hunks.push({
      oldStart: i,
      newStart: j,
      removed: removed.slice(0, gone - blanks),
      added: added.slice(0, come - blanks),
    });
    [i, j] = [i + gone, j + come];
  }
  return hunks;
}
