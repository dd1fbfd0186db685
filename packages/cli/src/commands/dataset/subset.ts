import { copyDataset, openDataset } from "@haplokit/dataset/node";
import { InputSet } from "@haplokit/io/internal/node";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { checkedInputs, refuseTerminal } from "../../output.ts";
import { listArgument } from "../../program.ts";
import { addChunkOptions, type ChunkFlags, datasetCommand, type OutputFlags } from "./files.ts";
import { addSampleOptions, chosenSamples, type SampleFlags } from "./selection.ts";

interface Flags extends OutputFlags, SampleFlags, ChunkFlags {
  sortBy?: string[];
  fields?: string[];
}

export function defineSubset(program: Command, context: Context): void {
  const command = datasetCommand(
    program,
    "subset",
    "copy, subset, reorder, zip or unzip a dataset",
    "run.vcz --where Country=Peru --sort-by date -o peru.vcz",
    "run.vcz -o run.vcz.zip",
  )
    .requiredOption("-o, --output <dataset>", "the new folder or .zip; - is a zip on standard output")
    .option("--sort-by <fields>", "sort the samples stably by these fields", listArgument)
    .option("--fields <names>", "keep only these fields", listArgument);
  addChunkOptions(addSampleOptions(command), "the source's", "the source's").action(
    async (source: string, flags: Flags) => {
      refuseTerminal(flags);
      new InputSet(checkedInputs(source, flags.samplesFile)).refuse(flags.output);
      const dataset = await openDataset(source, context.task);
      const samples = await chosenSamples(dataset, flags, context);
      await copyDataset(dataset, flags.output, { ...flags, samples, ...context.task });
    },
  );
}
