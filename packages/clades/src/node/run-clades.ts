import type { TaskOptions } from "@haplokit/core";
import { counted, invalidOption, option, quote, throwIfAborted, warnOf, wording } from "@haplokit/core/internal";
import { writeText } from "@haplokit/io";
import { isStandardInput, threadCount, WorkerPool } from "@haplokit/io/internal/node";
import { fileSource, type Outputs, writeFiles } from "@haplokit/io/node";
import { type Chunk, type ChunkReader, openChunks, processChunks } from "@haplokit/reads/internal/chunks";
import type { CladeDataset } from "../dataset/dataset.ts";
import { assemble, type CladeDatasetFiles } from "../dataset/read-dataset.ts";
import { checkOptions } from "../option-keys.ts";
import { type ColumnOptions, tableFormat } from "../output/formats.ts";
import {
  type AnalyzedChunk,
  type CladesSummary,
  chunkAnalyzer,
  emptySummary,
  formatsOf,
  type Setup,
} from "./chunk-analyzer.ts";
import { withFolders } from "./folders.ts";
import { type DatasetLocation, type LoadCladeDatasetOptions, loadDataset } from "./load-dataset.ts";
import { checkOutputPaths, type OutputPaths, planOutputs } from "./plan-outputs.ts";

type FilePaths = { [File in keyof CladeDatasetFiles]?: string };

export interface RunCladesOptions
  extends Omit<LoadCladeDatasetOptions, keyof FilePaths | "name">,
    FilePaths,
    OutputPaths,
    ColumnOptions {
  /** FASTA files, which are read in turn. `-` is standard input. */
  inputs: readonly string[];
  /** With several, each sequence gets the one that fits it. With none, `reference` is needed. */
  datasets?: readonly DatasetLocation[];
  /** Writes the reference first in the FASTA files. */
  includeReference?: boolean;
  /** 1 by default. 0 takes all that there are. The results do not depend on it. */
  threads?: number;
}

/** About eight genomes of SARS-CoV-2, so that the threads finish together. */
const CHUNK_BYTES = 1 << 18;

/** Analyzes FASTA files, as the command does. The outputs appear when they are whole; a run that fails leaves none. */
export async function runClades(options: RunCladesOptions): Promise<CladesSummary> {
  const { inputs, signal, columns, extraColumns, includeReference } = checkOptions("runClades", options);
  const threads = threadCount(options.threads);
  checkOutputPaths(options, options.datasets?.length ?? 0);
  const read = [...inputs, options.reference, options.annotation, options.tree, options.pathogenJson].flatMap(
    (file) => file ?? [],
  );
  if (inputs.length === 0) throw invalidOption("at least one FASTA file is needed");
  if (read.filter(isStandardInput).length > 1) throw invalidOption("only one input can be standard input");
  if (options.tag !== undefined && !options.datasets?.length)
    throw invalidOption(wording`${option("tag")} is for a dataset that is given by name`);
  const datasets = await loadAll(options, read);
  // The columns are checked even if no table is written.
  tableFormat(datasets, "\t", options);
  for (const { name } of datasets.filter(({ pathogen }) => !pathogen.qc)) {
    options.onWarning?.(`${quote(name)} has no rules of quality, so every sequence that is aligned counts as good`);
  }
  const setup = { datasets, outputs: planOutputs(options, datasets), columns, extraColumns, includeReference };
  // A pipeline selects the same kinds for every virus, so these are not refused.
  for (const kind of options.outputSelection ?? []) {
    if (kind !== "all" && !setup.outputs.some((output) => output.kind === kind))
      options.onWarning?.(
        `no ${kind} file is written, since the dataset has no ${kind === "translations" ? "CDS" : "tree"}`,
      );
  }
  return withFolders(
    setup.outputs.map(({ path }) => path),
    () => writeFiles({ inputs: read, signal }, (files) => analyzeInto(files, setup, threads, options)),
  );
}

