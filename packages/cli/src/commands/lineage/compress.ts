import { invalidOption } from "@haplokit/core/internal";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { examples, integerArgument, listArgument } from "../../program.ts";
import { addNameOptions, type NameFlags, printRespelled } from "./name-list.ts";
import { addKeyOptions } from "./system-options.ts";

interface Flags extends NameFlags {
  upTo?: number;
  accept?: string[];
}

export function defineCompress(program: Command, context: Context): void {
  const command = addNameOptions(program.command("compress").description("give the proper name of any spelling"))
    .option("--up-to <n>", "compress partly: use no more than a name's first n aliases", integerArgument)
    .option("--accept <aliases>", "compress partly: use these aliases, such as BA,JN", listArgument);
  addKeyOptions(command)
    .addHelpText(
      "after",
      examples(
        "haplokit lineage compress --alias-key alias_key.json B.1.1.529.2.86.1.1",
        "haplokit lineage compress --alias-key alias_key.json --up-to 1 JN.1",
      ),
    )
    .action((names: string[], flags: Flags) => {
      const { upTo, accept } = flags;
      if (upTo !== undefined && upTo < 0) throw invalidOption(`--up-to must be 0 or more, not ${upTo}`);
      const acceptedAliases = accept?.map((alias) => alias.toUpperCase());
      return printRespelled(names, flags, context, (nomenclature, name) =>
        upTo === undefined && !accept
          ? nomenclature.shorterName(name)
          : nomenclature.partialCompress(name, { upTo, acceptedAliases }),
      );
    });
}
