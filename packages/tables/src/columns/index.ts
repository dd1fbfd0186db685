/**
 * What the tables are made of, for building tables of other kinds and storing them in kastore files.
 *
 * ```ts
 * import { decodeKastore, encodeKastore, MetadataTable, readTable, tableArrays } from "@haplokit/tables/columns";
 *
 * class DepthTable extends MetadataTable<{ id: number; depth: number }, { depth: number }> {
 *   declare readonly depth: Float64Array;
 *   constructor() {
 *     super("depths", { depth: { type: Float64Array } });
 *   }
 * }
 *
 * const depths = new DepthTable();
 * depths.addRow({ depth: 31.5 });
 * const again = new DepthTable();
 * readTable(decodeKastore(encodeKastore(new Map(tableArrays(depths)))), again);
 * ```
 *
 * @module
 */
export {
  checkVersion,
  decodeKastore,
  encodeKastore,
  type Kastore,
  type KastoreArray,
  writeKastore,
} from "../files/kastore.ts";
export { readKastore } from "../files/read-file.ts";
export { readTable, storedArray, tableArrays } from "../files/stored-tables.ts";
export { checkPrecision } from "../files/text-tables.ts";
export { MetadataHolder } from "../metadata/holder.ts";
export { matcherOf } from "../metadata/query.ts";
export type { ColumnSpec, NumberArray } from "./column.ts";
export { MetadataTable } from "./metadata-table.ts";
export { lowerBound, rowIds, rowsWhere, sortRows } from "./row-order.ts";
export { Table } from "./table.ts";
