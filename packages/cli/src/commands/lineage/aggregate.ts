import { stat } from "node:fs/promises";
import { invalidOption } from "@haplokit/core/internal";
import { isStandardOutput } from "@haplokit/io/internal/node";
import { fileSource } from "@haplokit/io/node";
import { aggregateTable } from "@haplokit/taxonomy";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { addOutputOption, suffixOf, withOutput } from "../../output.ts";
import { examples } from "../../program.ts";
import { addHierarchyOptions, hierarchyOf, systemFiles } from "./system-options.ts";
import {
  addGroupOptions,
  addTableOptions,
  checkGroupFlags,
  choosesTargets,
  type GroupFlags,
  groupingOf,
  hasTargets,
  type TableFlags,
  tableOptionsOf,
} from "./table-options.ts";

interface Flags extends TableFlags, GroupFlags {
  output: string;
  groupColumn: string;
}

export function defineAggregate(program: Command, context: Context): void {
  const command = program
    .command("aggregate")
    .description("add a last column to a table, with each row's group of lineages")
    .argument("<table>", "a pangolin report, a Nextclade table, any CSV, TSV or .xlsx, or - for standard input")
    .option("--group-column <name>", "the name of the new column", "lineage_group");
  addHierarchyOptions(addTableOptions(addGroupOptions(addOutputOption(command))))
    .addHelpText(
      "after",
      examples(
        "haplokit lineage aggregate lineage_report.csv --targets BA.2,BA.5,XBB --alias-key alias_key.json",
        "haplokit lineage aggregate nextclade.tsv --min-share 0.05 --alias-key alias_key.json -o grouped.tsv",
      ),
    )
    .action((table: string, flags: Flags) => aggregate(table, flags, context));
}

async function aggregate(table: string, flags: Flags, context: Context): Promise<void> {
  checkGroupFlags(flags);
  if (suffixOf(flags.output) === "xlsx") throw invalidOption("a workbook cannot be written", "End the name in .csv.");
  if (!hasTargets(flags) && flags.asOf === undefined) {
    throw invalidOption("no groups were asked for", "Give --targets, --min-count, --min-share or --as-of.");
  }
  const readableTwice = await isReadableTwice(table);
  if (choosesTargets(flags) && !readableTwice) {
    throw invalidOption(
      "--min-count and --min-share read the table twice, so it cannot be a pipe",
      "Save it to a file.",
    );
  }
  await withOutput(flags, [table, flags.targetsFile, flags.asOf, ...systemFiles(flags)], async (sink) => {
    const hierarchy = await hierarchyOf(flags, context);
    await aggregateTable(fileSource(table), sink, hierarchy, {
      ...tableOptionsOf(flags, context),
      ...(await groupingOf(flags, hierarchy, context)),
      groupColumn: flags.groupColumn,
      // What has gone to standard output cannot be taken back.
      checkFirst: readableTwice && isStandardOutput(flags.output),
    });
  });
}

async function isReadableTwice(file: string): Promise<boolean> {
  if (file === "-" || /^\/dev\/(stdin$|fd\/)/.test(file)) return false;
  // A missing file is for the reader to report.
  const stats = await stat(file).catch(() => undefined);
  return !stats || stats.isFile() || stats.isDirectory();
}
