import { isHaplokitError } from "@haplokit/core";
import { invalidOption, quote, respell } from "@haplokit/core/internal";
import type { RunOptions } from "@haplokit/spikein/node";
import { type Command, InvalidArgumentError, Option } from "commander";
import { integerArgument, numberArgument } from "../../program.ts";

export interface Flags extends Pick<RunOptions, "gbc" | "qCutoff" | "mfs" | "mapq" | "offspringCutoff"> {
  input?: string;
  outdir?: string;
  output?: string;
  rg?: string;
  bc?: string;
  norm?: string;
  is?: number;
  cc?: number;
  rc?: number;
  outputIs?: boolean;
  outputSam?: boolean;
  makeBasechange?: string;
  json?: boolean;
}

/** SNAQ-Vsoft's keys, where our flags are spelt otherwise. */
const SNAQ_KEYS = new Map(
  Object.entries({
    IS: "is",
    CC: "cc",
    RC: "rc",
    qCutoff: "q-cutoff",
    offspringCutoff: "offspring-cutoff",
    outputIS: "output-is",
    outputSAM: "output-sam",
  }),
);

function switchArgument(text: string): boolean {
  if (text !== "0" && text !== "1") throw new InvalidArgumentError("It must be 0 or 1.");
  return text === "1";
}

export function addOptions(program: Command): Command {
  return program
    .option("-i, --input <reads>", "a FASTQ file, two joined by a comma, or a folder; - is standard input")
    .option("-o, --outdir <folder>", "for the kept reads, snaq.csv and snaq.json")
    .option("--rg <file>", "the reference: FASTA of the kit's NT, IS and CC contigs, and a host of any size")
    .option("--bc <file>", "the basechange file, as -b writes it")
    .option("--norm <file>", "each amplicon's normalization factor")
    .option("--is <copies>", "copies of the internal standards that were spiked in", integerArgument)
    .option("--cc <copies>", "copies of each complexity control that were spiked in", integerArgument)
    .option("--rc <n>", "foreign markers that make a read recombinant (default: 1)", integerArgument)
    .option("--gbc <n>", "own markers that a read needs (default: 1)", integerArgument)
    .option("--q-cutoff <quality>", "ignore markers of lower base quality (default: 0)", integerArgument)
    .option("--mfs <length>", "the shortest fragment of a pair (default: 0)", integerArgument)
    .option("--mapq <quality>", "the lowest mapping quality (default: -1)", integerArgument)
    .option(
      "--offspring-cutoff <share>",
      "drop tags no commoner than this share of the commonest (default: 0.01)",
      numberArgument,
    )
    .option("--output-is [0|1]", "keep the standards' reads too", switchArgument)
    .option("--output-sam [0|1]", "write passing, recombinant and uninformative alignments", switchArgument)
    .option("--json", "print JSON")
    .addOption(
      new Option(
        "-b, --make-basechange <file>",
        "write amplicon-basechange.txt beside this reference or in --outdir, and stop",
      ).conflicts("input"),
    )
    .addOption(
      new Option("--output <file>", "with -b, write this file instead; - is standard output").conflicts("outdir"),
    )
    .addOption(new Option("--VERSION <name>", "SNAQ-Vsoft's container, which is ignored").hideHelp());
}

/** Turns SNAQ-Vsoft's `key=value`, and its keys as flags, into our flags. */
export function withFlags(argv: readonly string[], program: Command): string[] {
  const takingValues = program.options.filter(({ required }) => required).flatMap(({ short, long }) => [short, long]);
  const names = program.options.filter(({ required, optional }) => required || optional).map((option) => option.name());
  const words: string[] = [];
  for (const word of argv) {
    const [, dashes, key, value = ""] = /^(--)?(\w+)(=.*)?$/s.exec(word) ?? [];
    const name = SNAQ_KEYS.get(key) ?? key;
    if (!(dashes || value) || takingValues.includes(words.at(-1) ?? "")) words.push(word);
    else if (dashes || names.includes(name)) words.push(`--${name}${value}`);
    else throw invalidOption(`unknown key ${quote(key)}`, "See haplokit spikein --help.");
  }
  return words;
}

/** A usage error names an option as the user spelt it. */
export function asTyped(error: unknown, argv: readonly string[]): unknown {
  if (!isHaplokitError(error) || error.code !== "HAPLOKIT_INVALID_OPTION") return error;
  const typed = new Set(argv.map((word) => /^(?:--)?(\w+)/.exec(word)?.[1]));
  // The library's options are SNAQ-Vsoft's keys.
  const isKey = (name: string) => (SNAQ_KEYS.has(name) ? typed.has(name) : argv.some((w) => w.startsWith(`${name}=`)));
  if (error.options?.some(isKey)) return invalidOption(respell(error.message, error.options, (name) => name));
  const [key, flag] =
    [...SNAQ_KEYS].find(([key, flag]) => typed.has(key) && error.reason.includes(`'--${flag} `)) ?? [];
  return key ? invalidOption(error.reason.replace(`--${flag}`, key), error.hint) : error;
}

const REQUIRED = ["input", "outdir", "rg", "bc", "norm", "is", "cc"] as const;

/** The flags of an analysis, for which SNAQ-Vsoft's `output` is the folder. */
export function withRequired({ output, ...given }: Flags): Flags & Required<Pick<Flags, (typeof REQUIRED)[number]>> {
  const flags = { outdir: output, ...given };
  const missing = REQUIRED.filter((name) => flags[name] === undefined || flags[name] === "");
  if (missing.length > 0) {
    throw invalidOption(
      `spikein needs ${missing.map((name) => `--${name}`).join(", ")}`,
      "See haplokit spikein --help.",
    );
  }
  if (flags.outdir === "-") throw invalidOption("--outdir must be a folder");
  return flags as Required<Flags>;
}
