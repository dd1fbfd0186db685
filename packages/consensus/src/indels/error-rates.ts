// A sequencer's errors are not independent: some sites go wrong in many reads, on one strand or on both. So each site
// has a rate of its own, drawn from a beta distribution, and each strand a rate drawn from another around that.
import { MAX_READS_PER_STRAND, SITE_KINDS } from "../tuning.ts";

/** How often an error is made, and how that varies. A spread is a variance as a share of the largest possible. */
export interface ErrorRate {
  readonly mean: number;
  readonly siteSpread: number;
  readonly strandSpread: number;
}

/** The reads with an allele, on the forward and the reverse strand. */
export type StrandCounts = readonly [forward: number, reverse: number];

const GRID_STEP = 0.25;
/** The rates over which a site's own is summed, evenly spaced in their log odds. */
const GRID = /* @__PURE__ */ Array.from({ length: 61 }, (_, i) => 1 / (1 + Math.exp(9 - GRID_STEP * i)));
const WIDTH = MAX_READS_PER_STRAND + 1;

export const withOddsTimes = (rate: number, factor: number): number => (rate * factor) / (1 - rate + rate * factor);

/** Tells how likely it is that an error was made in so many reads. */
export class ErrorDistribution {
  readonly #kinds: { share: number; rates: NestedBeta }[];

  constructor({ mean, siteSpread, strandSpread }: ErrorRate) {
    this.#kinds = SITE_KINDS.map((kind) => ({
      share: kind.share,
      rates: new NestedBeta({
        mean: withOddsTimes(mean, kind.mean),
        siteSpread: withOddsTimes(siteSpread, kind.spread),
        strandSpread: withOddsTimes(strandSpread, kind.spread),
      }),
    }));
  }

  /** The log of the chance of those reads, in one order. A strand may have up to `MAX_READS_PER_STRAND`. */
  logChance(wrong: StrandCounts, right: StrandCounts): number {
    return Math.log(this.#kinds.reduce((sum, { share, rates }) => sum + share * rates.chance(wrong, right), 0));
  }
}

class NestedBeta {
  /** The share of sites at each rate of the grid. */
  readonly #weights: number[];
  /** The rising factorials that a beta-binomial is made of, for each rate of the grid. */
  readonly #wrong = new Float64Array(GRID.length * WIDTH);
  readonly #right = new Float64Array(GRID.length * WIDTH);
  readonly #all = new Float64Array(WIDTH);

  constructor({ mean, siteSpread, strandSpread }: ErrorRate) {
    const [a, b] = [mean, 1 - mean].map((share) => share * (1 / siteSpread - 1));
    const weights = GRID.map((rate) => GRID_STEP * rate ** a * (1 - rate) ** b);
    // The grid's ends stand for all rates beyond them.
    weights[0] += weights[0] / GRID_STEP / a;
    weights[GRID.length - 1] += weights[GRID.length - 1] / GRID_STEP / b;
    const total = weights.reduce((sum, weight) => sum + weight);
    this.#weights = weights.map((weight) => weight / total);

    const concentration = 1 / strandSpread - 1;
    fillRising(this.#all, 0, concentration);
    for (const [i, rate] of GRID.entries()) {
      fillRising(this.#wrong, i * WIDTH, concentration * rate);
      fillRising(this.#right, i * WIDTH, concentration * (1 - rate));
    }
  }

  chance([wrongForward, wrongReverse]: StrandCounts, [rightForward, rightReverse]: StrandCounts): number {
    const [wrong, right] = [this.#wrong, this.#right];
    let sum = 0;
    for (let i = 0, row = 0; i < GRID.length; i++, row += WIDTH) {
      const forward = wrong[row + wrongForward] * right[row + rightForward];
      sum += this.#weights[i] * forward * wrong[row + wrongReverse] * right[row + rightReverse];
    }
    return sum / (this.#all[wrongForward + rightForward] * this.#all[wrongReverse + rightReverse]);
  }
}

function fillRising(table: Float64Array, start: number, base: number): void {
  table[start] = 1;
  for (let count = 1; count < WIDTH; count++) table[start + count] = table[start + count - 1] * (base + count - 1);
}
