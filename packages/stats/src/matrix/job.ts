import type { TreeSequence } from "@haplokit/trees";
import type { StatOptions } from "../inputs/options.ts";
import type { ResolvedSets } from "../inputs/sample-sets.ts";
import type { GenomeWindows } from "../inputs/windows.ts";

/** Each method sums the differences over pairs of samples, and may put a pair on either side of the diagonal. */
export interface Job {
  ts: TreeSequence;
  sets: ResolvedSets;
  setOf: Int32Array;
  samples: Int32Array;
  windows: GenomeWindows;
  options: StatOptions;
}
