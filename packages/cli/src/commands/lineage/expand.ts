import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { examples } from "../../program.ts";
import { addNameOptions, type NameFlags, printRespelled } from "./name-list.ts";
import { addKeyOptions } from "./system-options.ts";

export function defineExpand(program: Command, context: Context): void {
  addKeyOptions(addNameOptions(program.command("expand").description("write names out in full, without aliases")))
    .addHelpText("after", examples("haplokit lineage expand --alias-key alias_key.json JN.1 BQ.1.1"))
    .action((names: string[], flags: NameFlags) =>
      printRespelled(names, flags, context, (nomenclature, name) => nomenclature.longerName(name)),
    );
}
