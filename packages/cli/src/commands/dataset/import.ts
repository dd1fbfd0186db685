import { HaplokitError, isHaplokitError } from "@haplokit/core";
import { counted, invalidOption, quote } from "@haplokit/core/internal";
import { type Reference, readAlignments, readDatasetReference, type UpdateOptions } from "@haplokit/dataset";
import { createDataset, openDataset, updateDataset } from "@haplokit/dataset/node";
import type { DateOrder } from "@haplokit/io";
import { fileSource } from "@haplokit/io/node";
import { type Command, InvalidArgumentError, Option } from "commander";
import type { Context } from "../../context.ts";
import { checkedInputs, refuseTerminal } from "../../output.ts";
import { dateOrderOption, examples, listArgument } from "../../program.ts";
import { jsonText } from "../../summary-text.ts";
import { takesTables } from "../../table-flags.ts";
import { addChunkOptions, type ChunkFlags, type OutputFlags } from "./files.ts";

const TABLE_FLAGS = ["idColumn", "fields", "textFields", "viridian", "encoding", "dateOrder"] as const;

interface Flags extends OutputFlags, ChunkFlags {
  append?: boolean;
  reference?: string;
  metadata?: string;
  idColumn?: string;
  fields?: string[];
  textFields?: string[];
  viridian?: boolean;
  encoding?: string;
  dateOrder?: DateOrder;
  describe?: Record<string, string>;
  json?: boolean;
}

function descriptionArgument(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, field, description] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (!field) throw new InvalidArgumentError("It must be like 'depth=Mean read depth'.");
  return { ...earlier, [field]: description };
}

function checkFlags(fastas: string[], flags: Flags): void {
  refuseTerminal(flags);
  checkedInputs(...fastas, flags.reference, flags.metadata);
  const stray = TABLE_FLAGS.find((flag) => flags[flag] !== undefined);
  if (stray && flags.metadata === undefined) {
    throw invalidOption(`--${stray.replace(/[A-Z]/, "-$&").toLowerCase()} needs --metadata`);
  }
  if (flags.output === "-" && (flags.append || flags.json))
    throw invalidOption("--append and --json need a path after -o");
  const addsToFields = flags.metadata !== undefined || flags.describe;
  if (fastas.length === 0 && (flags.append ? !addsToFields : addsToFields || flags.reference === undefined)) {
    throw invalidOption("there is nothing to import", "Give FASTA files, or --metadata with --append.");
  }
}

/** Advice that depends on which flags were given. */
function withFlagHint(error: unknown, flags: Flags): unknown {
  if (!isHaplokitError(error)) return error;
  const hint = {
    HAPLOKIT_OUTPUT_EXISTS: "Add to it with --append, or choose another name.",
    HAPLOKIT_DATASET_WRONG_LENGTH:
      flags.append || flags.reference ? undefined : "If it is not SARS-CoV-2, give --reference.",
    HAPLOKIT_DATASET_NO_METADATA: flags.metadata ? undefined : "The dataset has metadata, so give --metadata too.",
  }[error.code as string];
  return hint ? new HaplokitError(error.code, error.reason, { ...error, hint }) : error;
}

async function append(flags: Flags, reference: Reference | undefined, options: UpdateOptions): Promise<void> {
  const { contigId, numVariants } = (await openDataset(flags.output)).summary();
  if (reference && (reference.id !== contigId || reference.length !== numVariants)) {
    const reason = `its reference is ${quote(contigId)} of ${numVariants} bases, not ${quote(reference.id)} of ${reference.length}`;
    throw new HaplokitError("HAPLOKIT_DATASET_OTHER_REFERENCE", reason, { file: flags.output });
  }
  await updateDataset(flags.output, options);
}

async function runImport(fastas: string[], flags: Flags, context: Context): Promise<void> {
  checkFlags(fastas, flags);
  const { output, metadata, samplesChunkSize, variantsChunkSize } = flags;
  const reference =
    flags.reference === undefined ? undefined : await readDatasetReference(fileSource(flags.reference), context.task);
  const options: UpdateOptions = {
    alignments: fastas.length > 0 ? readAlignments(fastas.map(fileSource), context.task) : undefined,
    metadata: metadata === undefined ? undefined : { ...flags, ...context.reading, table: fileSource(metadata) },
    descriptions: flags.describe,
    ...context.task,
  };
  if (flags.append) await append(flags, reference, options);
  else await createDataset(output, { ...options, reference, samplesChunkSize, variantsChunkSize });
  if (output === "-") return;
  const summary = (await openDataset(output)).summary();
  if (flags.json) return context.print(jsonText(summary));
  await context.print(
    `${output} has ${counted(summary.numSamples, "sample")} and ${counted(summary.numFields, "field")}\n`,
  );
}

export function defineImport(program: Command, context: Context): void {
  const command = program
    .command("import")
    .description("make a dataset from alignments and metadata, or add them to one")
    .argument("[fasta...]", "sequences as long as the reference; - is standard input")
    .requiredOption("-o, --output <dataset>", "a folder or .zip; - is a zip on standard output")
    .addOption(
      new Option("--append", "add to a dataset that exists").conflicts(["samplesChunkSize", "variantsChunkSize"]),
    )
    .option("--reference <file>", "a FASTA that gives the reference's name and length (default: SARS-CoV-2's)")
    .option("--json", "print the summary as JSON")
    .optionsGroup("Metadata:")
    .option("--metadata <file>", "a CSV, TSV or .xlsx with a row for each sample")
    .option("--id-column <name>", "its column of sample ids (default: sample_id or Run)")
    .option("--fields <names>", "keep only these columns", listArgument)
    .option("--text-fields <names>", "keep these as written though they look like numbers or dates", listArgument)
    .option("--viridian", "read the Viridian project's table as sc2ts does")
    .addOption(dateOrderOption())
    .option("--describe <field=text>", "say what a field means; may be repeated", descriptionArgument)
    .addHelpText(
      "after",
      examples(
        "haplokit dataset import week1.fasta.gz --reference ref.fasta --metadata samples.csv -o run.vcz",
        "haplokit dataset import week2.fasta.gz --metadata samples.csv -o run.vcz --append",
      ),
    );
  addChunkOptions(takesTables(command, "metadata"), "10000, or fewer over 30 kb", "100, or more over 30 kb").action(
    (fastas: string[], flags: Flags) =>
      runImport(fastas, flags, context).catch((error) => Promise.reject(withFlagHint(error, flags))),
  );
}
