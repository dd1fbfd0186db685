import { tooLarge } from "@haplokit/core/internal";
import * as arrow from "apache-arrow";
import type { ColumnSpec, NumberArray } from "../columns/column.ts";
import { MetadataTable } from "../columns/metadata-table.ts";
import { rowIds } from "../columns/row-order.ts";
import type { AnyTable } from "../files/stored-tables.ts";
import { canonicalJson } from "../metadata/json.ts";
import { checkOptions } from "../option-keys.ts";

export interface ArrowOptions {
  /** Give metadata as JSON text, null where it is not an object, instead of its stored bytes. */
  decodeMetadata?: boolean;
}

const MAX_LIST_VALUES = 2 ** 31 - 1;

function numbers(data: NumberArray, nullBitmap?: Uint8Array): arrow.Data {
  if (data instanceof Float64Array) return arrow.makeData({ type: new arrow.Float64(), data, nullBitmap });
  if (data instanceof Int32Array) return arrow.makeData({ type: new arrow.Int32(), data });
  return arrow.makeData({ type: data instanceof Uint32Array ? new arrow.Uint32() : new arrow.Uint8(), data });
}

function knownValues(values: NumberArray): Uint8Array {
  const bits = new Uint8Array(Math.ceil(values.length / 8));
  for (let row = 0; row < values.length; row++) if (!Number.isNaN(values[row])) bits[row >> 3] |= 1 << (row & 7);
  return bits;
}

function ragged(name: string, spec: ColumnSpec, data: NumberArray, offsets: NumberArray): arrow.Data {
  if (data.length > MAX_LIST_VALUES) throw tooLarge(`for Arrow, the column ${name}`, MAX_LIST_VALUES, "values");
  const rows = {
    length: offsets.length - 1,
    valueOffsets: new Int32Array(offsets.buffer, offsets.byteOffset, offsets.length),
  };
  if (spec.ragged === "text") return arrow.makeData({ ...rows, type: new arrow.Utf8(), data });
  if (data instanceof Uint8Array) return arrow.makeData({ ...rows, type: new arrow.Binary(), data });
  const child = numbers(data);
  return arrow.makeData({ ...rows, type: new arrow.List(new arrow.Field("item", child.type)), child });
}

/**
 * An `id` column and then the table's own, which share its memory. An unknown time is null.
 * The metadata schema is kept in the Arrow schema's metadata, as `metadata_schema`.
 */
export function toArrow(table: AnyTable, options: ArrowOptions = {}): arrow.Table {
  const { decodeMetadata = false } = checkOptions("toArrow", options);
  const columns: Record<string, NumberArray> = table.columns();
  const vectors: Record<string, arrow.Vector> = { id: arrow.makeVector(rowIds(table.numRows)) };
  for (const [name, spec] of table.specs) {
    const values = columns[name];
    const data = spec.ragged
      ? ragged(name, spec, values, columns[`${name}Offset`])
      : numbers(values, spec.default === null ? knownValues(values) : undefined);
    vectors[name] = new arrow.Vector([data]);
  }
  if (!(table instanceof MetadataTable)) return new arrow.Table(vectors);
  if (decodeMetadata) {
    const objects = Array.from(rowIds(table.numRows), (id) => table.metadataObject(id));
    vectors.metadata = arrow.vectorFromArray(
      objects.map((object) => (object ? canonicalJson(object) : null)),
      new arrow.Utf8(),
    );
  }
  const result = new arrow.Table(vectors);
  if (table.metadataSchemaText) result.schema.metadata.set("metadata_schema", table.metadataSchemaText);
  return result;
}
