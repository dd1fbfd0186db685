import type { Interval } from "@haplokit/core";
import { CigarOp } from "@haplokit/mapper";
import { align } from "@haplokit/mapper/internal";
import { CONSENSUS_SCORING, INDEL_COST, MAX_CHANGE_COST } from "../tuning.ts";
import { isHomopolymer, longestRun, spanOfDifference } from "./difference.ts";

/** How much less likely the rival is than the draft before any read is seen, as a log. Both stand for `reference`. */
export function priorCost(draft: string, rival: string, reference: string, substitutionCost: number): number {
  const cost = costFrom(reference, rival, substitutionCost) - costFrom(reference, draft, substitutionCost);
  const [longer, shorter] = draft.length > rival.length ? [draft, rival] : [rival, draft];
  const span = spanOfDifference(longer, shorter);
  const isSlip = draft.length !== rival.length && isHomopolymer(longer.slice(span.left, span.right));
  // Among other changes, an alignment may put a homopolymer's gap elsewhere. It still costs no more than it would there.
  return Math.sign(cost) * Math.min(Math.abs(cost), isSlip ? indelCost(longer, span) : MAX_CHANGE_COST);
}

/** The prior cost of losing, or having gained, a span of a sequence. */
function indelCost(sequence: string, span: Interval): number {
  const run = isHomopolymer(sequence.slice(span.left, span.right)) ? longestRun(sequence, span).length : 1;
  return Math.max(INDEL_COST.least, INDEL_COST.most - INDEL_COST.perBaseOfRun * (run - 1));
}

function costFrom(reference: string, haplotype: string, substitutionCost: number): number {
  if (haplotype === reference) return 0;
  if (haplotype === "" || reference === "") return INDEL_COST.most;
  const { cigar, editDistance: edits } = align(haplotype, reference, { scoring: CONSENSUS_SCORING });
  let [cost, substitutions, inHaplotype, inReference] = [0, edits, 0, 0];
  for (const word of cigar) {
    const [kind, length] = [word & 15, word >>> 4];
    if (kind !== CigarOp.match) {
      const [longer, left] = kind === CigarOp.insertion ? [haplotype, inHaplotype] : [reference, inReference];
      cost += indelCost(longer, { left, right: left + length });
      substitutions -= length;
    }
    if (kind !== CigarOp.deletion) inHaplotype += length;
    if (kind !== CigarOp.insertion) inReference += length;
  }
  return cost + substitutionCost * substitutions;
}
