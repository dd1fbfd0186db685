import { invalidOption } from "@haplokit/core/internal";
import { type DateOrder, writeText } from "@haplokit/io";
import { formatCell } from "@haplokit/io/internal/table";
import { fileSource } from "@haplokit/io/node";
import { countLineages, type GroupCount, type Period } from "@haplokit/taxonomy";
import { type Command, Option } from "commander";
import type { Context } from "../../context.ts";
import { jsonList } from "../../json-list.ts";
import { addOutputOption, suffixOf, withOutput } from "../../output.ts";
import { dateOrderOption, examples } from "../../program.ts";
import { addHierarchyOptions, hierarchyOf, systemFiles } from "./system-options.ts";
import {
  addGroupOptions,
  addTableOptions,
  checkGroupFlags,
  type GroupFlags,
  groupingOf,
  type TableFlags,
  tableOptionsOf,
} from "./table-options.ts";

interface Flags extends TableFlags, GroupFlags {
  output: string;
  by?: Period;
  countColumn?: string;
  dateColumn?: string;
  dateOrder?: DateOrder;
  dropUnassigned?: boolean;
  json?: boolean;
}

export function defineCounts(program: Command, context: Context): void {
  const command = program
    .command("counts")
    .description("count the rows and share of each group, overall or by week or month")
    .argument("<table>", "a CSV, TSV or .xlsx with a column of lineages, or - for standard input")
    .addOption(new Option("--by <period>", "count each week (from Monday) or month apart").choices(["week", "month"]))
    .option("--count-column <name>", "the column that says how many sequences each row stands for (default: one)")
    .option("--date-column <name>", "the column of dates (default: found by its name)")
    .addOption(dateOrderOption())
    .option("--drop-unassigned", "leave rows without a lineage out of the totals")
    .option("--json", "print JSON instead of TSV (or CSV, for -o NAME.csv)");
  addHierarchyOptions(addTableOptions(addGroupOptions(addOutputOption(command))))
    .addHelpText(
      "after",
      examples("haplokit lineage counts metadata.tsv --by week --min-share 0.05 --alias-key alias_key.json"),
    )
    .action(async (table: string, flags: Flags) => {
      const { by, countColumn, dateColumn, dateOrder, dropUnassigned } = flags;
      checkGroupFlags(flags);
      if (!by && (dateColumn ?? dateOrder))
        throw invalidOption("--date-column and --date-order need --by week or --by month");
      await withOutput(flags, [table, flags.targetsFile, flags.asOf, ...systemFiles(flags)], async (sink) => {
        const hierarchy = await hierarchyOf(flags, context);
        const counts = await countLineages(fileSource(table), hierarchy, {
          ...tableOptionsOf(flags, context),
          ...(await groupingOf(flags, hierarchy, context)),
          by,
          countColumn,
          dateColumn,
          dateOrder,
          dropUnassigned,
        });
        await writeText(sink, flags.json ? jsonList(counts, 2) : tableLines(counts, flags));
      });
    });
}

function* tableLines(counts: GroupCount[], { by, output }: Flags): Generator<string> {
  const delimiter = suffixOf(output) === "csv" ? "," : "\t";
  const line = (cells: unknown[]) => `${cells.slice(by ? 0 : 1).join(delimiter)}\n`;
  yield line(["period", "group", "count", "total", "share"]);
  for (const { period, group, count, total, share } of counts) {
    yield line([period, formatCell(group, delimiter), count, total, Number(share.toPrecision(6))]);
  }
}
