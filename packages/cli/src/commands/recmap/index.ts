import type { Context } from "../../context.ts";
import { runProgram } from "../../program.ts";
import { defineInterp } from "./interp.ts";

export function run(argv: string[], context: Context): Promise<void> {
  return runProgram("recmap", argv, context, (program) => {
    program.description("Recombination maps in the HapMap, IMPUTE, SHAPEIT, PLINK, RFMix, BED and pyrho formats.");
    for (const define of [defineInterp]) define(program, context);
  });
}
