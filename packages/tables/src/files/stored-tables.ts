// How tables lie in a kastore: `TABLE/COLUMN` in snake case, with `TABLE/metadata_schema`.

import { HaplokitError } from "@haplokit/core";
import { snakeCase } from "@haplokit/core/internal/text";
import type { GivenArrays, NumberArray } from "../columns/column.ts";
import { MetadataTable } from "../columns/metadata-table.ts";
import type { Table } from "../columns/table.ts";
import { decodeUtf8, encodeUtf8 } from "../columns/utf8.ts";
import type { Kastore, KastoreArray } from "./kastore.ts";

export type AnyTable = Table<{ id: number }, never>;

/** Throws if the array is missing or of another type. */
export function storedArray<Values>(store: Kastore, key: string, type: new (length: number) => Values): Values {
  const array = store.get(key);
  if (!array) throw new HaplokitError("HAPLOKIT_MISSING_COLUMN", `the file lacks the column ${key}`);
  if (array instanceof type) return array;
  throw new HaplokitError(
    "HAPLOKIT_COLUMN_TYPE",
    `the column ${key} has the wrong type: ${array.constructor.name} for ${type.name}`,
  );
}

function storedOffsets(store: Kastore, key: string): Uint32Array {
  const wide = store.get(key);
  if (!(wide instanceof BigUint64Array)) return storedArray(store, key, Uint32Array);
  const words = new Uint32Array(wide.buffer, wide.byteOffset, 2 * wide.length);
  const offsets = new Uint32Array(wide.length);
  // An offset that does not fit stays past the end of its column, so it is refused like any other.
  for (let i = 0; i < offsets.length; i++) offsets[i] = words[2 * i + 1] === 0 ? words[2 * i] : 2 ** 32 - 1;
  return offsets;
}

/** Fills `table` with views of the store's arrays. `optional` holds the keys of columns that may be missing. */
export function readTable(store: Kastore, table: AnyTable, optional: readonly string[] = []): void {
  const columns: GivenArrays = {};
  for (const [name, { type, ragged }] of table.specs) {
    const key = `${table.name}/${snakeCase(name)}`;
    if (optional.includes(key) && !store.has(key) && !store.has(`${key}_offset`)) continue;
    columns[name] = storedArray(store, key, type);
    if (ragged) columns[`${name}Offset`] = storedOffsets(store, `${key}_offset`);
  }
  table.adoptColumns(columns);
  const schemaKey = `${table.name}/metadata_schema`;
  if (table instanceof MetadataTable && store.has(schemaKey)) {
    table.metadataSchemaText = decodeUtf8(storedArray(store, schemaKey, Uint8Array));
  }
}

/** The entries that store `table`. They are views of its columns. */
export function* tableArrays(table: AnyTable): Generator<[string, KastoreArray]> {
  for (const [name, array] of Object.entries<NumberArray>(table.columns())) {
    yield [`${table.name}/${snakeCase(name)}`, array];
  }
  if (table instanceof MetadataTable) yield [`${table.name}/metadata_schema`, encodeUtf8(table.metadataSchemaText)];
}
