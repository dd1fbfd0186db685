import type { TreeSequence } from "@haplokit/trees";
import { sumUp } from "./engine/modes.ts";
import { REPORT_EVERY, report, Sweep } from "./engine/sweep.ts";
import { checkMode, type OneWayOptions, SUMMED_MODES } from "./inputs/options.ts";
import { type ResolvedSets, resolveSets, type SampleSets, setOfEachNode, unionOf } from "./inputs/sample-sets.ts";
import { divideBySpan, type GenomeWindows, resolveWindows } from "./inputs/windows.ts";
import { StatResult, zeros } from "./result.ts";
import { SampleOrder } from "./sample-order.ts";
import { divergenceTerm, summaryOf } from "./summaries.ts";

export interface DivergenceMatrixOptions extends OneWayOptions {
  /** Sets that do not overlap. Given one set alone, or by default all the samples, each sample is a set. */
  sampleSets?: SampleSets;
  mode?: "site" | "branch";
}

/** Each method sums the differences over pairs of samples, and may put a pair on either side of the diagonal. */
interface Job {
  ts: TreeSequence;
  sets: ResolvedSets;
  setOf: Int32Array;
  samples: Int32Array;
  windows: GenomeWindows;
  options: DivergenceMatrixOptions;
}

/** For a few large sets. */
function fromCounts({ ts, sets: { members, sizes }, windows, options }: Job): Float64Array {
  const count = sizes.length;
  const pairs = members
    .flatMap((_, a) => members.slice(0, a + 1).map((_, b) => [a, b]))
    .filter(([a, b]) => a !== b || sizes[a] > 1);
  // Within a set, the sum is over ordered pairs.
  const terms = pairs.map(([a, b]) => ({ ...divergenceTerm([a, b], sizes), denominator: a === b ? 2 : 1 }));
  const sums = zeros(windows.count, count, count);
  const { values } = sumUp(Sweep.ofSets(ts, members, options), summaryOf(terms), { ...options, spanNormalise: false });
  for (let window = 0, at = 0; window < windows.count; window++)
    for (const [a, b] of pairs) sums[(window * count + a) * count + b] = values[at++];
  return sums;
}

/** Pairs are visited only among those that lack a site's commonest allele, which are few at most sites. */
function fromGenotypes({ ts, sets: { sizes }, setOf, samples, windows, options }: Job): Float64Array {
  const count = sizes.length;
  const sums = zeros(windows.count, count, count);
  const rareCounts = zeros(windows.count, count);
  const rare = { sets: new Int32Array(samples.length), alleles: new Int32Array(samples.length) };
  let window = 0;
  for (const { site, position, genotypes } of ts.variants({ samples, isolatedAsMissing: false, copy: false })) {
    if (site % REPORT_EVERY === 0) report(options, site, ts.numSites, "sites");
    while (windows.breakpoints[window + 1] <= position) window++;
    const common = majority(genotypes);
    let numRare = 0;
    for (let i = 0; i < genotypes.length; i++) {
      if (genotypes[i] === common) continue;
      const set = setOf[samples[i]];
      const row = (window * count + set) * count;
      // Each will be taken to differ from everyone, which is too much for a pair of them.
      for (let j = 0; j < numRare; j++) sums[row + rare.sets[j]] -= rare.alleles[j] === genotypes[i] ? 2 : 1;
      rareCounts[window * count + set]++;
      rare.sets[numRare] = set;
      rare.alleles[numRare++] = genotypes[i];
    }
  }
  rareCounts.forEach((carriers, row) => {
    for (let b = 0; b < count; b++) sums[row * count + b] += carriers * (b === row % count ? sizes[b] - 1 : sizes[b]);
  });
  return sums;
}

/** Boyer and Moore's vote: the allele that most samples have, if there is one. */
function majority(genotypes: Int8Array | Int32Array): number {
  let leader = 0;
  for (let i = 0, lead = 0; i < genotypes.length; i++) {
    if (lead === 0) leader = genotypes[i];
    lead += genotypes[i] === leader ? 1 : -1;
  }
  return leader;
}

/** In preorder, two samples share the least that any neighbours between them share, so no ancestor is looked up. */
function fromPaths({ ts, sets: { sizes }, setOf, samples, windows, options }: Job): Float64Array {
  const count = sizes.length;
  const { breakpoints } = windows;
  const sums = zeros(windows.count, count, count);
  const order = new SampleOrder(setOf, samples.length);
  const setAt = new Int32Array(samples.length);
  const addPairs = (window: number, span: number) => {
    const { depths, shared } = order;
    for (let i = 0; i < setAt.length; i++) {
      const row = (window * count + setAt[i]) * count;
      const depth = depths[i];
      for (let j = i + 1, common = depth; j < setAt.length; j++) {
        if (shared[j] < common) common = shared[j];
        sums[row + setAt[j]] += span * (depth - common + (depths[j] - common));
      }
    }
  };
  let window = 0;
  for (const tree of ts.trees({ trackedSamples: samples })) {
    if (tree.index % REPORT_EVERY === 0) report(options, tree.index, ts.numTrees, "trees");
    order.read(tree);
    for (let i = 0; i < setAt.length; i++) setAt[i] = setOf[order.samples[i]];
    for (let { left, right } = tree.interval; left < right; left = breakpoints[window + 1]) {
      if (breakpoints[window + 1] <= left) window++;
      addPairs(window, Math.min(right, breakpoints[window + 1]) - left);
    }
  }
  return sums;
}

function toMeans(sums: Float64Array, sizes: Float64Array): void {
  const count = sizes.length;
  for (let start = 0; start < sums.length; start += count * count) {
    for (let a = 0; a < count; a++) {
      if (sizes[a] > 1) sums[start + a * count + a] /= (sizes[a] * (sizes[a] - 1)) / 2;
      for (let b = 0; b < a; b++) {
        const mean = (sums[start + a * count + b] + sums[start + b * count + a]) / (sizes[a] * sizes[b]);
        sums[start + a * count + b] = mean;
        sums[start + b * count + a] = mean;
      }
    }
  }
}

function setsOf(ts: TreeSequence, given: SampleSets | undefined): ResolvedSets {
  const sets = resolveSets(ts, given);
  return sets.axis ? sets : resolveSets(ts, new Map(Array.from(sets.members[0], (node) => [String(node), [node]])));
}

/** Counting costs some tens of operations a tree for each pair of sets, and the others one for each pair of samples. */
const LEAST_MEAN_SIZE_TO_COUNT = 8;

/** The divergence of every pair of sets. The diagonal holds each set's diversity, or 0 for a set of one. */
export function divergenceMatrix(ts: TreeSequence, options: DivergenceMatrixOptions = {}): StatResult {
  const { mode = "site", spanNormalise = true } = options;
  checkMode(ts, mode, SUMMED_MODES);
  const sets = setsOf(ts, options.sampleSets);
  const setOf = setOfEachNode(ts, sets, "a divergence matrix");
  const samples = unionOf(ts, sets.members);
  const windows = resolveWindows(ts, options.windows);
  const count = sets.sizes.length;
  const pairwise = mode === "site" ? fromGenotypes : fromPaths;
  const areFewAndLarge = count * LEAST_MEAN_SIZE_TO_COUNT <= samples.length;
  const values = (areFewAndLarge ? fromCounts : pairwise)({ ts, sets, setOf, samples, windows, options });
  toMeans(values, sets.sizes);
  if (spanNormalise) divideBySpan(values, windows);
  return new StatResult(values, [windows.axis, sets.axis, sets.axis]);
}
