import { HaplokitError } from "@haplokit/core";
import { readLines } from "@haplokit/io";
import { fileSource } from "@haplokit/io/node";
import type { AlignmentOptions } from "@haplokit/trees";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import type { OutputFlags } from "./files.ts";
import { labelsOption } from "./labels.ts";

export interface AlignmentFlags extends OutputFlags {
  reference?: string;
  missing: string;
  isolatedAsMissing: boolean;
  labels?: string;
}

export const NOT_MISSING_HELP = "give isolated samples the ancestral state, instead of missing data";

export function withAlignmentOptions(command: Command, missing: string): Command {
  return command
    .option("--reference <fasta>", "the bases between sites (default: the file's own, or missing data)")
    .option("--missing <character>", "what stands for missing data", missing)
    .option("--no-isolated-as-missing", NOT_MISSING_HELP)
    .addOption(labelsOption());
}

async function readReference(path: string, context: Context): Promise<string> {
  const lines = await readLines(fileSource(path), context.task);
  const count = lines.filter((line) => line.startsWith(">")).length;
  if (count > 1) throw new HaplokitError("HAPLOKIT_BAD_REFERENCE", `holds ${count} sequences, not one`, { file: path });
  return lines.map((line) => (line.startsWith(">") ? "" : line.trim())).join("");
}

export async function alignmentOptions(flags: AlignmentFlags, context: Context): Promise<AlignmentOptions> {
  return {
    referenceSequence: flags.reference === undefined ? undefined : await readReference(flags.reference, context),
    missingDataCharacter: flags.missing,
    isolatedAsMissing: flags.isolatedAsMissing,
  };
}
