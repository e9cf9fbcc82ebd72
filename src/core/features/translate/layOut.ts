import type { Dialect } from '../../engine/model/dialect';
import type { Files, Options } from '../../engine/scenario/types';
import { groupBy } from '../../workspace/groupBy';
import type { Line } from './lines';

interface LaidOut {
  files: Files;
  /** For each file, what is on each of its lines. */
  byFile: Map<string, (Line | undefined)[]>;
}

/** Turns the order round, and leaves each run of comments above the rules that it was above. */
function lastFirst(lines: readonly Line[]): Line[] {
  const blocks: Line[][] = [];
  lines.forEach((line, i) => {
    if (line.text === '' || !lines[i - 1]?.text || line.isHeading) blocks.push([]);
    blocks.at(-1)?.push(line);
  });
  return blocks.reverse().flatMap((block) => {
    const start = block.findIndex(({ origin }) => origin !== undefined);
    return start < 0 ? block : [...block.slice(0, start), ...reversedWithComments(block.slice(start))];
  });
}

function reversedWithComments(lines: readonly Line[]): Line[] {
  const runs: Line[][] = [];
  lines.forEach((line, i) => {
    if (!lines[i - 1]?.text.startsWith('#')) runs.push([]);
    runs.at(-1)?.push(line);
  });
  return runs.reverse().flat();
}

export function layOut(lines: readonly Line[], target: Dialect, options: Options, present: Files): LaidOut {
  const ordered = target.firstMatchWins ? lastFirst(lines) : lines;
  const whole = target.writer.layOut?.(
    ordered.map(({ text }) => text),
    present,
  );
  if (whole) {
    const above = Array<undefined>(whole.firstLine - 1);
    return { files: whole.files, byFile: new Map([[whole.file, [...above, ...ordered]]]) };
  }
  const { name } = target.info.slots(options)[0];
  const byFile = new Map<string, Line[]>([[name, []], ...groupBy(ordered, ({ base }) => base + name)]);
  const entries = [...byFile].map(
    ([file, list]) => [file, list.map(({ text }) => `${text}\n`).join('')] as const,
  );
  return { files: Object.fromEntries(entries), byFile };
}
