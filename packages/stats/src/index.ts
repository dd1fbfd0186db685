/**
 * Population-genetic statistics of tree sequences, from sites, branches or nodes, in windows along the genome.
 *
 * ```ts
 * import { divergence, sampleCountStat } from "@haplokit/stats";
 * import { fromNewick } from "@haplokit/trees";
 *
 * const ts = fromNewick("((A:1,B:1):2,C:3); ((A:2,C:2):1,B:3);");
 * const sampleSets = [{ node: { name: "A" } }, { node: { name: "B" } }];
 * console.log(divergence(ts, { sampleSets, mode: "branch", windows: "trees" }).toArray()); // [2, 6]
 *
 * const singletons = sampleCountStat(ts, { summary: ([x]) => Number(x === 1), polarised: true, mode: "branch" });
 * console.log(singletons.get()); // 6
 * ```
 *
 * @module
 */
export type { SampleSet, SampleSets, Windows } from "@haplokit/trees";
export { type MeanDescendantsOptions, meanDescendants } from "./descendants.ts";
export {
  type GeneralStatOptions,
  generalStat,
  type SampleCountStatOptions,
  type SummaryFunction,
  sampleCountStat,
} from "./general.ts";
export { groupSamples, namedSampleSets, samplesByPopulation } from "./inputs/group-samples.ts";
export type { Mode, MultiWayOptions, OneWayOptions, StatOptions } from "./inputs/options.ts";
export type { SetIndexes } from "./inputs/set-indexes.ts";
export { type LdOptions, ldMatrix } from "./ld/ld-matrix.ts";
export type { LdStatistic } from "./ld/statistics.ts";
export { type DivergenceMatrixOptions, divergenceMatrix } from "./matrix/divergence-matrix.ts";
export { divergence, Fst, f2, f3, f4, geneticRelatedness, type RelatednessOptions, Y2, Y3 } from "./multi-way.ts";
export { genealogicalNearestNeighbours, type NeighboursOptions } from "./neighbours.ts";
export { diversity, segregatingSites, TajimasD, Y1 } from "./one-way.ts";
export { type PairCoalescenceOptions, pairCoalescenceCounts } from "./pair-coalescence.ts";
export type { Axis, AxisName, NestedNumbers, StatResult } from "./result.ts";
export { alleleFrequencySpectrum, type SpectrumOptions } from "./spectrum.ts";
