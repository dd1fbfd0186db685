import { type CladeDatasetEntry, fetchCladeDataset, listCladeDatasets } from "@haplokit/clades/node";
import { type Command, Option } from "commander";
import type { Context } from "../../context.ts";
import { examples } from "../../program.ts";
import { jsonText } from "../../summary-text.ts";

interface ListFlags {
  name?: string;
  search?: string;
  tag?: string;
  includeDeprecated?: boolean;
  experimental: boolean;
  community: boolean;
  json?: boolean;
  onlyNames?: boolean;
  server?: string;
}

export const serverOption = (): Option =>
  new Option("--server <address>", "another server of datasets than Nextclade's");

export function addDatasetCommands(program: Command, context: Context): void {
  const dataset = program
    .command("dataset")
    .description("list and download the datasets of Nextclade's index")
    .addHelpText("after", examples("haplokit clades dataset list"));
  dataset
    .command("list")
    .description("list the datasets, each with its newest tag")
    .addOption(
      new Option("-n, --name <name>", "only the one of this name or shortcut, with all its tags").conflicts("search"),
    )
    .option("-s, --search <text>", "only those with this in a name, the title or the reference")
    .option("-t, --tag <tag>", "only those that have this version")
    .option("--include-deprecated", "also those that are no longer updated")
    .option("--no-experimental", "leave out those that are still being developed")
    .option("--no-community", "leave out those that Nextstrain's community keeps")
    .option("--json", "print them as JSON")
    .addOption(new Option("--only-names", "print only their names").conflicts("json"))
    .addOption(serverOption())
    .addHelpText("after", examples("haplokit clades dataset list --search rsv"))
    .action(async (flags: ListFlags) => {
      const { search, server } = flags;
      const entries = (await listCladeDatasets({ ...context.task, search, server })).filter((entry) =>
        isWanted(entry, flags),
      );
      await context.print(flags.json ? jsonText(entries) : linesOf(entries, flags));
      if (entries.length === 0) context.note("No dataset fits.\n");
    });
  dataset
    .command("get")
    .description("download a dataset, or update the cached one, for clades run --dataset-name")
    .requiredOption("-n, --name <name>", "its name or a shortcut, such as sars-cov-2")
    .option("-t, --tag <tag>", "its version (default: the newest)")
    .option("-o, --output-dir <folder>", "also save its files in this folder")
    .option("-z, --output-zip <file>", "also save it as a zip")
    .addOption(serverOption())
    .addHelpText("after", examples("haplokit clades dataset get --name rsv_a --output-dir rsv-a"))
    .action(async ({ name, ...flags }: { name: string }) => {
      const cached = await fetchCladeDataset(name, { ...flags, ...context.task });
      context.note(`Got ${cached.name}, tag ${cached.tag}.\n`);
    });
}

const isWanted = ({ name, shortcuts, tags, isDeprecated, isExperimental }: CladeDatasetEntry, flags: ListFlags) =>
  (flags.name === undefined || [name, ...shortcuts].includes(flags.name)) &&
  (flags.tag === undefined || tags.includes(flags.tag)) &&
  (flags.includeDeprecated || flags.name !== undefined || !isDeprecated) &&
  (flags.experimental || !isExperimental) &&
  (flags.community || !name.startsWith("community/"));

function linesOf(entries: readonly CladeDatasetEntry[], flags: ListFlags): string[] {
  if (flags.onlyNames) return entries.map(({ name }) => `${name}\n`);
  const rows = entries.flatMap(({ name, shortcuts, tags, title }) =>
    (flags.tag ? [flags.tag] : tags.slice(0, flags.name ? undefined : 1)).map((tag) => [
      name,
      shortcuts[0] ?? "",
      tag,
      title,
    ]),
  );
  rows.unshift(["name", "shortcut", "tag", "title"]);
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows.map(
    (row) =>
      `${row
        .map((cell, column) => cell.padEnd(widths[column]))
        .join("  ")
        .trimEnd()}\n`,
  );
}
