import { splitGroup } from './lex';

/** Braces multiply, so a short line could otherwise take for ever. */
const [MOST_EXPANSIONS, MOST_CHARACTERS] = [1024, 500_000];

function sequence(body: string): string[] | undefined {
  const match = /^(?:(-?\d+)\.\.(-?\d+)|([a-zA-Z])\.\.([a-zA-Z]))(?:\.\.(-?\d+))?$/.exec(body);
  if (!match) return undefined;
  const [, firstNumber = '', lastNumber = '', firstLetter, lastLetter = '', stride = '1'] = match;
  const first = firstLetter ? firstLetter.charCodeAt(0) : Number(firstNumber);
  const last = firstLetter ? lastLetter.charCodeAt(0) : Number(lastNumber);
  const step = (Math.abs(Number(stride)) || 1) * (last < first ? -1 : 1);
  const padded = /^0\d/.test(firstNumber) || /^0\d/.test(lastNumber);
  const width = padded ? Math.max(firstNumber.length, lastNumber.length) : 0;
  const length = Math.min(MOST_EXPANSIONS + 1, Math.floor((last - first) / step) + 1);
  return Array.from({ length }, (_, i) =>
    firstLetter ? String.fromCharCode(first + i * step) : String(first + i * step).padStart(width, '0'),
  );
}

/** The alternatives of the group that opens at `at`, if a shell would expand it. */
export function braceGroup(
  text: string,
  at: number,
  withSequences = true,
): { parts: string[]; end: number } | undefined {
  const group = text[at - 1] === '$' ? undefined : splitGroup(text, at + 1, ['{', ',', '}']);
  if (!group || group.parts.length > 1) return group;
  const parts = withSequences ? sequence(group.parts[0] ?? '') : undefined;
  return parts && { parts, end: group.end };
}

interface Group<Text> {
  start: number;
  parts: Text[];
  end: number;
}

export function firstGroup(text: string, withSequences = true): Group<string> | undefined {
  for (let start = 0; start < text.length; start++) {
    const group = text[start] === '{' ? braceGroup(text, start, withSequences) : undefined;
    if (group) return { ...group, start };
    if (text[start] === '\\') start++;
  }
  return undefined;
}

/** The results that one word may have, and the characters that braces may still add to all words. */
export interface BraceRoom {
  readonly results: number;
  characters: number;
}

/** A shell's brace expansion of a string or a list of characters, or undefined if there is no room for it. */
export function expandGroups<
  Text extends {
    length: number;
    slice: (start: number, end?: number) => Text;
    concat: (...more: Text[]) => Text;
  },
>(word: Text, groupIn: (text: Text) => Group<Text> | undefined, room: BraceRoom): Text[] | undefined {
  const done: Text[] = [];
  const pending = [word];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const group = groupIn(next);
    if (!group) {
      done.push(next);
      continue;
    }
    const [head, tail] = [next.slice(0, group.start), next.slice(group.end)];
    // Each result costs at least one character. Otherwise `{,}{,}` could be repeated for free.
    room.characters -= group.parts.reduce(
      (sum, part) => sum + head.length + part.length + tail.length + 1,
      1 - next.length,
    );
    if (room.characters < 0 || done.length + pending.length + group.parts.length > room.results)
      return undefined;
    for (const part of group.parts.reverse()) pending.push(head.concat(part, tail));
  }
  return done;
}

export function expandBraces(text: string, results = MOST_EXPANSIONS): string[] | undefined {
  const characters = MOST_CHARACTERS - text.length;
  return characters < 0 ? undefined : expandGroups(text, firstGroup, { results, characters });
}
