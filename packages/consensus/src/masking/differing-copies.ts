// Reads in a repeat are shared among its copies, so where the copies differ each shows both alleles. The commoner one
// is that of the deeper amplicon, which says nothing about which copy has it.
import { isNoisy } from "../options.ts";
import type { AlignedConsensus } from "../polish/align-to-reference.ts";
import { type AmpliconPileup, UNDER_PRIMER } from "../polish/pileup.ts";
import { LONG_INDEL } from "../polish/vote.ts";
import type { ReadSample } from "../reads/sample-reads.ts";
import type { IndelList } from "./indel-list.ts";
import { LEAST_READS, minorShare } from "./minor-share.ts";

const LEAST_SHARE = 0.03;

/** The consensus's positions, within repeats, at which the reads have a second allele. One may come more than once. */
export function* differingCopies(
  { repeats, tech }: ReadSample,
  { offsets }: AlignedConsensus,
  pileup: AmpliconPileup,
  indels: IndelList,
): Generator<number> {
  const shortestIndel = isNoisy(tech) ? LONG_INDEL : 1;
  for (const { left, right } of repeats) {
    for (let position = offsets[left]; position < offsets[right]; position++) {
      if (minorShare(pileup, position, LEAST_SHARE) > 0) yield position;

      const seen = indels
        .after(position)
        .filter(({ column }) => column < UNDER_PRIMER)
        .map(({ allele }) => (typeof allele === "string" ? allele.length : -allele))
        .filter((size) => Math.abs(size) >= shortestIndel)
        .sort((a, b) => a - b);
      if (seen.length < Math.max(LEAST_READS, LEAST_SHARE * pileup.cleanDepth(position))) continue;
      // An insertion shows as the base before it, and a deletion as that and its own.
      const deleted = Math.max(0, -seen[seen.length >> 1]);
      for (let each = position; each <= position + deleted; each++) yield each;
    }
  }
}
