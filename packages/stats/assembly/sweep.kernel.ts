// One pass along the trees. It keeps its state in globals, so passes that are under way together need a heap each.
export { fillAlleles, setMutations, setSites } from "./alleles";
export { fillSpans, fillSteps, setBatch, setBranchMarks } from "./batch";
export { closeCoalescence, coalesce, setCoalescence } from "./coalescence";
export { closeDescendants, followDescendants } from "./descendants";
export { addFocal, bytesPerFocal, followNeighbours, shareOf } from "./neighbours";
export { findCells } from "./spectrum";
export { evaluate, toFrequencies } from "./summaries";
export { addOutputs, addSteps, addToNodes, divideRows } from "./sums";
export { place, setEdges, setIds, setNodes, setTrees, start, treesDone } from "./tree";
