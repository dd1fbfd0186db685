import { HaplokitError } from "@haplokit/core";
import { formatSummaries, summarizeReports } from "@haplokit/reports";
import { type Command, Option } from "commander";
import type { Context } from "../../context.ts";
import { addOutputOption, suffixOf } from "../../output.ts";
import { examples } from "../../program.ts";
import { noReports, writeOutput } from "./output.ts";
import { ReportInputs } from "./report-inputs.ts";
import { addSheetOptions, notesOf, type SheetFlags } from "./sheet.ts";
import { addThresholdOptions, type ThresholdFlags, thresholdsOf } from "./thresholds.ts";

const FORMATS = ["tsv", "csv", "json"] as const;

interface Flags extends ThresholdFlags, SheetFlags {
  format?: (typeof FORMATS)[number];
  json?: boolean;
  failOnQc?: boolean;
  keepGoing?: boolean;
  output: string;
}

export function defineSummary(program: Command, context: Context): void {
  addSheetOptions(addThresholdOptions(addOutputOption(program.command("summary"))))
    .description("one row a sample across tools, with pass, warn or fail")
    .argument("<reports...>", "files and folders; NAME=PATH names the sample; - is standard input")
    .addOption(new Option("--format <format>", "by default as the output's name ends, or tsv").choices(FORMATS))
    .addOption(new Option("--json", "the same as --format json").conflicts("format"))
    .option("--fail-on-qc", "exit with status 3 if a sample fails")
    .option("--keep-going", "warn of a damaged report and leave it out")
    .addHelpText(
      "after",
      examples(
        "haplokit report summary results/ -o summary.csv",
        "haplokit report summary A1=log.json.gz A1=trim.json --fail 'nPercent>5'",
      ),
    )
    .action(async (paths: string[], flags: Flags) => {
      const reports = new ReportInputs(paths, [flags.thresholds, flags.sheet], flags, context);
      const thresholds = await thresholdsOf(flags);
      const notes = await notesOf(flags, context);
      const summaries = await summarizeReports(reports, { ...context.task, thresholds, notes });
      if (summaries.length === 0) throw noReports(paths);
      const ending = suffixOf(flags.output);
      const format = flags.json ? "json" : (flags.format ?? FORMATS.find((name) => name === ending) ?? "tsv");
      await writeOutput(context, flags.output, [...reports.files], formatSummaries(summaries, format));
      const failed = summaries.filter(({ status }) => status === "fail").length;
      if (flags.failOnQc && failed > 0) {
        throw new HaplokitError("HAPLOKIT_QC_FAILED", `${failed} of ${summaries.length} samples failed QC`);
      }
    });
}
