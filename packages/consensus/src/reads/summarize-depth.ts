import type { ViridianReadDepth } from "@haplokit/reports";
import { DEFAULT_LIMITS, type Limits } from "../options.ts";
import { percentOf, rounded } from "../rounded.ts";

const DEPTHS = [1, 2, 5, 10, 15, 20, 50, 100];

export function summarizeDepth(
  depth: Int32Array,
  { coverageMinX = DEFAULT_LIMITS.coverageMinX }: Partial<Pick<Limits, "coverageMinX">> = {},
): ViridianReadDepth {
  const { length } = depth;
  const frequencies = new Map<number, number>();
  for (const value of depth) frequencies.set(value, (frequencies.get(value) ?? 0) + 1);
  const histogram = [...frequencies];
  const atLeast = [...DEPTHS, coverageMinX].map((least) => [
    least,
    histogram.reduce((sum, [value, count]) => (value >= least ? sum + count : sum), 0),
  ]);
  const sorted = depth.toSorted();
  return {
    depth_at_least: Object.fromEntries(atLeast),
    percent_at_least_x_depth: Object.fromEntries(atLeast.map(([least, count]) => [least, percentOf(count, length)])),
    mean_depth: rounded(histogram.reduce((sum, [value, count]) => sum + value * count, 0) / length),
    mode_depth: histogram.reduce((mode, entry) => (entry[1] > mode[1] ? entry : mode))[0],
    median_depth: (sorted[(length - 1) >> 1] + sorted[length >> 1]) / 2,
  };
}
