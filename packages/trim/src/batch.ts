import { tooLarge } from "@haplokit/core/internal";
import type { ReadBatch } from "@haplokit/reads";
import type { MateStatistics, Statistics } from "./report/statistics.ts";
import type { Matches } from "./search/matches.ts";

/** Templates and repeated matches multiply the input, so what is made of one batch needs a limit of its own. */
const MAX_BATCH_TEXT = 1 << 28;

export function checkBatchText({ length }: { length: number }, what: string): void {
  if (length > MAX_BATCH_TEXT) throw tooLarge(`${what} of one batch of reads`, MAX_BATCH_TEXT, "bytes");
}

/** One mate's reads on their way through the pipeline. */
export interface Mate {
  readonly reads: ReadBatch;
  /** As they came. */
  readonly original: ReadBatch;
  /** For each read, the end of its chain of matches. */
  lastMatch: Int32Array;
  /** What `cut` removed. */
  cutPrefix?: ReadBatch;
  cutSuffix?: ReadBatch;
  readonly statistics: MateStatistics;
}

/** Some thousands of reads or pairs. Each step of the pipeline takes them all at once. */
export interface Batch {
  readonly count: number;
  /** What error messages call the input. */
  readonly files: string;
  readonly mates: Mate[];
  readonly matches: Matches;
  /** 1 where the read was reverse-complemented, or the mates swapped. */
  readonly turned: Uint8Array;
  readonly statistics: Statistics;
}

export type Modifier = (batch: Batch) => void;
export type MateModifier = (mate: Mate, batch: Batch) => void;
