import type { Remote } from 'comlink';
import { messageOf } from '../core/scenario/errors';
import { own } from '../core/scenario/records';
import type { Scenario } from '../core/scenario/types';
import type { Patch, Row, Viewport } from '../worker/protocol';
import type { Queries } from '../worker/queries';
import { Connection, WorkerStopped } from './connection';
import { notify } from './notices';
import { showSnapshot, useViewport } from './results';
import { useWork, type Work } from './work';

// Keeps the worker in step with the work. One update is under way at a time, so a burst of typing cannot queue up.

const MOST_DEATHS_IN_A_ROW = 3;

const stoppedRegexes: string[] = [];
let connection: Connection | undefined;
let sent: { work: Work; viewport: Viewport } | undefined;
let syncing: Promise<void> | undefined;
let deaths = 0;

function patchFrom(before: Work | undefined, { id, scenario }: Work): Patch {
  const isNewWork = before?.id !== id;
  const old: Partial<Scenario> = isNewWork ? {} : before.scenario;
  const keys = Object.keys({ ...old, ...scenario }) as (keyof Scenario)[];
  const names = old.files === scenario.files ? [] : Object.keys({ ...old.files, ...scenario.files });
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

function connect(): Connection {
  return (connection ??= new Connection(stoppedRegexes, (slowRegex) => {
    connection = sent = undefined;
    if (slowRegex === undefined) deaths++;
    else {
      stoppedRegexes.push(slowRegex);
      notify(
        'A regular expression took too long and was stopped. Problems names the rule. Nothing was lost.',
        { tone: 'error' },
      );
    }
    if (deaths < MOST_DEATHS_IN_A_ROW) void sync();
    else
      notify(
        'The background worker keeps stopping, so verdicts are out of date. Your work is safe, and your next edit tries again.',
        { tone: 'error' },
      );
  }));
}

function isBehind(): boolean {
  return (
    sent?.work.scenario !== useWork.getState().scenario ||
    sent.work.id !== useWork.getState().id ||
    sent.viewport !== useViewport.getState()
  );
}

async function catchUp(): Promise<void> {
  do {
    const worker = connect();
    const [work, viewport] = [useWork.getState(), useViewport.getState()];
    const patch = patchFrom(sent?.work, work);
    sent = { work, viewport };
    try {
      const snapshot = await worker.guard(worker.api.update(patch, viewport));
      deaths = 0;
      if (useWork.getState().scenario === work.scenario) showSnapshot(snapshot, work.id);
    } catch (error) {
      if (!(error instanceof WorkerStopped))
        notify(`These rules could not be evaluated, so the verdicts are out of date: ${messageOf(error)}`, {
          tone: 'error',
        });
    }
  } while (isBehind() && deaths < MOST_DEATHS_IN_A_ROW);
}

function sync(): Promise<void> {
  if (!syncing && isBehind()) syncing = catchUp().finally(() => (syncing = undefined));
  return syncing ?? Promise.resolve();
}

/** Starts loading the worker while the work is still being fetched from storage. */
export function warmEngine(): void {
  connect();
}

export function startEngine(): void {
  useWork.subscribe(() => void sync());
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

export async function fetchRow(which: number | string): Promise<Row | undefined> {
  await sync();
  const worker = connect();
  return worker.guard(typeof which === 'number' ? worker.api.rowAt(which) : worker.api.rowFor(which));
}
