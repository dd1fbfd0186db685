import { BASE_CODES, UNKNOWN } from "../bases.ts";
import type { Tech } from "../options.ts";
import { type AmpliconPileup, WIDTH } from "../polish/pileup.ts";
import {
  COMMON_SITES,
  FURTHER_DELETION,
  MAX_MODELLED_RUN,
  MAX_SPREAD,
  MIN_ERROR_RATE,
  MIN_READS_FOR_RATE,
  MIN_SPREAD,
  RUN_GROWTH,
  STARTING_ERRORS,
  STARTING_SITES,
  VARIANT_SHARE,
} from "../tuning.ts";
import { ErrorDistribution, type ErrorRate, withOddsTimes } from "./error-rates.ts";
import { RunCounts } from "./run-counts.ts";

/** For homopolymers of A or T, and then of C or G, a rate for each length from 1. */
type Slips = Record<"deletion" | "insertion", ErrorRate[][]>;

const pairOf = (base: string): number => Number(base === "C" || base === "G");

/** A sample's own errors: substitutions, and for each kind of homopolymer how it shrinks and grows. */
export class ErrorModel {
  // Each is estimated when it is first needed, which for accurate reads is seldom.
  #substitution: ErrorRate | undefined;
  #slips: Slips | undefined;
  readonly #distributions = new Map<ErrorRate, ErrorDistribution>();

  constructor(
    readonly pileup: AmpliconPileup,
    readonly draft: string,
    readonly tech: Tech,
  ) {}

  ofSubstitution(): ErrorDistribution {
    this.#substitution ??= substitutionsIn(this.pileup, this.draft).estimate(
      STARTING_ERRORS[this.tech],
      MAX_SPREAD[this.tech],
    );
    return this.#distributionOf(this.#substitution);
  }

  /** Of reads that shorten, or that lengthen, a homopolymer of that base and length. */
  ofRun(kind: keyof Slips, base: string, length: number): ErrorDistribution {
    this.#slips ??= slipsIn(this.pileup, this.draft, this.tech);
    return this.#distributionOf(this.#slips[kind][pairOf(base)][Math.max(1, Math.min(length, MAX_MODELLED_RUN)) - 1]);
  }

  /** Of reads that lose a second base, where most lose one. */
  ofFurtherDeletion(): ErrorDistribution {
    return this.#distributionOf(FURTHER_DELETION);
  }

  #distributionOf(rate: ErrorRate): ErrorDistribution {
    const distribution = this.#distributions.get(rate) ?? new ErrorDistribution(rate);
    this.#distributions.set(rate, distribution);
    return distribution;
  }
}

const strideOver = (draft: string): number => Math.ceil(draft.length / COMMON_SITES);

function substitutionsIn({ counts }: AmpliconPileup, draft: string): Moments {
  const moments = new Moments();
  for (let position = 0; position < draft.length; position += strideOver(draft)) {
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

function slipsIn(pileup: AmpliconPileup, draft: string, tech: Tech): Slips {
  const byLength = () => Array.from({ length: MAX_MODELLED_RUN }, () => new Moments());
  const deletions = [byLength(), byLength()];
  const insertions = [byLength(), byLength()];
  const run = new RunCounts(pileup, draft);
  const { reads, shorter, longer } = run;
  const stride = strideOver(draft);
  for (let position = 0; position < draft.length; position++) {
    const base = draft.charCodeAt(position);
    const isCommon =
      position + 2 >= draft.length ||
      draft.charCodeAt(position + 2) !== base ||
      draft.charCodeAt(position + 1) !== base;
    if ((position > 0 && draft.charCodeAt(position - 1) === base) || (isCommon && position % stride !== 0)) continue;
    run.moveTo(position);
    const index = Math.min(run.right - run.left, MAX_MODELLED_RUN) - 1;
    deletions[pairOf(draft[position])][index].add(shorter[0], reads[0], shorter[1], reads[1]);
    insertions[pairOf(draft[position])][index].add(longer[0], reads[0], longer[1], reads[1]);
  }
  return {
    deletion: deletions.map((each) => estimateByLength(each, tech, RUN_GROWTH.deletion)),
    insertion: insertions.map((each) => estimateByLength(each, tech, RUN_GROWTH.insertion)),
  };
}

/** Long homopolymers are few, so each length starts from what the shorter one suggests. */
function estimateByLength(byLength: readonly Moments[], tech: Tech, growth: number): ErrorRate[] {
  let expected: ErrorRate = STARTING_ERRORS[tech];
  return byLength.map((moments) => {
    const rate = moments.estimate(expected, MAX_SPREAD[tech]);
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

  #addStrand(bin: number, wrong: number, reads: number): void {
    this.#sums[bin + SITES] += 1 / 2;
    if (wrong === 0) return;
    this.#sums[bin + RATE] += wrong / reads / 2;
    this.#sums[bin + SQUARE] += (wrong * (wrong - 1)) / (reads * (reads - 1)) / 2;
  }

  /** The share of errors at the middle site, with the expected rate standing in for some more sites. */
  #median(expected: number): number {
    const sites = Array.from({ length: SHARE_BINS + 1 }, (_, bin) => this.#sums[FIELDS * bin + SITES]);
    sites[Math.floor(SHARE_BINS * expected)] += STARTING_SITES;
    let rest = sites.reduce((sum, count) => sum + count) / 2;
    let bin = 0;
    while (rest > sites[bin]) rest -= sites[bin++];
    return (bin + 1 / 2) / SHARE_BINS;
  }

  /** By the method of moments. The strands' covariance is the site's spread, and the rest of the variance their own. */
  estimate(expected: ErrorRate, maxSpread: number): ErrorRate {
    const share = Math.min(
      VARIANT_SHARE.most,
      VARIANT_SHARE.least + VARIANT_SHARE.perError * this.#median(expected.mean),
    );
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
    const bounded = (spread: number) => (spread > MIN_SPREAD ? Math.min(spread, maxSpread) : MIN_SPREAD);
    return {
      mean,
      siteSpread: bounded((product - mean * mean) / (mean * (1 - mean))),
      strandSpread: bounded((square - product) / (mean - product)),
    };
  }
}
