// What the search for near misses tries, and the cheap tests on text that spare it most of the trying.

import type { Obstacle } from '../../dialects/shared/mistakes/slips';
import type { Fix } from '../../engine/model/problem';
import { replacePieces } from '../../engine/text/scan';

/** A guess at what is wrong with a line, and the fix for that. The engine then checks whether it is right. */
export interface Attempt {
  obstacle: Obstacle;
  /** Whole sentences. */
  reason: string;
  /** Absent where the tool has no way to say what was meant. */
  fix: Fix | undefined;
}

/** The plain words of a pattern, each with its dot. The second side of a mapping, after “ //”, is not matched against paths. */
export function wordsOf(pattern: string): string[] {
  const [matched = ''] = pattern.split(/\s"?\/\//, 1);
  const plain = replacePieces(matched, /[[{]/g, /\[[^\]]*\]|\{[^}]*\}/y, () => '*');
  return plain.match(/(?:(?<!\.)\.)?[\p{L}\p{M}\d_]+|[~#]/gu) ?? [];
}

/** A pattern cannot match without all its words in the path. */
export function mayMatch(pattern: string, path: string, ignoreCase: boolean): boolean {
  const fold = (text: string): string => (ignoreCase ? text.toLowerCase() : text);
  return wordsOf(fold(pattern)).every((word) => fold(path).includes(word));
}

function folded(text: string): string {
  return text.normalize().toLowerCase();
}

/** Gives for a line's text how many of its letters are in words of the path, or nothing if it is not about the path at all. */
export function closenessTo(path: string): (line: string) => number | undefined {
  const whole = folded(path);
  const stems = whole
    .split('/')
    .flatMap((name) => (name.length > 2 ? [name, name.slice(0, 4), name.slice(-4)] : []));
  return (line) => {
    const text = folded(line);
    const words = wordsOf(text.replaceAll('\\n', ' '));
    const letters = words.reduce((sum, word) => sum + (whole.includes(word) ? word.length : 0), 0);
    return letters > 0 || words.length === 0 || stems.some((stem) => text.includes(stem))
      ? letters
      : undefined;
  };
}
