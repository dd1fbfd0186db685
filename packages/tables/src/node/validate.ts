import { runInNewContext } from "node:vm";
import { isHaplokitError } from "@haplokit/core";
import { checkChoice, tooLarge } from "@haplokit/core/internal";
import { inputName } from "@haplokit/io/internal/files";
import { fileSource } from "@haplokit/io/node";
import type { LoadOptions } from "../files/load-options.ts";
import type { IntegrityCheck } from "../integrity/check-integrity.ts";
import { checkOptions } from "../option-keys.ts";
import type { TableCollection } from "../table-collection.ts";
import { TABLE_NAMES } from "../tables.ts";
import { readTablesFile } from "./paths.ts";

export interface ValidateOptions extends LoadOptions {
  /** Check each row alone, the tables' order too, or by default the trees as well. */
  level?: "rows" | "order" | "trees";
  /** Also hold all metadata to its schemas. */
  metadata?: boolean;
}

const LEVELS: Record<string, IntegrityCheck[]> = {
  rows: [],
  order: ["edgeOrder", "siteOrder", "siteDuplicates", "mutationOrder", "migrationOrder"],
  trees: ["trees"],
};

/** Far slower than any honest schema, even on a busy machine. */
const [MIN_SECONDS, ROWS_A_SECOND, BYTES_A_SECOND] = [5, 2_000, 50_000];

/** A pattern such as `^(a+)+$` can run for ever, and only a timeout of `vm` can stop a regular expression. */
function checkMetadataInTime(tables: TableCollection): void {
  let seconds =
    MIN_SECONDS + (tables.metadataBytes.length + tables.referenceSequence.metadataBytes.length) / BYTES_A_SECOND;
  for (const name of TABLE_NAMES) {
    if (name === "provenances" || tables[name].metadataSchemaText === "") continue;
    seconds += tables[name].numRows / ROWS_A_SECOND + tables[name].metadata.length / BYTES_A_SECOND;
  }
  try {
    runInNewContext("tables.checkMetadata()", { tables }, { timeout: 1000 * Math.round(seconds) });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    const hint = "Look in its schemas for a pattern that backtracks.";
    throw tooLarge("the time to check the metadata", Math.round(seconds), "seconds", { hint });
  }
}

/** Reads a .trees or .tsz file, and throws on its first fault. */
export async function validateTablesFile(path: string, options: ValidateOptions = {}): Promise<void> {
  const { level = "trees", metadata, ...loading } = checkOptions("validateTablesFile", options);
  checkChoice("level", level, Object.keys(LEVELS));
  const tables = await readTablesFile(path, loading);
  try {
    tables.checkIntegrity(...LEVELS[level]);
    if (metadata) checkMetadataInTime(tables);
  } catch (error) {
    throw isHaplokitError(error) ? error.at({ file: options.name ?? inputName(fileSource(path)) }) : error;
  }
}
