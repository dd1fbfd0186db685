import type { TaskOptions } from "@haplokit/core";
import type { TreeSequence } from "@haplokit/trees";
import { SubtreeWeights } from "./engine/subtree-weights.ts";
import { resolveSets, type SampleSets } from "./inputs/sample-sets.ts";
import { StatResult, zeros } from "./result.ts";

export interface MeanDescendantsOptions extends TaskOptions {
  /** They may overlap, and hold nodes that are not samples. */
  sampleSets?: SampleSets;
}

/** For each node, the mean number of each set at and below it, over the genome where it has any of them. */
export function meanDescendants(ts: TreeSequence, options: MeanDescendantsOptions = {}): StatResult {
  const sets = resolveSets(ts, options.sampleSets, { anyNodes: true });
  const weights = SubtreeWeights.ofSets(ts, sets.members, options);
  const { below, width, changed } = weights;
  const values = zeros(ts.numNodes, width);
  const counts = below.slice();
  const since = new Float64Array(ts.numNodes);
  const ancestralSpan = new Float64Array(ts.numNodes);
  const settle = (node: number, position: number) => {
    const span = position - since[node];
    since[node] = position;
    let total = 0;
    for (let i = node * width, end = i + width; i < end; i++) {
      total += counts[i];
      values[i] += span * counts[i];
      counts[i] = below[i];
    }
    if (total > 0) ancestralSpan[node] += span;
  };
  for (let left = 0; weights.next(); left = weights.right)
    for (let i = 0; i < weights.numChanged; i++) settle(changed[i], left);
  for (let node = 0; node < ts.numNodes; node++) {
    settle(node, ts.sequenceLength);
    if (ancestralSpan[node] > 0) for (let i = 0; i < width; i++) values[node * width + i] /= ancestralSpan[node];
  }
  return new StatResult(values, [{ name: "node", size: ts.numNodes }, sets.axis]);
}
