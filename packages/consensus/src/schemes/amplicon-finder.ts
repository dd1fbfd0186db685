import type { Interval } from "@haplokit/core";
import { isNoisy, type Tech } from "../options.ts";
import type { UsedAmplicon } from "./exclude-primers.ts";
import { type Amplicon, SLACK } from "./scheme.ts";

/** How far an adapter may align by chance beyond a primer, where the technology is noisy enough for that. */
const ADAPTER_OVERHANG = 30;
const BIN_BITS = 6;
export const NO_AMPLICON = -1;

const overhangOf = (tech: Tech): number => (isNoisy(tech) ? ADAPTER_OVERHANG : SLACK);

/** Tells which amplicon a fragment came from. */
export class AmpliconFinder {
  readonly #amplicons: readonly Amplicon[];
  readonly #overhang: number;
  readonly #schemeLeft: number;
  readonly #schemeRight: number;
  /** For each stretch of the reference, the amplicons whose fragments may start in it. */
  readonly #bins: number[][];

  constructor(amplicons: readonly Amplicon[], tech: Tech) {
    this.#amplicons = amplicons;
    this.#overhang = overhangOf(tech);
    this.#schemeLeft = amplicons.reduce((least, { left }) => Math.min(least, left), Number.POSITIVE_INFINITY);
    this.#schemeRight = amplicons.reduce((most, { right }) => Math.max(most, right), 0);
    this.#bins = Array.from({ length: (this.#schemeRight >> BIN_BITS) + 1 }, () => []);
    amplicons.forEach(({ left, right }, index) => {
      const firstBin = Math.max(0, left - this.#overhang) >> BIN_BITS;
      for (let bin = firstBin; bin <= right >> BIN_BITS; bin++) this.#bins[bin].push(index);
    });
  }

  /**
   * The index of the amplicon that holds the fragment, or -1. Of several, the one at whose primers the fragment ends
   * wins, for there its ends are primer and not evidence. `hash` settles a tie.
   */
  find(fragmentLeft: number, fragmentRight: number, hash: number): number {
    const left = Math.max(fragmentLeft, this.#schemeLeft);
    const right = Math.min(fragmentRight, this.#schemeRight);
    if (left >= right) return NO_AMPLICON;
    const overhang = this.#overhang;
    let found = NO_AMPLICON;
    let bestRank = -1;
    for (const index of this.#bins[left >> BIN_BITS]) {
      const amplicon = this.#amplicons[index];
      if (left < amplicon.left - overhang || right > amplicon.right + overhang) continue;
      if (right <= amplicon.left || left >= amplicon.right) continue;
      let leftFit = left < amplicon.left ? 1 : 0;
      let rightFit = right > amplicon.right ? 1 : 0;
      for (const primer of amplicon.leftPrimers) if (Math.abs(left - primer.left) <= SLACK) leftFit = 2;
      for (const primer of amplicon.rightPrimers) if (Math.abs(right - primer.right) <= SLACK) rightFit = 2;
      const draw = Math.imul(hash ^ Math.imul(index + 1, 0x9e3779b1), 0x85ebca6b) >>> 16;
      const rank = ((leftFit + rightFit) << 16) | draw;
      if (rank > bestRank) {
        bestRank = rank;
        found = index;
      }
    }
    return found;
  }
}

/** The left primer that made a fragment which starts at `left`. */
export function ownLeftPrimer(amplicon: UsedAmplicon, left: number, tech: Tech): Interval {
  return ownPrimer(amplicon.leftPrimers, amplicon.excludedLeft, (primer) => left - primer.left, tech);
}

export function ownRightPrimer(amplicon: UsedAmplicon, right: number, tech: Tech): Interval {
  return ownPrimer(amplicon.rightPrimers, amplicon.excludedRight, (primer) => primer.right - right, tech);
}

/** `inside` is how far within a primer's outer edge the fragment ends. */
function ownPrimer(
  used: readonly Interval[],
  excluded: readonly Interval[],
  inside: (primer: Interval) => number,
  tech: Tech,
): Interval {
  if (used.length + excluded.length === 1) return used[0];
  const nearestFirst = [...used, ...excluded].sort((a, b) => Math.abs(inside(a)) - Math.abs(inside(b)));
  // Even a primer that few reads came from is no evidence in those that did.
  if (Math.abs(inside(nearestFirst[0])) <= SLACK) return nearestFirst[0];
  const candidates = nearestFirst.filter((primer) => used.includes(primer));
  return candidates.find((primer) => inside(primer) >= -overhangOf(tech)) ?? candidates[0];
}
