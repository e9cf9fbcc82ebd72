// Fixes as `why` and `check` print them, in JSON and as text.

import { findDialect } from '../core/dialects/registry';
import { finish } from '../core/engine/runtime/task';
import { own } from '../core/engine/scenario/records';
import type { Files } from '../core/engine/scenario/types';
import { hunksOf } from '../core/engine/text/diff';
import type { CommandStep } from '../core/features/advice/outsideRules';
import type { CheckedFix, Wish } from '../core/features/fixes/fix';
import { findingFixes } from '../core/features/fixes/search';
import { toolsInUse } from '../core/features/input/toolsInUse';
import { pathsInBrief } from '../core/workspace/explain/phrase';
import type { Workspace } from '../core/workspace/workspace';
import { commandLines } from './text';

export interface PrintedFix {
  title: string;
  reason?: string;
  /** The whole new text of each file that changes. */
  files?: Files;
  lines?: CheckedFix['lines'];
  command?: string;
  caution?: string;
}

export function together(
  commands: readonly CommandStep[],
  cautions: readonly string[],
): Pick<PrintedFix, 'command' | 'caution'> {
  return {
    command: commands.map(({ command }) => command).join(' && ') || undefined,
    caution: [...cautions, ...commands.map(({ caution }) => caution)].join(' ') || undefined,
  };
}

export function printedFixes(workspace: Workspace, wish: Wish): { fixes: PrintedFix[]; whyNone?: string } {
  const { fixes, whyNone } = finish(
    findingFixes(workspace, wish, toolsInUse(workspace.scenario).map(findDialect)),
  );
  const printed = fixes.map(({ title, reason, files, lines, others, otherCount, cautions, commands }) => {
    const paths = others.map(({ path }) => path);
    const flips = otherCount > 0 ? [`This also changes ${pathsInBrief(paths, otherCount)}.`] : [];
    return { title, reason, files, lines, ...together(commands, [...flips, ...cautions]) };
  });
  return { fixes: printed, whyNone };
}

/** `before` are the rule files as they are now. */
export function fixLines(
  { title, files = {}, lines = [], command, caution }: PrintedFix,
  index: number,
  before: Files,
): string[] {
  const reasons = new Map(lines.map(({ text, why }) => [text, `  (${why})`]));
  const edits = Object.entries(files).flatMap(([file, text]) => {
    const old = own(before, file);
    return hunksOf(old ?? '', text).flatMap(({ oldStart, removed, added }) => [
      old === undefined ? `${file} (new)` : `${file}:${oldStart + 1}`,
      ...removed.map((line) => `- ${line}`),
      ...added.map((line) => `+ ${line}${reasons.get(line) ?? ''}`),
    ]);
  });
  return [
    `${index + 1}. ${title}`,
    ...[...edits, commandLines(command), caution ?? []].flat().map((line) => `   ${line}`),
  ];
}
