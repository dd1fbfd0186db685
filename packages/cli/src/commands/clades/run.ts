import { type CladesSummary, type RunCladesOptions, runClades } from "@haplokit/clades/node";
import { counted, invalidOption } from "@haplokit/core/internal";
import { type Command, Option } from "commander";
import type { Context } from "../../context.ts";
import { examples, integerArgument, listArgument, numberArgument } from "../../program.ts";
import { serverOption } from "./dataset.ts";

interface Flags extends Omit<RunCladesOptions, "inputs"> {
  inputDataset?: string[];
  datasetName?: string[];
  datasetTag?: string;
  inputRef?: string;
  inputAnnotation?: string;
  inputTree?: string;
  inputPathogenJson?: string;
  outputColumnsSelection?: string[];
  jobs?: number;
  quiet?: boolean;
  silent?: boolean;
}

/** Nextclade's switches, which may be followed by `=true` or `=false`. Those without help ask for what we always do. */
const SWITCHES: Record<string, string> = {
  "retry-reverse-complement": "try the other strand of a sequence that does not fit",
  "replace-unknown": "read a letter that is no IUPAC code as N, instead of failing its sequence",
  "include-reference": "write the reference first in the FASTA files",
  "in-order": "",
  "include-nearest-node-info": "",
  "without-greedy-tree-builder": "",
};

const NUMBERS: Record<string, string> = {
  "min-length": "a shorter sequence is not aligned",
  "score-match": "the score of a match",
  "penalty-mismatch": "the cost of a mismatch",
  "penalty-gap-open": "the cost of a gap outside a CDS",
  "penalty-gap-open-in-frame": "the cost of a gap at the start of a codon",
  "penalty-gap-open-out-of-frame": "the cost of a gap within a codon",
  "penalty-gap-extend": "the cost of each further base of a gap",
  "kmer-length": "the bases that must match to start a seed",
  "kmer-distance": "how often a seed is looked for",
  "window-size": "a seed grows until this many bases have too many mismatches",
  "allowed-mismatches": "the most mismatches in that window",
  "min-match-length": "the shortest seed",
  "excess-bandwidth": "how far an alignment may stray between seeds",
  "terminal-bandwidth": "how far it may stray at the ends",
  "max-alignment-attempts": "how often those are doubled for an alignment that reaches them",
  "max-band-area": "the most cells of one alignment table",
};

/** Nextclade's flags that we lack. */
const LACKING: Record<string, string> = {
  "input-pcr-primers": "changes under PCR primers are not reported",
  "no-translate-past-stop": "a CDS is always translated to its end",
  "masked-muts-weight": "each genome is attached to its nearest node, and the tree is not rearranged",
  "output-graph": "use --output-tree",
  "output-annotation-gff": "the genomes are not annotated",
  "output-annotation-tbl": "the genomes are not annotated",
};

/** Gives `--switch=false` and `--switch false` as `--no-switch`. A switch with an optional value would take the next file for one. */
export function withPlainSwitches(argv: readonly string[]): string[] {
  const isSwitch = (word = "") => word.startsWith("--") && Object.hasOwn(SWITCHES, word.slice(2));
  const isValue = (word: string) => word === "true" || word === "false";
  return argv.flatMap((word, i) => {
    if (isValue(word) && isSwitch(argv[i - 1])) return [];
    const [, name = "", value = isSwitch(word) ? argv[i + 1] : ""] = /^--([a-z-]+)(?:=(.*))?$/.exec(word) ?? [];
    if (Object.hasOwn(LACKING, name)) {
      if (value === "false") return [];
      throw invalidOption(`Nextclade's --${name} is not supported: ${LACKING[name]}`);
    }
    if (!Object.hasOwn(SWITCHES, name) || !isValue(value)) return word;
    return value === "true" ? `--${name}` : `--no-${name}`;
  });
}

const repeated = (value: string, earlier: string[] = []) => [...earlier, value];

