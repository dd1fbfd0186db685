import { decodeAlleles } from "@haplokit/core";
import { formatFixed } from "@haplokit/core/internal/text";
import { type AlleleCounts, type DatasetVariant, type GenomeRange, readGroups } from "@haplokit/dataset";
import { writeText } from "@haplokit/io";
import { fileSource } from "@haplokit/io/node";
import { type Command, Option } from "commander";
import type { Context } from "../../context.ts";
import { addOutputOption } from "../../output.ts";
import { integerArgument, listArgument } from "../../program.ts";
import { datasetCommand, jsonArray, type OutputFlags, rowFormat, withDataset, withHeader } from "./files.ts";
import { addRegionOption, addSampleOptions, chosenSamples, type SampleFlags } from "./selection.ts";

interface Flags extends OutputFlags, SampleFlags {
  region?: GenomeRange;
  positions?: number[];
  groupBy?: string;
  frequencies?: boolean;
  genotypes?: boolean;
  json?: boolean;
}

const ALLELES = ["A", "C", "G", "T", "-"] as const;
const COUNT_HEADER = ["position", "group", "samples", "A", "C", "G", "T", "gap", "ambiguous", "missing"];
const DECIMALS = 6;

async function* mapped<From, To>(items: AsyncIterable<From>, convert: (item: From) => To): AsyncGenerator<To> {
  for await (const item of items) yield convert(item);
}

function formatCounts(results: AsyncIterable<AlleleCounts>, flags: Flags): AsyncIterable<string> {
  if (flags.json) return jsonArray(results);
  const format = rowFormat(flags);
  const rows = mapped(results, ({ genomePosition, group, numSamples, numCalled, counts, frequencies, ...rest }) => {
    const share = (value: number) => (numCalled > 0 ? formatFixed(value, DECIMALS) : "");
    const cells = ALLELES.map((allele) => (flags.frequencies ? share(frequencies[allele]) : counts[allele]));
    return format([genomePosition, group, numSamples, ...cells, rest.numAmbiguous, rest.numMissing]);
  });
  return withHeader(format(COUNT_HEADER), rows);
}

function formatGenotypes(
  variants: AsyncIterable<DatasetVariant>,
  ids: readonly string[],
  flags: Flags,
): AsyncIterable<string> {
  const format = rowFormat(flags);
  const rows = mapped(variants, ({ genomePosition, genotypes }) =>
    format([genomePosition, ...decodeAlleles(genotypes)]),
  );
  return withHeader(format(["position", ...ids]), rows);
}

const positionsArgument = (text: string, earlier: number[] = []) => [
  ...earlier,
  ...listArgument(text).map(integerArgument),
];

export function defineVariants(program: Command, context: Context): void {
  const command = datasetCommand(
    program,
    "variants",
    "count the alleles at sites, by group, or list each sample's",
    "run.vcz --positions 23063,23403 --group-by Country --frequencies",
    "run.vcz --region 23400-23410 --samples S1,S2 --genotypes",
  );
  addOutputOption(command)
    .option("--group-by <field>", "count within each value of this field")
    .addOption(
      new Option(
        "--groups <file>",
        "count within the groups of a table of sample_id and group (or lineage_group)",
      ).conflicts("groupBy"),
    )
    .option("--frequencies", "give shares of the samples that have A, C, G, T or a gap, not counts")
    .addOption(
      new Option("--genotypes", "give each sample's allele, not counts").conflicts([
        "groupBy",
        "groups",
        "frequencies",
        "json",
      ]),
    )
    .option("--json", "print JSON, with counts and frequencies");
  addRegionOption(addSampleOptions(command))
    .addOption(
      new Option("--positions <list>", "single genome positions, from 1")
        .argParser(positionsArgument)
        .conflicts("region"),
    )
    .action((source: string, flags: Flags) =>
      withDataset(source, flags, context, async (dataset, sink, task) => {
        const samples = await chosenSamples(dataset, flags, context);
        const options = { samples, ...flags.region, genomePositions: flags.positions, ...task };
        if (flags.genotypes) {
          return writeText(
            sink,
            formatGenotypes(dataset.variants(options), samples ?? (await dataset.sampleIds()), flags),
          );
        }
        const groupBy =
          flags.groups === undefined ? flags.groupBy : await readGroups(fileSource(flags.groups), context.reading);
        await writeText(sink, formatCounts(dataset.countAlleles({ ...options, groupBy }), flags));
      }),
    );
}
