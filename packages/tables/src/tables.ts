import type { EdgeTable } from "./rows/edges.ts";
import type { IndividualTable } from "./rows/individuals.ts";
import type { MigrationTable } from "./rows/migrations.ts";
import type { MutationTable } from "./rows/mutations.ts";
import type { NodeTable } from "./rows/nodes.ts";
import type { PopulationTable } from "./rows/populations.ts";
import type { ProvenanceTable } from "./rows/provenances.ts";
import type { SiteTable } from "./rows/sites.ts";

export const TABLE_NAMES = [
  "individuals",
  "nodes",
  "edges",
  "migrations",
  "sites",
  "mutations",
  "populations",
  "provenances",
] as const;
export type TableName = (typeof TABLE_NAMES)[number];

/** The orders in which edges enter and leave the tree, going from left to right. */
export interface EdgeIndexes {
  readonly edgeInsertionOrder: Int32Array;
  readonly edgeRemovalOrder: Int32Array;
}

/** What checks and edits work on. `TableCollection` stands on top of them, and adds files, metadata and provenance. */
export interface Tables {
  readonly individuals: IndividualTable;
  readonly nodes: NodeTable;
  readonly edges: EdgeTable;
  readonly migrations: MigrationTable;
  readonly sites: SiteTable;
  readonly mutations: MutationTable;
  readonly populations: PopulationTable;
  readonly provenances: ProvenanceTable;
  sequenceLength: number;
  readonly indexes: EdgeIndexes | undefined;
  dropIndex(): void;
}
