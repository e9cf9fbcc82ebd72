import { expose, proxy, type ProxyMarked } from 'comlink';
import type { GuardMessage, Patch, Row, Snapshot, Viewport } from './protocol';
import { Queries } from './queries';
import { Session } from './session';

const session = new Session();

function announce(runningRegex: string | undefined): void {
  postMessage({ runningRegex } satisfies GuardMessage);
}

const api = {
  /** Holds `lockName` for as long as this worker lives, so that the page can tell when it has died. */
  async start(stoppedRegexes: string[], lockName: string): Promise<void> {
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
    if (!('locks' in navigator)) return;
    await new Promise<void>(
      (held) => void navigator.locks.request(lockName, () => new Promise(() => held())),
    );
  },
  update: (patch: Patch, viewport: Viewport): Promise<Snapshot> => session.update(patch, viewport),
  rowAt: (index: number): Row | undefined => session.rowAt(index),
  rowFor: (path: string): Row | undefined => session.rowFor(path),
  async queries(): Promise<Queries & ProxyMarked> {
    const { Queries } = await import('./queries');
    return proxy(new Queries(session));
  },
};

export type WorkerApi = typeof api;

expose(api);
