import { MetadataSchema, type SchemaDefinition, type TableName } from "@haplokit/tables";
import type { Suite } from "../../suite.ts";
import { onTables, withNumbers } from "./inputs.ts";
import { hexOf } from "./shapes.ts";

interface MetadataArguments {
  table?: Exclude<TableName, "provenances"> | "referenceSequence";
  rows?: number[];
}

const shown = ({ metadata }: { metadata: unknown }) => (metadata instanceof Uint8Array ? hexOf(metadata) : metadata);

export const metadataCalls: Suite = {
  metadata: onTables<MetadataArguments>((tables, { table, rows }) => {
    if (table === undefined) return shown(tables);
    if (table === "referenceSequence") return shown(tables[table]);
    return rows ? rows.map((id) => shown(tables[table].getRow(id))) : [...tables[table]].map(shown);
  }),
  metadataSchema: ({ schema }: { schema: SchemaDefinition }) => Boolean(new MetadataSchema(schema)),
  decodeRow: ({ schema, encoded }: { schema: SchemaDefinition; encoded: string }) =>
    new MetadataSchema(schema).decode(Buffer.from(encoded, "hex")),
  validateAndEncodeRow: ({ schema, row }: { schema: SchemaDefinition; row: unknown }) =>
    hexOf(new MetadataSchema(schema).encode(withNumbers(row))),
};
