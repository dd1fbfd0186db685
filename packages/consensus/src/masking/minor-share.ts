import { type AmpliconPileup, WIDTH } from "../polish/pileup.ts";
import { MIN_ALLELE_READS, MIN_ALLELE_READS_PER_STRAND } from "../tuning.ts";

const commonestFirst = (pileup: AmpliconPileup, position: number): number[] =>
  [0, 2, 4, 6].sort((a, b) => pileup.clean(position, b) - pileup.clean(position, a));

/** The forward and the reverse reads of the second commonest base. */
export function minorReads(pileup: AmpliconPileup, position: number): [forward: number, reverse: number] {
  const cell = WIDTH * position + commonestFirst(pileup, position)[1];
  return [pileup.counts[cell], pileup.counts[cell + 1]];
}

/** The second commonest base's share, or 0 if either strand doubts it. */
export function minorShare(pileup: AmpliconPileup, position: number, leastShare: number): number {
  const columns = commonestFirst(pileup, position);
  const minor = pileup.clean(position, columns[1]);
  if (minor < MIN_ALLELE_READS) return 0;
  const [forward, reverse] = [0, 1].map((strand) =>
    columns.map((column) => pileup.counts[WIDTH * position + column + strand]),
  );
  const total = (reads: number[]) => reads.reduce((a, b) => a + b);
  // A long amplicon's ends are read by one mate only, and then the other strand abstains.
  const agrees = (reads: number[]) =>
    total(reads) < MIN_ALLELE_READS || reads[1] >= Math.max(MIN_ALLELE_READS_PER_STRAND, leastShare * total(reads));
  return agrees(forward) && agrees(reverse) ? minor / (total(forward) + total(reverse)) : 0;
}
