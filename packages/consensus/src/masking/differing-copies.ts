// Reads in a repeat are shared among its copies, so where the copies differ each shows both alleles. The commoner one
// is that of the deeper amplicon, which says nothing about which copy has it.
import { isNoisy } from "../options.ts";
import type { AlignedConsensus } from "../polish/align-to-reference.ts";
import { type AmpliconPileup, UNDER_PRIMER } from "../polish/pileup.ts";
import type { ReadSample } from "../reads/sample-reads.ts";
import { MIN_ALLELE_READS, MIN_COPY_SHARE, SCATTERED_GAP } from "../tuning.ts";
import type { IndelList } from "./indel-list.ts";
import { minorShare } from "./minor-share.ts";

/** The consensus's positions, within repeats, at which the reads have a second allele. One may come more than once. */
export function* differingCopies(
  { repeats, tech }: ReadSample,
  { offsets }: AlignedConsensus,
  pileup: AmpliconPileup,
  indels: IndelList,
): Generator<number> {
  const shortestIndel = isNoisy(tech) ? SCATTERED_GAP : 1;
  for (const { left, right } of repeats) {
    for (let position = offsets[left]; position < offsets[right]; position++) {
      if (minorShare(pileup, position, MIN_COPY_SHARE) > 0) yield position;

      const seen = indels
        .after(position)
        .filter(({ column }) => column < UNDER_PRIMER)
        .map(({ allele }) => (typeof allele === "string" ? allele.length : -allele))
        .filter((size) => Math.abs(size) >= shortestIndel)
        .sort((a, b) => a - b);
      if (seen.length < Math.max(MIN_ALLELE_READS, MIN_COPY_SHARE * pileup.cleanDepth(position))) continue;
      // An insertion shows as the base before it, and a deletion as that and its own.
      const deleted = Math.max(0, -seen[seen.length >> 1]);
      for (let each = position; each <= position + deleted; each++) yield each;
    }
  }
}
