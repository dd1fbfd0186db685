import type { TaskOptions } from "@haplokit/core";
import type { TreeSequence } from "@haplokit/trees";
import { COUNT, PRESENT } from "./engine/formulas.ts";
import { sumUp } from "./engine/modes.ts";
import { Sweep } from "./engine/sweep.ts";
import { resolveSets, type SampleSets, unionOf } from "./inputs/sample-sets.ts";
import { StatResult, zeros } from "./result.ts";
import { summaryOf } from "./summaries.ts";

export interface MeanDescendantsOptions extends TaskOptions {
  /** They may overlap, and hold nodes that are not samples. */
  sampleSets?: SampleSets;
}

/** For each node, the mean number of each set at and below it, over the genome where it has any of them. */
export function meanDescendants(ts: TreeSequence, options: MeanDescendantsOptions = {}): StatResult {
  const { members, axis } = resolveSets(ts, options.sampleSets, { anyNodes: true });
  const count = members.length;
  const columns = [...members, unionOf(ts, members)];
  const terms = columns.map((_, set) => ({ formula: set < count ? COUNT : PRESENT, sets: [set], denominator: 1 }));
  const summary = { ...summaryOf(terms, true), denominators: undefined };
  const areas = sumUp(Sweep.ofSets(ts, columns, options), summary, { mode: "node", spanNormalise: false }).values;
  const values = zeros(ts.numNodes, count);
  for (let node = 0; node < ts.numNodes; node++) {
    const span = areas[node * columns.length + count];
    if (span > 0)
      for (let set = 0; set < count; set++) values[node * count + set] = areas[node * columns.length + set] / span;
  }
  return new StatResult(values, [{ name: "node", size: ts.numNodes }, axis]);
}
