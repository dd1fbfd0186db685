import { statSync } from "node:fs";
import type { TaskOptions } from "@haplokit/core";
import { checkChoice, invalidOption } from "@haplokit/core/internal";
import { writeText } from "@haplokit/io";
import { isStandardInput, isStandardOutput, threadCount, WorkerPool } from "@haplokit/io/internal/node";
import { fileSource, type Outputs, writeFiles } from "@haplokit/io/node";
import { type Chunk, openChunks, processChunks } from "@haplokit/reads/internal/chunks";
import { laneAt, pathsOfLane } from "@haplokit/reads/internal/lanes";
import { type AlignmentBatch, Flag } from "../alignment-batch.ts";
import { bamWriter } from "../files/bam-writer.ts";
import type { HeaderOptions } from "../files/header.ts";
import { type AlignmentWriter, samWriter } from "../files/sam-writer.ts";
import type { Scratch } from "../files/scratch.ts";
import { Mapper } from "../mapper.ts";
import { checkOptions } from "../option-keys.ts";
import { type Contig, readReference } from "../reference.ts";
import { type MapperOptions, resolveSettings } from "../settings.ts";
import { chunkMapper, type Setup } from "./chunk-mapper.ts";
import { withScratch } from "./scratch.ts";

export interface MapFilesOptions extends MapperOptions, HeaderOptions, TaskOptions {
  reference: string;
  /** One file, the mates' two files, or one where they alternate. `-` is standard input. */
  reads: string | readonly [string, string] | { readonly interleaved: string };
  /** `-` is standard output. A BAM file gets its index beside it, named with `.bai` added. */
  output: string;
  /** By default BAM if the output's name ends in `.bam`, and otherwise SAM. */
  format?: "sam" | "bam";
  /** Of BAM's compression, from 0 to 9. It is 1 by default. */
  level?: number;
  /** 1 by default. 0 takes all that there are. The results do not depend on it. */
  threads?: number;
  /** Where a large sort keeps its parts. By default the system's temporary folder. */
  tmpDir?: string;
}

/** Counts of reads, so a pair is two. */
export interface MapSummary {
  reads: number;
  mapped: number;
  properlyPaired: number;
}

/** SAM has no end marker, so a stream that stops early ends in a line that its readers refuse. */
const CUT_MARK = "haplokit map failed, and these alignments are incomplete\n";

interface FileWriter extends AlignmentWriter {
  markCut?(): Promise<void>;
}

/** Maps files, as the command does. The outputs appear when they are whole; a run that fails leaves none. */
export async function mapFiles(options: MapFilesOptions): Promise<MapSummary> {
  const {
    signal,
    onWarning,
    output,
    format = /\.bam$/i.test(output) ? "bam" : "sam",
  } = checkOptions("mapFiles", options);
  checkChoice("the format", format, ["sam", "bam"]);
  if (/\.cram$/i.test(output)) throw invalidOption("CRAM cannot be written", "Name the output .bam or .sam.");
  const threads = threadCount(options.threads);
  const settings = { ...resolveSettings(options), preset: options.preset };
  const inputs = [options.reference, ...pathsOfLane(options.reads)];
  if (inputs.filter(isStandardInput).length > 1) throw invalidOption("only one input can be standard input");

  const reference = await readReference(fileSource(options.reference), { signal, onWarning });
  const mapper = new Mapper(reference, settings);
  async function mapInto(writer: FileWriter): Promise<MapSummary> {
    const summary = { reads: 0, mapped: 0, properlyPaired: 0 };
    const reader = await openChunks(laneAt(options.reads, fileSource), options);
    const setup: Setup = { reference, options: settings };
    const workers = new WorkerPool<Chunk, AlignmentBatch>(
      new URL("./map-worker.js", import.meta.url),
      threads - 1,
      setup,
    );
    try {
      for await (const batch of processChunks(reader, chunkMapper(mapper), workers)) {
        tally(batch, summary);
        await writer.write(batch);
      }
    } catch (error) {
      if (summary.reads > 0) await writer.markCut?.().catch(() => {});
      throw error;
    }
    await writer.finish();
    return summary;
  }
  return writeFiles({ inputs, signal }, (files) =>
    withScratch(
      async (scratch) => mapInto(await openWriter(files, mapper.contigs, { ...options, format }, scratch)),
      options.tmpDir,
    ),
  );
}

async function openWriter(
  files: Outputs,
  contigs: readonly Contig[],
  options: MapFilesOptions,
  scratch: Scratch,
): Promise<FileWriter> {
  const { output } = options;
  if (options.format === "sam") {
    const sam = await files.open(output);
    return { ...samWriter(sam, contigs, options), markCut: () => writeText(sam, CUT_MARK) };
  }
  const sink = await files.open(output, { compression: false });
  const isStream =
    isStandardOutput(output) ||
    /^\/(dev\/(std|fd\/)|proc\/)/.test(output) ||
    statSync(output, { throwIfNoEntry: false })?.isFile() === false;
  const index = isStream ? undefined : await files.open(`${output}.bai`);
  return bamWriter(sink, contigs, { ...options, index, scratch });
}

function tally({ flags }: AlignmentBatch, summary: MapSummary): void {
  summary.reads += flags.length;
  for (let row = 0; row < flags.length; row++) {
    if (!(flags[row] & Flag.unmapped)) summary.mapped++;
    if (flags[row] & Flag.properPair) summary.properlyPaired++;
  }
}
