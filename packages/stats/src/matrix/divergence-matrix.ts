import type { SampleSets, TreeSequence } from "@haplokit/trees";
import { setOfEachNode } from "@haplokit/trees/internal";
import { checkMode, type OneWayOptions, SUMMED_MODES } from "../inputs/options.ts";
import { type ResolvedSets, resolveSets, unionOf } from "../inputs/sample-sets.ts";
import { resolveWindows, spansOf } from "../inputs/windows.ts";
import { checkOptions } from "../option-keys.ts";
import { divideRows, StatResult } from "../result.ts";
import { fromCounts } from "./from-counts.ts";
import { fromGenotypes } from "./from-genotypes.ts";
import { fromPaths } from "./from-paths.ts";

export interface DivergenceMatrixOptions extends OneWayOptions {
  /** Sets that do not overlap. Given one set alone, or by default all the samples, each sample is a set. */
  sampleSets?: SampleSets;
  mode?: "site" | "branch";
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

function setsOf(ts: TreeSequence, options: DivergenceMatrixOptions): ResolvedSets {
  const sets = resolveSets(ts, options);
  if (!sets.isAlone) return sets;
  return resolveSets(ts, { sampleSets: new Map(Array.from(sets.members[0], (node) => [String(node), [node]])) });
}

/** Counting costs some tens of operations a tree for each pair of sets, and the others one for each pair of samples. */
const MIN_MEAN_SIZE_TO_COUNT = 8;
/** It also takes most of a kilobyte for each pair of sets. */
const MAX_SETS_TO_COUNT = 1000;

/** The divergence of every pair of sets. The diagonal holds each set's diversity, or 0 for a set of one. */
export function divergenceMatrix(ts: TreeSequence, options: DivergenceMatrixOptions = {}): StatResult {
  const { mode = "site", spanNormalise = true } = checkOptions("divergenceMatrix", options);
  checkMode(ts, mode, SUMMED_MODES);
  const sets = setsOf(ts, options);
  const setOf = setOfEachNode(ts, sets, "a divergence matrix");
  const samples = unionOf(ts, sets.members);
  const windows = resolveWindows(ts, options.windows);
  const count = sets.sizes.length;
  const pairwise = mode === "site" ? fromGenotypes : fromPaths;
  const areFewAndLarge = count <= MAX_SETS_TO_COUNT && count * MIN_MEAN_SIZE_TO_COUNT <= samples.length;
  const values = (areFewAndLarge ? fromCounts : pairwise)({ ts, sets, setOf, samples, windows, options });
  toMeans(values, sets.sizes);
  if (spanNormalise) divideRows(values, spansOf(windows));
  return new StatResult(values, [windows.axis, sets.axis, sets.axis]);
}
