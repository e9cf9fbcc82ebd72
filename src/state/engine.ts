// Keeps the worker in step with the work. One update is under way at a time, so a burst of typing cannot queue up.
// An update answers for what is in view. Counts and problems are asked for once that has been painted.

import type { Remote } from 'comlink';
import { messageOf } from '../core/engine/scenario/errors';
import { own } from '../core/engine/scenario/records';
import type { Scenario } from '../core/engine/scenario/types';
import { isPartNotLoaded } from '../worker/loadPart';
import type { Patch, Row, Snapshot, Viewport } from '../worker/protocol';
import type { Queries } from '../worker/queries';
import { Connection, WorkerStopped, type Ending, type WorkerHost } from './connection';
import { notify, RELOAD } from './notices';
import { markOutdated } from './outdated';
import { afterPaint, showSnapshot, useViewport } from './results';
import { useTask } from './tasks';
import { reasonToReplace } from './watchdog';
import { useWork } from './work';
import type { Work } from './workTypes';

interface Update {
  work: Work;
  viewport: Viewport;
}

const MOST_DEATHS_IN_A_ROW = 3;
export const VERDICT_INPUTS = [
  'dialect',
  'options',
  'files',
  'rulesOf',
  'encodings',
  'layout',
  'before',
] as const;

const stoppedRegexes: string[] = [];
const stalls = new WeakMap<Scenario, number>();
let host: WorkerHost;
let connection: Connection | undefined;
let sent: Update | undefined;
let syncing: Promise<void> | undefined;
let deaths = 0;

function patchFrom(before: Work | undefined, { id, scenario }: Work): Patch {
  const isNewWork = before?.id !== id;
  const old: Partial<Scenario> = isNewWork ? {} : before.scenario;
  const keys = Object.keys({ ...old, ...scenario }) as (keyof Scenario)[];
  const names =
    old.files === scenario.files
      ? []
      : [
          ...Object.keys(scenario.files),
          ...Object.keys(old.files ?? {}).filter((name) => !Object.hasOwn(scenario.files, name)),
        ];
  return {
    isNewWork,
    fields: Object.fromEntries(
      keys.filter((key) => key !== 'files' && old[key] !== scenario[key]).map((key) => [key, scenario[key]]),
    ),
    files: names
      .filter((name) => own(old.files, name) !== own(scenario.files, name))
      .map((name) => [name, own(scenario.files, name)]),
  };
}

function stallsOnThisScenario(): number {
  return stalls.get(useWork.getState().scenario) ?? 0;
}

/** A question may have stalled the worker, not the rules. So a new worker gets one more try with the rules alone. */
function noteStall(): void {
  const earlier = stallsOnThisScenario();
  stalls.set(useWork.getState().scenario, earlier + 1);
  if (earlier === 0)
    notify('The background worker stopped answering, so it was started again. Nothing was lost.');
  else deaths = MOST_DEATHS_IN_A_ROW;
}

function replaceWorker(ending: Ending | undefined): void {
  connection = sent = undefined;
  if (ending === undefined) deaths++;
  else if (ending === 'overtaken') deaths = 0;
  else if (ending === 'stalled') noteStall();
  else {
    stoppedRegexes.push(ending.slowRegex);
    notify(
      'A regular expression took too long and was stopped. See Problems for the rule. Nothing was lost.',
      {
        tone: 'error',
      },
    );
  }
  if (deaths < MOST_DEATHS_IN_A_ROW) void sync();
  else
    notify(
      `${ending === 'stalled' ? 'These rules take too long' : 'The background worker keeps stopping'}, so the results are out of date. Your work is safe, and your next edit tries again.`,
      { tone: 'error', actions: [{ label: 'Try again', run: restart }] },
    );
}

function connect(): Connection {
  return (connection ??= new Connection(host, stoppedRegexes, {
    reasonToEnd: (delay) =>
      sent && reasonToReplace(delay, sent.work, useWork.getState(), stallsOnThisScenario()),
    onEnd: replaceWorker,
  }));
}

