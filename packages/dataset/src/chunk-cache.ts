interface Entry {
  value: Promise<unknown>;
  /** Zero until the value has come. */
  bytes: number;
}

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

  /** Callers who ask at the same time share one `load`. A failure is not kept. */
  get<Value>(key: string, load: () => Promise<{ value: Value; bytes: number }>): Promise<Value> {
    const entry = this.#entries.get(key) ?? this.#start(key, load());
    this.#entries.delete(key);
    this.#entries.set(key, entry);
    return entry.value as Promise<Value>;
  }

  #start(key: string, loading: Promise<{ value: unknown; bytes: number }>): Entry {
    const entry: Entry = {
      bytes: 0,
      value: loading.then(
        ({ value, bytes }) => {
          entry.bytes = bytes;
          this.#bytes += bytes;
          this.#evict();
          return value;
        },
        (error) => {
          this.#entries.delete(key);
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
