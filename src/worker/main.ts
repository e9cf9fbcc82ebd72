import { expose, proxy, type ProxyMarked } from 'comlink';
import { loadPart } from './loadPart';
import type { Answer, GuardMessage, Patch, ProgressMessage, Row, Viewport } from './protocol';
import type { Queries } from './queries';
import { Session } from './session';
import { TaskRunner } from './slices';

const session = new Session();
const runner = new TaskRunner((taskShare) => postMessage({ taskShare } satisfies ProgressMessage));

function announce(runningRegex: string | undefined): void {
  postMessage({ runningRegex } satisfies GuardMessage);
}

const api = {
  /** Holds `lockName` for as long as this worker lives, so that the page can tell when it has died. */
  async start(stoppedRegexes: string[], lockName: string | undefined): Promise<void> {
    session.regexGuard = {
      stopped: new Set(stoppedRegexes),
      run(source, work) {
        announce(source);
        try {
          work();
        } finally {
          announce(undefined);
        }
      },
    };
    if (lockName === undefined) return;
    await new Promise<void>(
      (held) => void navigator.locks.request(lockName, () => new Promise(() => held())),
    );
  },
  /** An answer shows that the worker is not stuck. */
  ping: (): void => undefined,
  update: (patch: Patch, viewport: Viewport): Promise<Answer> => session.update(patch, viewport),
  proceed: (viewport: Viewport): Promise<Answer | undefined> => session.proceed(viewport),
  cancelTask: (): void => runner.cancel(),
  rowAt: (index: number): Row | undefined => session.rowAt(index),
  rowFor: (path: string): Row | undefined => session.rowFor(path),
  rowIndexOf: (path: string): number => session.rowIndexOf(path),
  async queries(): Promise<Queries & ProxyMarked> {
    const { queriesOn } = await loadPart(import('./queries'));
    return proxy(queriesOn(session, runner));
  },
};

export type WorkerApi = typeof api;

expose(api);
