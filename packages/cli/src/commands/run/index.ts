import path from "node:path";
import { HaplokitError } from "@haplokit/core";
import { invalidOption, listed } from "@haplokit/core/internal";
import { checkPlate } from "@haplokit/pipeline/internal/node";
import { findSamples, runPlate, type SampleOutcome, writeWorkflow } from "@haplokit/pipeline/node";
import { formatSummaries } from "@haplokit/reports";
import type { Context } from "../../context.ts";
import { examples, runProgram } from "../../program.ts";
import { shellWord } from "../../shell-word.ts";
import { layoutWords } from "../../table-flags.ts";
import { respelt, VIRIDIAN_SPELLING } from "../consensus/scheme-flags.ts";
import { defineFlags, type Flags, optionsForJobs } from "./flags.ts";
import { inputsOf, plateOptionsOf } from "./plate-options.ts";

const STATUSES = `
Exit status:
  0  every sample was processed, whether or not it passed
  3  with --fail-on-qc, a sample failed a check
  4  a sample's reads are damaged; the other samples' results are written
  1  the run, or a sample, failed for another cause`;

export function run(argv: string[], context: Context): Promise<void> {
  return runProgram("run", respelt(argv), context, (program) => {
    defineFlags(program);
    const jobOptions = optionsForJobs(program);
    program
      .description(`Take a plate from reads to genomes, a dataset, a summary and a report. ${VIRIDIAN_SPELLING}`)
      .usage("<sheet> --outdir <folder> [options]")
      .argument(
        "[sheet]",
        "a table of sample, fastq_1, fastq_2 and optionally tech, date and control; or a folder of FASTQ",
      )
      .addHelpText(
        "after",
        examples(
          "haplokit run plate.csv --outdir results",
          "haplokit run fastq_pass/ --outdir ont --scheme-dir schemes/",
          "haplokit run plate.csv --outdir measles --primers artic-measles/400/v1.0.0",
          "haplokit run plate.csv --outdir shotgun --ref-fasta virus.fa --no-primers",
          "haplokit run plate.csv --outdir cluster --emit-workflow",
        ),
      )
      .addHelpText("after", STATUSES)
      .action((sheet: string | undefined, flags: Flags) => {
        if (sheet !== undefined) return start(sheet, flags, jobOptions, context);
        // In `--emit-workflow samples.csv`, the option has taken the sheet for its folder.
        const { emitWorkflow: taken } = flags;
        if (typeof taken === "string") return start(taken, { ...flags, emitWorkflow: true }, jobOptions, context);
        throw invalidOption("run needs a sample sheet or a folder of FASTQ files", "See haplokit run --help.");
      });
  });
}

async function start(sheet: string, flags: Flags, jobOptions: string[], context: Context): Promise<void> {
  const { tech, only, dateOrder, outdir, emitWorkflow } = flags;
  const inputs = inputsOf(flags, sheet);
  const samples = await findSamples(sheet, { ...context.reading, tech, only, dateOrder });
  const options = await plateOptionsOf(flags, samples, inputs, context);
  if (emitWorkflow !== undefined) {
    checkPlate(samples, options);
    // The jobs read a sheet of their own, which a flag for the given one must not reach.
    const command = [process.execPath, process.argv[1], "run", ...jobOptions, ...layoutWords(context.reading, sheet)];
    const given = emitWorkflow === true ? undefined : emitWorkflow;
    const folder = await writeWorkflow(samples, {
      outdir,
      folder: given,
      command,
      threads: flags.threads || 1,
      inputs: [...(options.inputs ?? []), ...(options.consensus.schemeFiles ?? [])],
    });
    return context.print(`The workflow is in ${folder}. To run it:
  cd ${shellWord(folder)}
  snakemake --cores all                 # on this machine
  snakemake --profile profiles/slurm    # on a cluster
`);
  }

  let done = 0;
  const onSample = (outcome: SampleOutcome) => context.note(`[${++done}/${samples.length}] ${describe(outcome)}\n`);
  const outcomes = await runPlate(samples, { ...options, onSample });
  const summaries = outcomes.map(({ summary }) => summary);
  const tally = ["pass", "warn", "fail"].map(
    (each) => `${summaries.filter(({ status }) => status === each).length} ${each}`,
  );
  const page = options.gather ? ` The report is ${path.join(outdir, "report.html")}` : "";
  await context.print(flags.json ? formatSummaries(summaries, "json") : `${tally.join(", ")}.${page}\n`);
  refuseFailures(outcomes, flags);
}

function describe({ summary: { sample, status, reasons }, reused }: SampleOutcome): string {
  return `${sample}: ${status}${reused ? " (up to date)" : ""}${reasons.length > 0 ? `. ${reasons[0].message}` : ""}`;
}

function refuseFailures(outcomes: SampleOutcome[], { failOnQc }: Flags): void {
  const share = (some: SampleOutcome[]) => `${some.length} of ${outcomes.length} samples`;
  const names = (some: SampleOutcome[]) => listed(some.map(({ summary }) => summary.sample));
  const broken = outcomes.filter(({ error }) => error !== undefined);
  if (broken.length > 0) {
    const code = broken.some(({ retryable }) => retryable) ? "HAPLOKIT_SAMPLES_UNFINISHED" : "HAPLOKIT_SAMPLES_DAMAGED";
    throw new HaplokitError(code, `${share(broken)} could not be processed: ${names(broken)}`);
  }
  const failed = outcomes.filter(({ summary }) => summary.status === "fail");
  if (failOnQc && failed.length > 0)
    throw new HaplokitError("HAPLOKIT_QC_FAILED", `${share(failed)} failed QC: ${names(failed)}`);
}
