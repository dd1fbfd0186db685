import { writeText } from "@haplokit/io";
import { formatCell } from "@haplokit/io/internal";
import { type Hierarchy, taxonName, taxonomyTree } from "@haplokit/taxonomy";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { examples } from "../../program.ts";
import { addNameOptions, type NameFlags, NameList } from "./name-list.ts";
import { withOutput } from "./output.ts";
import { addHierarchyOptions, hierarchyOf } from "./system-options.ts";

interface Flags extends NameFlags {
  history?: boolean;
  json?: boolean;
}

export function defineParents(program: Command, context: Context): void {
  const command = addNameOptions(
    program.command("parents").description("list each lineage's parents; a recombinant has several"),
  )
    .option("--history", "list its ancestors instead, oldest first, through first parents")
    .option("--json", "print JSON");
  addHierarchyOptions(command)
    .addHelpText("after", examples("haplokit lineage parents --alias-key alias_key.json XBB JN.1"))
    .action(async (names: string[], flags: Flags) => {
      const list = new NameList(names, flags);
      await withOutput(flags, [list.file], async (sink) => {
        const hierarchy = await hierarchyOf(flags, context);
        const describe = (text: string) => {
          const name = hierarchy.coaxName(text, { lenient: true });
          // Pango's root has no name to print.
          return {
            name,
            above: (flags.history ? history(hierarchy, name) : hierarchy.allParents(name)).filter(Boolean),
          };
        };
        const rows = await list.map(context, describe, (name) => ({ name, above: [] }));
        const records = () => rows.map(({ name, above }) => ({ name, [flags.history ? "history" : "parents"]: above }));
        const lines = () =>
          rows.map(({ name, above }) => `${formatCell(name, "\t")}\t${formatCell(above.join(","), "\t")}\n`);
        await writeText(sink, flags.json ? `${JSON.stringify(records(), null, 2)}\n` : lines());
      });
    });
}

function history(hierarchy: Hierarchy, name: string): string[] {
  return taxonomyTree(hierarchy, [name], { insertTips: false, lenient: true }).taxa().slice(0, -1).map(taxonName);
}
