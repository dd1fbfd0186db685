/**
 * The tables of a tree sequence: build, load, check, sort, simplify and save them. `@haplokit/trees` reads their trees.
 *
 * ```ts
 * import { NODE_IS_SAMPLE, TableCollection } from "@haplokit/tables";
 *
 * const tables = new TableCollection(100);
 * const parent = tables.nodes.addRow({ time: 1 });
 * for (let i = 0; i < 3; i++) {
 *   const child = tables.nodes.addRow({ flags: NODE_IS_SAMPLE, time: 0 });
 *   tables.edges.addRow({ left: 0, right: 100, parent, child });
 * }
 * tables.sort();
 * tables.simplify([1, 2]); // the node map: Int32Array [2, 0, 1, -1]
 * tables.buildIndex();
 * const file = tables.toBytes();
 * ```
 *
 * @module
 */
export type { CodedRows } from "./columns/metadata-table.ts";
export type { IbdOptions, IbdPair, IbdResult } from "./descent/ibd-segments.ts";
export type { NodeSegment } from "./descent/inheritance.ts";
export type { IntervalOptions, Intervals } from "./edits/intervals.ts";
export type { SimplifyOptions } from "./edits/simplify/simplify.ts";
export type { SortBookmark } from "./edits/sort.ts";
export type { SubsetOptions } from "./edits/subset.ts";
export type { SplitOptions } from "./edits/time-slices.ts";
export type { UnionOptions } from "./edits/union.ts";
export type { LoadOptions } from "./files/load-options.ts";
export type { LoadTextOptions, TextTables } from "./files/load-text.ts";
export type { DumpTextOptions } from "./files/text-tables.ts";
export type { IntegrityCheck } from "./integrity/check-integrity.ts";
export type { MetadataCodec } from "./metadata/codec.ts";
export type { MetadataPredicate, MetadataQuery } from "./metadata/query.ts";
export { MetadataSchema, type SchemaDefinition } from "./metadata/schema.ts";
export type { ReferenceSequence } from "./reference-sequence.ts";
export { type EdgeRow, EdgeTable } from "./rows/edges.ts";
export type {
  EdgeId,
  IndividualId,
  MigrationId,
  MutationId,
  NodeId,
  PopulationId,
  ProvenanceId,
  SiteId,
} from "./rows/ids.ts";
export { type IndividualRow, IndividualTable } from "./rows/individuals.ts";
export { type MigrationRow, MigrationTable } from "./rows/migrations.ts";
export { type MutationRow, MutationTable } from "./rows/mutations.ts";
export { NODE_IS_SAMPLE, type NodeRow, NodeTable } from "./rows/nodes.ts";
export { type PopulationRow, PopulationTable } from "./rows/populations.ts";
export { type ProvenanceRow, ProvenanceTable } from "./rows/provenances.ts";
export { type SiteRow, SiteTable } from "./rows/sites.ts";
export {
  type DumpOptions,
  type EditOptions,
  type EqualityOptions,
  readTables,
  TableCollection,
  writeTables,
} from "./table-collection.ts";
export { type EdgeIndexes, TABLE_NAMES, type TableName } from "./tables.ts";
