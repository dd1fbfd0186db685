/**
 * What analyses of a tree sequence have in common, for building other packages on: sample sets and windows.
 *
 * ```ts
 * import { fromNewick } from "@haplokit/trees";
 * import { resolveSampleSets, windowBreakpoints } from "@haplokit/trees/analysis";
 *
 * const ts = fromNewick("((A:1,B:1):2,C:3); ((A:2,C:2):1,B:3);");
 * resolveSampleSets(ts, { sampleSets: [[0, 1], { node: { name: "C" } }] }).members;
 * windowBreakpoints(ts, "trees"); // [0, 1, 2]
 * ```
 *
 * @module
 */
export { populationNames } from "./population-names.ts";
export {
  checkNode,
  type NamedSets,
  resolveSampleSets,
  type SampleSet,
  type SampleSets,
  setOfEachNode,
} from "./sample-sets.ts";
export { isList, type Windows, windowBreakpoints } from "./windows.ts";
