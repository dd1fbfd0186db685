// The flags that `consensus` and `run` share.
import { DEFAULT_LIMITS, type Limits } from "@haplokit/consensus";
import { TECHS } from "@haplokit/consensus/internal";
import type { LoadSchemesOptions } from "@haplokit/consensus/node";
import { invalidOption } from "@haplokit/core/internal";
import { snakeCase } from "@haplokit/core/internal/text";
import { type Command, Option } from "commander";
import { listArgument, numberArgument } from "../../program.ts";
import { takesTables } from "../../table-flags.ts";

export interface SchemeFlags extends Limits {
  primers?: string | false;
  species?: string;
  refFasta?: string;
  builtInAmpSchemes?: string[];
  ampSchemesTsv?: string;
  schemeDir?: string;
  forceAmpScheme?: string;
  decontam?: string;
}

const LIMITS: Record<keyof Limits, string> = {
  coverageMinX: "the depth that --coverage-min-pc of the genome must have",
  coverageMinPc: "the percentage of the genome that must have --coverage-min-x",
  minSchemeScore: "the best scheme's score must reach this",
  maxSchemeRatio: "the second best score over the best must not exceed this",
  assembleDepth: "the depth sampled from each amplicon for the consensus",
  qcDepth: "the depth sampled from each amplicon for masking",
  maskingMinDepth: "mask bases with less depth, not counting primers",
  maskingMinFrs: "mask bases that a smaller fraction of the reads support",
  hetMinPc: "the least percentage for an allele to count towards an IUPAC code",
  maxPercentAmpsFail: "the limit on failed amplicons",
  maxConsNPercent: "the limit on N in the consensus",
};
const LIMIT_NAMES = Object.keys(LIMITS) as (keyof Limits)[];

export const techOption = (description: string): Option => new Option("--tech <name>", description).choices(TECHS);

export function addSchemeFlags(program: Command): Command {
  program
    .optionsGroup("Reference and schemes:")
    .option(
      "--primers <scheme>",
      "the scheme that was used: a primer BED, or NAME/SIZE/VERSION from haplokit data schemes",
    )
    .option("--no-primers", "the reads are shotgun, capture or already trimmed of their primers")
    .option("--species <name>", "the built-in reference and schemes: sars-cov-2 (the default) or mpox")
    .option("--ref-fasta <file>", "a reference of one or more sequences, in place of the species' or the scheme's own")
    .option(
      "--built-in-amp-schemes <names>",
      "those to offer, with commas (default: all, or none beside your own)",
      listArgument,
    )
    .option("--amp-schemes-tsv <file>", "your own schemes: a table of Name and File (a primer BED or TSV)")
    .option("--scheme-dir <folder>", "schemes and references, as haplokit data fetch --outdir writes them")
    .option("--force-amp-scheme <name>", "use this scheme, whatever the scores")
    .option("--decontam <what>", "first discard reads that do not match COVID, same_as_ref or a FASTA file")
    .optionsGroup("Limits of the consensus:");
  for (const name of LIMIT_NAMES) {
    program.option(`--${hyphenated(snakeCase(name))} <n>`, LIMITS[name], numberArgument, DEFAULT_LIMITS[name]);
  }
  refuseSecondPrimers(program);
  return takesTables(program, "primers", "ampSchemesTsv");
}

/** Both flags set one value, so the parser would let the last win unseen. */
function refuseSecondPrimers(program: Command): void {
  const given = new Set<string | undefined>();
  const note = (value?: string) => {
    if (given.add(value).size > 1) throw invalidOption("give --primers once, or --no-primers, but not both");
  };
  program.on("option:primers", note).on("option:no-primers", note);
}

export function schemeOptionsOf(flags: SchemeFlags): LoadSchemesOptions {
  const { primers, species, refFasta, builtInAmpSchemes, ampSchemesTsv, forceAmpScheme, schemeDir, decontam } = flags;
  return { primers, species, refFasta, builtInAmpSchemes, ampSchemesTsv, forceAmpScheme, schemeDir, decontam };
}

/** The flags' values that may be files. */
export const schemeInputsOf = ({ primers, refFasta, ampSchemesTsv, decontam }: SchemeFlags): (string | undefined)[] => [
  primers || undefined,
  refFasta,
  ampSchemesTsv,
  decontam,
];

export const limitsOf = (flags: Limits): Partial<Limits> =>
  Object.fromEntries(LIMIT_NAMES.map((name) => [name, flags[name]]));

const hyphenated = (flag: string): string => flag.replaceAll("_", "-");

/** Lets a flag keep the underscores that Viridian spells it with. */
export const respelt = (argv: readonly string[]): string[] => argv.map((word) => word.replace(/^--[\w-]+/, hyphenated));

export const VIRIDIAN_SPELLING = "Viridian's spellings, such as --ref_fasta, are accepted too.";
