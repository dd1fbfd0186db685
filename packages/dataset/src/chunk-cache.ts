import { throwIfAborted } from "@haplokit/core/internal";

interface Entry {
  value: Promise<unknown>;
  /** Zero until the value has come. */
  bytes: number;
  /** Until then: what stops the load, and how many callers still want it. */
  loading?: { controller: AbortController; callers: number };
}

type Load<Value> = (signal: AbortSignal) => Promise<{ value: Value; bytes: number }>;

/** Decoded chunks, of which the least recently used go once they take more than a limit. */
export class ChunkCache {
  readonly #limit: number;
  /** The least recently used first. */
  readonly #entries = new Map<string, Entry>();
  #bytes = 0;

  constructor(limit: number) {
    this.#limit = limit;
  }

  has(key: string): boolean {
    return this.#entries.has(key);
  }

  /** Callers who ask at the same time share one `load`, which is stopped once all have given up. A failure is not kept. */
  async get<Value>(key: string, load: Load<Value>, signal?: AbortSignal): Promise<Value> {
    throwIfAborted(signal);
    const entry = this.#entries.get(key) ?? this.#start(key, load);
    this.#entries.delete(key);
    this.#entries.set(key, entry);
    const { loading, value } = entry;
    if (loading) loading.callers++;
    if (!loading || !signal) return value as Promise<Value>;
    await untilAborted(value, signal);
    if (signal.aborted && entry.loading && --loading.callers === 0) {
      this.#entries.delete(key);
      loading.controller.abort();
    }
    throwIfAborted(signal);
    return value as Promise<Value>;
  }

  #start(key: string, load: Load<unknown>): Entry {
    const controller = new AbortController();
    const entry: Entry = {
      bytes: 0,
      loading: { controller, callers: 0 },
      value: load(controller.signal).then(
        ({ value, bytes }) => {
          entry.loading = undefined;
          if (controller.signal.aborted) return value;
          entry.bytes = bytes;
          this.#bytes += bytes;
          this.#evict();
          return value;
        },
        (error) => {
          entry.loading = undefined;
          if (!controller.signal.aborted) this.#entries.delete(key);
          throw error;
        },
      ),
    };
    return entry;
  }

  #evict(): void {
    for (const [key, { bytes }] of this.#entries) {
      if (this.#bytes <= this.#limit) return;
      if (bytes === 0) continue;
      this.#entries.delete(key);
      this.#bytes -= bytes;
    }
  }
}

/** Waits until `work` has ended, in whatever way, or `signal` is aborted. */
function untilAborted(work: Promise<unknown>, signal: AbortSignal): Promise<void> {
  // Node warns of more than ten listeners on one signal, and that many chunks may be on their way.
  const own = AbortSignal.any([signal]);
  return new Promise((resolve) => {
    const end = () => {
      own.removeEventListener("abort", end);
      resolve();
    };
    own.addEventListener("abort", end);
    work.then(end, end);
  });
}
