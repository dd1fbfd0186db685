import type { TaskOptions } from "@haplokit/core";
import type { TreeSequence } from "@haplokit/trees";
import { REPORT_EVERY, Sweep } from "./engine/sweep.ts";
import { resolveSets, type SampleSets } from "./inputs/sample-sets.ts";
import { StatResult } from "./result.ts";

export interface MeanDescendantsOptions extends TaskOptions {
  /** They may overlap, and hold nodes that are not samples. */
  sampleSets?: SampleSets;
}

/** For each node, the mean number of each set at and below it, over the genome where it has any of them. */
export function meanDescendants(ts: TreeSequence, options: MeanDescendantsOptions = {}): StatResult {
  const { members, axis } = resolveSets(ts, options.sampleSets, { anyNodes: true });
  const sweep = Sweep.ofSets(ts, members, "node", options);
  const areas = sweep.zeros(8 * ts.numNodes * (members.length + 1));
  do sweep.report();
  while (sweep.kernel.followDescendants(REPORT_EVERY, areas));
  sweep.kernel.closeDescendants(areas);
  const values = sweep.floats(areas, ts.numNodes * members.length).slice();
  sweep.finish();
  return new StatResult(values, [{ name: "node", size: ts.numNodes }, axis]);
}
