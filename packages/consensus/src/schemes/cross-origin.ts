// Amplicons whose right primer comes first. Either the genome is a circle, or the labels are swapped.
import type { Interval } from "@haplokit/core";
import { MAX_PRIMER_BASES } from "../sizes.ts";
import { shifted } from "./move-amplicon.ts";
import { MAX_STRETCH } from "./pair-primers.ts";
import { type Amplicon, ampliconOfPrimers, byStart, lengthOf, type SourcePrimer, spanOf } from "./scheme.ts";

/** The shortest believable product, as a share of the median amplicon. Swapped primers at a segment's ends give less. */
const MIN_SHARE = 0.25;

/** The primers from the outermost left one onwards, with the length added to those that come after the origin. */
export function unroll(primers: readonly SourcePrimer[], length: number): SourcePrimer[] {
  const sorted = primers.toSorted(byStart);
  const first = sorted.findIndex(({ side }, i) => side === "left" && sorted.at(i - 1)?.side === "right");
  return sorted.map((primer, i) => (i < first ? shifted(length)(primer) : primer));
}

/** The right primers get their own coordinates back, if that puts all of them before the amplicon's start. */
export function ampliconAcrossOrigin(name: string, unrolled: readonly SourcePrimer[], length: number): Amplicon {
  const canRoll =
    lengthOf(spanOf(unrolled)) <= length && unrolled.every(({ side, left }) => side === "left" || left >= length);
  const rolled = unrolled.map((primer) => (canRoll && primer.side === "right" ? shifted(-length)(primer) : primer));
  return ampliconOfPrimers(name, rolled);
}

/** `others` are the sequence's ordinary amplicons, and `usualLength` is the median of the scheme's, if it has any. */
export function isBelievableCircle(
  primers: readonly SourcePrimer[],
  length: number,
  others: readonly Interval[],
  usualLength: number | undefined,
): boolean {
  const [across, swapped] = [spanOf(unroll(primers, length)), spanOf(primers)];
  // Primers that stand back to back copy a whole circle.
  if (lengthOf(swapped) <= MAX_PRIMER_BASES)
    return others.length === 0 || lengthOf(across) <= MAX_STRETCH * (usualLength ?? 0);
  const isUsual = (span: Interval) =>
    usualLength !== undefined &&
    lengthOf(span) >= MIN_SHARE * usualLength &&
    lengthOf(span) <= MAX_STRETCH * usualLength;
  if (!isUsual(across) || !isUsual(swapped)) return isUsual(across);
  // In a small genome both lengths are usual. The true amplicon is then the one that fills the others' gap.
  const isCovered = new Uint8Array(length);
  for (const { left, right } of others) isCovered.fill(1, left, right);
  const newBases = ({ left, right }: Interval) => {
    let count = 0;
    for (let position = left; position < right; position++) count += 1 - isCovered[position % length];
    return count;
  };
  return others.length > 0 && newBases(across) > MAX_STRETCH * newBases(swapped);
}
