import { setFlagsFromString } from "node:v8";
import { HaplokitError, isHaplokitError } from "@haplokit/core";
import { writeText } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal";
import { fileSource } from "@haplokit/io/node";
import { type IntegrityCheck, TABLE_NAMES, type TableCollection } from "@haplokit/tables";
import { readTablesFile } from "@haplokit/tables/node";
import { type Command, Option } from "commander";
import type { Context } from "../../context.ts";
import { type OutputFlags, withOutput } from "../../output.ts";
import { fileCommand } from "./files.ts";

const LEVELS: Record<string, IntegrityCheck[]> = {
  rows: [],
  order: ["edgeOrder", "siteOrder", "siteDuplicates", "mutationOrder", "migrationOrder"],
  trees: ["trees"],
};

interface Flags extends OutputFlags {
  level: string;
  metadata?: boolean;
  json?: boolean;
}

function checkMetadata(tables: TableCollection): void {
  // A schema's pattern such as ^(a+)+$ would run for ever. With this, V8 turns to its linear engine.
  setFlagsFromString("--enable-experimental-regexp-engine-on-excessive-backtracks");
  for (const name of TABLE_NAMES) if (name !== "provenances") tables[name].checkMetadata();
  for (const [place, holder] of Object.entries({
    "top level": tables,
    "reference sequence": tables.referenceSequence,
  })) {
    try {
      const schema = holder.metadataSchema;
      if (holder.metadataBytes.length > 0) schema?.encode(holder.metadata);
    } catch (error) {
      throw isHaplokitError(error) ? new HaplokitError(error.code, `${place}: ${error.reason}`, error) : error;
    }
  }
}

export function defineValidate(program: Command, context: Context): void {
  fileCommand(program, "validate", "check a file, and exit 1 with the first fault", "simulated.trees --metadata")
    .addOption(
      new Option("--level <name>", "each row alone, the tables' order too, or the trees as well")
        .choices(Object.keys(LEVELS))
        .default("trees"),
    )
    .option("--metadata", "also hold all metadata to its schemas")
    .option("--json", "print the verdict as JSON, with a fault's code")
    .action(async (file: string, flags: Flags) => {
      const name = inputName(fileSource(file));
      const print = (text: string) => withOutput(flags, [file], (sink) => writeText(sink, `${text}\n`));
      try {
        const tables = await readTablesFile(file, context.task);
        tables.checkIntegrity(...LEVELS[flags.level]);
        if (flags.metadata) checkMetadata(tables);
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
