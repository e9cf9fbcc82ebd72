import { wrap, type Remote } from 'comlink';
import { REGEX_PATIENCE_MS } from '../core/runtime/caches';
import type { WorkerApi } from '../worker/main';
import type {
  Answer,
  FileTab,
  GuardMessage,
  Patch,
  ProgressMessage,
  Snapshot,
  Viewport,
} from '../worker/protocol';
import type { Queries } from '../worker/queries';
import { useTask } from './tasks';
import { newId } from './work';

export class WorkerStopped extends Error {
  override message = 'The background worker stopped before it could answer. Try again.';
}

export interface WorkerHost {
  start: () => Worker;
  /** A worker that the browser kills raises no event, but it does let go of a lock. A sandboxed frame has no locks. */
  usesLocks: boolean;
}

/** One worker, from its start until it dies or has to be stopped. */
export class Connection {
  readonly api: Remote<WorkerApi>;
  private readonly worker: Worker;
  private readonly waiting = new Set<(error: Error) => void>();
  private loadedQueries: Promise<Remote<Queries>> | undefined;
  private watchdog: ReturnType<typeof setTimeout> | undefined;
  private ended = false;
  private tabs: FileTab[] = [];

  /** `onEnd` is given the expression that hung the worker, if that was the cause. */
  constructor(
    host: WorkerHost,
    stoppedRegexes: readonly string[],
    private readonly onEnd: (slowRegex: string | undefined) => void,
  ) {
    this.worker = host.start();
    this.api = wrap<WorkerApi>(this.worker);
    this.worker.addEventListener('error', () => this.end());
    this.worker.addEventListener(
      'message',
      ({ data }: MessageEvent<GuardMessage | ProgressMessage | object>) => {
        if ('taskShare' in data) useTask.setState({ share: data.taskShare });
        if (!('runningRegex' in data)) return;
        clearTimeout(this.watchdog);
        const source = data.runningRegex;
        if (source !== undefined) this.watchdog = setTimeout(() => this.end(source), REGEX_PATIENCE_MS);
      },
    );
    const lockName = host.usesLocks ? `worker ${newId()}` : undefined;
    void this.api.start([...stoppedRegexes], lockName).then(async () => {
      if (lockName !== undefined) await navigator.locks.request(lockName, () => this.end());
    });
  }

  /** Comlink would wait for ever on a dead worker. */
  guard<T>(call: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.ended) reject(new WorkerStopped());
      this.waiting.add(reject);
      void call.then(resolve, reject).finally(() => this.waiting.delete(reject));
    });
  }

  async update(patch: Patch, viewport: Viewport): Promise<Snapshot> {
    return this.completed(await this.guard(this.api.update(patch, viewport)));
  }

  async proceed(viewport: Viewport): Promise<Snapshot | undefined> {
    const answer = await this.guard(this.api.proceed(viewport));
    return answer && this.completed(answer);
  }

  private completed(answer: Answer): Snapshot {
    this.tabs = answer.tabs ?? this.tabs;
    return { ...answer, tabs: this.tabs };
  }

  queries(): Promise<Remote<Queries>> {
    this.loadedQueries ??= this.api.queries().catch((error: unknown) => {
      this.loadedQueries = undefined;
      throw error;
    });
    return this.guard(this.loadedQueries);
  }

  end(slowRegex?: string): void {
    if (this.ended) return;
    this.ended = true;
    clearTimeout(this.watchdog);
    this.worker.terminate();
    for (const reject of this.waiting) reject(new WorkerStopped());
    this.onEnd(slowRegex);
  }
}
