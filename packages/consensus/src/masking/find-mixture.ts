import { median } from "@haplokit/core/internal";
import type { ViridianMixture } from "@haplokit/reports";
import type { Tech } from "../options.ts";
import { DELETION, INSERTION } from "../polish/pileup.ts";
import { rounded } from "../rounded.ts";
import { MIN_ALLELE_READS, MIXTURE } from "../tuning.ts";
import { Mask, type MaskedConsensus } from "./mask-consensus.ts";
import { minorReads, minorShare } from "./minor-share.ts";

/** Looks for a second genome: sites across the consensus where both strands show the same minor base. */
export function findMixture(consensus: MaskedConsensus, tech: Tech): ViridianMixture {
  const { unmasked, masks, pileup, copies } = consensus;
  const shares: number[] = [];
  let lastSite = -MIXTURE.spacing;
  for (let position = 0; position < masks.length; position++) {
    if (masks[position] & (Mask.ASY | Mask.DEPTH | Mask.REPEAT) || position - lastSite < MIXTURE.spacing) continue;
    const bases = pileup.cleanDepth(position) - pileup.clean(position, INSERTION) - pileup.clean(position, DELETION);
    const others = bases - pileup.support(position, unmasked.sequence[position]);
    if (others < Math.max(MIN_ALLELE_READS, MIXTURE.share[tech] * bases)) continue;
    // One molecule's error is no evidence, however often it was read: by overlapping mates, or in a repeated read.
    const [forward, reverse] = minorReads(pileup, position);
    const molecules = (tech === "illumina" ? Math.max(forward, reverse) : forward + reverse) / copies;
    if (molecules < MIN_ALLELE_READS) continue;
    const share = minorShare(pileup, position, MIXTURE.share[tech]);
    if (share === 0) continue;
    shares.push(share);
    lastSite = position;
  }
  return {
    likely: shares.length >= MIXTURE.sites && median(shares) >= MIXTURE.median,
    mixed_sites: shares.length,
    minor_percent: shares.length > 0 ? rounded(100 * median(shares)) : null,
  };
}