function isBehind(): boolean {
  return (
    sent?.work.scenario !== useWork.getState().scenario ||
    sent.work.id !== useWork.getState().id ||
    sent.viewport !== useViewport.getState()
  );
}

function restart(): void {
  deaths = 0;
  connect().end();
}

function reportFault(error: unknown): void {
  if (error instanceof WorkerStopped) return;
  notify(`These rules could not be checked, so the results are out of date: ${messageOf(error)}`, {
    tone: 'error',
    // A new worker has no memory of the failed import.
    actions: isPartNotLoaded(error) ? [{ label: 'Try again', run: restart }, RELOAD] : [],
  });
}

async function fetchTheRest(worker: Connection, update: Update): Promise<void> {
  await afterPaint();
  const snapshot = sent === update ? await worker.proceed(update.viewport) : undefined;
  if (snapshot && sent === update && !isBehind()) show(snapshot, worker, update);
}

function show(snapshot: Snapshot, worker: Connection, update: Update): void {
  showSnapshot(snapshot, update.work.id);
  markOutdated(snapshot.pending);
  if (snapshot.pending) fetchTheRest(worker, update).catch(reportFault);
}

async function catchUp(): Promise<void> {
  do {
    const worker = connect();
    const [work, viewport] = [useWork.getState(), useViewport.getState()];
    const patch = patchFrom(sent?.work, work);
    const update = (sent = { work, viewport });
    try {
      const snapshot = await worker.update(patch, viewport);
      deaths = 0;
      if (useWork.getState().scenario === work.scenario) show(snapshot, worker, update);
    } catch (error) {
      reportFault(error);
    }
  } while (isBehind() && deaths < MOST_DEATHS_IN_A_ROW);
}

function sync(): Promise<void> {
  if (!syncing && isBehind()) syncing = catchUp().finally(() => (syncing = undefined));
  return syncing ?? Promise.resolve();
}

/** Comes first. It starts loading the worker while the work is still being fetched from storage. */
export function warmEngine(workerHost: WorkerHost): void {
  host = workerHost;
  connect();
}

export function startEngine(): void {
  useWork.subscribe(({ scenario }, before) => {
    void sync();
    const isOtherPath = scenario.view?.search !== before.scenario.view?.search;
    const isOtherGrade = scenario.exercise !== before.scenario.exercise;
    if (isOtherPath || isOtherGrade || VERDICT_INPUTS.some((key) => scenario[key] !== before.scenario[key]))
      markOutdated('verdicts');
  });
  useViewport.subscribe(() => void sync());
  void sync();
}

/** Asks the worker something about the work as it is now. */
export async function ask<T>(question: (queries: Remote<Queries>) => Promise<T>): Promise<T> {
  await sync();
  const worker = connect();
  const queries = await worker.queries();
  await sync();
  return worker.guard(question(queries));
}

/** Resolves once the rows are painted, for questions that follow each key but must not hold them up. */
export async function rowsPainted(): Promise<void> {
  await sync();
  await afterPaint();
}

export async function fetchRow(which: number | string): Promise<Row | undefined> {
  await sync();
  const worker = connect();
  return worker.guard(typeof which === 'number' ? worker.api.rowAt(which) : worker.api.rowFor(which));
}

export async function fetchRowIndex(path: string): Promise<number> {
  await sync();
  const worker = connect();
  return worker.guard(worker.api.rowIndexOf(path));
}

/** Asks for something that may take long. Its progress goes to `useTask`, and the signal stops it. */
export async function askAtLength<T>(
  question: (queries: Remote<Queries>) => Promise<T>,
  signal: AbortSignal,
): Promise<T> {
  const cancel = (): void => void connection?.api.cancelTask();
  useTask.setState({ share: undefined });
  signal.addEventListener('abort', cancel);
  try {
    return await ask((queries) => {
      signal.throwIfAborted();
      return question(queries);
    });
  } finally {
    signal.removeEventListener('abort', cancel);
  }
}
