// What the lower panel and the dialogs ask about mending the project.

import { outsideRules as adviceOn, type Advice } from '../../core/features/advice/outsideRules';
import type { Fixes } from '../../core/features/fixes/fix';
import type { Measure } from '../../core/features/sizes/sizes';
import { writingOne, type Written } from '../../core/features/translate/writeOne';
import { loadDialect } from '../dialects';
import type { FixRequest } from '../fixFinder';
import { summarising, type ToolSummary } from '../summary';
import type { Context } from './context';

/** Undefined if an update comes first. A dialog's question reports its progress, and can be cancelled. */
export function fixes(
  { fixFinder, runner }: Context,
  request: FixRequest,
  isForDialog = false,
): Promise<Fixes | undefined> {
  return fixFinder.find(request, isForDialog ? runner : undefined);
}

export function outsideRules({ uncovered }: Context, path: string): Advice[] {
  return adviceOn(uncovered, path)?.advice ?? [];
}

/** Measures what the summaries so far have lacked. Only the page can reach the folder. */
export function measure(context: Context, folderId: string, measure: Measure): Promise<void> {
  return context.sizesOf(folderId).measureWith(measure);
}

/** With the id of a folder that the page can measure, it weighs what each tool takes. */
export async function summary(context: Context, folderId?: string): Promise<ToolSummary[]> {
  const sizes = folderId === undefined ? undefined : context.sizesOf(folderId);
  const dialects = await context.toolsInUse();
  return context.summaries.run(summarising(context.session.workspace, dialects, sizes));
}

/** From the rules on screen or, given a `source`, from that tool's own files. If it has none, it reads the text on screen. */
export async function translate(
  { runner, uncovered }: Context,
  target: string,
  source?: string,
  keepsIdle = true,
): Promise<Written> {
  const [to, from] = await Promise.all([loadDialect(target), source && loadDialect(source)]);
  const workspace = uncovered;
  return runner.run(
    writingOne(from ? workspace.seenBy(workspace.dialect).under(from) : workspace, to, keepsIdle),
  );
}
