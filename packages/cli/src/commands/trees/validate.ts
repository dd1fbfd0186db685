import { isHaplokitError } from "@haplokit/core";
import { writeText } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal/files";
import { fileSource } from "@haplokit/io/node";
import { type ValidateOptions, validateTablesFile } from "@haplokit/tables/node";
import { type Command, Option } from "commander";
import type { Context } from "../../context.ts";
import { type OutputFlags, withOutput } from "../../output.ts";
import { fileCommand } from "./files.ts";

interface Flags extends OutputFlags, Pick<ValidateOptions, "level" | "metadata"> {
  json?: boolean;
}

export function defineValidate(program: Command, context: Context): void {
  fileCommand(program, "validate", "check a file, and exit 1 with the first fault", "simulated.trees --metadata")
    .addOption(
      new Option("--level <name>", "each row alone, the tables' order too, or the trees as well")
        .choices(["rows", "order", "trees"])
        .default("trees"),
    )
    .option("--metadata", "also hold all metadata to its schemas")
    .option("--json", "print the verdict as JSON, with a fault's code")
    .action(async (file: string, flags: Flags) => {
      const name = inputName(fileSource(file));
      const print = (text: string) => withOutput(flags, [file], (sink) => writeText(sink, `${text}\n`));
      try {
        await validateTablesFile(file, { ...context.task, level: flags.level, metadata: flags.metadata });
      } catch (error) {
        if (!isHaplokitError(error)) throw error;
        if (flags.json)
          await print(JSON.stringify({ file: name, valid: false, code: error.code, reason: error.reason }));
        throw error.at({ file: name });
      }
      context.clearProgress();
      await print(flags.json ? JSON.stringify({ file: name, valid: true }) : `${name} is valid`);
    });
}
