import type { Dataset } from "@haplokit/dataset";
import { writeText } from "@haplokit/io";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { addOutputOption } from "../../output.ts";
import { jsonText } from "../../summary-text.ts";
import { datasetCommand, type OutputFlags, withDataset } from "./files.ts";

function describe(dataset: Dataset): string[] {
  const summary = dataset.summary();
  const fields = dataset.fieldDescriptors();
  const width = Math.max(0, ...fields.map(({ field }) => field.length));
  const lines = [
    `samples    ${summary.numSamples}`,
    `sites      ${summary.numVariants}`,
    `reference  ${summary.contigId}`,
    `chunks     ${summary.samplesChunkSize} samples by ${summary.variantsChunkSize} sites`,
    `fields     ${summary.numFields}`,
    ...fields.map(({ field, dtype, description }) => `  ${field.padEnd(width)}  ${dtype.padEnd(7)}  ${description}`),
  ];
  return lines.map((line) => `${line.replace(/\p{Cc}/gu, " ").trimEnd()}\n`);
}

export function defineInfo(program: Command, context: Context): void {
  addOutputOption(datasetCommand(program, "info", "count the samples and sites, and list the fields", "run.vcz --json"))
    .option("--json", "print JSON")
    .action((source: string, flags: OutputFlags & { json?: boolean }) =>
      withDataset(source, flags, context, (dataset, sink) => {
        const all = { ...dataset.summary(), fields: dataset.fieldDescriptors() };
        return writeText(sink, flags.json ? jsonText(all) : describe(dataset));
      }),
    );
}
