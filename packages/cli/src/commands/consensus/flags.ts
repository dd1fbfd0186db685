import type { MsaKind, Tech } from "@haplokit/consensus";
import { snakeCase } from "@haplokit/core/internal/text";
import { type Command, Option } from "commander";
import { listArgument, threadsOption } from "../../program.ts";
import { addSchemeFlags, type SchemeFlags, techOption } from "./scheme-flags.ts";

export interface Flags extends SchemeFlags {
  outdir: string;
  tech: Tech;
  force?: boolean;
  reads?: string;
  reads1?: string;
  reads2?: string;
  readsBam?: string;
  runAccession?: string;
  sampleName: string;
  detectSchemeOnly?: boolean;
  forceConsensus?: string;
  writeMsa?: MsaKind[];
  gzip: boolean;
  keepBam?: boolean;
  tmpDir?: string;
  debug?: boolean;
  threads: number;
  failOnQc?: boolean;
  json?: boolean;
}

export function defineFlags(program: Command): void {
  program
    .optionsGroup("Reads:")
    .addOption(techOption("the sequencing technology").makeOptionMandatory())
    .option("--reads <file>", "single reads: FASTQ or FASTA, plain or compressed; - is standard input")
    .option("--reads1 <file>", "the first mates of paired reads")
    .option("--reads2 <file>", "the second mates")
    .option("--reads-bam <file>", "reads that are already mapped to the reference")
    .optionsGroup("Output:")
    .requiredOption("-o, --outdir <folder>", "a new folder for the results")
    .option("--force", "replace an earlier run's files in that folder; nothing else is deleted")
    .option("--sample-name <name>", "for the FASTA, VCF and BAM", "sample")
    .option("--write-msa <kind>", "also write the alignment indel_as_N or indel_as_ref; may be repeated", listArgument)
    .option("--no-gzip", "leave consensus.fa and log.json uncompressed")
    .option("--keep-bam", "write reference_mapped.bam and its index")
    .option("--json", "print the run's summary as JSON")
    .option("--fail-on-qc", "exit with status 3 if the sample fails a check");
  addSchemeFlags(program)
    .optionsGroup("Running:")
    .option("--detect-scheme-only", "stop once the scheme is chosen")
    .option("--force-consensus <file>", "check and mask this FASTA, in place of building a consensus")
    .addOption(threadsOption())
    .option("--tmp-dir <folder>", "where --keep-bam sorts")
    .option("--debug", "print each stage as it ends");
  for (const viridians of ["--force-mafft", "--run-accession <id>", "--keep-downloaded-reads"]) {
    program.addOption(new Option(viridians).hideHelp());
  }
}

/** Under Viridian's names, which programs that read its logs look for. */
export function loggedOptions({ gzip, ...flags }: Flags): Record<string, unknown> {
  const options = Object.entries({ species: "sars-cov-2", ...flags, noGzip: !gzip });
  return Object.fromEntries(options.map(([name, value]) => [snakeCase(name), value]));
}