export function addRunCommand(program: Command, context: Context): void {
  const command = program
    .command("run")
    .description("align, translate, place and check genomes, with Nextclade's flags and files")
    .argument("[fasta...]", "the genomes, plain or compressed (default: standard input)")
    .optionsGroup("The dataset:")
    .option(
      "-D, --input-dataset <path>",
      "a folder or a zip; given several, each sequence gets the one that fits",
      repeated,
    )
    .option(
      "-d, --dataset-name <name>",
      "the same, by a name of haplokit clades dataset list; it is downloaded once",
      repeated,
    )
    .option("--dataset-tag <tag>", "the version of that (default: the newest that the cache knows)")
    .addOption(serverOption())
    .option("-r, --input-ref <fasta>", "the reference, in place of a dataset or of its own")
    .option("-m, --input-annotation <gff3>", "likewise the genes")
    .option("-a, --input-tree <json>", "likewise the tree")
    .option("-p, --input-pathogen-json <json>", "likewise the settings")
    .option("-g, --cds-selection <names>", "the only CDSs to translate, with commas", listArgument)
    .optionsGroup("What to write (with several datasets, the FASTA and tree paths need {dataset}):")
    .option("-t, --output-tsv <file>", "the table; - is standard output")
    .option("-c, --output-csv <file>", "the same with semicolons")
    .option("-C, --output-columns-selection <names>", "the only columns or categories, with commas", listArgument)
    .option("--extra-columns", "add the dataset, the nearest node, and the lineages that are equally near")
    .option("-J, --output-json <file>", "haplokit's own JSON, which is not Nextclade's")
    .option("-N, --output-ndjson <file>", "the same, with a line for each genome")
    .option("-o, --output-fasta <file>", "the genomes along the reference")
    .option("-P, --output-translations <file>", "the peptides; {cds} in the path stands for each CDS")
    .option("-T, --output-tree <file>", "the tree with the genomes attached, for Auspice")
    .option("--output-tree-nwk <file>", "the same as Newick")
    .option("-O, --output-all <folder>", "all of those")
    .option("-n, --output-basename <name>", "what their names start with (default: nextclade)")
    .option(
      "-s, --output-selection <kinds>",
      "only some: tsv, csv, json, ndjson, fasta, translations, tree, tree-nwk",
      listArgument,
    )
    .optionsGroup("Alignment (the defaults are the dataset's):")
    .addOption(new Option("--alignment-preset <name>", "other defaults").choices(["default", "high-diversity"]))
    .addOption(new Option("--gap-alignment-side <side>", "settles ties, as in Nextclade").choices(["left", "right"]))
    .option("--min-seed-cover <share>", "the share of a sequence that seeds must cover", numberArgument);
  for (const [name, help] of Object.entries(NUMBERS)) command.option(`--${name} <n>`, help, integerArgument);
  command.optionsGroup("Options:");
  for (const [name, help] of Object.entries(SWITCHES)) {
    command.addOption(new Option(`--${name}`, `${help}; =false turns it off`).hideHelp(help === ""));
    command.addOption(new Option(`--no-${name}`).hideHelp());
  }
  for (const flags of ["-v, --verbose", "--silent", "--verbosity <level>"])
    command.addOption(new Option(flags).hideHelp());
  command
    .option("-j, --jobs <n>", "how many threads to use (default: one for each core)", integerArgument)
    .addOption(
      new Option("--threads <n>", "the same, as other commands spell it").argParser(integerArgument).conflicts("jobs"),
    )
    .option("-q, --quiet", "print no summary")
    .addHelpText(
      "after",
      examples(
        "haplokit clades run -D dataset.zip -t clades.tsv genomes.fasta",
        "haplokit clades run -d sars-cov-2 -O results genomes.fasta",
      ),
    )
    .action((inputs: string[], flags: Flags) => runOn(inputs, flags, context));
}

async function runOn(inputs: string[], flags: Flags, context: Context): Promise<void> {
  if (inputs.length === 0 && process.stdin.isTTY)
    throw invalidOption("no FASTA file is given", "See haplokit clades run --help.");
  const {
    inputDataset = [],
    datasetName = [],
    datasetTag,
    outputColumnsSelection,
    jobs,
    quiet,
    silent,
    ...others
  } = flags;
  const { inputRef, inputAnnotation, inputTree, inputPathogenJson, ...options } = others;
  const summary = await runClades({
    ...options,
    ...context.task,
    inputs: inputs.length > 0 ? inputs : ["-"],
    datasets: [...inputDataset.map((path) => ({ path })), ...datasetName.map((name) => ({ name }))],
    tag: datasetTag,
    reference: inputRef,
    annotation: inputAnnotation,
    tree: inputTree,
    pathogenJson: inputPathogenJson,
    columns: outputColumnsSelection,
    threads: jobs ?? options.threads ?? 0,
  });
  if (!quiet && !silent) context.note(describe(summary));
}

const describe = ({ good, mediocre, bad, failed }: CladesSummary): string =>
  `${counted(good + mediocre + bad + failed, "sequence")}: ${good} good, ${mediocre} mediocre, ${bad} bad, ${failed} failed\n`;
