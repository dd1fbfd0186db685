import type { TableCollection } from "@haplokit/tables";
import type { MetadataHolder } from "@haplokit/tables/internal/metadata";
import type { IedgeTable } from "./iedge-table.ts";

const SHARED_TABLES = ["nodes", "individuals", "populations"] as const;

/** What a graph's tables and a tree sequence's have in common. */
type SharedParts = MetadataHolder & Pick<TableCollection, (typeof SHARED_TABLES)[number] | "provenances" | "timeUnits">;

/** What checks, edits and files work on. `GraphTables` stands on top of them. */
export type Tables = SharedParts & { readonly iedges: IedgeTable };

export function copySharedParts(from: SharedParts, to: SharedParts): void {
  for (const name of SHARED_TABLES) {
    to[name].setColumns(from[name].columns());
    to[name].metadataSchemaText = from[name].metadataSchemaText;
  }
  to.provenances.setColumns(from.provenances.columns());
  to.timeUnits = from.timeUnits;
  to.metadata = from.metadataBytes;
  to.metadataSchemaText = from.metadataSchemaText;
}
