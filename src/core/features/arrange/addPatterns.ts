import { appendLines, BOM, splitLines } from '../../engine/text/edit';

/** Appends the lines that the text does not have yet. Blank lines are separators, so they always count as new. */
export function addPatterns(
  text: string,
  lines: readonly string[],
): { text: string; added: string[]; skipped: string[] } {
  const present = new Set(splitLines(text.replace(BOM, '')));
  const added: string[] = [];
  const skipped: string[] = [];
  for (const line of lines) {
    (line !== '' && present.has(line) ? skipped : added).push(line);
    present.add(line);
  }
  return { text: appendLines(text, added), added, skipped };
}
