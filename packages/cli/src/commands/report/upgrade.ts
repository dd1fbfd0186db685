import { HaplokitError } from "@haplokit/core";
import { fileSource } from "@haplokit/io/node";
import { readReport } from "@haplokit/reports";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { addOutputOption } from "../../output.ts";
import { examples } from "../../program.ts";
import { jsonText } from "../../summary-text.ts";
import { takesTables } from "../../table-flags.ts";
import { writeOutput } from "./output.ts";

export function defineUpgrade(program: Command, context: Context): void {
  takesTables(addOutputOption(program.command("upgrade")), "report")
    .description("write a report as JSON in the newest layout of its kind, keeping all that it holds")
    .argument("<report>", "a JSON report or SNAQ-Vsoft's CSV; - is standard input")
    .addHelpText("after", examples("haplokit report upgrade old/log.json -o log.json.gz"))
    .action(async (input: string, { output }: { output: string }) => {
      const { file, kind, report, warnings } = await readReport(fileSource(input), {
        ...context.reading,
        keepRows: false,
      });
      if (Array.isArray(report)) {
        throw new HaplokitError("HAPLOKIT_REPORT_ONE_LAYOUT", `a ${kind} table has one layout, and needs no upgrade`, {
          file,
        });
      }
      for (const { path, message } of warnings) context.task.onWarning?.(`${file}: ${path} ${message}`);
      await writeOutput(context, output, [input], jsonText(report));
    });
}
