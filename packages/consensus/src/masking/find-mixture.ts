import { median } from "@haplokit/core/internal/collections";
import type { ViridianMixture } from "@haplokit/reports";
import { isNoisy, type Tech } from "../options.ts";
import { type AmpliconPileup, DELETION, INSERTION } from "../polish/pileup.ts";
import { rounded } from "../rounded.ts";
import { COMMON_SITES, MIN_ALLELE_READS, MIN_READS_FOR_RATE, MIXTURE } from "../tuning.ts";
import { Mask, type MaskedConsensus } from "./mask-consensus.ts";
import { minorShare, secondBase } from "./minor-share.ts";

const NO_EVIDENCE = Mask.ASY | Mask.DEPTH | Mask.REPEAT;

/** Looks for a second genome: sites where both strands show the same minor base, more than the sample's errors do. */
export function findMixture(consensus: MaskedConsensus, tech: Tech): ViridianMixture {
  const { unmasked, masks, pileup, copies } = consensus;
  const leastShare = Math.max(MIXTURE.share[tech], strandNoise(pileup, masks));
  const shares: number[] = [];
  let lastSite = -MIXTURE.spacing;
  for (let position = 0; position < masks.length; position++) {
    if (masks[position] & NO_EVIDENCE || position - lastSite < MIXTURE.spacing) continue;
    const bases = pileup.cleanDepth(position) - pileup.clean(position, INSERTION) - pileup.clean(position, DELETION);
    const others = bases - pileup.support(position, unmasked.sequence[position]);
    if (others < Math.max(MIN_ALLELE_READS, leastShare * bases)) continue;
    const [forward, reverse] = secondBase(pileup, position);
    // A noisy technology's errors on one strand look just like a second base.
    if (isNoisy(tech) && Math.min(forward.all, reverse.all) < MIN_READS_FOR_RATE) continue;
    // One molecule's error is no evidence, however often it was read: by overlapping mates, or in a repeated read.
    const molecules = tech === "illumina" ? Math.max(forward.minor, reverse.minor) : forward.minor + reverse.minor;
    const share = molecules / copies < MIN_ALLELE_READS ? 0 : minorShare(pileup, position, leastShare);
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

/** How far the strands differ in a second base's share at the worst sites. A true mixture is the same on both. */
function strandNoise(pileup: AmpliconPileup, masks: Uint8Array): number {
  const differences: number[] = [];
  for (let position = 0; position < masks.length; position += Math.ceil(masks.length / COMMON_SITES)) {
    if (masks[position] & NO_EVIDENCE) continue;
    const [forward, reverse] = secondBase(pileup, position);
    if (Math.min(forward.all, reverse.all) < MIN_READS_FOR_RATE) continue;
    differences.push(Math.abs(forward.minor / forward.all - reverse.minor / reverse.all));
  }
  return Float64Array.from(differences).sort()[Math.floor(MIXTURE.noiseQuantile * differences.length)] ?? 0;
}
