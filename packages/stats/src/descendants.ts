import type { TaskOptions } from "@haplokit/core";
import type { SampleSets, TreeSequence } from "@haplokit/trees";
import { REPORT_EVERY, Sweep } from "./engine/sweep.ts";
import { resolveSets } from "./inputs/sample-sets.ts";
import { checkOptions } from "./option-keys.ts";
import { StatResult } from "./result.ts";

export interface MeanDescendantsOptions extends TaskOptions {
  /** They may overlap, and hold nodes that are not samples. */
  sampleSets?: SampleSets;
}

/** For each node, the mean number of each set at and below it, over the genome where it has any of them. */
export function meanDescendants(ts: TreeSequence, options: MeanDescendantsOptions = {}): StatResult {
  checkOptions("meanDescendants", options);
  const { members, axis } = resolveSets(ts, options, { anyNodes: true });
  const sweep = Sweep.ofSets(ts, members, "node", options, 8 * members.length);
  const means = sweep.heap.allocate(8 * ts.numNodes * members.length);
  do sweep.report();
  while (sweep.kernel.followDescendants(REPORT_EVERY));
  sweep.kernel.closeDescendants(means);
  const values = sweep.floats(means, ts.numNodes * members.length).slice();
  sweep.finish();
  return new StatResult(values, [{ name: "node", size: ts.numNodes }, axis]);
}
