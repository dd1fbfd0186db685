import { HaplokitError } from "@haplokit/core";
import { invalidOption, quote } from "@haplokit/core/internal";
import { checkLimit, MAX_CELLS } from "../limits.ts";
import { type Kind, type NewField, type NewMetadata, widerKind } from "./field-types.ts";
import { cellText, type MetadataValue } from "./values.ts";

/** Each sample id with its values, such as a `Map`. A value that is null, NaN or left out is missing. */
export type MetadataRows = Iterable<readonly [id: string, row: Readonly<Record<string, MetadataValue | undefined>>]>;

function kindOfValue(value: unknown): Kind | undefined {
  if (value === null || value === undefined || value === "") return "empty";
  if (typeof value === "number") return Number.isSafeInteger(value) ? "integer" : "decimal";
  if (typeof value === "string") return "text";
  return typeof value === "boolean" ? "bool" : undefined;
}

/** `indexes` has the samples of the dataset. Other rows only help to settle the types. */
export function metadataFromRows(rows: MetadataRows, indexes: ReadonlyMap<string, number>): NewMetadata {
  const hasRow = new Uint8Array(indexes.size);
  const fields = new Map<string, NewField>();
  for (const [id, row] of rows) {
    const sample = indexes.get(id);
    if (sample !== undefined && hasRow[sample]++) {
      throw new HaplokitError("HAPLOKIT_DATASET_REPEATED_ID", `sample ${quote(id)} has two rows of metadata`);
    }
    for (const [name, value] of Object.entries(row)) {
      const kind = kindOfValue(value);
      if (!kind) throw invalidOption(`${quote(name)} of sample ${quote(id)} is not text, a number or a boolean`);
      if (!fields.has(name)) checkLimit("the metadata", (fields.size + 1) * indexes.size, MAX_CELLS, "cells");
      const field = fields.get(name) ?? { kind, cells: new Array<string>(indexes.size).fill("") };
      fields.set(name, field);
      field.kind = widerKind(field.kind, kind);
      if (sample !== undefined) field.cells[sample] = cellText(value);
    }
  }
  return { hasRow, fields };
}
