// One pass along the trees. It keeps its state in globals, so each pass has a heap of its own.
export { fillAlleles, setMutations, setSites } from "./alleles";
export { fillSpans, fillSteps, setBatch } from "./batch";
export { closeCoalescence, coalesce, setCoalescence } from "./coalescence";
export { addFocal, bytesPerFocal, followNeighbours, shareOf } from "./neighbours";
export { findCells } from "./spectrum";
export { addOutputs, addSteps, evaluate, toFrequencies } from "./summaries";
export { bytesPerNode, place, setEdges, setNodes, setTrees, treesDone } from "./tree";
