// Every fix that the page offers is found through here, and `applyFix` alone writes one.

import type { Remote } from 'comlink';
import type { Scenario } from '../core/engine/scenario/types';
import type { CheckedFix, Fixes, Wish } from '../core/features/fixes/fix';
import type { FixRequest } from '../worker/fixFinder';
import type { ProblemView } from '../worker/protocol';
import type { Queries } from '../worker/queries';
import { writeFiles } from './actions';
import { ask, askAtLength, VERDICT_INPUTS } from './engine';
import { problemsShown } from './outdated';
import { openDialog } from './screen';
import { currentScenario } from './work';

export interface FoundFixes extends Fixes {
  /** The work that they were tried on. */
  about: Scenario;
}

export const FIX_INPUTS = [...VERDICT_INPUTS, 'paths', 'expect', 'exercise'] as const;

export function isAbout({ about }: FoundFixes, scenario: Scenario): boolean {
  return FIX_INPUTS.every((key) => about[key] === scenario[key]);
}

export function hasFix({ fixTitle, wants }: ProblemView): boolean {
  return (fixTitle ?? wants) !== undefined;
}

export function wishToFix({ code, file, line, column, length }: ProblemView): Wish {
  return { kind: 'problem', code, place: { file, line, column, length } };
}

export function wishToFlip(path: string, isIgnored: boolean): Wish {
  return { kind: 'path', path, want: isIgnored ? 'included' : 'ignored' };
}

/** Asks until it has an answer about the present work. Only a dialog's question goes ahead of the problems. */
export async function findFixes(
  request: FixRequest,
  signal?: AbortSignal,
  isForDialog = false,
): Promise<FoundFixes> {
  async function question(queries: Remote<Queries>): Promise<FoundFixes | undefined> {
    signal?.throwIfAborted();
    const about = currentScenario();
    const fixes = await queries.fixes(request, isForDialog);
    return fixes && { ...fixes, about };
  }
  for (;;) {
    const found = await (signal && isForDialog
      ? askAtLength(question, signal)
      : problemsShown().then(() => ask(question)));
    if (found && isAbout(found, currentScenario())) return found;
  }
}

/** Throws for a fix of older text, which would undo what was typed since. */
export function applyFix(found: FoundFixes, { title, note, files, options }: CheckedFix): void {
  if (!isAbout(found, currentScenario()))
    throw new Error('The project has changed since this edit was tried, so it was not applied.');
  writeFiles(note ?? `Done: ${title}.`, files, options && { options });
}

/** Shows the ranked list. It starts at the fix with the title `chosen`, or else at the best. */
export function offerFixes(wish: Wish, chosen?: string): void {
  openDialog({ kind: 'fix', wish, chosen });
}

/** Whether its title says all that it does. */
function isPlain({ otherCount, cautions, commands, lines = [], options }: CheckedFix): boolean {
  return otherCount + cautions.length + commands.length + lines.length === 0 && options === undefined;
}

/** For a button that names a fix. It is applied at once, unless there is more to know about it. */
export async function takeFix(wish: Wish, title: string): Promise<void> {
  const { files, dialect } = currentScenario();
  const found = await findFixes({ wish });
  // The user has gone on to something else.
  if (found.about.files !== files || found.about.dialect !== dialect) return;
  const fix = found.fixes.find((each) => each.title === title);
  if (fix && isPlain(fix)) applyFix(found, fix);
  else offerFixes(wish, title);
}
