import { hostname } from "node:os";
import { isHaplokitError } from "@haplokit/core";
import { invalidOption } from "@haplokit/core/internal";
import { threadCount, WorkerPool } from "@haplokit/io/internal/node";
import { type Outputs, writeFiles } from "@haplokit/io/node";
import { bamWriter } from "@haplokit/mapper";
import { withScratch } from "@haplokit/mapper/internal/node";
import type { ViridianLog } from "@haplokit/reports";
import { checkOptions } from "../option-keys.ts";
import { checkFileOptions, consensusFiles, FILES, type FileOptions } from "../output/consensus-files.ts";
import { formatLog } from "../output/format-log.ts";
import {
  type ConsensusOptions,
  type ConsensusResult,
  checkConsensusOptions,
  referencesOf,
  runConsensus,
} from "../run-consensus.ts";
import type { SchemeSet } from "./load-schemes.ts";
import { BAM, OutputFolder } from "./output-folder.ts";

export interface WriteConsensusOptions
  extends Omit<ConsensusOptions, "alignments">,
    FileOptions,
    Pick<SchemeSet, "schemeFiles"> {
  /** It must not exist yet, unless `force` is set. */
  outdir: string;
  /** Replaces an earlier run's files, once the new ones are whole. Nothing else in the folder is touched. */
  force?: boolean;
  /** Leaves the consensus and the log uncompressed. */
  noGzip?: boolean;
  /** Writes `reference_mapped.bam` and its index. */
  keepBam?: boolean;
  /** Where that BAM is sorted: by default the system's temporary folder. */
  tmpDir?: string;
  /** How many threads map, 1 by default. 0 takes all that there are. The results do not depend on it. */
  threads?: number;
  /** The paths of the inputs, so that the run refuses to replace one. */
  inputs?: readonly string[];
}

/** At the usual level, compressing the QC table takes nearly as long as mapping a small sample. */
const GZIP_LEVEL = 1;

/** Runs one sample and writes Viridian's files. The log is rewritten after each stage; the rest appear together. */
export async function writeConsensus(options: WriteConsensusOptions): Promise<ConsensusResult> {
  const { outdir, force = false, noGzip = false, signal } = checkOptions("writeConsensus", options);
  const inputs = [...(options.inputs ?? []), ...(options.schemeFiles ?? [])];
  checkConsensusOptions(options);
  checkFileOptions(options);
  if (outdir === "") throw invalidOption("the output folder needs a name");
  const workers = threadCount(options.threads) - 1;
  const compressed: string[] = noGzip ? [FILES.qc] : [FILES.qc, FILES.consensus, FILES.log];
  const storedName = (name: string) => (compressed.includes(name) ? `${name}.gz` : name);
  const folder = new OutputFolder(outdir, force, inputs);
  const open = (outputs: Outputs, name: string) => outputs.open(folder.output(storedName(name)), { level: GZIP_LEVEL });

  async function onStage(log: ViridianLog): Promise<void> {
    if (!folder.holdsEarlierRun) {
      await writeFiles({ signal }, async (outputs) => (await open(outputs, FILES.log)).write(formatLog(log)));
    }
    await options.onStage?.(log);
  }

  try {
    const written = await writeFiles({ inputs, signal }, async (outputs) => {
      const result = await runKeepingBam(outputs, folder, {
        ...options,
        onStage,
        invocation: { cwd: process.cwd(), hostname: hostname(), ...options.invocation },
        startThreads:
          workers > 0
            ? (job) => new WorkerPool(new URL("./consensus-worker.js", import.meta.url), workers, job)
            : undefined,
      });
      for (const [name, contents] of consensusFiles(result, options)) await (await open(outputs, name)).write(contents);
      return result;
    });
    folder.removeRestOfEarlierRun();
    return written;
  } catch (error) {
    if (isHaplokitError(error) && error.code !== "HAPLOKIT_ABORTED") folder.abandon(storedName(FILES.log));
    throw error;
  }
}

async function runKeepingBam(
  outputs: Outputs,
  folder: OutputFolder,
  options: WriteConsensusOptions,
): Promise<ConsensusResult> {
  const { keepBam, reads, sampleName = "sample", invocation } = options;
  if (keepBam && !reads) options.onWarning?.("no BAM is kept, because the reads are mapped already");
  if (!keepBam || !reads) return runConsensus(options);
  return withScratch(async (scratch) => {
    const sink = await outputs.open(folder.output(BAM), { compression: false });
    const index = await outputs.open(folder.output(`${BAM}.bai`));
    const contigs = referencesOf(options).map(({ name, sequence }) => ({ name, length: sequence.length }));
    const alignments = bamWriter(sink, contigs, {
      index,
      scratch,
      sample: sampleName,
      commandLine: invocation?.command,
    });
    const result = await runConsensus({ ...options, alignments });
    await alignments.finish();
    return result;
  }, options.tmpDir);
}
