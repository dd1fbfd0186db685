import type { Interval } from "@haplokit/core";
import { BASE_CODES, BASES, UNKNOWN } from "../bases.ts";
import type { Mutation } from "../mutations.ts";
import { MIN_READS } from "../tuning.ts";
import { type AmpliconPileup, DELETION, UNDER_PRIMER } from "./pileup.ts";

/** The substitutions in a span that most reads ask for, in order. Primers have no vote, unless there is nothing else. */
export function winningBases(pileup: AmpliconPileup, draft: string, { left, right }: Interval): Mutation[] {
  const winners: Mutation[] = [];
  for (let position = Math.max(0, left); position < Math.min(right, draft.length); position++) {
    const current = BASE_CODES[draft.charCodeAt(position)];
    const depth = pileup.cleanDepth(position);
    if (current !== UNKNOWN && depth >= MIN_READS && 2 * pileup.clean(position, 2 * current) >= depth) continue;
    // Where there is little else, the primers' own sequence stands in until masking removes it.
    const usesPrimers = depth < MIN_READS;
    let best = current;
    let most = 0;
    for (let code = 0; code < UNKNOWN; code++) {
      const reads =
        pileup.clean(position, 2 * code) + (usesPrimers ? pileup.clean(position, UNDER_PRIMER + 2 * code) : 0);
      if (reads > most || (reads === most && code === current)) {
        best = code;
        most = reads;
      }
    }
    if (best !== current && most >= MIN_READS && 3 * most > pileup.clean(position, DELETION)) {
      winners.push({ position, deleted: 1, inserted: BASES[best] });
    }
  }
  return winners;
}
