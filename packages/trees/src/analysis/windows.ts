import { HaplokitError } from "@haplokit/core";
import { checkWindows } from "@haplokit/core/internal";
import type { TreeSequence } from "../tree-sequence.ts";

/** Breakpoints from 0 to the sequence length, as `evenWindows` and `geneticWindows` give; or one a tree or site. */
export type Windows = ArrayLike<number> | "trees" | "sites";

export const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || ArrayBuffer.isView(value);

/** A new array. By default the whole sequence is one window. */
export function windowBreakpoints(ts: TreeSequence, given?: Windows): Float64Array {
  const windows = given ?? [0, ts.sequenceLength];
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
