/**
 * Tables by path.
 *
 * ```ts
 * import { writeTablesFile, readTablesFile } from "@haplokit/tables/node";
 *
 * const tables = await readTablesFile("chr22.trees");
 * await writeTablesFile(tables, "chr22.tsz");
 * ```
 *
 * @module
 */
// Older names.
export {
  readTablesFile,
  readTablesFile as loadTables,
  writeTablesFile,
  writeTablesFile as dumpTables,
} from "./paths.ts";
export { type ValidateOptions, validateTablesFile } from "./validate.ts";
