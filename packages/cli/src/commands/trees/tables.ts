import { writeText } from "@haplokit/io";
import { TABLE_NAMES } from "@haplokit/tables";
import { readTablesFile } from "@haplokit/tables/node";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { type OutputFlags, withOutput } from "../../output.ts";
import { integerArgument } from "../../program.ts";
import { fileCommand } from "./files.ts";

/** The tables need not be a valid tree sequence, so these also show what is wrong with one. */
export function defineTables(program: Command, context: Context): void {
  for (const name of TABLE_NAMES) {
    const command = fileCommand(program, name, `print the ${name} as tskit's text table`, `chr22.trees -o ${name}.tsv`);
    if (["nodes", "edges", "sites"].includes(name)) {
      command.option("-p, --precision <decimals>", "of times and positions", integerArgument, 6);
    }
    if (name !== "provenances") command.option("--decode", "show metadata as JSON, not base64");
    command.action((file: string, flags: OutputFlags & { precision?: number; decode?: boolean }) =>
      withOutput(flags, [file], async (sink) => {
        const tables = await readTablesFile(file, context.task);
        context.clearProgress();
        await writeText(sink, tables.dumpText(name, { precision: flags.precision, decodeMetadata: flags.decode }));
      }),
    );
  }
}
