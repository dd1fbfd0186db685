import type { Tech } from "@haplokit/consensus";
import { type Command, Option } from "commander";
import { dateOrderOption, integerArgument, listArgument, threadsOption } from "../../program.ts";
import { isLayoutFlag, takesTables } from "../../table-flags.ts";
import { addSchemeFlags, type SchemeFlags, techOption } from "../consensus/scheme-flags.ts";
import { addLineageOptions, type LineageFlags } from "../report/lineages.ts";
import { addThresholdOptions, type ThresholdFlags } from "../report/thresholds.ts";

export interface Flags extends SchemeFlags, ThresholdFlags, LineageFlags {
  outdir: string;
  tech?: Tech;
  threads: number;
  only?: string[];
  emitWorkflow?: string | true;
  failOnQc?: boolean;
  json?: boolean;
  keepReads?: boolean;
  keepBam?: boolean;
  trim: boolean;
  adapter?: string[];
  adapter2?: string[];
  qualityCutoff?: number;
  minimumLength?: number;
  spikeinReference?: string;
  spikeinBasechange?: string;
  spikeinNorm?: string;
  spikeinIs?: number;
  spikeinCc?: number;
  title?: string;
}

const repeated = (text: string, earlier: string[] = []): string[] => [...earlier, text];

export function defineFlags(program: Command): void {
  const trimming = ["adapter", "adapter2", "qualityCutoff", "minimumLength"];
  program
    .requiredOption("-o, --outdir <folder>", "where the results go; run again, it redoes only what has changed")
    .addOption(techOption("for samples that name none (default: told from the reads)"))
    .addOption(dateOrderOption())
    .addOption(threadsOption(0))
    .option("--only <samples>", "update these samples' folders, and gather nothing", listArgument)
    .addOption(
      new Option(
        "--emit-workflow [folder]",
        "write a Snakemake workflow instead, whose jobs take one thread or --threads (default: OUTDIR/workflow)",
      ).conflicts("only"),
    )
    .option("--keep-reads", "keep the trimmed and cleaned reads of each sample")
    .option("--keep-bam", "keep each sample's mapped reads")
    .option("--fail-on-qc", "exit with status 3 if a sample fails a check")
    .option("--json", "print the summary as JSON")
    .optionsGroup("Trimming:")
    .option("-a, --adapter <spec>", "a 3' adapter; may be repeated (default: found in each sample's reads)", repeated)
    .option("-A, --adapter2 <spec>", "the same for second mates", repeated)
    .option("-q, --quality-cutoff <n>", "trim 3' bases below this quality (default: 20 for illumina)", integerArgument)
    .option("-m, --minimum-length <n>", "discard shorter reads (default: 30)", integerArgument)
    .addOption(new Option("--no-trim", "leave the reads as they are").conflicts(trimming))
    .optionsGroup("Spike-in QC:")
    .option("--spikein-reference <file>", "the kit's FASTA (--rg of haplokit spikein); turns the step on")
    .option("--spikein-is <copies>", "copies of the internal standards in each sample", integerArgument)
    .option("--spikein-cc <copies>", "copies of each complexity control", integerArgument)
    .option("--spikein-norm <file>", "the amplicons' factors (default: 1)")
    .option("--spikein-basechange <file>", "the markers (default: the FASTA's lower-case bases)");
  addSchemeFlags(program).optionsGroup("Report:").option("--title <text>", "the page's heading");
  takesTables(addLineageOptions(addThresholdOptions(program)), "sheet", "spikeinNorm", "spikeinBasechange");
}

/** Fills, as the command line is parsed, with those of its options that a workflow's jobs repeat. */
export function optionsForJobs(program: Command): string[] {
  const words: string[] = [];
  for (const option of program.options) {
    if (isLayoutFlag(option) || ["threads", "emit-workflow", "fail-on-qc", "json"].includes(option.name())) continue;
    program.on(`option:${option.name()}`, (value?: string) =>
      words.push(option.required ? `${option.long}=${value}` : `${option.long}`),
    );
  }
  return words;
}
