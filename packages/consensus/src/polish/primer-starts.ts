import { sizeOf, spanOfChange } from "../indels/difference.ts";
import type { Mutation } from "../mutations.ts";
import { LONG_INDEL } from "../tuning.ts";
import type { AlignedConsensus } from "./align-to-reference.ts";

/**
 * For each reference position, where in the consensus a right primer that starts there begins to hide it. Indels lie as
 * far left as they can, so one that is under the primer may stand just before it, and is hidden all the same.
 */
export function primerStarts(
  { offsets }: AlignedConsensus,
  reference: string,
  changes: readonly Mutation[],
): Int32Array {
  const starts = offsets.slice();
  for (const change of changes) {
    const { position, deleted } = change;
    const { right } = spanOfChange(reference, change);
    if (sizeOf(change) === 0 || position === 0 || right - position - deleted >= LONG_INDEL) continue;
    starts.fill(offsets[position - 1], position, right + (deleted === 0 ? 1 : 0));
  }
  return starts;
}
