import type { TreeSequence, Windows } from "@haplokit/trees";
import { windowBreakpoints } from "@haplokit/trees/internal";
import type { Axis } from "../result.ts";

export interface GenomeWindows {
  breakpoints: Float64Array;
  count: number;
  /** Undefined where the caller gave no windows. */
  axis?: Axis;
}

export function resolveWindows(ts: TreeSequence, windows: Windows | undefined): GenomeWindows {
  const breakpoints = windowBreakpoints(ts, windows);
  const count = breakpoints.length - 1;
  return { breakpoints, count, axis: windows ? { name: "window", size: count, breakpoints } : undefined };
}

export const spansOf = ({ breakpoints }: GenomeWindows): Float64Array =>
  breakpoints.subarray(1).map((right, window) => right - breakpoints[window]);