async function loadAll(options: RunCladesOptions, read: string[]): Promise<CladeDataset[]> {
  const { datasets: locations = [] } = options;
  const keys = ["reference", "annotation", "tree", "pathogenJson"] as const;
  const given = [...keys, "cdsSelection" as const].find((key) => options[key] !== undefined);
  if (given && locations.length > 1) throw invalidOption(wording`${option(given)} needs there to be only one dataset`);
  const [reference, annotation, tree, pathogenJson] = keys.map((key) =>
    options[key] === undefined ? undefined : fileSource(options[key]),
  );
  const withFiles = { ...options, reference, annotation, tree, pathogenJson };
  if (locations.length === 0) return [await assemble(undefined, withFiles)];
  const datasets: CladeDataset[] = [];
  for (const location of locations) datasets.push(await loadDataset(location, withFiles, read));
  // Two folders may call themselves the same.
  return datasets.map((dataset, i) => {
    const location = locations[i];
    const isShared = datasets.some((other) => other !== dataset && other.name === dataset.name);
    return isShared && "path" in location ? { ...dataset, name: location.path } : dataset;
  });
}

/** The inputs' chunks, with offsets that count on from one file to the next. */
async function chunksOf(
  inputs: readonly string[],
  { signal, onProgress, onWarning }: TaskOptions,
): Promise<ChunkReader> {
  const reader = await openChunks(
    { lanes: inputs.map(fileSource) },
    { signal, onProgress, onWarning, batchBytes: CHUNK_BYTES },
  );
  let offset = 0;
  async function next(): Promise<Chunk | undefined> {
    const chunk = await reader.next();
    offset += chunk?.count ?? 0;
    return chunk && { ...chunk, offset: offset - chunk.count };
  }
  return { ...reader, next };
}

async function analyzeInto(
  files: Outputs,
  setup: Setup,
  threads: number,
  options: RunCladesOptions,
): Promise<CladesSummary> {
  const outputs = [];
  for (const [i, format] of formatsOf(setup).entries())
    outputs.push({ ...format, sink: await files.open(setup.outputs[i].path) });
  const analyzeHere = chunkAnalyzer(setup);
  const reader = await chunksOf(options.inputs, options);
  const workers = new WorkerPool<Chunk, AnalyzedChunk>(
    new URL("./clades-worker.js", import.meta.url),
    threads - 1,
    setup,
  );
  const summary = emptySummary();
  let firstFailure: AnalyzedChunk["firstFailure"];
  const overlong: { count: number; first?: string } = { count: 0 };
  for (const { sink, head = "" } of outputs) await writeText(sink, head);
  for await (const chunk of processChunks(reader, analyzeHere, workers)) {
    throwIfAborted(options.signal);
    for (const [i, { sink, take }] of outputs.entries())
      await writeText(sink, take ? take(chunk.texts[i]) : chunk.texts[i]);
    for (const key of Object.keys(summary) as (keyof CladesSummary)[]) summary[key] += chunk.summary[key];
    firstFailure ??= chunk.firstFailure;
    overlong.count += chunk.overlong.length;
    overlong.first ??= chunk.overlong[0];
  }
  for (const { sink, tail } of outputs) await writeText(sink, tail?.() ?? []);
  warnAbout(summary, firstFailure, options);
  if (overlong.first !== undefined) {
    options.onWarning?.(
      `in ${counted(overlong.count, "sequence")}, a long stretch is not aligned, and counts for neither the clade nor the quality. The first is ${quote(overlong.first)}. It may be several genomes under one header, unless the dataset is for a part of the genome.`,
    );
  }
  return summary;
}

function warnAbout(summary: CladesSummary, failure: AnalyzedChunk["firstFailure"], options: RunCladesOptions): void {
  const { onWarning } = options;
  if (Object.values(summary).every((count) => count === 0)) onWarning?.("the input has no sequences");
  if (failure) {
    const { name, error } = failure;
    const text = `${counted(summary.failed, "sequence")} failed. The first is ${quote(name)}: ${error.message}`;
    warnOf(onWarning, { text, options: error.option ? [error.option] : [] });
  }
  if (summary.undecided > 0 && !options.extraColumns) {
    const advice = wording`Set ${option("extraColumns")} to see them.`;
    warnOf(
      onWarning,
      wording`for ${counted(summary.undecided, "sequence")}, several clades or lineages are equally near. ${advice}`,
    );
  }
}
