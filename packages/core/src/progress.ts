import { HaplokitError } from "./errors.ts";

export interface Progress {
  readonly done: number;
  /** Left out where it cannot be known, as for a pipe. */
  readonly total?: number;
  /** What is counted, in the plural: `bytes`, `trees`. */
  readonly unit: string;
}

/** The options that all long work takes. */
export interface TaskOptions {
  /** Stops the work with a `HAPLOKIT_ABORTED` error. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  /** Hears of things that do not stop the work but that a person should know. */
  onWarning?: (message: string) => void;
}

export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw new HaplokitError("HAPLOKIT_ABORTED", "cancelled", { cause: signal.reason });
}
