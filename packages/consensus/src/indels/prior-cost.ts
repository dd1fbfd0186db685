import type { Interval } from "@haplokit/core";
import { align, CigarOp } from "@haplokit/mapper";
import { BASES_PER_SLIP, CONSENSUS_SCORING, DOUBT, INDEL_COST, MAX_CHANGE_COST, MIN_DIVERGENCE } from "../tuning.ts";
import { isHomopolymer, longestRun, sizeOf, spanOfDifference } from "./difference.ts";
import type { PiledDraft } from "./findings.ts";

/** What the changes that a sample is known to have say about the next. */
export interface Priors {
  readonly substitutionCost: number;
  /** How far the reference's length must lead a rival to stand. */
  readonly doubtOfReference: number;
}

export function priorsOf({ mutations, reference: { length } }: PiledDraft): Priors {
  const sizes = mutations.map((change) => Math.abs(sizeOf(change)));
  const substitutions = sizes.filter((size) => size === 0).length;
  const slips = sizes.filter((size) => size === 1 || size === 2).length;
  return {
    substitutionCost: Math.log(3 / Math.max(MIN_DIVERGENCE, substitutions / length)),
    // In whole steps, so that a settled site is not weighed again for each new slip.
    doubtOfReference: DOUBT.ofReference + Math.floor(Math.log(1 + (slips * BASES_PER_SLIP) / length)),
  };
}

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
  const { cigarWords, editDistance: edits } = align(haplotype, reference, { scoring: CONSENSUS_SCORING });
  let [cost, substitutions, inHaplotype, inReference] = [0, edits, 0, 0];
  for (const word of cigarWords) {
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
