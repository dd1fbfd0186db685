/**
 * Genetic inheritance graphs: ancestry in which DNA may be inverted, duplicated, deleted or moved as it is inherited.
 *
 * ```ts
 * import { GraphTables, NODE_IS_SAMPLE } from "@haplokit/gig";
 *
 * const tables = new GraphTables();
 * const [u, v] = [0, 1].map(() => tables.nodes.addRow({ time: 0, flags: NODE_IS_SAMPLE }));
 * const parent = tables.nodes.addRow({ time: 1 });
 * tables.iedges.addRow({ child: u, childLeft: 0, childRight: 20, parent, parentLeft: 20, parentRight: 0 });
 * tables.iedges.addRow({ child: v, childLeft: 0, childRight: 20, parent, parentLeft: 0, parentRight: 20 });
 *
 * const graph = tables.graph();
 * graph.iedge(0).isInversion; // true
 * graph.lift(u, v, 3); // [{ chromosome: 0, position: 16, isInverted: true, mrca: 2 }]
 * ```
 *
 * @module
 */
export { NODE_IS_SAMPLE } from "@haplokit/tables";
export type { Homologue } from "./ancestry/homology.ts";
export type { MrcaOptions, MrcaRegion, Segment } from "./ancestry/mrca-regions.ts";
export type { GraphSimplifyOptions } from "./edits/simplify.ts";
export type { Graph } from "./graph.ts";
// Older names.
export { GraphTables, readGraph, readGraph as loadGraph, writeGraph } from "./graph.ts";
export type { Direction, Iedge } from "./iedge.ts";
export type { IedgeId, IedgeRow, IedgeTable } from "./iedge-table.ts";
export type { GivenLocus, Locus } from "./locus.ts";
export { parseLocus, readLoci } from "./read-loci.ts";
export type { GraphSummary } from "./summary.ts";
export type { FromTreeSequenceOptions, ToTreeSequenceOptions } from "./tree-sequences.ts";
