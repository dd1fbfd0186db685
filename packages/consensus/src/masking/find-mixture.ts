import type { ViridianMixture } from "@haplokit/reports";
import type { Tech } from "../options.ts";
import { WIDTH } from "../polish/pileup.ts";
import { rounded } from "../rounded.ts";
import { Mask, type MaskedConsensus } from "./mask-consensus.ts";

/** The least share of the bases on each strand that is not the technology's own error. */
const LEAST_SHARE: Record<Tech, number> = { illumina: 0.04, iontorrent: 0.08, ont: 0.15 };
const LEAST_READS_PER_STRAND = 2;
const LEAST_READS = 5;
const LEAST_SITES = 5;
/** Sites closer than this count once, since one chimera or misalignment makes several. */
const LEAST_SPACING = 50;

/** Looks for a second genome: sites across the consensus where both strands show the same minor base. */
export function findMixture({ masks, pileup }: MaskedConsensus, tech: Tech): ViridianMixture {
  const shares: number[] = [];
  let lastSite = -LEAST_SPACING;
  for (let position = 0; position < masks.length; position++) {
    if (masks[position] & (Mask.ASY | Mask.DEPTH) || position - lastSite < LEAST_SPACING) continue;
    const share = minorShare(pileup.counts, WIDTH * position, LEAST_SHARE[tech]);
    if (share === 0) continue;
    shares.push(share);
    lastSite = position;
  }
  shares.sort((a, b) => a - b);
  return {
    likely: shares.length >= LEAST_SITES,
    mixed_sites: shares.length,
    minor_percent: shares.length > 0 ? rounded(100 * shares[shares.length >> 1]) : null,
  };
}

/** The second commonest base's share, or 0 if either strand doubts it. */
function minorShare(counts: Int32Array, cell: number, leastShare: number): number {
  let [forward, reverse, major, minor] = [0, 0, -1, -1];
  let [majorReads, minorReads] = [0, 0];
  for (let at = cell; at < cell + 8; at += 2) {
    const reads = counts[at] + counts[at + 1];
    forward += counts[at];
    reverse += counts[at + 1];
    if (reads > majorReads) [minor, minorReads, major, majorReads] = [major, majorReads, at, reads];
    else if (reads > minorReads) [minor, minorReads] = [at, reads];
  }
  if (minorReads < LEAST_READS) return 0;
  // Long amplicons' ends are read by one mate only.
  const agrees = (reads: number, total: number) =>
    total < LEAST_READS || reads >= Math.max(LEAST_READS_PER_STRAND, leastShare * total);
  return agrees(counts[minor], forward) && agrees(counts[minor + 1], reverse) ? minorReads / (forward + reverse) : 0;
}
