import type { ViridianMixture } from "@haplokit/reports";
import type { Tech } from "../options.ts";
import { type AmpliconPileup, DELETION, INSERTION, WIDTH } from "../polish/pileup.ts";
import { rounded } from "../rounded.ts";
import { Mask, type MaskedConsensus } from "./mask-consensus.ts";

/** The least share of the bases on each strand that is not the technology's own error. */
const LEAST_SHARE: Record<Tech, number> = { illumina: 0.04, iontorrent: 0.08, ont: 0.15 };
const LEAST_READS_PER_STRAND = 2;
const LEAST_READS = 5;
const LEAST_SITES = 5;
/** Errors in the first cycles from few templates make many sites with a smaller share. */
const LEAST_MEDIAN = 0.07;
/** Sites closer than this count once, since one chimera or misalignment makes several. */
const LEAST_SPACING = 50;

/** Looks for a second genome: sites across the consensus where both strands show the same minor base. */
export function findMixture({ unmasked, masks, pileup }: MaskedConsensus, tech: Tech): ViridianMixture {
  const shares: number[] = [];
  let lastSite = -LEAST_SPACING;
  for (let position = 0; position < masks.length; position++) {
    if (masks[position] & (Mask.ASY | Mask.DEPTH) || position - lastSite < LEAST_SPACING) continue;
    const bases = pileup.cleanDepth(position) - pileup.clean(position, INSERTION) - pileup.clean(position, DELETION);
    const others = bases - pileup.support(position, unmasked.sequence[position]);
    if (others < Math.max(LEAST_READS, LEAST_SHARE[tech] * bases)) continue;
    const share = minorShare(pileup, position, LEAST_SHARE[tech]);
    if (share === 0) continue;
    shares.push(share);
    lastSite = position;
  }
  const median = shares.sort((a, b) => a - b)[shares.length >> 1];
  return {
    likely: shares.length >= LEAST_SITES && median >= LEAST_MEDIAN,
    mixed_sites: shares.length,
    minor_percent: shares.length > 0 ? rounded(100 * median) : null,
  };
}

/** The second commonest base's share, or 0 if either strand doubts it. */
function minorShare(pileup: AmpliconPileup, position: number, leastShare: number): number {
  const columns = [0, 2, 4, 6].sort((a, b) => pileup.clean(position, b) - pileup.clean(position, a));
  const minor = pileup.clean(position, columns[1]);
  if (minor < LEAST_READS) return 0;
  const [forward, reverse] = [0, 1].map((strand) =>
    columns.map((column) => pileup.counts[WIDTH * position + column + strand]),
  );
  const total = (reads: number[]) => reads.reduce((a, b) => a + b);
  // A long amplicon's ends are read by one mate only, and then the other strand abstains.
  const agrees = (reads: number[]) =>
    total(reads) < LEAST_READS || reads[1] >= Math.max(LEAST_READS_PER_STRAND, leastShare * total(reads));
  return agrees(forward) && agrees(reverse) ? minor / (total(forward) + total(reverse)) : 0;
}
