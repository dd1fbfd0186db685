// The options that say which names there are: an alias key and its rules, or a table of clades.
import { unescape as unescapeAddress } from "node:querystring";
import { invalidOption } from "@haplokit/core/internal";
import { fileSource } from "@haplokit/io/node";
import { MPOX, type Nomenclature, RSV, SARS_COV_2 } from "@haplokit/nomenclature";
import { loadNomenclature, loadSarsCov2 } from "@haplokit/nomenclature/node";
import { type Hierarchy, readHierarchy } from "@haplokit/taxonomy";
import { type Command, Option } from "commander";
import type { Context } from "../../context.ts";
import { integerArgument } from "../../program.ts";
import { takesTables } from "../../table-flags.ts";

const RULES = { "sars-cov-2": SARS_COV_2, mpox: MPOX, rsv: RSV };

export interface SystemFlags {
  aliasKey?: string;
  virus: keyof typeof RULES;
  maxSublevels?: number;
  refresh?: boolean;
  hierarchy?: string;
}

export function addKeyOptions(command: Command): Command {
  return command
    .optionsGroup("Names:")
    .option("--alias-key <file>", "alias_key.json, by path or URL (default: SARS-CoV-2's, downloaded once)")
    .addOption(
      new Option("--virus <name>", "whose rules the names follow").choices(Object.keys(RULES)).default("sars-cov-2"),
    )
    .option("--max-sublevels <n>", "numbers in a name before it needs an alias, for another scheme", integerArgument)
    .option("--refresh", "download the alias key again");
}

export function addHierarchyOptions(command: Command): Command {
  const description = "a table of clade and parent, such as Nextstrain's, in place of an alias key";
  return takesTables(addKeyOptions(command), "hierarchy").addOption(
    new Option("--hierarchy <file>", description).conflicts(["aliasKey", "virus", "maxSublevels", "refresh"]),
  );
}

export function nomenclatureOf(flags: SystemFlags, context: Context): Promise<Nomenclature> {
  const { aliasKey, virus, refresh, maxSublevels = RULES[virus].maxSublevels } = flags;
  const options = { ...RULES[virus], maxSublevels, refresh, ...context.task };
  if (aliasKey === undefined) {
    if (virus !== "sars-cov-2") throw invalidOption(`--virus ${virus} needs --alias-key`);
    return loadSarsCov2(options);
  }
  if (refresh && !/^https?:/i.test(aliasKey)) {
    throw invalidOption("--refresh downloads a key again, and --alias-key names a file", "Leave one of them out.");
  }
  return loadNomenclature(aliasKey, options);
}

export function hierarchyOf(flags: SystemFlags, context: Context): Promise<Hierarchy> {
  return flags.hierarchy === undefined
    ? nomenclatureOf(flags, context)
    : readHierarchy(fileSource(flags.hierarchy), context.reading);
}

/** The files that these options read, which no output may replace. */
export function systemFiles({ aliasKey, hierarchy }: SystemFlags): (string | undefined)[] {
  const file = hierarchy ?? aliasKey ?? process.env.HAPLOKIT_ALIAS_KEY;
  return [file, file?.startsWith("file://") ? unescapeAddress(file.replace(/^file:\/\/[^/]*/, "")) : undefined];
}
