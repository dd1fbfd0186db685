import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { examples } from "../../program.ts";
import { addLineageOptions, checkLineageFlags, type LineageFlags, lineageFiles, lineagesOf } from "./lineages.ts";
import { noReports, writeOutput } from "./output.ts";
import { ReportInputs } from "./report-inputs.ts";
import { addSheetOptions, notesOf, type SheetFlags } from "./sheet.ts";
import { addThresholdOptions, type ThresholdFlags, thresholdsOf } from "./thresholds.ts";

interface Flags extends ThresholdFlags, SheetFlags, LineageFlags {
  title?: string;
  keepGoing?: boolean;
  output: string;
}

export function defineHtml(program: Command, context: Context): void {
  const command = program
    .command("html")
    .description("one page that works offline: a table of samples, amplicon dropouts, and each sample's charts")
    .argument("<reports...>", "files and folders; NAME=PATH names the sample; - is standard input")
    .option("-o, --output <file>", "where to write the page; - is standard output", "report.html")
    .option("--title <text>", "the page's heading")
    .option("--keep-going", "warn of a damaged report and leave it out");
  addLineageOptions(addSheetOptions(addThresholdOptions(command)))
    .addHelpText(
      "after",
      examples(
        "haplokit report html results/ -o report.html",
        "haplokit report html results/ --sheet samples.csv --lineages lineage_report.csv --alias-key alias_key.json",
      ),
    )
    .action((paths: string[], flags: Flags) => writePage(paths, flags, context));
}

async function writePage(paths: string[], flags: Flags, context: Context): Promise<void> {
  // The other subcommands have no use for the page's script.
  const { dashboardHtml, describeSamples } = await import("@haplokit/dashboard");
  const { qcTableBeside } = await import("@haplokit/dashboard/node");
  const reports = new ReportInputs(paths, [flags.thresholds, flags.sheet, ...lineageFiles(flags)], flags, context);
  checkLineageFlags(flags);
  const thresholds = await thresholdsOf(flags);
  const notes = await notesOf(flags, context);
  const qcTableOf = (log: string) => {
    const table = qcTableBeside(log);
    if (table) reports.files.add(table.name);
    return table;
  };
  const { onError } = reports;
  const samples = await describeSamples(reports, { ...context.reading, thresholds, notes, qcTableOf, onError });
  if (samples.length === 0) throw noReports(paths);
  const lineages = await lineagesOf(
    flags,
    samples.map(({ summary }) => summary),
    context,
  );
  await writeOutput(
    context,
    flags.output,
    [...reports.files],
    dashboardHtml(samples, { title: flags.title, lineages }),
  );
}
