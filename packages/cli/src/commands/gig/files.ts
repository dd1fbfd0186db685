import { HaplokitError, isHaplokitError } from "@haplokit/core";
import { type FromTreeSequenceOptions, type Graph, GraphTables } from "@haplokit/gig";
import { readBytes, type Sink } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal";
import { fileSource } from "@haplokit/io/node";
import { TableCollection } from "@haplokit/tables";
import type { Context } from "../../context.ts";
import { aboutFile } from "../../file-errors.ts";
import { addOutputOption, withOutput } from "../../output.ts";
import { subcommandsOf } from "../../program.ts";

export interface GraphFlags {
  output: string;
}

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
async function readTables(file: string, { task }: Context): Promise<GraphTables | TableCollection> {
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

/** Lets `write` fill the output from the first of `inputs`, whose name a fault in the data gains. */
export function withTables(
  inputs: readonly [file: string, ...others: (string | undefined)[]],
  flags: GraphFlags,
  context: Context,
  write: (tables: GraphTables | TableCollection, sink: Sink) => Promise<void>,
): Promise<void> {
  return withOutput(flags, inputs, async (sink) => {
    try {
      const tables = await readTables(inputs[0], context);
      context.clearProgress();
      await write(tables, sink);
    } catch (error) {
      throw aboutFile(error, inputs[0]);
    }
  });
}

export function withGraph(
  inputs: Parameters<typeof withTables>[0],
  flags: GraphFlags,
  context: Context,
  write: (graph: Graph, sink: Sink) => Promise<void>,
): Promise<void> {
  return withTables(inputs, flags, context, (tables, sink) => write(asGraphTables(tables).graph(), sink));
}

export const tsvLine = (cells: readonly (string | number)[]): string => `${cells.join("\t")}\n`;
