// The options that add lineage shares to a page.
import { invalidOption } from "@haplokit/core/internal";
import type { LineageShares } from "@haplokit/dashboard";
import type { DateOrder } from "@haplokit/io";
import { fileSource } from "@haplokit/io/node";
import type { Period } from "@haplokit/taxonomy";
import { type Command, Option } from "commander";
import type { Context } from "../../context.ts";
import { takesTables } from "../../table-flags.ts";
import { addHierarchyOptions, hierarchyOf, systemFiles } from "../lineage/system-options.ts";
import { addGroupOptions, checkGroupFlags, type GroupFlags, groupingOf, hasTargets } from "../lineage/table-options.ts";

export interface LineageFlags extends GroupFlags {
  lineages?: string;
  by?: Period;
  column?: string;
  dateColumn?: string;
  dateOrder?: DateOrder;
  allowUnknown?: boolean;
}

export function addLineageOptions(command: Command): Command {
  command
    .optionsGroup("Lineage shares:")
    .option("--lineages <file>", "a pangolin or Nextclade table; one without dates takes the samples'")
    .addOption(new Option("--by <period>", "the width of a bar (default: week)").choices(["week", "month"]))
    .option("--column <name>", "the column of lineages (default: found by its name)")
    .option("--date-column <name>", "the column of dates (default: found by its name)")
    .option("--allow-unknown", 'warn of a name that the key lacks and group it as "unknown", instead of stopping');
  return takesTables(addHierarchyOptions(addGroupOptions(command)), "lineages");
}

export function lineageFiles(flags: LineageFlags): string[] {
  return [flags.lineages, flags.targetsFile, flags.asOf, ...systemFiles(flags)].filter((file) => file !== undefined);
}

export function checkLineageFlags(flags: LineageFlags): void {
  const { lineages, by, column, dateColumn, aliasKey, hierarchy } = flags;
  if (lineages !== undefined) checkGroupFlags(flags);
  else if (hasTargets(flags) || (by ?? column ?? dateColumn ?? aliasKey ?? hierarchy)) {
    throw invalidOption("the options of lineage shares need --lineages FILE");
  }
}

export async function lineagesOf(
  flags: LineageFlags,
  samples: readonly { sample: string; date?: string | null }[],
  context: Context,
): Promise<LineageShares | undefined> {
  const { lineages, by, column, dateColumn, dateOrder, allowUnknown } = flags;
  if (lineages === undefined) return undefined;
  const { lineageShares } = await import("@haplokit/dashboard");
  const hierarchy = await hierarchyOf(flags, context);
  const grouping = await groupingOf(flags, hierarchy, context);
  const table = { by, column, dateColumn, dateOrder, allowUnknown };
  return lineageShares(fileSource(lineages), hierarchy, { ...context.reading, ...grouping, ...table, samples });
}
