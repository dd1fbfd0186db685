import { isNoisy, type Tech } from "../options.ts";
import { ADAPTER_OVERHANG } from "../tuning.ts";
import { type Amplicon, SLACK } from "./scheme.ts";

const BIN_BITS = 6;
export const NO_AMPLICON = -1;

/** How far beyond a primer its product may seem to end. */
export const overhangOf = (tech: Tech): number => (isNoisy(tech) ? ADAPTER_OVERHANG : SLACK);

/** Tells which amplicon a fragment came from. */
export class AmpliconFinder {
  readonly #amplicons: readonly Amplicon[];
  readonly #overhang: number;
  readonly #schemeLeft: number;
  readonly #schemeRight: number;
  /** For each stretch of the reference, the amplicons whose fragments may start in it. */
  readonly #bins: number[][];
  /** Whether a product may start, and end, at each position. */
  readonly #isStart: Uint8Array;
  readonly #isEnd: Uint8Array;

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
    [this.#isStart, this.#isEnd] = [0, 1].map(() => new Uint8Array(this.#schemeRight + this.#overhang + 1));
    for (const { leftPrimers, rightPrimers } of amplicons) {
      for (const { left } of leftPrimers) this.#isStart.fill(1, Math.max(0, left - this.#overhang), left + SLACK + 1);
      for (const { right } of rightPrimers) this.#isEnd.fill(1, Math.max(0, right - SLACK), right + this.#overhang + 1);
    }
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

  /**
   * Whether a fragment that no amplicon holds is evidence all the same. With a scheme it must end at a primer, as the
   * products that span neighbouring amplicons do.
   */
  isLoose(left: number, right: number): boolean {
    return this.#amplicons.length === 0 || this.#isStart[left] === 1 || this.#isEnd[right] === 1;
  }

  /** The indices of the amplicons whose middles lie within a fragment. */
  spannedBy(left: number, right: number): number[] {
    const near = new Set(this.#bins.slice(left >> BIN_BITS, (right >> BIN_BITS) + 1).flat());
    return [...near].filter((index) => {
      const middle = (this.#amplicons[index].left + this.#amplicons[index].right) >> 1;
      return left <= middle && middle < right;
    });
  }
}
