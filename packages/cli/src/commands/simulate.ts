import { invalidOption } from "@haplokit/core/internal";
import { fileSource } from "@haplokit/io/node";
import { readRecMap } from "@haplokit/recmap";
import { type GraphOptions, simulate, simulateGraph, type TreeSequenceOptions } from "@haplokit/simulate";
import { Option } from "commander";
import type { Context } from "../context.ts";
import { refuseTerminal, suffixOf, withOutput } from "../output.ts";
import { examples, integerArgument, numberArgument, runProgram } from "../program.ts";
import { takesTables } from "../table-flags.ts";

const FORMATS = ["trees", "tsz", "gig"] as const;
type Format = (typeof FORMATS)[number];
const FOREIGN_SUFFIX = /^(vcf|bcf|fa|fasta|nwk|newick|nex|nexus|tsv|csv|txt|json|svg)$/;

interface Flags extends TreeSequenceOptions, GraphOptions {
  output: string;
  format?: Format;
  recmap?: string;
  chrom?: string;
}

const NOTES = `
Rates are per base and generation. With a rate of inversion, duplication or
deletion the result is a graph, for haplokit gig; otherwise a tree sequence.`;

function formatOf(flags: Flags): Format {
  const hasVariants = Boolean(flags.inversionRate || flags.duplicationRate || flags.deletionRate);
  const suffix = suffixOf(flags.output);
  if (!flags.format && FOREIGN_SUFFIX.test(suffix)) {
    const hint = "Write a .trees or .gig file, and convert it with haplokit trees or haplokit gig.";
    throw invalidOption(`a simulation cannot be written as ${suffix}`, hint);
  }
  const named = flags.format ?? FORMATS.find((name) => name === suffix);
  const format = named ?? (hasVariants ? "gig" : "trees");
  if (format !== "gig" && (hasVariants || flags.variantLength !== undefined)) {
    throw invalidOption("a tree sequence cannot hold structural variants", "Give their rates, and write a .gig file.");
  }
  return format;
}

async function simulateTo(flags: Flags, context: Context): Promise<void> {
  const { output: _output, format: _format, recmap, chrom, ...model } = flags;
  const format = formatOf(flags);
  refuseTerminal(flags);
  if (chrom !== undefined && recmap === undefined) throw invalidOption("--chrom needs --recmap");
  await withOutput(flags, [recmap], async (sink) => {
    const maps = recmap === undefined ? undefined : await readRecMap(fileSource(recmap), { ...context.reading, chrom });
    const options = { ...model, ...context.task, recombinationMap: maps?.get(chrom) };
    if (format === "gig") await (await simulateGraph(options)).dump(sink);
    else await (await simulate(options)).dump(sink, { ...context.task, format });
  });
}

export function run(argv: string[], context: Context): Promise<void> {
  return runProgram("simulate", argv, context, (program) =>
    takesTables(program, "recmap")
      .description("Simulate a Wright-Fisher population forwards in time, and write its genealogy.")
      .requiredOption("-N, --population-size <n>", "individuals in each population", integerArgument)
      .option("-L, --sequence-length <bases>", "(default: the map's)", integerArgument)
      .option("-n, --samples <n>", "individuals to keep of each population (default: all)", integerArgument)
      .option("-g, --generations <n>", "(default: ten times what two lineages take to meet)", integerArgument)
      .option("--ploidy <n>", "1 or 2 (default: 2)", integerArgument)
      .option("--seed <n>", "(default: drawn, and recorded in the provenance)", integerArgument)
      .option("-r, --recombination-rate <rate>", "a flat rate of crossovers", numberArgument)
      .addOption(
        new Option("--recmap <file>", "a genetic map instead; - is standard input").conflicts("recombinationRate"),
      )
      .option("--chrom <name>", "which of the map's chromosomes")
      .option("-m, --mutation-rate <rate>", "of neutral mutations, in a tree sequence", numberArgument)
      .option("--populations <n>", "(default: 1)", integerArgument)
      .option("--migration-rate <chance>", "that a parent is from another population", numberArgument)
      .option("--inversion-rate <rate>", "of inversions", numberArgument)
      .option("--duplication-rate <rate>", "of tandem duplications", numberArgument)
      .option("--deletion-rate <rate>", "of deletions", numberArgument)
      .option("--variant-length <bases>", "their mean length (default: 1% of the sequence)", numberArgument)
      .option("--simplify-interval <n>", "generations between simplifications (default: 50)", integerArgument)
      .option("-o, --output <file>", "a .trees, .tsz or .gig file; - is standard output", "-")
      .addOption(
        new Option("--format <format>", "the format to write (default: by the output's name)").choices(FORMATS),
      )
      .addHelpText("after", NOTES)
      .addHelpText(
        "after",
        examples(
          "haplokit simulate -N 200 -n 10 -L 1e6 -r 1e-8 -m 1e-7 --seed 1 -o ancestry.trees",
          "haplokit simulate -N 100 --recmap genetic_map.txt.gz --chrom 22 -o chr22.tsz",
          "haplokit simulate -N 50 -n 2 -L 1e5 -r 1e-7 --inversion-rate 1e-7 -o ancestry.gig",
        ),
      )
      .action((flags: Flags) => simulateTo(flags, context)),
  );
}
