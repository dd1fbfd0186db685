import { HaplokitError } from "@haplokit/core";
import { option, quote, wording } from "@haplokit/core/internal";
import type { WrittenTree } from "./parse-newick.ts";

/** Each node's time, with the youngest at 0. A tree without any branch lengths has its leaves at 0 and steps of 1. */
export function nodeTimes({ parent, length, label }: WrittenTree, minBranchLength?: number): Float64Array {
  const times = new Float64Array(parent.length);
  if (length.every((given, node) => node === 0 || Number.isNaN(given))) {
    for (let node = parent.length - 1; node > 0; node--)
      times[parent[node]] = Math.max(times[parent[node]], times[node] + 1);
    return times;
  }
  let deepest = 0;
  for (let node = 1; node < parent.length; node++) {
    if (length[node] < 0 && minBranchLength === undefined) {
      const reason = `the branch above ${label[node] ? quote(label[node]) : "a node"} has the length ${length[node]}`;
      throw new HaplokitError("HAPLOKIT_NEGATIVE_BRANCH", reason, {
        hint: wording`Raise it with ${option("minBranchLength")}.`,
      });
    }
    times[node] = times[parent[node]] + Math.max(length[node] || 0, minBranchLength ?? 0);
    deepest = Math.max(deepest, times[node]);
  }
  if (deepest === Infinity)
    throw new HaplokitError("HAPLOKIT_TIME_NOT_FINITE", "the branch lengths add up to infinity");
  return times.map((depth) => deepest - depth);
}
