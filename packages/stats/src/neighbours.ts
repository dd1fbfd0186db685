import type { TaskOptions } from "@haplokit/core";
import { invalidOption, option, wording } from "@haplokit/core/internal";
import type { SampleSet, SampleSets, TreeSequence } from "@haplokit/trees";
import { checkNode, isList, setOfEachNode } from "@haplokit/trees/internal";
import { REPORT_EVERY, Sweep } from "./engine/sweep.ts";
import { resolveSets, unionOf } from "./inputs/sample-sets.ts";
import { checkOptions } from "./option-keys.ts";
import { StatResult, zeros } from "./result.ts";

export interface NeighboursOptions extends TaskOptions {
  /** The nodes whose neighbours are wanted. All the samples by default. */
  focal?: SampleSet;
  /** Sets that do not overlap. Like `focal`, they may hold nodes that are not samples. */
  sampleSets: SampleSets;
}

function focalNodes(ts: TreeSequence, given: SampleSet = {}): Int32Array {
  if (!isList(given)) return ts.samples(given);
  return Int32Array.from(given as ArrayLike<number>, (node) => {
    checkNode(ts, node, "focal");
    return node;
  });
}

/** For each focal node, the share of its nearest relatives that is in each set, averaged where it has any. */
export function genealogicalNearestNeighbours(ts: TreeSequence, options: NeighboursOptions): StatResult {
  checkOptions("genealogicalNearestNeighbours", options);
  if (!options?.sampleSets) throw invalidOption(wording`nearest neighbours need ${option("sampleSets")}`);
  const sets = resolveSets(ts, options, { anyNodes: true });
  const setOf = setOfEachNode(ts, sets, "nearest neighbours");
  const focal = focalNodes(ts, options.focal);
  const sweep = Sweep.ofSets(ts, [...sets.members, unionOf(ts, sets.members)], "node", options);
  const { kernel } = sweep;
  const recordBytes = kernel.bytesPerFocal();
  const [records, lists] = [sweep.zeros(recordBytes * focal.length), sweep.zeros(4 * ts.numNodes)];
  if (focal.length > 0) {
    for (const [i, node] of focal.entries()) kernel.addFocal(records + i * recordBytes, node, setOf[node], lists);
    do sweep.report();
    while (kernel.followNeighbours(REPORT_EVERY));
  }
  const count = sets.members.length;
  const values = zeros([focal.length, count]);
  for (let i = 0; i < focal.length; i++)
    for (let set = 0; set < count; set++) values[i * count + set] = kernel.shareOf(records + i * recordBytes, set);
  sweep.finish();
  return new StatResult(values, [{ name: "focal", size: focal.length, labels: Array.from(focal) }, sets.axis]);
}
