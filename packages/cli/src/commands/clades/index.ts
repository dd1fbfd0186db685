import type { Context } from "../../context.ts";
import { examples, runProgram } from "../../program.ts";
import { addDatasetCommands } from "./dataset.ts";
import { addRunCommand, withPlainSwitches } from "./run.ts";

export function run(argv: string[], context: Context): Promise<void> {
  return runProgram("clades", withPlainSwitches(argv), context, (program) => {
    program
      .description("Name each genome's clade and lineage and check its genes, from Nextclade's datasets.")
      .addHelpText("after", examples("haplokit clades run -D dataset.zip -t clades.tsv genomes.fasta"));
    addRunCommand(program, context);
    addDatasetCommands(program, context);
  });
}
