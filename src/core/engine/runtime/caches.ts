/** A batch of paths takes a healthy expression a few milliseconds. */
export const REGEX_PATIENCE_MS = 1500;

/** Lets a host that can be stopped from outside say which expression it is running. */
export interface RegexGuard {
  run: (source: string, work: () => void) => void;
  /** Expressions that had to be stopped before. They are left out. */
  stopped: ReadonlySet<string>;
}

/** One kind of remembered value. The object itself is the kind's identity. */
export interface CacheKind<T> {
  /** An estimate, asked again whenever the caches are trimmed, since some values grow. */
  bytesOf: (value: T) => number;
}

interface CachedValue {
  value: unknown;
  bytes: () => number;
  usedAt: number;
}

const ENTRY_BYTES = 200;
const NO_GUARD: RegexGuard = { run: (_source, work) => work(), stopped: new Set() };

/**
 * The one owner of all that the core remembers between evaluations. Nothing in it may change an answer, so a key
 * must name everything that its value depends on. Past the budget, what was used longest ago goes.
 */
export class Caches {
  /** As of the last trim, plus what was added since. */
  bytes = 0;
  private readonly kinds = new Map<object, Map<string, CachedValue>>();
  private readonly ids = new WeakMap<object, number>();
  private clock = 0;

  constructor(
    readonly budget: number,
    readonly regexGuard = NO_GUARD,
    /** Asks the table of known names. The host hands it in, since the page loads that table later. */
    readonly isUsualRule: (rule: string) => boolean = () => false,
  ) {}

  /** Stands for an immutable object, such as a tree, in a key. */
  idOf(object: object): number {
    const id = this.ids.get(object) ?? ++this.clock;
    this.ids.set(object, id);
    return id;
  }

  get<T>(kind: CacheKind<T>, key: string, create: () => NoInfer<T>): T {
    let entries = this.kinds.get(kind);
    if (!entries) this.kinds.set(kind, (entries = new Map<string, CachedValue>()));
    const known = entries.get(key);
    if (known) {
      known.usedAt = ++this.clock;
      // Only this method stores under a kind, and only values of the kind's type.
      return known.value as T;
    }
    const value = create();
    const bytes = (): number => ENTRY_BYTES + 2 * key.length + kind.bytesOf(value);
    entries.set(key, { value, bytes, usedAt: ++this.clock });
    this.bytes += bytes();
    if (this.bytes > this.budget) this.trim();
    return value;
  }

  /** Measures everything again. */
  trim(): void {
    const all = [...this.kinds.values()].flatMap((entries) =>
      Array.from(entries, ([key, { bytes, usedAt }]) => ({ entries, key, size: bytes(), usedAt })),
    );
    this.bytes = all.reduce((sum, { size }) => sum + size, 0);
    if (this.bytes <= this.budget) return;
    // Making some room spares the next entry a trim of its own.
    for (const { entries, key, size } of all.sort((a, b) => a.usedAt - b.usedAt)) {
      if (this.bytes <= this.budget * 0.75) break;
      entries.delete(key);
      this.bytes -= size;
    }
  }
}
