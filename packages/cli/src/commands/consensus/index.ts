import { type ConsensusOptions, type ConsensusResult, readGenome } from "@haplokit/consensus";
import { loadSchemes, writeConsensus } from "@haplokit/consensus/node";
import { HaplokitError } from "@haplokit/core";
import { invalidOption } from "@haplokit/core/internal";
import { fileSource } from "@haplokit/io/node";
import type { Context } from "../../context.ts";
import { examples, runProgram } from "../../program.ts";
import { shellWord } from "../../shell-word.ts";
import { defineFlags, type Flags, limitsOf, respelt, underscored } from "./flags.ts";
import { optimiseLater } from "./optimise-later.ts";

export function run(argv: string[], context: Context): Promise<void> {
  return runProgram("consensus", respelt(argv), context, (program) => {
    defineFlags(program);
    program
      .description(
        "Make a masked consensus from tiled-amplicon reads, with the flags and files of viridian run_one_sample.",
      )
      .addHelpText(
        "after",
        examples(
          "haplokit consensus --tech illumina --reads1 s_1.fq.gz --reads2 s_2.fq.gz --outdir out",
          "haplokit consensus --tech ont --reads s.fq.gz --ref_fasta ref.fa --amp_schemes_tsv schemes.tsv --outdir out",
        ),
      )
      .action((options) => makeConsensus(underscored(options), argv, context));
  });
}

async function makeConsensus(flags: Flags, argv: string[], context: Context): Promise<void> {
  const reads = readsOf(flags);
  optimiseLater();
  const shared = await loadSchemes({
    ...context.task,
    species: flags.species,
    schemeDir: flags.scheme_dir,
    refFasta: flags.ref_fasta,
    builtInAmpSchemes: flags.built_in_amp_schemes,
    ampSchemesTsv: flags.amp_schemes_tsv,
    decontam: flags.decontam,
  });
  const given = flags.force_consensus === undefined ? undefined : await readGenome(fileSource(flags.force_consensus));
  const paths = [
    flags.reads,
    flags.reads1,
    flags.reads2,
    flags.reads_bam,
    flags.ref_fasta,
    flags.force_consensus,
    flags.decontam,
  ];
  const result = await writeConsensus({
    ...context.task,
    ...shared,
    ...reads,
    ...limitsOf(flags),
    tech: flags.tech,
    sampleName: flags.sample_name,
    forceAmpScheme: flags.force_amp_scheme,
    detectSchemeOnly: flags.detect_scheme_only,
    forceConsensus: given?.sequence,
    outdir: flags.outdir,
    force: flags.force,
    writeMsa: flags.write_msa,
    noGzip: flags.no_gzip,
    keepBam: flags.keep_bam,
    tmpDir: flags.tmp_dir,
    threads: flags.threads,
    inputs: paths.filter((path) => path !== undefined),
    invocation: { command: ["haplokit", "consensus", ...argv].map(shellWord).join(" "), options: flags },
    onStage: flags.debug ? (log) => context.note(`${log.stages_completed.at(-1)}\n`) : undefined,
  });

  const { run_summary: summary, amplicon_scheme_name = null } = result.log;
  if (flags.json) await context.print(`${JSON.stringify({ ...summary, amplicon_scheme_name }, null, 2)}\n`);
  else if (result.passed) await context.print(`${describe(result)}\n`);
  if (result.passed) return;
  const failure = `${result.sampleName} failed QC. ${summary.errors.slice(0, -1).join(". ")}`;
  if (flags.fail_on_qc) throw new HaplokitError("HAPLOKIT_QC_FAILED", failure);
  context.note(`haplokit: ${failure}\n`);
}

function readsOf({
  reads,
  reads1,
  reads2,
  reads_bam,
  run_accession,
  tech,
}: Flags): Pick<ConsensusOptions, "reads" | "readsBam"> {
  if (run_accession !== undefined) {
    throw invalidOption("--run_accession is not supported", "Download the reads from the ENA, and give their files.");
  }
  if ((reads1 === undefined) !== (reads2 === undefined)) {
    throw invalidOption("--reads1 and --reads2 go together", "Give single reads with --reads.");
  }
  if ([reads, reads1, reads_bam].filter((path) => path !== undefined).length > 1) {
    throw invalidOption("give only one of --reads, --reads1 with --reads2, and --reads_bam");
  }
  if (reads !== undefined) return { reads: fileSource(reads) };
  if (reads_bam !== undefined) return { readsBam: fileSource(reads_bam) };
  if (reads1 === undefined || reads2 === undefined) {
    throw invalidOption("there are no reads", "Give --reads, --reads1 with --reads2, or --reads_bam.");
  }
  if (tech === "ont") throw invalidOption("--tech ont takes --reads, not --reads1 and --reads2");
  if (reads1 === reads2) throw invalidOption("--reads1 and --reads2 are the same file");
  return { reads: [fileSource(reads1), fileSource(reads2)] };
}

function describe({ sampleName, consensus, log }: ConsensusResult): string {
  const { successful_amplicons, total_amplicons, consensus_length, consensus_N_percent } = log.run_summary;
  const scheme = `${sampleName}: ${log.amplicon_scheme_name}`;
  if (consensus === undefined) return scheme;
  return `${scheme}, ${successful_amplicons} of ${total_amplicons} amplicons, ${consensus_length} bases, ${consensus_N_percent}% N`;
}
