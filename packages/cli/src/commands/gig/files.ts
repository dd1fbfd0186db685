import { HaplokitError, isHaplokitError } from "@haplokit/core";
import { type FromTreeSequenceOptions, GraphTables } from "@haplokit/gig";
import { readBytes } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal/files";
import { fileSource } from "@haplokit/io/node";
import { TableCollection } from "@haplokit/tables";
import type { Context } from "../../context.ts";
import { addOutputOption, outputFrom } from "../../output.ts";
import { subcommandsOf } from "../../program.ts";

/** A subcommand that reads one graph and writes one output. */
export const graphCommand = subcommandsOf(
  "<file>",
  "a .gig file, or a tree sequence; - is standard input",
  addOutputOption,
);

function unlessOtherFormat(error: unknown): undefined {
  if (isHaplokitError(error) && error.code === "HAPLOKIT_FILE_FORMAT") return;
  throw error;
}

/** Tells the formats apart by content. */
async function readTables(file: string, task: Context["task"]): Promise<GraphTables | TableCollection> {
  const source = fileSource(file);
  const bytes = await readBytes(source, task);
  const options = { name: inputName(source), onWarning: task.onWarning };
  const tables =
    (await GraphTables.load(bytes, options).catch(unlessOtherFormat)) ??
    (await TableCollection.load(bytes, options).catch(unlessOtherFormat));
  if (tables) return tables;
  throw new HaplokitError("HAPLOKIT_FILE_FORMAT", "this is not a .gig, .trees or .tsz file");
}

export function asGraphTables(tables: GraphTables | TableCollection, options?: FromTreeSequenceOptions): GraphTables {
  return tables instanceof GraphTables ? tables : GraphTables.fromTreeSequence(tables, options);
}

export const withTables = outputFrom(readTables);
export const withGraph = outputFrom(async (file, task) => asGraphTables(await readTables(file, task)).graph());

export const tsvLine = (cells: readonly (string | number)[]): string => `${cells.join("\t")}\n`;
