// For haplokit's own packages only: what tables are made of, and how kastore files hold them.

export { MetadataTable } from "./columns/metadata-table.ts";
export { lowerBound, rowIds, rowsWhere, sortRows } from "./columns/row-order.ts";
export { markNodes } from "./edits/preconditions.ts";
export {
  checkVersion,
  decodeKastore,
  encodeKastore,
  type Kastore,
  type KastoreArray,
  writeKastore,
} from "./files/kastore.ts";
export { readKastore } from "./files/read-file.ts";
export { readTable, storedArray, tableArrays } from "./files/stored-tables.ts";
export { checkPrecision } from "./files/text-tables.ts";
export type { TreeLayout } from "./integrity/sweep-trees.ts";
export { MetadataHolder } from "./metadata/holder.ts";
export { equalsJson, matcherOf, metadataAt, metadataTextAt } from "./metadata/query.ts";

/** The interpreter is loaded only for a condition that needs it. */
export const loadJmespathCondition = async (expression: string) =>
  (await import("./jmespath/condition.ts")).jmespathCondition(expression);
