import type { Tech } from "@haplokit/consensus";
import type { Control } from "@haplokit/reports";

/** The path of one file of reads, or those of the mates' two. */
export type LanePaths = readonly [string] | readonly [string, string];

export interface PlateSample {
  readonly name: string;
  readonly lanes: readonly LanePaths[];
  /** Left out, it is the run's, or else is told from the reads. */
  readonly tech?: Tech;
  /** As `2024-01-31`, `2024-01` or `2024`. */
  readonly date?: string;
  /** `false` says that it is none. Left out, a name such as `NTC` or `blank` makes it a negative control. */
  readonly control?: Control | false;
  /** @internal Where the sheet lists each lane, for error messages. */
  readonly lines?: readonly number[];
}
