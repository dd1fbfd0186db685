import type { Interval } from "@haplokit/core";
import { CigarOp } from "@haplokit/mapper";
import { align } from "@haplokit/mapper/internal";
import {
  CONSENSUS_SCORING,
  EVIDENCE_PER_EDIT,
  INDEL_COST,
  MAX_EVIDENCE_FACTOR,
  MAX_READS_PER_STRAND,
  MIXED_SHARES,
} from "../tuning.ts";
import { isHomopolymer, longestRun, spanOfDifference } from "./difference.ts";
import { editDistance } from "./edit-distance.ts";
import type { ErrorModel } from "./error-model.ts";
import type { ErrorDistribution, StrandCounts } from "./error-rates.ts";

/** Logs of how much likelier the reads are than if the draft were right. */
export interface Evidence {
  /** If the rival is right. */
  readonly rival: number;
  /** If the sample has both. */
  readonly mixed: number;
}

/** Weighs two haplotypes by the reads that are nearer to each, given how often errors turn one into the other. */
export function weigh(
  draft: string,
  rival: string,
  draftReads: StrandCounts,
  rivalReads: StrandCounts,
  model: ErrorModel,
): Evidence {
  const [forDraft, forRival] = thinned(draftReads, rivalReads);
  const isLonger = rival.length > draft.length;
  const { toShorter, toLonger, edits } = isLonger
    ? errorsBetween(rival, draft, model)
    : errorsBetween(draft, rival, model);
  const ifDraft = (isLonger ? toLonger : toShorter).logChance(forRival, forDraft);
  const ifRival = (isLonger ? toShorter : toLonger).logChance(forDraft, forRival);
  const [ayes, noes] = [forRival[0] + forRival[1], forDraft[0] + forDraft[1]];
  const ifMixed =
    MIXED_SHARES.reduce((sum, share) => sum + share ** ayes * (1 - share) ** noes, 0) / MIXED_SHARES.length;
  const factor = Math.min(MAX_EVIDENCE_FACTOR, 1 + EVIDENCE_PER_EDIT * (edits - 1));
  return { rival: factor * (ifRival - ifDraft), mixed: Math.log(ifMixed) - ifDraft };
}

function thinned(one: StrandCounts, other: StrandCounts): [StrandCounts, StrandCounts] {
  const totals = [0, 1].map((strand) => Math.min(MAX_READS_PER_STRAND, one[strand] + other[strand]));
  const [forward, reverse] = totals.map((total, strand) =>
    total === 0 ? 0 : Math.round((total * one[strand]) / (one[strand] + other[strand])),
  );
  return [
    [forward, reverse],
    [totals[0] - forward, totals[1] - reverse],
  ];
}

interface Errors {
  toShorter: ErrorDistribution;
  toLonger: ErrorDistribution;
  /** How many separate errors it takes to make one of the other. */
  edits: number;
}

function errorsBetween(longer: string, shorter: string, model: ErrorModel): Errors {
  const size = longer.length - shorter.length;
  const span = spanOfDifference(longer, shorter);
  const edits = editDistance(longer, shorter);
  if (size === 0) {
    const errors = edits === 1 ? model.ofSubstitution() : model.ofRun("deletion", 1);
    return { toShorter: errors, toLonger: errors, edits };
  }
  // The copies of a short tandem repeat slip as the bases of a homopolymer do.
  const copies = edits === size ? Math.floor((span.right - span.left) / size) : 1;
  const separateEdits = isHomopolymer(longer.slice(span.left, span.right)) ? 1 : edits;
  // The more else differs, the less can slipping explain.
  const run = Math.max(copies, longestRun(longer, span)) - (separateEdits - 1);
  return { toShorter: model.ofRun("deletion", run), toLonger: model.ofRun("insertion", run - 1), edits: separateEdits };
}

/** The prior cost of losing, or having gained, a span of a sequence. */
export function indelCost(sequence: string, span: Interval): number {
  const run = isHomopolymer(sequence.slice(span.left, span.right)) ? longestRun(sequence, span) : 1;
  return Math.max(INDEL_COST.least, INDEL_COST.most - INDEL_COST.perBaseOfRun * (run - 1));
}

/** How unlikely a haplotype is before any read is seen, as a log, from the changes that make it of the reference. */
export function priorCost(haplotype: string, reference: string, substitutionCost: number): number {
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
