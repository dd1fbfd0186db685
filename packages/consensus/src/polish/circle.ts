// A circular genome is unrolled: each end of it is followed by a copy of the other end. Amplicons and reads lie at every
// copy of their place, so the stages see a linear genome that is whole around the origin. The copies are cut off at last.
import type { Interval } from "@haplokit/core";
import { align } from "@haplokit/mapper";
import { movedAmplicon, shifted } from "../schemes/move-amplicon.ts";
import type { Amplicon } from "../schemes/scheme.ts";
import { CIRCLE_MARGIN, CONSENSUS_SCORING } from "../tuning.ts";
import { type AlignedConsensus, alignToReference } from "./align-to-reference.ts";

/** The amplicon with what lies past the origin counted on from `length`. */
function straightened(amplicon: Amplicon, length: number): Amplicon {
  if (amplicon.right > amplicon.left) return amplicon;
  const onwards = (primer: Interval) => (primer.left < amplicon.left ? shifted(length)(primer) : primer);
  return { ...amplicon, right: amplicon.right + length, rightPrimers: amplicon.rightPrimers.map(onwards) };
}

/** How many bases to repeat at each end. It is 0 unless an amplicon crosses the origin. */
export function overhangFor(amplicons: readonly Amplicon[], length: number): number {
  const straight = amplicons.map((amplicon) => straightened(amplicon, length));
  if (straight.every(({ right }) => right <= length)) return 0;
  return Math.min(
    length,
    CIRCLE_MARGIN + straight.reduce((longest, { left, right }) => Math.max(longest, right - left), 0),
  );
}

export const unrolledBases = (bases: string, overhang: number): string =>
  bases.slice(bases.length - overhang) + bases + bases.slice(0, overhang);

export function unrolledAmplicons(
  amplicons: readonly Amplicon[],
  length: number,
  overhang: number,
): readonly Amplicon[] {
  if (overhang === 0) return amplicons;
  return [-1, 0, 1]
    .flatMap((turns) =>
      amplicons.map((amplicon) => movedAmplicon(straightened(amplicon, length), shifted(overhang + turns * length))),
    )
    .filter(({ left, right }) => left >= 0 && right <= length + 2 * overhang);
}

/** Whether a position of the unrolled reference is in neither copy. */
export const isInCircle = (position: number, unrolledLength: number, overhang: number): boolean =>
  position >= overhang && position < unrolledLength - overhang;

/** The part of a consensus that lies along the circle itself. */
export function rolledConsensus(consensus: AlignedConsensus, overhang: number): AlignedConsensus {
  if (overhang === 0) return consensus;
  const kept = consensus.offsets.subarray(overhang, -overhang);
  const sequence = consensus.sequence.slice(kept[0], kept[kept.length - 1]);
  const [left, right] = [Math.max(0, consensus.left - overhang), Math.min(kept.length - 1, consensus.right - overhang)];
  return { sequence, left, right, offsets: kept.map((offset) => offset - kept[0]) };
}

/** A consensus of the circle with its ends repeated. It has N wherever it does not reach. */
export function unrolledConsensus(consensus: AlignedConsensus, overhang: number): AlignedConsensus {
  if (overhang === 0) return consensus;
  const { left, right } = consensus;
  const length = consensus.offsets.length - 1;
  const offsets = new Int32Array(length + 2 * overhang + 1);
  let sequence = "";
  for (let unrolled = 0; unrolled < length + 2 * overhang; unrolled++) {
    const position = (unrolled - overhang + length) % length;
    const isReached = position >= left && position < right;
    sequence += isReached
      ? consensus.sequence.slice(consensus.offsets[position], consensus.offsets[position + 1])
      : "N";
    offsets[unrolled + 1] = sequence.length;
  }
  return { sequence, left: 0, right: offsets.length - 1, offsets };
}

/** Aligns a consensus from elsewhere to a reference that may be an unrolled circle, on which it may start anywhere. */
export function alignToUnrolled(consensus: string, reference: string, overhang: number): AlignedConsensus {
  if (overhang === 0) return alignToReference(consensus, reference);
  const circle = reference.slice(overhang, -overhang);
  const middle = consensus.length >> 1;
  const hit = align(consensus.slice(middle, middle + overhang), circle + circle, {
    mode: "local",
    scoring: CONSENSUS_SCORING,
  });
  const turn = (middle + hit.queryStart - hit.targetStart + 2 * circle.length) % circle.length;
  // A partial consensus is not turned, for nothing says how much lies between its ends.
  const isWhole = Math.abs(consensus.length - circle.length) < CIRCLE_MARGIN;
  if (!isWhole) return unrolledConsensus(alignToReference(consensus, circle), overhang);
  const turned = consensus.slice(turn) + consensus.slice(0, turn);
  return unrolledConsensus(
    rolledConsensus(alignToReference(unrolledBases(turned, overhang), reference), overhang),
    overhang,
  );
}
