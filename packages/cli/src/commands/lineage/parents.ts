import { writeText } from "@haplokit/io";
import { formatCell } from "@haplokit/io/internal/table";
import type { Hierarchy, ListedName } from "@haplokit/taxonomy";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { jsonList } from "../../json-list.ts";
import { withOutput } from "../../output.ts";
import { examples } from "../../program.ts";
import { addNameOptions, type NameFlags, NameList } from "./name-list.ts";
import { addHierarchyOptions, hierarchyOf, systemFiles } from "./system-options.ts";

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
      await withOutput(flags, [list.file, ...systemFiles(flags)], async (sink) => {
        const hierarchy = await hierarchyOf(flags, context);
        const aboveOf = (name: string) => (flags.history ? history(hierarchy, name) : hierarchy.allParents(name));
        const rows = await list.read(hierarchy, context);
        // Pango's root has no name to print.
        const described = <Result>(format: (name: string, above: string[]) => Result) =>
          lazily(rows, ({ text, name }) =>
            format(name ?? text, name === undefined ? [] : aboveOf(name).filter(Boolean)),
          );
        await writeText(
          sink,
          flags.json
            ? jsonList(
                described((name, above) => ({ name, [flags.history ? "history" : "parents"]: above })),
                2,
              )
            : described((name, above) => `${formatCell(name, "\t")}\t${formatCell(above.join(","), "\t")}\n`),
        );
      });
    });
}

/** Histories are far longer than their names, so they are not all held. */
function* lazily<Result>(rows: readonly ListedName[], describe: (row: ListedName) => Result): Generator<Result> {
  for (const row of rows) yield describe(row);
}

function history(hierarchy: Hierarchy, name: string): string[] {
  const above: string[] = [];
  for (let [parent] = hierarchy.allParents(name); parent !== undefined; [parent] = hierarchy.allParents(parent)) {
    above.push(parent);
  }
  return above.reverse();
}
