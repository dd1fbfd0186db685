import { UNKNOWN } from "../bases.ts";
import { type AmpliconPileup, WIDTH } from "../polish/pileup.ts";
import { MIN_ALLELE_READS, MIN_ALLELE_READS_PER_STRAND } from "../tuning.ts";

/** A strand's clean reads with the second commonest base, and with any base. */
interface StrandReads {
  readonly minor: number;
  readonly all: number;
}

export function secondBase(pileup: AmpliconPileup, position: number): [forward: StrandReads, reverse: StrandReads] {
  let first = 0;
  let second = -1;
  for (let column = 2; column < 2 * UNKNOWN; column += 2) {
    const reads = pileup.clean(position, column);
    if (reads > pileup.clean(position, first)) {
      second = first;
      first = column;
    } else if (second < 0 || reads > pileup.clean(position, second)) second = column;
  }
  return [readsAt(pileup.counts, WIDTH * position, second), readsAt(pileup.counts, WIDTH * position + 1, second)];
}

const readsAt = (counts: Int32Array, cell: number, column: number): StrandReads => ({
  minor: counts[cell + column],
  all: counts[cell] + counts[cell + 2] + counts[cell + 4] + counts[cell + 6],
});

/** The second commonest base's share, or 0 if either strand doubts it. */
export function minorShare(pileup: AmpliconPileup, position: number, leastShare: number): number {
  const [forward, reverse] = secondBase(pileup, position);
  const minor = forward.minor + reverse.minor;
  // A long amplicon's ends are read by one mate only, and then the other strand abstains.
  const agrees = (strand: StrandReads) =>
    strand.all < MIN_ALLELE_READS || strand.minor >= Math.max(MIN_ALLELE_READS_PER_STRAND, leastShare * strand.all);
  return minor >= MIN_ALLELE_READS && agrees(forward) && agrees(reverse) ? minor / (forward.all + reverse.all) : 0;
}
