import type { Dataset } from "@haplokit/dataset";
import { openDataset } from "@haplokit/dataset/node";
import type { Sink } from "@haplokit/io";
import { formatCell, guardFormulas } from "@haplokit/io/internal/table";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { suffixOf, withOutput, writingTask } from "../../output.ts";
import { integerArgument, subcommandsOf } from "../../program.ts";

export interface OutputFlags {
  output: string;
  /** Further inputs, which the output must not replace either. */
  samplesFile?: string;
  groups?: string;
}

export interface ChunkFlags {
  samplesChunkSize?: number;
  variantsChunkSize?: number;
}

/** A subcommand that reads one dataset. */
export const datasetCommand = subcommandsOf(
  "<dataset>",
  "a folder, a zip, or the URL of either; - is a zip on standard input",
);

export function addChunkOptions(command: Command, samplesDefault: string, variantsDefault: string): Command {
  return command
    .optionsGroup("Chunks:")
    .option("--samples-chunk-size <n>", `samples in a chunk (default: ${samplesDefault})`, integerArgument)
    .option("--variants-chunk-size <n>", `sites in a chunk (default: ${variantsDefault})`, integerArgument);
}

/** Opens `source` and lets `write` fill the output. */
export function withDataset(
  source: string,
  flags: OutputFlags,
  context: Context,
  write: (dataset: Dataset, sink: Sink, task: Context["task"]) => Promise<void>,
): Promise<void> {
  return withOutput(flags, [source, flags.samplesFile, flags.groups], async (sink) => {
    const task = writingTask(flags, context);
    await write(await openDataset(source, task), sink, task);
  });
}

/** Spells a row with tabs, or with commas if the output's name ends in `.csv`. */
export function rowFormat({ output }: OutputFlags): (cells: readonly unknown[]) => string {
  const delimiter = suffixOf(output) === "csv" ? "," : "\t";
  const spell = (cell: unknown) => {
    if (typeof cell === "boolean") return cell ? "True" : "False";
    if (typeof cell !== "string") return Number.isNaN(cell) ? "" : String(cell);
    // A gap or a negative number is no formula. A TSV is for programs, and keeps text exactly.
    return formatCell(delimiter === "," && !/^-[\d.]*$/.test(cell) ? guardFormulas(cell) : cell, delimiter);
  };
  return (cells) => `${cells.map(spell).join(delimiter)}\n`;
}

/** A JSON array with an item on each line, which need not all be in memory. */
export async function* jsonArray(items: AsyncIterable<unknown> | Iterable<unknown>): AsyncGenerator<string> {
  let before = "[";
  for await (const item of items) {
    yield `${before}\n${JSON.stringify(item)}`;
    before = ",";
  }
  yield before === "[" ? "[]\n" : "\n]\n";
}

export async function* withHeader(header: string, rows: AsyncIterable<string>): AsyncGenerator<string> {
  // The first row is made first, so that a refusal leaves no header behind.
  let before = header;
  for await (const row of rows) {
    yield before + row;
    before = "";
  }
  yield before;
}
