import { HaplokitError } from "./errors.ts";
import type { Wording } from "./wording.ts";

export interface Progress {
  readonly done: number;
  /** Left out where it cannot be known, as for a pipe. */
  readonly total?: number;
  /** What is counted, in the plural: `bytes`, `trees`. */
  readonly unit: string;
}

/** What comes with a warning that names options. */
export interface WarningDetails {
  /** The option to change. */
  readonly option: string;
  /** Every option that the message names, of which `option` is the first. */
  readonly options: readonly string[];
}

/** The options that all long work takes. */
export interface TaskOptions {
  /** Stops the work with a `HAPLOKIT_ABORTED` error. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  /** Hears of things that do not stop the work but that a person should know. */
  onWarning?: (message: string, details?: WarningDetails) => void;
}

/** Gives a warning that may name options. */
export function warnOf(onWarning: TaskOptions["onWarning"], { text, options }: Wording): void {
  if (options.length === 0) onWarning?.(text);
  else onWarning?.(text, { option: options[0], options });
}

export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw new HaplokitError("HAPLOKIT_ABORTED", "cancelled", { cause: signal.reason });
}
