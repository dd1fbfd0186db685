import type { Context } from "../../context.ts";
import { examples, runProgram } from "../../program.ts";
import { defineHtml } from "./html.ts";
import { defineSchema } from "./schema.ts";
import { defineSummary } from "./summary.ts";
import { defineUpgrade } from "./upgrade.ts";
import { defineValidate } from "./validate.ts";

export function run(argv: string[], context: Context): Promise<void> {
  return runProgram("report", argv, context, (program) => {
    program
      .description("The reports of cutadapt, Viridian, SNAQ-Vsoft and haplokit, plain or compressed.")
      .addHelpText("after", examples("haplokit report summary results/"));
    for (const define of [defineValidate, defineUpgrade, defineSummary, defineHtml, defineSchema])
      define(program, context);
  });
}
