// For haplokit's own packages only: what analyses of a tree sequence have in common.
export { populationNames } from "./analysis/population-names.ts";
export { checkNode, type NamedSets, resolveSampleSets, setOfEachNode } from "./analysis/sample-sets.ts";
export { isList, windowBreakpoints } from "./analysis/windows.ts";
