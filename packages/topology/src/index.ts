/**
 * The branching patterns of trees: numbering them, listing them, and counting those embedded in a genealogy.
 *
 * ```ts
 * import { generateComb, rank, topologyPercentages, unrank } from "@haplokit/topology";
 *
 * rank(generateComb(4)); // { shape: 3n, label: 0n }
 * const { treeSequence } = unrank(6, { shape: 27n, label: 7n });
 * topologyPercentages(treeSequence, { sampleSets: [[0, 1], [2, 3], [4, 5]] }).topologies;
 * ```
 *
 * @module
 */
export type { BuildOptions } from "./clade.ts";
export { countTopologies } from "./count/count-topologies.ts";
export { type PercentageOptions, type TopologyPercentages, topologyPercentages } from "./count/percentages.ts";
export type { CountOptions } from "./count/sample-sets.ts";
export type { TopologyCounts } from "./count/topology-counts.ts";
export type { Topology } from "./count/topology-table.ts";
export { generateBalanced, generateComb, generateRandomBinary, generateStar } from "./generate.ts";
export { allTreeLabellings, allTreeShapes, allTrees } from "./rank/enumerate.ts";
export { numLabellings, numShapes, type Rank, rank, unrank } from "./rank/rank.ts";
