import { REPORT_EVERY, report } from "../engine/sweep.ts";
import { zeros } from "../result.ts";
import type { Job } from "./job.ts";
import { SampleOrder } from "./sample-order.ts";

/** In preorder, two samples share the least that any neighbours between them share, so no ancestor is looked up. */
export function fromPaths({ ts, sets: { sizes }, setOf, samples, windows, options }: Job): Float64Array {
  const count = sizes.length;
  const { breakpoints } = windows;
  const sums = zeros([windows.count, count, count]);
  const order = new SampleOrder(setOf, samples.length);
  const setAt = new Int32Array(samples.length);
  const addPairs = (window: number, span: number) => {
    const { depths, shared } = order;
    for (let i = 0; i < setAt.length; i++) {
      const row = (window * count + setAt[i]) * count;
      const depth = depths[i];
      for (let j = i + 1, common = depth; j < setAt.length; j++) {
        if (shared[j] < common) common = shared[j];
        sums[row + setAt[j]] += span * (depth - common + (depths[j] - common));
      }
    }
  };
  let window = 0;
  for (const tree of ts.trees({ trackedSamples: samples })) {
    if (tree.index % REPORT_EVERY === 0) report(options, tree.index, ts.numTrees, "trees");
    order.read(tree);
    for (let i = 0; i < setAt.length; i++) setAt[i] = setOf[order.samples[i]];
    for (let { left, right } = tree.interval; left < right; left = breakpoints[window + 1]) {
      if (breakpoints[window + 1] <= left) window++;
      addPairs(window, Math.min(right, breakpoints[window + 1]) - left);
    }
  }
  return sums;
}
