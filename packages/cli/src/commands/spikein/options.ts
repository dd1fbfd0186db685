import { invalidOption, quote } from "@haplokit/core/internal";
import type { SpikeinOptions } from "@haplokit/spikein";
import { type Command, InvalidArgumentError, Option } from "commander";
import { integerArgument, numberArgument } from "../../program.ts";

export interface Flags extends Partial<SpikeinOptions> {
  input?: string;
  output?: string;
  rg?: string;
  bc?: string;
  norm?: string;
  outputSAM?: boolean;
  makeBasechange?: string;
  json?: boolean;
}

function switchArgument(text: string): boolean {
  if (text !== "0" && text !== "1") throw new InvalidArgumentError("It must be 0 or 1.");
  return text === "1";
}

export function addOptions(program: Command): Command {
  return program
    .option("-i, --input <reads>", "a FASTQ file, two joined by a comma, or a folder; - is standard input")
    .option("-o, --output <folder>", "for the kept reads, snaq.csv and snaq.json; with -b, a file")
    .option("--rg <fasta>", "the reference: the kit's NT, IS and CC contigs, and a host of any size")
    .option("--bc <file>", "the basechange file, as -b writes it")
    .option("--norm <file>", "each amplicon's normalization factor")
    .option("--IS <copies>", "copies of the internal standards that were spiked in", integerArgument)
    .option("--CC <copies>", "copies of each complexity control that were spiked in", integerArgument)
    .option("--RC <n>", "foreign markers that make a read recombinant (default: 1)", integerArgument)
    .option("--gbc <n>", "own markers that a read needs (default: 1)", integerArgument)
    .option("--qCutoff <quality>", "ignore markers of lower base quality (default: 0)", integerArgument)
    .option("--mfs <length>", "the shortest fragment of a pair (default: 0)", integerArgument)
    .option("--mapq <quality>", "the lowest mapping quality (default: -1)", integerArgument)
    .option(
      "--offspringCutoff <share>",
      "drop tags no commoner than this share of the commonest (default: 0.01)",
      numberArgument,
    )
    .option("--outputIS [0|1]", "keep the standards' reads too", switchArgument)
    .option("--outputSAM [0|1]", "write passing, recombinant and uninformative alignments", switchArgument)
    .addOption(new Option("--VERSION <name>", "SNAQ-Vsoft's container, which is ignored").hideHelp())
    .addOption(
      new Option(
        "-b, --make-basechange <fasta>",
        "write amplicon-basechange.txt beside this reference, and stop",
      ).conflicts("input"),
    )
    .option("--json", "print JSON");
}

/** Turns SNAQ-Vsoft's `key=value` into `--key=value`. */
export function withFlags(argv: readonly string[], program: Command): string[] {
  const takingValues = program.options.filter(({ required }) => required).flatMap(({ short, long }) => [short, long]);
  const keys = program.options.filter(({ required, optional }) => required || optional).map((option) => option.name());
  return argv.map((argument, i) => {
    const key = /^(\w+)=/.exec(argument)?.[1];
    if (key === undefined || (i > 0 && takingValues.includes(argv[i - 1]))) return argument;
    if (!keys.includes(key)) throw invalidOption(`unknown key ${quote(key)}`, "See haplokit spikein --help.");
    return `--${argument}`;
  });
}

const REQUIRED = ["input", "output", "rg", "bc", "norm", "IS", "CC"] as const;

export function withRequired(flags: Flags): Flags & Required<Pick<Flags, (typeof REQUIRED)[number]>> {
  const missing = REQUIRED.filter((key) => flags[key] === undefined || flags[key] === "");
  if (missing.length > 0)
    throw invalidOption(`spikein needs ${missing.map((key) => `${key}=`).join(", ")}`, "See haplokit spikein --help.");
  if (flags.output === "-") throw invalidOption("output must be a folder");
  return flags as Required<Flags>;
}
