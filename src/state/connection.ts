// One worker, as the page sees it. It notices when the worker dies or falls silent, so that no question waits for ever.

import { wrap, type Remote } from 'comlink';
import { REGEX_PATIENCE_MS } from '../core/engine/runtime/caches';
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

/** How long the page has been kept waiting. */
export interface Delay {
  /** Since the worker last let a message in. Work that is done in slices is never silent. */
  silentMs: number;
  /** The update that is under way. It is queued until the worker has got past what it was asked before. */
  update: { waitedMs: number; isQueued: boolean } | undefined;
}

/** Without one, the worker died. */
export type Ending = 'overtaken' | 'stalled' | { slowRegex: string };

interface Owner {
  /** Asked a few times a second while an answer is due. */
  reasonToEnd: (delay: Delay) => Ending | undefined;
  onEnd: (ending: Ending | undefined) => void;
}

/** Time is counted in ticks, so a machine that sleeps, or a page that is busy itself, uses up no patience. */
const TICK_MS = 250;

/** One worker, from its start until it dies or has to be stopped. */
export class Connection {
  readonly api: Remote<WorkerApi>;
  private readonly worker: Worker;
  private readonly waiting = new Set<(error: Error) => void>();
  private loadedQueries: Promise<Remote<Queries>> | undefined;
  private regexTimer: ReturnType<typeof setTimeout> | undefined;
  private ticker: ReturnType<typeof setTimeout> | undefined;
  private readonly delay: Delay = { silentMs: 0, update: undefined };
  /** A worker that is still being fetched is not silent. */
  private hasLoaded = false;
  private isPinged = false;
  private ended = false;
  private tabs: FileTab[] = [];

  constructor(
    host: WorkerHost,
    stoppedRegexes: readonly string[],
    private readonly owner: Owner,
  ) {
    this.worker = host.start();
    this.api = wrap<WorkerApi>(this.worker);
    this.worker.addEventListener('error', () => this.end());
    this.worker.addEventListener(
      'message',
      ({ data }: MessageEvent<GuardMessage | ProgressMessage | object>) => {
        if ('taskShare' in data) useTask.setState({ share: data.taskShare });
        if (!('runningRegex' in data)) return;
        clearTimeout(this.regexTimer);
        const slowRegex = data.runningRegex;
        if (slowRegex !== undefined)
          this.regexTimer = setTimeout(() => this.end({ slowRegex }), REGEX_PATIENCE_MS);
      },
    );
    void this.api.ping().then(() => (this.hasLoaded = true));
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
      this.ticker ??= setTimeout(() => this.tick(), TICK_MS);
      void call.then(resolve, reject).finally(() => this.waiting.delete(reject));
    });
  }

  private tick(): void {
    this.ticker = undefined;
    if (this.ended || this.waiting.size === 0) return;
    this.ticker = setTimeout(() => this.tick(), TICK_MS);
    if (!this.hasLoaded) return;
    if (this.delay.update) this.delay.update.waitedMs += TICK_MS;
    if (this.isPinged) this.delay.silentMs += TICK_MS;
    else {
      this.isPinged = true;
      void this.api.ping().then(() => {
        this.isPinged = false;
        this.delay.silentMs = 0;
      });
    }
    const ending = this.owner.reasonToEnd(this.delay);
    if (ending) this.end(ending);
  }

  async update(patch: Patch, viewport: Viewport): Promise<Snapshot> {
    const update = (this.delay.update = { waitedMs: 0, isQueued: this.waiting.size > 0 });
    if (update.isQueued) void this.api.ping().then(() => (update.isQueued = false));
    try {
      return this.completed(await this.guard(this.api.update(patch, viewport)));
    } finally {
      this.delay.update = undefined;
    }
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

  end(ending?: Ending): void {
    if (this.ended) return;
    this.ended = true;
    clearTimeout(this.regexTimer);
    this.worker.terminate();
    for (const reject of this.waiting) reject(new WorkerStopped());
    this.owner.onEnd(ending);
  }
}
