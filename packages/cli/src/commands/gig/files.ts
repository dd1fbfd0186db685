import { HaplokitError, isHaplokitError } from "@haplokit/core";
import { type FromTreeSequenceOptions, type Graph, GraphTables } from "@haplokit/gig";
import { readBytes, type Sink } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal";
import { fileSource, writeFiles } from "@haplokit/io/node";
import { TableCollection } from "@haplokit/tables";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { aboutFile } from "../../file-errors.ts";
import { examples } from "../../program.ts";

export interface GraphFlags {
  output: string;
  /** A second input, which the output must not replace either. */
  positions?: string;
}

/** A subcommand that reads one graph and writes one output. */
export function graphCommand(program: Command, name: string, summary: string, ...exampleArguments: string[]): Command {
  return program
    .command(name)
    .description(summary)
    .argument("<file>", "a .gig file, or a tree sequence; - is standard input")
    .option("-o, --output <file>", "where to write; - is standard output", "-")
    .addHelpText("after", examples(...exampleArguments.map((line) => `haplokit gig ${name} ${line}`)));
}

function unlessOtherFormat(error: unknown): undefined {
  if (isHaplokitError(error) && error.code === "HAPLOKIT_FILE_FORMAT") return;
  throw error;
}

/** Tells the formats apart by content. */
export async function readTables(file: string, { task }: Context): Promise<GraphTables | TableCollection> {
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

/** Runs `write` with the output, which appears only if it succeeds. A fault in the data gains the file's name. */
export function withOutput(file: string, flags: GraphFlags, write: (sink: Sink) => Promise<void>): Promise<void> {
  const inputs = flags.positions === undefined ? [file] : [file, flags.positions];
  return writeFiles({ inputs }, async (outputs) => write(await outputs.open(flags.output))).catch((error) => {
    throw aboutFile(error, file);
  });
}

export function withGraph(
  file: string,
  flags: GraphFlags,
  context: Context,
  write: (graph: Graph, sink: Sink) => Promise<void>,
): Promise<void> {
  return withOutput(file, flags, async (sink) => {
    const graph = asGraphTables(await readTables(file, context)).graph();
    context.clearProgress();
    await write(graph, sink);
  });
}

export const tsvLine = (cells: readonly (string | number)[]): string => `${cells.join("\t")}\n`;
