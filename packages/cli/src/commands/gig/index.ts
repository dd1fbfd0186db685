import type { Context } from "../../context.ts";
import { examples, runProgram } from "../../program.ts";
import { defineConvert } from "./convert.ts";
import { defineDraw } from "./draw.ts";
import { defineInfo } from "./info.ts";
import { defineLift } from "./lift.ts";
import { defineMrca } from "./mrca.ts";

const SUBCOMMANDS = [defineInfo, defineConvert, defineMrca, defineLift, defineDraw];

export function run(argv: string[], context: Context): Promise<void> {
  return runProgram("gig", argv, context, (program) => {
    program.description("Genetic inheritance graphs: ancestry with inversions, duplications and deletions.");
    program.addHelpText("after", examples("haplokit gig info ancestry.gig"));
    for (const define of SUBCOMMANDS) define(program, context);
  });
}
