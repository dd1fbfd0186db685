import type { GenomeRange } from "@haplokit/dataset";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { addOutputOption } from "../../output.ts";
import { datasetCommand, type OutputFlags, withDataset } from "./files.ts";
import { addRegionOption, addSampleOptions, chosenSamples, type SampleFlags } from "./selection.ts";

interface Flags extends OutputFlags, SampleFlags {
  region?: GenomeRange;
  maskAmbiguous?: boolean;
  maskFlankingDeletions?: boolean;
}

export function defineFasta(program: Command, context: Context): void {
  const example = "run.vcz --where Country=Peru --region 21563-25384 -o spike.fasta.gz";
  const command = addOutputOption(datasetCommand(program, "fasta", "write alignments as FASTA", example))
    .option("--mask-ambiguous", "write N for all but A, C, G, T and -")
    .option("--mask-flanking-deletions", "write N for the runs of - at the ends of the genome");
  addRegionOption(addSampleOptions(command)).action((source: string, flags: Flags) =>
    withDataset(source, flags, context, async (dataset, sink, task) => {
      const { region, maskAmbiguous, maskFlankingDeletions } = flags;
      const samples = await chosenSamples(dataset, flags, context);
      await dataset.writeFasta(sink, { samples, ...region, maskAmbiguous, maskFlankingDeletions, ...task });
    }),
  );
}
