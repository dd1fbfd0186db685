import { BASE_CODES, UNKNOWN } from "../bases.ts";
import type { Tech } from "../options.ts";
import { type AmpliconPileup, DELETION, INSERTION, WIDTH } from "../polish/pileup.ts";
import {
  LONGEST_MODELLED_RUN,
  MIN_ERROR_RATE,
  MIN_READS_FOR_RATE,
  MIN_SPREAD,
  RUN_GROWTH,
  STARTING_ERRORS,
  STARTING_SITES,
  VARIANT_SHARE,
} from "../tuning.ts";
import { ErrorDistribution, type ErrorRate, withOddsTimes } from "./error-rates.ts";

/** For the homopolymer at `left`, by strand: the reads over it, and those that shorten and lengthen it. */
export class RunCounts {
  left = 0;
  right = 0;
  readonly reads = [0, 0];
  readonly shorter = [0, 0];
  readonly longer = [0, 0];

  constructor(
    readonly pileup: AmpliconPileup,
    readonly draft: string,
  ) {}

  /** Moves on to the next homopolymer, if there is one before `end`. */
  next(end = this.draft.length): boolean {
    const { draft } = this;
    const { counts, longDeletions } = this.pileup;
    const left = this.right;
    if (left >= end) return false;
    let right = left + 1;
    while (right < draft.length && draft.charCodeAt(right) === draft.charCodeAt(left)) right++;
    this.left = left;
    this.right = right;
    for (let strand = 0; strand < 2; strand++) {
      const first = WIDTH * left + strand;
      const reads =
        counts[first] + counts[first + 2] + counts[first + 4] + counts[first + 6] + counts[first + DELETION];
      let shorter = 0;
      // An insertion is counted at the base before it.
      let longer = left > 0 ? counts[first - WIDTH + INSERTION] : 0;
      for (let position = left, cell = first; position < right; position++, cell += WIDTH) {
        shorter = Math.max(shorter, counts[cell + DELETION] - longDeletions[2 * position + strand]);
        if (cell > first) longer += counts[cell - WIDTH + INSERTION];
      }
      this.reads[strand] = reads;
      this.shorter[strand] = Math.min(reads, shorter);
      this.longer[strand] = Math.min(reads, longer);
    }
    return true;
  }
}

/** A sample's own errors: substitutions, and for each length of homopolymer how it shrinks and grows. */
export class ErrorModel {
  readonly substitution: ErrorRate;
  /** By the homopolymer's length, from 1. */
  readonly deletion: ErrorRate[];
  readonly insertion: ErrorRate[];
  readonly #distributions = new Map<ErrorRate, ErrorDistribution>();

  constructor(pileup: AmpliconPileup, draft: string, tech: Tech) {
    const byLength = () => Array.from({ length: LONGEST_MODELLED_RUN }, () => new Moments());
    const [deletions, insertions] = [byLength(), byLength()];
    for (const run = new RunCounts(pileup, draft); run.next(); ) {
      const { reads, shorter, longer } = run;
      const index = Math.min(run.right - run.left, LONGEST_MODELLED_RUN) - 1;
      deletions[index].add(shorter[0], reads[0], shorter[1], reads[1]);
      insertions[index].add(longer[0], reads[0], longer[1], reads[1]);
    }
    const start = STARTING_ERRORS[tech];
    this.substitution = substitutionsIn(pileup, draft).estimate(start);
    this.deletion = estimateByLength(deletions, start, RUN_GROWTH.deletion);
    this.insertion = estimateByLength(insertions, start, RUN_GROWTH.insertion);
  }

  /** Of reads that shorten, or that lengthen, a homopolymer of that length. */
  ofRun(kind: "deletion" | "insertion", length: number): ErrorDistribution {
    return this.distributionOf(this[kind][Math.max(1, Math.min(length, LONGEST_MODELLED_RUN)) - 1]);
  }

  distributionOf(rate: ErrorRate): ErrorDistribution {
    const distribution = this.#distributions.get(rate) ?? new ErrorDistribution(rate);
    this.#distributions.set(rate, distribution);
    return distribution;
  }
}

