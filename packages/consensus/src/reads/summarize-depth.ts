import type { ViridianReadDepth } from "@haplokit/reports";
import { percentOf, rounded } from "../rounded.ts";

const DEPTHS = [1, 2, 5, 10, 15, 20, 50, 100];

export function summarizeDepth(depth: Int32Array, coverageMinX: number): ViridianReadDepth {
  const { length } = depth;
  const sorted = depth.toSorted();
  const histogram = runsOf(sorted);
  const commonest = histogram.reduce((most, [, count]) => Math.max(most, count), 0);
  const modes = new Set(histogram.filter(([, count]) => count === commonest).map(([value]) => value));
  const atLeast = [...DEPTHS, coverageMinX].map((least) => [
    least,
    histogram.reduce((sum, [value, count]) => (value >= least ? sum + count : sum), 0),
  ]);
  return {
    depth_at_least: Object.fromEntries(atLeast),
    percent_at_least_x_depth: Object.fromEntries(atLeast.map(([least, count]) => [least, percentOf(count, length)])),
    mean_depth: rounded(histogram.reduce((sum, [value, count]) => sum + value * count, 0) / length),
    mode_depth: depth.find((value) => modes.has(value)) ?? 0,
    median_depth: (sorted[(length - 1) >> 1] + sorted[length >> 1]) / 2,
  };
}

function runsOf(sorted: Int32Array): [value: number, count: number][] {
  const runs: [number, number][] = [];
  for (let start = 0, end = 0; start < sorted.length; start = end) {
    while (end < sorted.length && sorted[end] === sorted[start]) end++;
    runs.push([sorted[start], end - start]);
  }
  return runs;
}
