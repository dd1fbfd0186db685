import { checkWindows, HaplokitError } from "@haplokit/core";
import type { TreeSequence } from "@haplokit/trees";
import type { Axis } from "../result.ts";

/** Breakpoints from 0 to the sequence length, as `evenWindows` and `geneticWindows` give; or one a tree or site. */
export type Windows = ArrayLike<number> | "trees" | "sites";

export interface GenomeWindows {
  breakpoints: Float64Array;
  count: number;
  /** Undefined where the caller gave no windows. */
  axis?: Axis;
}

export const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || ArrayBuffer.isView(value);

function breakpointsOf(ts: TreeSequence, windows: Windows): Float64Array {
  if (windows === "trees") return ts.breakpoints.slice();
  if (windows === "sites") {
    const breakpoints = new Float64Array(Math.max(ts.numSites, 1) + 1);
    breakpoints.set(ts.tables.sites.position.subarray(1), 1);
    return breakpoints.fill(ts.sequenceLength, -1);
  }
  if (!isList(windows)) {
    throw new HaplokitError("HAPLOKIT_BAD_WINDOWS", 'windows must be a list of breakpoints, "trees" or "sites"', {
      hint: "For a number of equal windows, use evenWindows(ts.sequenceLength, count) of @haplokit/core.",
    });
  }
  const breakpoints = Float64Array.from(windows);
  checkWindows(breakpoints, ts.sequenceLength);
  return breakpoints;
}

export function resolveWindows(ts: TreeSequence, windows: Windows | undefined): GenomeWindows {
  const breakpoints = breakpointsOf(ts, windows ?? [0, ts.sequenceLength]);
  const count = breakpoints.length - 1;
  return { breakpoints, count, axis: windows ? { name: "window", size: count, breakpoints } : undefined };
}

export const spansOf = ({ breakpoints }: GenomeWindows): Float64Array =>
  breakpoints.subarray(1).map((right, window) => right - breakpoints[window]);
