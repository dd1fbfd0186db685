import { type ConsensusOptions, type ConsensusResult, readGenome } from "@haplokit/consensus";
import { loadSchemes, writeConsensus } from "@haplokit/consensus/node";
import { HaplokitError } from "@haplokit/core";
import { invalidOption } from "@haplokit/core/internal";
import { fileSource } from "@haplokit/io/node";
import type { Context } from "../../context.ts";
import { checkedInputs } from "../../output.ts";
import { examples, runProgram } from "../../program.ts";
import { shellWord } from "../../shell-word.ts";
import { jsonText } from "../../summary-text.ts";
import { defineFlags, type Flags, loggedOptions } from "./flags.ts";
import { optimiseLater } from "./optimise-later.ts";
import { limitsOf, respelt, schemeInputsOf, schemeOptionsOf, VIRIDIAN_SPELLING } from "./scheme-flags.ts";

export function run(argv: string[], context: Context): Promise<void> {
  return runProgram("consensus", respelt(argv), context, (program) => {
    defineFlags(program);
    program
      .description(
        `Make a masked consensus from amplicon, shotgun or capture reads, with the flags and files of viridian run_one_sample. ${VIRIDIAN_SPELLING}`,
      )
      .addHelpText(
        "after",
        examples(
          "haplokit consensus --tech illumina --reads1 s_1.fq.gz --reads2 s_2.fq.gz --outdir out",
          "haplokit consensus --tech ont --reads s.fq.gz --ref-fasta ref.fa --primers primer.bed --outdir mine",
          "haplokit consensus --tech ont --reads s.fq.gz --primers artic-measles/400/v1.0.0 --outdir measles",
          "haplokit consensus --tech ont --reads s.fq.gz --ref-fasta ref.fa --no-primers --outdir shotgun",
          "haplokit consensus --tech ont --reads s.fq.gz --ref-fasta ref.fa --amp-schemes-tsv schemes.tsv --outdir ont",
        ),
      )
      .action((flags: Flags) => makeConsensus(flags, argv, context));
  });
}

async function makeConsensus(flags: Flags, argv: string[], context: Context): Promise<void> {
  const reads = readsOf(flags);
  const { tech, sampleName, detectSchemeOnly, outdir, force, writeMsa, keepBam, tmpDir, threads } = flags;
  const readFiles = [flags.reads, flags.reads1, flags.reads2, flags.readsBam];
  const inputs = checkedInputs(...readFiles, flags.forceConsensus, ...schemeInputsOf(flags));
  optimiseLater();
  const shared = await loadSchemes({ ...context.reading, ...schemeOptionsOf(flags) });
  const given =
    flags.forceConsensus === undefined ? undefined : await readGenome(fileSource(flags.forceConsensus), context.task);
  const result = await writeConsensus({
    ...context.task,
    ...shared,
    ...reads,
    ...limitsOf(flags),
    ...{ tech, sampleName, detectSchemeOnly, outdir, force, writeMsa, keepBam, tmpDir, threads },
    forceConsensus: given?.sequence,
    noGzip: !flags.gzip,
    inputs,
    invocation: { command: ["haplokit", "consensus", ...argv].map(shellWord).join(" "), options: loggedOptions(flags) },
    onStage: flags.debug ? (log) => context.note(`${log.stages_completed.at(-1)}\n`) : undefined,
  });

  const { run_summary: summary, amplicon_scheme_name = null } = result.log;
  if (flags.json) await context.print(jsonText({ ...summary, amplicon_scheme_name }));
  else if (result.passed) await context.print(`${describe(result)}\n`);
  if (result.passed) return;
  const failure = `${result.sampleName} failed QC. ${summary.errors.slice(0, -1).join(". ")}`;
  if (flags.failOnQc) throw new HaplokitError("HAPLOKIT_QC_FAILED", failure);
  context.note(`haplokit: ${failure}\n`);
}

function readsOf({
  reads,
  reads1,
  reads2,
  readsBam,
  runAccession,
  tech,
}: Flags): Pick<ConsensusOptions, "reads" | "readsBam"> {
  if (runAccession !== undefined) {
    throw invalidOption("--run-accession is not supported", "Download the reads from the ENA, and give their files.");
  }
  if ((reads1 === undefined) !== (reads2 === undefined)) {
    throw invalidOption("--reads1 and --reads2 go together", "Give single reads with --reads.");
  }
  if ([reads, reads1, readsBam].filter((path) => path !== undefined).length > 1) {
    throw invalidOption("give only one of --reads, --reads1 with --reads2, and --reads-bam");
  }
  if (reads !== undefined) return { reads: fileSource(reads) };
  if (readsBam !== undefined) return { readsBam: fileSource(readsBam) };
  if (reads1 === undefined || reads2 === undefined) {
    throw invalidOption("there are no reads", "Give --reads, --reads1 with --reads2, or --reads-bam.");
  }
  if (tech === "ont") throw invalidOption("--tech ont takes --reads, not --reads1 and --reads2");
  if (reads1 === reads2) throw invalidOption("--reads1 and --reads2 are the same file");
  return { reads: [fileSource(reads1), fileSource(reads2)] };
}

function describe({ sampleName, sequences, log }: ConsensusResult): string {
  const { successful_amplicons, total_amplicons, consensus_length, consensus_N_percent } = log.run_summary;
  const made = sequences.filter(({ consensus }) => consensus !== undefined).length;
  const parts = [
    log.amplicon_scheme_name ?? "no primers",
    made > 0 && sequences.length > 1 && `${made} of ${sequences.length} sequences`,
    made > 0 && total_amplicons && `${successful_amplicons} of ${total_amplicons} amplicons`,
    made > 0 && `${consensus_length} bases, ${consensus_N_percent}% N`,
  ];
  return `${sampleName}: ${parts.filter(Boolean).join(", ")}`;
}
