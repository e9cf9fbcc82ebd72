// What the real tool's commands would print.

import { NOT_FOUND, ROOT } from '../../core/engine/tree/tree';
import type { Context } from './context';

interface ToolOutput {
  titles: string[];
  command: string;
  lines: string[];
  isCut: boolean;
}

const MOST_OUTPUT_LINES = 2000;

export function toolOutput({ session, uncovered }: Context, index: number): ToolOutput | undefined {
  const { outcome } = uncovered;
  const { tree, book } = outcome;
  const { commands } = book.dialect;
  const selected = tree.find(session.scenario.selected ?? '');
  const [firstFile = NOT_FOUND] = tree.files();
  const node = selected > ROOT ? selected : firstFile;
  const output =
    node === NOT_FOUND ? undefined : (commands[index] ?? commands[0])?.run(outcome, tree.path(node));
  if (!output) return undefined;
  const lines: string[] = [];
  for (const line of output.lines) if (lines.push(line) > MOST_OUTPUT_LINES) break;
  return {
    titles: commands.map(({ title }) => title),
    command: output.command,
    lines: lines.slice(0, MOST_OUTPUT_LINES),
    isCut: lines.length > MOST_OUTPUT_LINES,
  };
}
