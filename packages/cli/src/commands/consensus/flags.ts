import { DEFAULT_LIMITS, type Limits, type MsaKind, type Tech } from "@haplokit/consensus";
import { type Command, Option } from "commander";
import { integerArgument, listArgument, numberArgument } from "../../program.ts";

/** Under Viridian's names, as the log records them. */
export interface Flags extends Record<string, unknown> {
  outdir: string;
  tech: Tech;
  force?: boolean;
  reads?: string;
  reads1?: string;
  reads2?: string;
  reads_bam?: string;
  run_accession?: string;
  decontam?: string;
  sample_name: string;
  species: string;
  ref_fasta?: string;
  built_in_amp_schemes?: string[];
  amp_schemes_tsv?: string;
  scheme_dir?: string;
  force_amp_scheme?: string;
  detect_scheme_only?: boolean;
  force_consensus?: string;
  write_msa?: MsaKind[];
  no_gzip?: boolean;
  keep_bam?: boolean;
  tmp_dir?: string;
  debug?: boolean;
  threads: number;
  fail_on_qc?: boolean;
  json?: boolean;
}

export const LIMITS: Record<keyof Limits, [flag: string, help: string]> = {
  coverageMinX: ["coverage_min_x", "the depth that --coverage_min_pc of the genome must have"],
  coverageMinPc: ["coverage_min_pc", "the percentage of the genome that must have --coverage_min_x"],
  minSchemeScore: ["min_scheme_score", "the best scheme's score must reach this"],
  maxSchemeRatio: ["max_scheme_ratio", "the second best score over the best must not exceed this"],
  assembleDepth: ["assemble_depth", "the depth sampled from each amplicon for the consensus"],
  qcDepth: ["qc_depth", "the depth sampled from each amplicon for masking"],
  maskingMinDepth: ["masking_min_depth", "mask bases with less depth, not counting primers"],
  maskingMinFrs: ["masking_min_frs", "mask bases that a smaller fraction of the reads support"],
  hetMinPc: ["het_min_pc", "the least percentage for an allele to count towards an IUPAC code"],
  maxPercentAmpsFail: ["max_percent_amps_fail", "the limit on failed amplicons"],
  maxConsNPercent: ["max_cons_n_percent", "the limit on N in the consensus"],
};

export const techOption = (description: string): Option =>
  new Option("--tech <name>", description).choices(["illumina", "ont", "iontorrent"]);

export function defineFlags(program: Command): void {
  program
    .optionsGroup("Reads:")
    .addOption(techOption("the sequencing technology").makeOptionMandatory())
    .option("--reads <file>", "single reads: FASTQ or FASTA, plain or compressed; - is standard input")
    .option("--reads1 <file>", "the first mates of paired reads")
    .option("--reads2 <file>", "the second mates")
    .option("--reads_bam <file>", "reads that are already mapped to the reference")
    .option("--decontam <what>", "first discard reads that do not match COVID, same_as_ref or a FASTA file")
    .optionsGroup("Reference and schemes:")
    .option("--species <name>", "sars-cov-2 or mpox", "sars-cov-2")
    .option("--ref_fasta <file>", "a reference of one sequence, in place of the species' own")
    .option(
      "--built_in_amp_schemes <names>",
      "those to offer, with commas (default: all, or none beside your own)",
      listArgument,
    )
    .option("--amp_schemes_tsv <file>", "your own schemes: a table of Name and File (a primer BED or TSV)")
    .option("--scheme-dir <dir>", "the built-in files, as haplokit data fetch --output writes them")
    .option("--force_amp_scheme <name>", "use this scheme, whatever the scores")
    .option("--detect_scheme_only", "stop once the scheme is chosen")
    .option("--force_consensus <file>", "check and mask this FASTA, in place of building a consensus")
    .optionsGroup("Output:")
    .requiredOption("-o, --outdir <dir>", "a new folder for the results")
    .option("--force", "replace an earlier run's files in that folder; nothing else is deleted")
    .option("--sample_name <name>", "for the FASTA, VCF and BAM", "sample")
    .option("--write_msa <kind>", "also write the alignment indel_as_N or indel_as_ref; may be repeated", listArgument)
    .option("--no_gzip", "leave consensus.fa and log.json uncompressed")
    .option("--keep_bam", "write reference_mapped.bam and its index")
    .option("--json", "print the run's summary as JSON")
    .option("--fail-on-qc", "exit with status 3 if the sample fails a check")
    .optionsGroup("Limits:");
  for (const [name, [flag, help]] of Object.entries(LIMITS)) {
    program.option(`--${flag} <n>`, help, numberArgument, DEFAULT_LIMITS[name as keyof Limits]);
  }
  program
    .optionsGroup("Running:")
    .option("-j, --threads <n>", "threads that map; 0 takes all", integerArgument, 1)
    .option("--tmp_dir <dir>", "where --keep_bam sorts")
    .option("--debug", "print each stage as it ends")
    .option("--force_mafft", "accepted for Viridian's sake; there is one aligner")
    .addOption(new Option("--run_accession <id>").hideHelp())
    .addOption(new Option("--keep_downloaded_reads").hideHelp());
}

export function limitsOf(flags: Flags): Partial<Limits> {
  return Object.fromEntries(Object.entries(LIMITS).map(([name, [flag]]) => [name, flags[flag]]));
}

/** Commander turns hyphens into capitals; Viridian's spelling has underscores throughout. */
export function underscored(options: Record<string, unknown>): Flags {
  const rename = (name: string) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  return Object.fromEntries(Object.entries(options).map(([name, value]) => [rename(name), value])) as Flags;
}

/** Lets any flag be spelt with hyphens or with underscores. */
export function respelt(argv: readonly string[]): string[] {
  const ours = ["--scheme-dir", "--fail-on-qc"];
  return argv.map((word) =>
    word.replace(
      /^--([\w-]+)/,
      (flag, name: string) =>
        ours.find((each) => each === flag.replaceAll("_", "-")) ?? `--${name.replaceAll("-", "_")}`,
    ),
  );
}
