import { HaplokitError } from "@haplokit/core";
import { invalidOption } from "@haplokit/core/internal";
import { writeText } from "@haplokit/io";
import { formatCell } from "@haplokit/io/internal/table";
import { fileSource } from "@haplokit/io/node";
import {
  formatNewick,
  formatOutline,
  type Hierarchy,
  tallyLineages,
  taxonName,
  taxonomyGraph,
  taxonomyTree,
} from "@haplokit/taxonomy";
import { type Command, Option } from "commander";
import type { Context } from "../../context.ts";
import { withOutput } from "../../output.ts";
import { examples } from "../../program.ts";
import { addNameOptions, type NameFlags, NameList } from "./name-list.ts";
import { addHierarchyOptions, hierarchyOf, systemFiles } from "./system-options.ts";
import { addTableOptions, type TableFlags, tableOptionsOf } from "./table-options.ts";

interface Flags extends NameFlags, TableFlags {
  table?: string;
  format: "newick" | "text" | "edges";
  tips: boolean;
}

export function defineTree(program: Command, context: Context): void {
  const formats = "edges is a table of clade and parent, with every parent of a recombinant";
  const command = addNameOptions(
    program.command("tree").description("print the tree of some lineages and their ancestors"),
  )
    .option("--table <file>", "take the lineages of a table")
    .addOption(new Option("--format <name>", formats).choices(["newick", "text", "edges"]).default("newick"))
    .option("--no-tips", "add no tip for a listed lineage that also has descendants");
  addHierarchyOptions(addTableOptions(command))
    .addHelpText(
      "after",
      examples(
        "haplokit lineage tree --alias-key alias_key.json --format text BA.2 JN.1 XBB.1.5",
        "haplokit lineage tree --alias-key alias_key.json --table lineage_report.csv -o lineages.nwk",
      ),
    )
    .action(async (names: string[], flags: Flags) => {
      const sources = [names[0], flags.names, flags.table].filter((source) => source !== undefined);
      if (sources.length !== 1) throw invalidOption("give one of: names, --names FILE or --table FILE");
      const source = flags.table ?? new NameList(names, flags);
      const file = typeof source === "string" ? source : source.file;
      await withOutput(flags, [file, ...systemFiles(flags)], async (sink) => {
        const hierarchy = await hierarchyOf(flags, context);
        const listed =
          typeof source === "string"
            ? [...(await tallyLineages(fileSource(source), hierarchy, tableOptionsOf(flags, context))).keys()]
            : (await source.read(hierarchy, context)).flatMap(({ name }) => name ?? []);
        if (listed.length === 0) throw new HaplokitError("HAPLOKIT_EMPTY_FILE", "no row has a lineage", { file });
        await writeText(sink, format(hierarchy, listed, flags));
      });
    });
}

function format(hierarchy: Hierarchy, names: Iterable<string>, flags: Flags): string | Iterable<string> {
  if (flags.format === "edges") {
    const graph = taxonomyGraph(hierarchy, names, { insertTips: false, lenient: true });
    const cell = (taxon: string) => formatCell(taxonName(taxon) || "root", "\t");
    const edges = graph
      .taxa()
      .flatMap((taxon) => graph.parents(taxon).map((parent) => `${cell(taxon)}\t${cell(parent)}\n`));
    return ["clade\tparent\n", ...edges];
  }
  const tree = taxonomyTree(hierarchy, names, { insertTips: flags.tips, lenient: true });
  return flags.format === "text" ? formatOutline(tree) : `${formatNewick(tree)}\n`;
}
