import type { Context } from "../../context.ts";
import { examples, runProgram } from "../../program.ts";
import { defineConvert } from "./convert.ts";
import { defineDraw } from "./draw.ts";
import { defineFasta } from "./fasta.ts";
import { defineInfo } from "./info.ts";
import { defineNewick } from "./newick.ts";
import { defineNexus } from "./nexus.ts";
import { defineSamples } from "./samples.ts";
import { defineSimplify } from "./simplify.ts";
import { defineStats } from "./stats/index.ts";
import { defineTables } from "./tables.ts";
import { defineTopologies } from "./topologies.ts";
import { defineTrees } from "./trees.ts";
import { defineValidate } from "./validate.ts";
import { defineVcf } from "./vcf.ts";

const SUBCOMMANDS = [
  defineInfo,
  defineValidate,
  defineSamples,
  defineTrees,
  defineDraw,
  defineTopologies,
  defineNewick,
  defineNexus,
  defineVcf,
  defineFasta,
  defineStats,
  defineSimplify,
  defineConvert,
  defineTables,
];

export function run(argv: string[], context: Context): Promise<void> {
  return runProgram("trees", argv, context, (program) => {
    program.description("Tree sequences in tskit's .trees and tszip's .tsz files.");
    program.addHelpText("after", examples("haplokit trees info ancestry.trees"));
    for (const define of SUBCOMMANDS) define(program, context);
  });
}
