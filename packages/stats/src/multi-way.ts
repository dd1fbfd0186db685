import { NULL_ID } from "@haplokit/core";
import { invalidOption, option, quote, wording } from "@haplokit/core/internal";
import type { TreeSequence } from "@haplokit/trees";
import { type Derivation, type Summary, sumUp } from "./engine/modes.ts";
import { Sweep } from "./engine/sweep.ts";
import type { MultiWayOptions } from "./inputs/options.ts";
import { type ResolvedSets, resolveSets, unionOf } from "./inputs/sample-sets.ts";
import { resolveIndexes } from "./inputs/set-indexes.ts";
import { segregatingSites } from "./one-way.ts";
import { checkOptions } from "./option-keys.ts";
import { divideRows, StatResult } from "./result.ts";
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

/** Two different sets that a tuple compares and that share a sample, if there are any. */
function overlappingPair(ts: TreeSequence, { members, sizes }: ResolvedSets, tuples: number[][]): number[] | undefined {
  if (unionOf(ts, members).length === sizes.reduce((sum, size) => sum + size)) return undefined;
  const partners = members.map(() => new Set<number>());
  for (const tuple of tuples) for (const a of tuple) for (const b of tuple) if (a < b) partners[a].add(b);
  const lastSetOf = new Int32Array(ts.numNodes).fill(NULL_ID);
  for (const [a, others] of partners.entries()) {
    for (const node of members[a]) lastSetOf[node] = a;
    for (const b of others) if (members[b].some((node) => lastSetOf[node] === a)) return [a, b];
  }
  return undefined;
}

/** The sets and tuples that the options ask for, and a function that sums a summary of them. */
function comparisons(ts: TreeSequence, options: MultiWayOptions, arity: number) {
  if (!options?.sampleSets)
    throw invalidOption(wording`the statistic needs ${option("sampleSets")}, and compares ${arity} at a time`);
  const sets = resolveSets(ts, options);
  const { tuples, axis } = resolveIndexes(sets, options.indexes, arity);
  const pair = options.onWarning && overlappingPair(ts, sets, tuples);
  if (pair) {
    const both = pair.map((set) => quote(sets.names[set])).join(" and ");
    options.onWarning?.(`the sample sets ${both} overlap, so comparing them compares some samples with themselves`);
  }
  const sum = (summary: Summary, derivation?: Derivation) => {
    const { values, axes } = sumUp(Sweep.ofSets(ts, sets.members, options.mode, options), summary, options, derivation);
    return new StatResult(values, [...axes, axis]);
  };
  return { ...sets, tuples, sum };
}

function multiWay(ts: TreeSequence, options: MultiWayOptions, arity: number, termOf: TermOf): StatResult {
  const { sizes, tuples, sum } = comparisons(ts, options, arity);
  return sum(summaryOf(tuples.map((sets) => termOf(sets, sizes))));
}

/** The mean number of differences between members of two sets, known as dxy. Of a set with itself, its diversity. */
export function divergence(ts: TreeSequence, options: MultiWayOptions): StatResult {
  checkOptions("divergence", options);
  return multiWay(ts, options, 2, divergenceTerm);
}

/** The mean number of sites where a member of the first set differs from two members of the second. */
export function Y2(ts: TreeSequence, options: MultiWayOptions): StatResult {
  checkOptions("Y2", options);
  return multiWay(ts, options, 2, y2Term);
}

/** The mean number of sites where a member of the first set differs from a member of each of the others. */
export function Y3(ts: TreeSequence, options: MultiWayOptions): StatResult {
  checkOptions("Y3", options);
  return multiWay(ts, options, 3, y3Term);
}

/** Patterson's f2: an unbiased estimate of `(a - b)²`, for allele frequencies `a` and `b` in two sets. */
export function f2(ts: TreeSequence, options: MultiWayOptions): StatResult {
  checkOptions("f2", options);
  return multiWay(ts, options, 2, f2Term);
}

/** Patterson's f3: an unbiased estimate of `(a - b)(a - c)`. The first set is the one tested for admixture. */
export function f3(ts: TreeSequence, options: MultiWayOptions): StatResult {
  checkOptions("f3", options);
  return multiWay(ts, options, 3, f3Term);
}

/** Patterson's f4: `(a - b)(c - d)`. */
export function f4(ts: TreeSequence, options: MultiWayOptions): StatResult {
  checkOptions("f4", options);
  return multiWay(ts, options, 4, f4Term);
}

/** Slatkin's Fst, from each window's diversities and divergence. It is NaN where nothing varies. */
export function Fst(ts: TreeSequence, options: MultiWayOptions): StatResult {
  checkOptions("Fst", options);
  const { sizes, tuples, sum } = comparisons(ts, options, 2);
  return sum(summaryOf([...forEachSet(diversityTerm, sizes), ...tuples.map((pair) => divergenceTerm(pair, sizes))]), {
    size: tuples.length,
    derive(totals, at, out, to) {
      for (let i = 0; i < tuples.length; i++) {
        const within = totals[at + tuples[i][0]] + totals[at + tuples[i][1]];
        out[to + i] = 1 - (2 * within) / (within + 2 * totals[at + sizes.length + i]);
      }
    },
  });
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
  checkOptions("geneticRelatedness", options);
  const { polarised = true, proportion = true, centre = true } = options ?? {};
  // Relatedness to oneself is meant, so overlap needs no warning.
  const { members, tuples, sum } = comparisons(ts, { ...options, onWarning: undefined }, 2);
  const result = sum(relatednessSummary(tuples, centre, polarised));
  if (proportion)
    divideRows(result.values, segregatingSites(ts, { ...options, sampleSets: unionOf(ts, members) }).values);
  return result;
}
