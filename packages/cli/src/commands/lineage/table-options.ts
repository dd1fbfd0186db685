// The options that say how a table is read and how its lineages are grouped.
import { HaplokitError, isHaplokitError } from "@haplokit/core";
import { invalidOption } from "@haplokit/core/internal";
import { fileSource } from "@haplokit/io/node";
import {
  type Grouping,
  type Hierarchy,
  type LineageTableOptions,
  type RecombinantRule,
  readNames,
  readVersion,
  taxonName,
} from "@haplokit/taxonomy";
import { type Command, Option } from "commander";
import type { Context } from "../../context.ts";
import { integerArgument, listArgument, numberArgument } from "../../program.ts";
import { takesTables } from "../../table-flags.ts";
import type { SystemFlags } from "./system-options.ts";

export interface TableFlags {
  column?: string;
  allowUnknown?: boolean;
}

export interface GroupFlags extends SystemFlags {
  targets?: string[];
  targetsFile?: string;
  minCount?: number;
  minShare?: number;
  asOf?: string;
  recombinants?: RecombinantRule;
  offTarget?: "other" | "self";
}

export function addTableOptions(command: Command): Command {
  return takesTables(command, "table")
    .optionsGroup("Table:")
    .option("--column <name>", "the column of lineages (default: found by its name)")
    .option("--allow-unknown", 'warn of a name that the key lacks and group it as "unknown", instead of stopping');
}

export function tableOptionsOf({ column, allowUnknown }: TableFlags, context: Context): LineageTableOptions {
  return { column, allowUnknown, ...context.reading };
}

export function addGroupOptions(command: Command): Command {
  return takesTables(command, "targetsFile", "asOf")
    .optionsGroup("Groups:")
    .option("--targets <names>", "lineages such as BA.2,JN.1; a row goes to the deepest that contains it", listArgument)
    .option("--targets-file <file>", "more targets, one a line")
    .option("--min-count <n>", "choose targets so that each has at least n rows", integerArgument)
    .option("--min-share <share>", "choose targets so that each has at least this share, such as 0.05", numberArgument)
    .option("--as-of <file>", "first rename each lineage as an older lineage_notes.txt or clades.tsv would")
    .addOption(
      new Option(
        "--recombinants <rule>",
        "follow the first parent (default), go only where all parents do, or stay apart",
      ).choices(["first-parent", "all-parents", "apart"]),
    )
    .addOption(
      new Option("--off-target <group>", "where rows under no target go (default: other)").choices(["other", "self"]),
    );
}

export const choosesTargets = ({ minCount, minShare }: GroupFlags): boolean =>
  minCount !== undefined || minShare !== undefined;

export const hasTargets = (flags: GroupFlags): boolean =>
  flags.targets !== undefined || flags.targetsFile !== undefined || choosesTargets(flags);

export function checkGroupFlags(flags: GroupFlags): void {
  if (flags.targets?.length === 0) throw invalidOption("--targets lists no lineage");
  if (hasTargets(flags)) return;
  const hint = "Give --targets, --min-count or --min-share.";
  if (flags.offTarget) throw invalidOption("--off-target needs targets", hint);
  if (flags.recombinants && flags.asOf === undefined) {
    throw invalidOption("--recombinants needs targets or --as-of", hint);
  }
}

export async function groupingOf(flags: GroupFlags, hierarchy: Hierarchy, context: Context): Promise<Grouping> {
  const { minCount, minShare, recombinants, offTarget, targetsFile } = flags;
  let targets = flags.targets?.map((name) => {
    try {
      return hierarchy.coaxName(taxonName(name) || name, { lenient: true });
    } catch (error) {
      throw isHaplokitError(error) ? error.at({ file: "--targets" }) : error;
    }
  });
  if (targetsFile !== undefined) {
    const lines = await readNames(fileSource(targetsFile), { ...context.reading, hierarchy });
    const listed = lines.flatMap(({ name }) => name ?? []);
    if (listed.length === 0)
      throw new HaplokitError("HAPLOKIT_EMPTY_FILE", "there are no names", { file: targetsFile });
    targets = [...(targets ?? []), ...listed];
  }
  const asOf = flags.asOf === undefined ? undefined : await readVersion(fileSource(flags.asOf), context.reading);
  return { targets, minCount, minShare, asOf, recombinants, offTarget };
}