function substitutionsIn({ counts }: AmpliconPileup, draft: string): Moments {
  const moments = new Moments();
  for (let position = 0; position < draft.length; position++) {
    const code = BASE_CODES[draft.charCodeAt(position)];
    if (code === UNKNOWN) continue;
    const own = WIDTH * position + 2 * code;
    for (let other = WIDTH * position; other < WIDTH * position + 2 * UNKNOWN; other += 2) {
      if (other === own) continue;
      moments.add(counts[other], counts[other] + counts[own], counts[other + 1], counts[other + 1] + counts[own + 1]);
    }
  }
  return moments;
}

/** Long homopolymers are few, so each length starts from what the shorter one suggests. */
function estimateByLength(byLength: readonly Moments[], start: ErrorRate, growth: number): ErrorRate[] {
  let expected = start;
  return byLength.map((moments) => {
    const rate = moments.estimate(expected);
    expected = { ...rate, mean: withOddsTimes(rate.mean, growth) };
    return rate;
  });
}

const SHARE_BINS = 50;
const [SITES, RATE, SQUARE, PAIRS, PRODUCT, FIELDS] = [0, 1, 2, 3, 4, 5];

/** Sums over sites, binned by their share of errors so that true variants can be left out afterwards. */
class Moments {
  readonly #sums = new Float64Array(FIELDS * (SHARE_BINS + 1));

  add(wrongForward: number, forward: number, wrongReverse: number, reverse: number): void {
    const hasForward = forward >= MIN_READS_FOR_RATE;
    const hasReverse = reverse >= MIN_READS_FOR_RATE;
    if (!hasForward && !hasReverse) return;
    const bin = FIELDS * Math.floor((SHARE_BINS * (wrongForward + wrongReverse)) / (forward + reverse));
    if (hasForward) this.#addStrand(bin, wrongForward, forward);
    if (hasReverse) this.#addStrand(bin, wrongReverse, reverse);
    if (!hasForward || !hasReverse) return;
    this.#sums[bin + PAIRS]++;
    this.#sums[bin + PRODUCT] += (wrongForward * wrongReverse) / (forward * reverse);
  }

  /** By the method of moments. The strands' covariance is the site's spread, and the rest of the variance their own. */
  estimate(expected: ErrorRate): ErrorRate {
    const roughMean = this.#estimateBelow(VARIANT_SHARE.most, expected).mean;
    const variantShare = Math.min(VARIANT_SHARE.most, VARIANT_SHARE.least + VARIANT_SHARE.perError * roughMean);
    return this.#estimateBelow(variantShare, expected);
  }

  #addStrand(bin: number, wrong: number, reads: number): void {
    this.#sums[bin + SITES] += 1 / 2;
    if (wrong === 0) return;
    this.#sums[bin + RATE] += wrong / reads / 2;
    this.#sums[bin + SQUARE] += (wrong * (wrong - 1)) / (reads * (reads - 1)) / 2;
  }

  #estimateBelow(share: number, expected: ErrorRate): ErrorRate {
    const sum = (field: number) => {
      let total = 0;
      for (let bin = 0; bin < SHARE_BINS * share; bin++) total += this.#sums[FIELDS * bin + field];
      return total;
    };
    const average = (field: number, count: number, start: number) =>
      (sum(field) + STARTING_SITES * start) / (sum(count) + STARTING_SITES);
    const productOf = (mean: number) => mean * (mean + expected.siteSpread * (1 - mean));
    const mean = Math.max(MIN_ERROR_RATE, average(RATE, SITES, expected.mean));
    const product = average(PRODUCT, PAIRS, productOf(mean));
    const square = average(SQUARE, SITES, product + expected.strandSpread * (mean - product));
    const bounded = (spread: number) => (spread > MIN_SPREAD ? Math.min(spread, 1 / 2) : MIN_SPREAD);
    return {
      mean,
      siteSpread: bounded((product - mean * mean) / (mean * (1 - mean))),
      strandSpread: bounded((square - product) / (mean - product)),
    };
  }
}
