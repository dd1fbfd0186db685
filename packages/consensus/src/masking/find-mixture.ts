import { median } from "@haplokit/core/internal";
import type { ViridianMixture } from "@haplokit/reports";
import type { Tech } from "../options.ts";
import { DELETION, INSERTION } from "../polish/pileup.ts";
import { rounded } from "../rounded.ts";
import { Mask, type MaskedConsensus } from "./mask-consensus.ts";
import { LEAST_READS, minorReads, minorShare } from "./minor-share.ts";

/** The least share of the bases on each strand that is not the technology's own error. */
const LEAST_SHARE: Record<Tech, number> = { illumina: 0.04, iontorrent: 0.08, ont: 0.15 };
const LEAST_SITES = 5;
/** Errors in the first cycles from few templates make many sites with a smaller share. */
const LEAST_MEDIAN = 0.07;
/** Sites closer than this count once, since one chimera or misalignment makes several. */
const LEAST_SPACING = 50;

/** Looks for a second genome: sites across the consensus where both strands show the same minor base. */
export function findMixture(consensus: MaskedConsensus, tech: Tech): ViridianMixture {
  const { unmasked, masks, pileup, copies } = consensus;
  const shares: number[] = [];
  let lastSite = -LEAST_SPACING;
  for (let position = 0; position < masks.length; position++) {
    if (masks[position] & (Mask.ASY | Mask.DEPTH | Mask.REPEAT) || position - lastSite < LEAST_SPACING) continue;
    const bases = pileup.cleanDepth(position) - pileup.clean(position, INSERTION) - pileup.clean(position, DELETION);
    const others = bases - pileup.support(position, unmasked.sequence[position]);
    if (others < Math.max(LEAST_READS, LEAST_SHARE[tech] * bases)) continue;
    // One molecule's error is no evidence, however often it was read: by overlapping mates, or in a repeated read.
    const [forward, reverse] = minorReads(pileup, position);
    const molecules = (tech === "illumina" ? Math.max(forward, reverse) : forward + reverse) / copies;
    if (molecules < LEAST_READS) continue;
    const share = minorShare(pileup, position, LEAST_SHARE[tech]);
    if (share === 0) continue;
    shares.push(share);
    lastSite = position;
  }
  return {
    likely: shares.length >= LEAST_SITES && median(shares) >= LEAST_MEDIAN,
    mixed_sites: shares.length,
    minor_percent: shares.length > 0 ? rounded(100 * median(shares)) : null,
  };
}
