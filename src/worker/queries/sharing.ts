// Links, reports and scripts: all that may leave the machine.

import { problemsBearingOn } from '../../core/features/diagnose/bearing';
import { withTestedPath } from '../../core/features/input/typedPath';
import { bugReport } from '../../core/features/output/report';
import { placeFiles } from '../../core/features/output/placement';
import { reproScript } from '../../core/features/output/script';
import { sharedScenario } from '../../core/features/output/sharedScenario';
import { minimising } from '../../core/features/output/minimise';
import { withEntry } from '../../core/engine/scenario/records';
import type { Expectation, Scenario } from '../../core/engine/scenario/types';
import { NOT_FOUND } from '../../core/engine/tree/tree';
import { encodeLink } from '../../core/workspace/format/link';
import type { Workspace } from '../../core/workspace/workspace';
import { findingBeyondTree } from '../beyondTree';
import type { Context } from './context';
import { typedPath } from './tree';

/** What the user says about the path in question. */
export interface Finding {
  path: string;
  expected: Expectation;
  note: string;
  minimises: boolean;
}

/** What may leave the machine. Every way out passes through here. */
export function shared({ session }: Context, scenario?: Scenario): Promise<Scenario> {
  return sharedScenario(scenario ?? session.scenario);
}

/** Only the rule files of that, since a million paths are slow to send. */
export async function sharedFiles(
  context: Context,
  scenario?: Scenario,
): Promise<Pick<Scenario, 'files' | 'before' | 'exercise'>> {
  const { files, before, exercise } = await shared(context, scenario);
  return { files, before, exercise };
}

/** The part of a permalink from `#` on. */
export async function link(context: Context, scenario?: Scenario): Promise<string> {
  return encodeLink(await shared(context, scenario));
}

/** The files whose text the script goes without. Undefined where there is no tool to ask. */
export function leftOutOfScript({ session }: Context): string[] | undefined {
  const { book } = session.workspace;
  return book.dialect.reproduce && placeFiles(book).leftOut;
}

/** The one case that a report, its link and the script are written from. The work stays as it is. */
async function reproduction(
  context: Context,
  finding?: Finding,
): Promise<{ whole: Workspace; cut: Workspace }> {
  const { scenario, tree } = context.uncovered;
  const tested = typedPath(context, scenario.view?.search ?? '');
  const path = finding?.path ?? scenario.selected ?? ('path' in tested ? tested.path : undefined);
  const whole =
    path && tree.find(path) === NOT_FOUND
      ? context.uncovered.with({ paths: withTestedPath(scenario.paths, path) })
      : context.uncovered;
  const small = finding?.minimises
    ? whole.next(
        await context.runner.run(minimising(whole, context.session.analysis.dialects, finding.path)),
        whole.dialect,
      )
    : whole;
  const said = finding && {
    expect: withEntry(small.scenario.expect, finding.path, finding.expected),
    notes: withEntry(small.scenario.notes, finding.path, finding.note || undefined),
  };
  return { whole, cut: small.with(await shared(context, { ...small.scenario, ...said, selected: path })) };
}

/** `address` is the page's, without a hash. */
export async function report(context: Context, address: string, finding?: Finding): Promise<string> {
  const { whole, cut } = await reproduction(context, finding);
  const { scenario, outcome } = cut;
  // The words come from what is shared. But a problem that only minimising has caused is not the user's.
  const real = await context.runner.run(problemsBearingOn(whole, scenario.selected));
  const problems = (await context.runner.run(problemsBearingOn(cut, scenario.selected))).filter((problem) =>
    real.some(({ code, file }) => code === problem.code && file === problem.file),
  );
  const earlier = cut.earlier();
  const beyond = earlier && (await context.runner.run(findingBeyondTree(earlier.book, cut)));
  const review = beyond && { earlier: earlier.outcome, beyond };
  return bugReport(scenario, outcome, address + encodeLink(scenario), problems, review);
}

export async function script(context: Context, finding?: Finding): Promise<string | undefined> {
  const { scenario, outcome } = (await reproduction(context, finding)).cut;
  return reproScript(scenario, outcome);
}

export function minimise({ runner, session }: Context, path: string): Promise<Scenario> {
  const { workspace, analysis } = session;
  return runner.run(minimising(workspace, analysis.dialects, path));
}
