import { HaplokitError } from "@haplokit/core";
import { quote } from "@haplokit/core/internal";
import { ByteBuilder } from "@haplokit/core/internal/bytes";
import { readTextBlocks } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal/files";
import { fileSource } from "@haplokit/io/node";
import type { AlignmentOptions, TreeSequence } from "@haplokit/trees";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import type { OutputFlags } from "../../output.ts";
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
    .option("--reference <file>", "FASTA of the bases between sites (default: the file's own, or missing data)")
    .option("--missing <character>", "what stands for missing data", missing)
    .option("--no-isolated-as-missing", NOT_MISSING_HELP)
    .addOption(labelsOption());
}

const NOT_A_BASE = /[^A-Za-z*?.-]/;

/** One sequence, with or without a header. It stops at the first base too many. */
async function readReference(path: string, { sequenceLength }: TreeSequence, context: Context): Promise<Uint8Array> {
  const source = fileSource(path);
  const fail = (reason: string, line?: number) =>
    new HaplokitError("HAPLOKIT_BAD_REFERENCE", reason, { file: inputName(source), line });
  const bases = new ByteBuilder();
  let line = 0;
  let hasHeader = false;
  for await (const block of readTextBlocks(source, context.task)) {
    for (const padded of block.replace(/\n$/, "").split("\n")) {
      const text = padded.trim();
      line++;
      if (text.startsWith(">")) {
        if (hasHeader || bases.length > 0)
          throw fail("a second sequence starts here, but the reference must be one", line);
        hasHeader = true;
        continue;
      }
      const [stray] = NOT_A_BASE.exec(text) ?? [];
      if (stray) throw fail(`${quote(stray)} is not a base`, line);
      if (bases.length + text.length > sequenceLength)
        throw fail(`the reference has more than the ${sequenceLength} bases of the trees`, line);
      bases.text(text);
    }
  }
  if (bases.length < sequenceLength)
    throw fail(`the reference has ${bases.length} bases, but the trees have ${sequenceLength}`);
  return bases.view();
}

export async function alignmentOptions(
  ts: TreeSequence,
  flags: AlignmentFlags,
  context: Context,
): Promise<AlignmentOptions> {
  return {
    referenceSequence: flags.reference === undefined ? undefined : await readReference(flags.reference, ts, context),
    missingDataCharacter: flags.missing,
    isolatedAsMissing: flags.isolatedAsMissing,
  };
}
