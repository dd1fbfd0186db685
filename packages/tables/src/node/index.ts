/**
 * Tables by path.
 *
 * ```ts
 * import { dumpTables, loadTables } from "@haplokit/tables/node";
 *
 * const tables = await loadTables("chr22.trees");
 * await dumpTables(tables, "chr22.tsz");
 * ```
 *
 * @module
 */
export { dumpTables, loadTables } from "./paths.ts";
