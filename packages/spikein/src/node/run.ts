import { mkdir, rmdir, stat } from "node:fs/promises";
import path from "node:path";
import type { TaskOptions } from "@haplokit/core";
import { invalidOption } from "@haplokit/core/internal";
import type { Sink } from "@haplokit/io";
import { withoutCompressionSuffix } from "@haplokit/io/internal/files";
import { fileError } from "@haplokit/io/internal/node";
import { fileSource, type Outputs, writeFiles } from "@haplokit/io/node";
import { analyzeSample, type SampleResult } from "../analyze.ts";
import { Classifier } from "../classify.ts";
import { checkOptions } from "../option-keys.ts";
import { checkSpikeinOptions, type SpikeinOptions } from "../options.ts";
import type { Panel } from "../panel/panel.ts";
import { snaqRow } from "../statistics.ts";
import { FASTQ_ENDING } from "./find-samples.ts";
import { lockFolder } from "./folder-lock.ts";
import { readEarlierRows, writeRows } from "./results-table.ts";

export interface RunOptions extends SpikeinOptions, TaskOptions {
  /** Also writes `NAME-pass.sam`, `NAME-recombinant.sam` and, for uninformative reads, `NAME-mapq.sam`. */
  outputSAM?: boolean;
  /** False replaces `snaq.csv` instead of adding rows to it. */
  append?: boolean;
  /** For the rows' fourth column. */
  commandLine?: string;
  /** Other files that were read, such as the panel's, which the run must not replace. */
  inputs?: readonly string[];
}

export interface RunResult extends SampleResult {
  /** The kept reads: a file for each input, even if it is empty. */
  readonly keptFiles: readonly string[];
}

/** The kept reads go straight on to another tool, so speed matters more than size. */
const GZIP_LEVEL = 1;

const stemOf = (file: string): string =>
  file === "-" ? "stdin" : withoutCompressionSuffix(path.basename(file)).replace(FASTQ_ENDING, "");
const keptFile = (folder: string, file: string): string => path.join(folder, `${stemOf(file)}.fastq.gz`);

/**
 * Analyses samples, each one path or two, and writes their kept reads, `snaq.csv` and `snaq.json` to `folder`.
 * If any sample fails, nothing is written.
 */
export async function runSpikein(
  panel: Panel,
  samples: readonly (readonly string[])[],
  folder: string,
  options: RunOptions,
): Promise<RunResult[]> {
  checkOptions("runSpikein", options);
  const settings = checkSpikeinOptions(options);
  const { append = true, signal } = options;
  if (samples.length === 0 || samples.some(({ length }) => length !== 1 && length !== 2)) {
    throw invalidOption("there must be samples, each of one file or two");
  }
  // Finds out before the work, rather than after it, whether the rows will fit.
  const facts = { files: samples.flat(), commandLine: options.commandLine ?? "" };
  const blank = snaqRow(panel, new Classifier(panel.contigs, settings).counts, settings, facts);
  const seen = append ? await readEarlierRows(folder, [blank], options.onWarning) : undefined;
  const made = await mkdir(folder, { recursive: true }).catch((error) =>
    Promise.reject(fileError(error, "write", folder)),
  );
  // The `a.fastq.gz` beside an input `a.fastq` is likely its original, and is protected too.
  const inputs = samples.flat().flatMap((file) => (file === "-" ? file : [file, keptFile(path.dirname(file), file)]));
  let unlock = () => {};
  try {
    return await writeFiles({ inputs: [...inputs, ...(options.inputs ?? [])], signal }, async (outputs) => {
      const results: RunResult[] = [];
      for (const files of samples) results.push(await runSample(panel, files, folder, outputs, options));
      // The rows appear together with the kept reads, so the lock outlasts this function.
      unlock = await lockFolder(folder, signal);
      const rows = results.map(({ row }) => row);
      await writeRows(
        folder,
        rows,
        outputs,
        append ? await readEarlierRows(folder, rows, options.onWarning, seen) : undefined,
      );
      return results;
    }).finally(() => unlock());
  } catch (error) {
    if (made) await rmdir(folder).catch(() => {});
    throw error;
  }
}

async function runSample(
  panel: Panel,
  files: readonly string[],
  folder: string,
  outputs: Outputs,
  options: RunOptions,
): Promise<RunResult> {
  const keptFiles = files.map((file) => keptFile(folder, file));
  const kept: Sink[] = [];
  for (const file of keptFiles) kept.push(await outputs.open(file, { level: GZIP_LEVEL }));
  const openSam = (ending: string) => outputs.open(path.join(folder, `${stemOf(files[0])}-${ending}.sam`));
  const sam = options.outputSAM
    ? { pass: await openSam("pass"), recombinant: await openSam("recombinant"), uninformative: await openSam("mapq") }
    : undefined;
  const fileDate = (await stat(files[0]).catch(() => undefined))?.mtime ?? new Date();
  const [first, second] = files.map(fileSource);
  const result = await analyzeSample(panel, second ? [first, second] : first, { ...options, kept, sam, fileDate });
  for (const sink of [...kept, ...Object.values(sam ?? {})]) await sink.close();
  return { ...result, keptFiles };
}
