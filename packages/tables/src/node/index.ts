/**
 * Tables by path.
 *
 * ```ts
 * import { dumpTables, loadTables } from "@haplokit/tables/node";
 *
 * const tables = await loadTables("in.trees");
 * await dumpTables(tables, "out.tsz");
 * ```
 *
 * @module
 */
export { dumpTables, loadTables } from "./paths.ts";
