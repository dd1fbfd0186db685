import { invalidOption } from "@haplokit/core";
import type { TreeSequence } from "@haplokit/trees";
import { type Summary, sumUp } from "./engine/modes.ts";
import { Sweep } from "./engine/sweep.ts";
import type { MultiWayOptions } from "./inputs/options.ts";
import { type ResolvedSets, resolveSets, unionOf } from "./inputs/sample-sets.ts";
import { resolveIndexes } from "./inputs/set-indexes.ts";
import { segregatingSites } from "./one-way.ts";
import { StatResult, zeros } from "./result.ts";
import {
  divergenceTerm,
  diversityTerm,
  f2Term,
  f3Term,
  f4Term,
  forEachSet,
  relatednessSummary,
  summaryOf,
  type TermOf,
  y2Term,
  y3Term,
} from "./summaries.ts";

function warnOfOverlap(ts: TreeSequence, { members, sizes }: ResolvedSets, onWarning: (message: string) => void): void {
  if (unionOf(ts, members).length < sizes.reduce((sum, size) => sum + size))
    onWarning("the sample sets overlap, so comparing them compares some samples with themselves");
}

type SummaryOfTuples = (tuples: number[][], sizes: Float64Array) => Summary;

function sumTuples(ts: TreeSequence, options: MultiWayOptions, arity: number, summarise: SummaryOfTuples) {
  if (!options?.sampleSets) throw invalidOption(`the statistic needs sampleSets, and compares ${arity} at a time`);
  const sets = resolveSets(ts, options.sampleSets);
  const { tuples, axis } = resolveIndexes(sets, options.indexes, arity);
  if (options.onWarning) warnOfOverlap(ts, sets, options.onWarning);
  const { values, axes } = sumUp(Sweep.ofSets(ts, sets.members, options), summarise(tuples, sets.sizes), options);
  return { values, axes: [...axes, axis], sets, tuples };
}

function multiWay(ts: TreeSequence, options: MultiWayOptions, arity: number, termOf: TermOf): StatResult {
  const { values, axes } = sumTuples(ts, options, arity, (tuples, sizes) =>
    summaryOf(tuples.map((sets) => termOf(sets, sizes))),
  );
  return new StatResult(values, axes);
}

/** The mean number of differences between members of two sets, known as dxy. Of a set with itself, its diversity. */
export function divergence(ts: TreeSequence, options: MultiWayOptions): StatResult {
  return multiWay(ts, options, 2, divergenceTerm);
}

/** The mean number of sites where a member of the first set differs from two members of the second. */
export function Y2(ts: TreeSequence, options: MultiWayOptions): StatResult {
  return multiWay(ts, options, 2, y2Term);
}

/** The mean number of sites where a member of the first set differs from a member of each of the others. */
export function Y3(ts: TreeSequence, options: MultiWayOptions): StatResult {
  return multiWay(ts, options, 3, y3Term);
}

/** Patterson's f2: an unbiased estimate of `(a - b)²`, for allele frequencies `a` and `b` in two sets. */
export function f2(ts: TreeSequence, options: MultiWayOptions): StatResult {
  return multiWay(ts, options, 2, f2Term);
}

/** Patterson's f3: an unbiased estimate of `(a - b)(a - c)`. The first set is the one tested for admixture. */
export function f3(ts: TreeSequence, options: MultiWayOptions): StatResult {
  return multiWay(ts, options, 3, f3Term);
}

/** Patterson's f4: `(a - b)(c - d)`. */
export function f4(ts: TreeSequence, options: MultiWayOptions): StatResult {
  return multiWay(ts, options, 4, f4Term);
}

/** Slatkin's Fst, from each window's diversities and divergence. It is NaN where nothing varies. */
export function Fst(ts: TreeSequence, options: MultiWayOptions): StatResult {
  const {
    values: parts,
    axes,
    sets,
    tuples,
  } = sumTuples(ts, options, 2, (pairs, sizes) =>
    summaryOf([...forEachSet(diversityTerm, sizes), ...pairs.map((pair) => divergenceTerm(pair, sizes))]),
  );
  const count = tuples.length;
  const width = sets.sizes.length + count;
  const values = zeros(parts.length / width, count);
  for (let at = 0, to = 0; at < parts.length; at += width) {
    for (let i = 0; i < count; i++) {
      const within = parts[at + tuples[i][0]] + parts[at + tuples[i][1]];
      values[to++] = 1 - (2 * within) / (within + 2 * parts[at + width - count + i]);
    }
  }
  return new StatResult(values, axes);
}

export interface RelatednessOptions extends MultiWayOptions {
  /** Whether only derived alleles count. True by default. */
  polarised?: boolean;
  /** Whether to divide by the segregating sites of all the sets together. True by default. */
  proportion?: boolean;
  /** Whether frequencies are taken from their mean over all the sets. True by default. */
  centre?: boolean;
}

/** The covariance of two sets' allele frequencies. */
export function geneticRelatedness(ts: TreeSequence, options: RelatednessOptions): StatResult {
  const { polarised = true, proportion = true, centre = true } = options ?? {};
  const summarise = (pairs: number[][]) => relatednessSummary(pairs, centre, polarised);
  // Relatedness to oneself is meant, so overlap needs no warning.
  const { values, axes, sets, tuples } = sumTuples(ts, { ...options, onWarning: undefined }, 2, summarise);
  if (proportion) {
    const segregating = segregatingSites(ts, { ...options, sampleSets: unionOf(ts, sets.members) }).values;
    for (let row = 0, at = 0; row < segregating.length; row++)
      for (let i = 0; i < tuples.length; i++) values[at++] /= segregating[row];
  }
  return new StatResult(values, axes);
}
