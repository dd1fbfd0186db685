import type { Context } from "../../context.ts";
import { examples, runProgram } from "../../program.ts";
import { defineCheck } from "./check.ts";
import { defineConvert } from "./convert.ts";
import { defineInfo } from "./info.ts";
import { defineInterp } from "./interp.ts";
import { defineMatrix } from "./matrix.ts";
import { definePlot } from "./plot.ts";

export function run(argv: string[], context: Context): Promise<void> {
  return runProgram("recmap", argv, context, (program) => {
    program
      .description("Recombination maps in the HapMap, IMPUTE, SHAPEIT, PLINK, RFMix, BED and pyrho formats.")
      .addHelpText("after", examples("haplokit recmap info map.txt.gz"));
    for (const define of [defineInfo, defineInterp, defineMatrix, defineConvert, definePlot, defineCheck])
      define(program, context);
  });
}
