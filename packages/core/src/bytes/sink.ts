/** Somewhere to write to. Whoever makes a sink closes it; functions that are handed one only write. */
export interface Sink {
  /** Await each write before the next. The caller may then reuse `bytes`. */
  write(bytes: Uint8Array): Promise<void>;
  close(): Promise<void>;
}
