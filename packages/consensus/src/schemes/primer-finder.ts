import type { Interval } from "@haplokit/core";
import type { Tech } from "../options.ts";
import { ADAPTER_OVERHANG, PRIMER_END_REACH, UNKNOWN_PRIMER_LENGTH } from "../tuning.ts";
import { overhangOf } from "./amplicon-finder.ts";
import type { UsedAmplicon } from "./exclude-primers.ts";
import { SLACK } from "./scheme.ts";

/** Tells which primers made a fragment. A side without one gets an empty primer at the reference's end. */
export class PrimerFinder {
  readonly #left: Side;
  readonly #right: Side;

  constructor(amplicons: readonly UsedAmplicon[], length: number, tech: Tech) {
    const lefts = amplicons.flatMap(({ leftPrimers, excludedLeft }) => [...leftPrimers, ...excludedLeft]);
    const rights = amplicons.flatMap(({ rightPrimers, excludedRight }) => [...rightPrimers, ...excludedRight]);
    this.#left = new Side(lefts, length, tech, true);
    this.#right = new Side(rights, length, tech, false);
  }

  /** For a fragment of that amplicon, or of none, which starts at `left`. */
  leftOf(amplicon: UsedAmplicon | undefined, left: number): Interval {
    return amplicon
      ? this.#left.ofAmplicon(amplicon.leftPrimers, amplicon.excludedLeft, left)
      : this.#left.ofLoose(left);
  }

  rightOf(amplicon: UsedAmplicon | undefined, right: number): Interval {
    return amplicon
      ? this.#right.ofAmplicon(amplicon.rightPrimers, amplicon.excludedRight, right)
      : this.#right.ofLoose(right);
  }
}

/** The left primers, or the right ones. */
class Side {
  readonly #primers: readonly Interval[];
  readonly #length: number;
  readonly #isLeft: boolean;
  readonly #overhang: number;
  /** For each position, the index of the primer whose outer edge is nearest, if the position is in it or just outside. */
  readonly #nearest: Int32Array;

  constructor(primers: readonly Interval[], length: number, tech: Tech, isLeft: boolean) {
    this.#primers = primers;
    this.#length = length;
    this.#isLeft = isLeft;
    this.#overhang = overhangOf(tech);
    this.#nearest = new Int32Array(length + 1).fill(-1);
    for (const [index, primer] of primers.entries()) {
      const from = Math.max(0, isLeft ? primer.left - ADAPTER_OVERHANG : primer.left);
      const to = Math.min(length, isLeft ? primer.right : primer.right + ADAPTER_OVERHANG);
      for (let end = from; end <= to; end++) {
        const rival = this.#nearest[end];
        if (rival < 0 || this.#distance(primer, end) < this.#distance(primers[rival], end)) this.#nearest[end] = index;
      }
    }
  }

  ofAmplicon(used: readonly Interval[], excluded: readonly Interval[], end: number): Interval {
    const own = used.length + excluded.length === 1 ? used[0] : this.#ofAlternatives(used, excluded, end);
    const nearest = this.#nearestTo(end);
    if (!nearest || this.#distance(own, end) <= this.#distance(nearest, end)) return own;
    // In one tube, a primer also makes a short product with the primer of the neighbour that it lies in.
    const inside = this.#inside(nearest, end);
    return inside >= -SLACK && inside <= PRIMER_END_REACH ? nearest : own;
  }

  ofLoose(end: number): Interval {
    const nearest = this.#nearestTo(end);
    if (nearest && this.#inside(nearest, end) >= -SLACK) return nearest;
    // An end at no known primer may be at one that the scheme's file lacks.
    const reach = this.#primers.length === 0 ? 0 : UNKNOWN_PRIMER_LENGTH;
    if (this.#isLeft) {
      return { left: 0, right: reach && Math.min(this.#length, Math.max(end + reach, nearest?.right ?? 0)) };
    }
    const left = reach ? Math.max(0, Math.min(end - reach, nearest?.left ?? end)) : this.#length;
    return { left, right: this.#length };
  }

  #ofAlternatives(used: readonly Interval[], excluded: readonly Interval[], end: number): Interval {
    const nearestFirst = [...used, ...excluded].sort((a, b) => this.#distance(a, end) - this.#distance(b, end));
    // Even a primer that few reads came from is no evidence in those that did.
    if (this.#distance(nearestFirst[0], end) <= SLACK) return nearestFirst[0];
    const candidates = nearestFirst.filter((primer) => used.includes(primer));
    return candidates.find((primer) => this.#inside(primer, end) >= -this.#overhang) ?? candidates[0];
  }

  #nearestTo(end: number): Interval | undefined {
    const index = this.#nearest[end];
    return index < 0 ? undefined : this.#primers[index];
  }

  /** How far within a primer's outer edge a fragment ends. */
  #inside(primer: Interval, end: number): number {
    return this.#isLeft ? end - primer.left : primer.right - end;
  }

  #distance(primer: Interval, end: number): number {
    return Math.abs(this.#inside(primer, end));
  }
}
