import { sumUp } from "../engine/modes.ts";
import { Sweep } from "../engine/sweep.ts";
import { zeros } from "../result.ts";
import { divergenceTerm, summaryOf } from "../summaries.ts";
import type { Job } from "./job.ts";

/** For a few large sets. */
export function fromCounts({ ts, sets: { members, sizes }, windows, options }: Job): Float64Array {
  const count = sizes.length;
  const pairs = members
    .flatMap((_, a) => members.slice(0, a + 1).map((_, b) => [a, b]))
    .filter(([a, b]) => a !== b || sizes[a] > 1);
  // Within a set, the sum is over ordered pairs.
  const terms = pairs.map(([a, b]) => ({ ...divergenceTerm([a, b], sizes), denominator: a === b ? 2 : 1 }));
  const sums = zeros([windows.count, count, count]);
  const { values } = sumUp(Sweep.ofSets(ts, members, options.mode, options), summaryOf(terms), {
    ...options,
    spanNormalise: false,
  });
  for (let window = 0, at = 0; window < windows.count; window++)
    for (const [a, b] of pairs) sums[(window * count + a) * count + b] = values[at++];
  return sums;
}
