import type { Context } from "../../context.ts";
import { examples, runProgram } from "../../program.ts";
import { defineFasta } from "./fasta.ts";
import { defineImport } from "./import.ts";
import { defineInfo } from "./info.ts";
import { defineMetadata } from "./metadata.ts";
import { defineSubset } from "./subset.ts";
import { defineVariants } from "./variants.ts";

const SUBCOMMANDS = [defineInfo, defineImport, defineFasta, defineMetadata, defineVariants, defineSubset];

export function run(argv: string[], context: Context): Promise<void> {
  return runProgram("dataset", argv, context, (program) => {
    program.description("Aligned genomes and their metadata in VCF Zarr, as sc2ts stores them.");
    program.addHelpText(
      "after",
      examples("haplokit dataset import aligned.fasta -o run.vcz", "haplokit dataset info run.vcz"),
    );
    for (const define of SUBCOMMANDS) define(program, context);
  });
}
