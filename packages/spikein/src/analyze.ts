import { HaplokitError, type TaskOptions } from "@haplokit/core";
import { invalidOption } from "@haplokit/core/internal";
import { Heap } from "@haplokit/core/internal/kernel";
import type { Sink } from "@haplokit/io";
import { type AlignmentWriter, samWriter } from "@haplokit/mapper";
import type { ReadBatch, ReadsInput } from "@haplokit/reads";
import { isPaired, openChunks, parseChunk, recordOverhead, writeBatch } from "@haplokit/reads/internal/chunks";
import type { SnaqSample } from "@haplokit/reports";
import { Classifier, Outcome } from "./classify.ts";
import { checkOptions } from "./option-keys.ts";
import { checkSpikeinOptions, type SpikeinOptions } from "./options.ts";
import type { Panel } from "./panel/panel.ts";
import { mapperOf } from "./panel/panel-mapper.ts";
import { snaqRow } from "./statistics.ts";

export interface AnalyzeOptions extends SpikeinOptions, TaskOptions {
  /** Takes the passing native reads as plain FASTQ: a sink for each mate, or one for single reads. */
  kept?: readonly Sink[];
  /** Takes each class's alignments as SAM. */
  sam?: { pass?: Sink; recombinant?: Sink; uninformative?: Sink };
  /** For the row's second and fourth columns. */
  fileDate?: Date;
  commandLine?: string;
}

export interface SampleResult {
  /** The sample's row of `snaq.csv`. */
  readonly row: SnaqSample;
  /** A pair counts two. */
  readonly reads: number;
  readonly keptReads: number;
}

/** Classifies a sample's reads, in memory that does not grow with them. The sinks are left open. */
export async function analyzeSample(panel: Panel, input: ReadsInput, options: AnalyzeOptions): Promise<SampleResult> {
  checkOptions("analyzeSample", options);
  const settings = checkSpikeinOptions(options);
  const { kept, fileDate, commandLine = "" } = options;
  const mates = isPaired(input) ? 2 : 1;
  if (kept && kept.length !== mates)
    throw invalidOption(`kept must have ${mates === 2 ? "two sinks for pairs" : "one sink for single reads"}`);

  const mapper = mapperOf(panel);
  const classifier = new Classifier(panel.contigs, settings);
  const samWriters = (["pass", "recombinant", "uninformative"] as const).flatMap(
    (name): [Outcome, AlignmentWriter][] => {
      const sink = options.sam?.[name];
      return sink ? [[Outcome[name], samWriter(sink, mapper.contigs, { commandLine: options.commandLine })]] : [];
    },
  );
  const heap = new Heap();
  const bottom = heap.allocate(0);
  const reader = await openChunks(input, options);
  let [reads, keptReads] = [0, 0];
  try {
    for (let chunk = await reader.next(); chunk; chunk = await reader.next()) {
      const fasta = chunk.parts.find(({ format }) => format !== "fastq");
      if (fasta)
        throw new HaplokitError("HAPLOKIT_SPIKEIN_NOT_FASTQ", "the reads must be FASTQ, not FASTA", {
          file: fasta.file,
        });
      heap.release(bottom);
      const batches = parseChunk(heap, chunk);
      const alignments = mapper.map(batches);
      const outcomes = new Uint8Array(alignments.count);
      const keep: number[] = [];
      for (let row = 0; row < alignments.count; row += mates) {
        const outcome = classifier.classify(alignments, row, mates);
        outcomes[row] = outcomes[row + mates - 1] = outcome;
        if (outcome !== Outcome.pass) continue;
        if (settings.outputIS || panel.contigs[alignments.contig[row]].role === "NT") keep.push(row / mates);
      }
      reads += alignments.count;
      keptReads += mates * keep.length;
      for (const [mate, sink] of kept?.entries() ?? []) await sink.write(formatReads(batches[mate], keep));
      for (const [outcome, writer] of samWriters) {
        await writer.write(
          alignments,
          [...outcomes.keys()].filter((row) => outcomes[row] === outcome),
        );
      }
    }
  } finally {
    await reader.close();
  }
  for (const [, writer] of samWriters) await writer.finish();
  return {
    row: snaqRow(panel, classifier.counts, settings, { files: reader.names, fileDate, commandLine }),
    reads,
    keptReads,
  };
}

/** The chosen reads as FASTQ, in the batch's heap. */
function formatReads(batch: ReadBatch, chosen: readonly number[]): Uint8Array {
  const { heap, count } = batch;
  const { nameLength, length } = batch.columns;
  const overhead = recordOverhead("fastq");
  const sizes = chosen.map((read) => nameLength[read] + 2 * length[read] + overhead);
  const targets = heap.allocate(4 * count);
  const start = heap.allocate(sizes.reduce((sum, size) => sum + size, 0));
  heap.i32.fill(0, targets / 4, targets / 4 + count);
  let end = start;
  chosen.forEach((read, i) => {
    heap.i32[targets / 4 + read] = end;
    end += sizes[i];
  });
  writeBatch(batch, targets, "fastq");
  return heap.u8.subarray(start, end);
}
