import { throwIfAborted } from "@haplokit/core/internal";
import type { ReadsInput, ReadsOptions } from "@haplokit/reads";
import { type Chunk, type ChunkReader, isPaired, openChunks } from "@haplokit/reads/internal/chunks";
import { type Job, Pipeline } from "./pipeline.ts";
import { mergeStatistics, type Statistics } from "./report/statistics.ts";
import { TrimReport } from "./report/trim-report.ts";
import type { Settings } from "./settings.ts";
import type { OutputChunk } from "./sinks/output-chunk.ts";
import { checkOutputs, planOutputs } from "./sinks/output-plan.ts";
import { OutputWriter } from "./sinks/output-writer.ts";
import type { TrimOutputs } from "./sinks/outputs.ts";

/** Other threads that take chunks off the one that reads and writes. */
export interface Helpers {
  readonly count: number;
  /** Copies the chunk and starts on it, unless all helpers are busy. */
  offer(chunk: Chunk, buffer: Uint8Array<ArrayBuffer>): Promise<OutputChunk> | undefined;
  statistics(): Promise<Statistics[]>;
  close(): Promise<void>;
}

export interface RunOptions extends ReadsOptions {
  startHelpers?: (job: Job) => Helpers;
  /** What the report gives as the inputs and the command line. */
  paths?: readonly string[];
  commandLine?: readonly string[];
}

/** How many output chunks may await their turn to be written, for each thread. */
const PARCELS_PER_THREAD = 4;

export async function run(
  settings: Settings,
  input: ReadsInput,
  outputs: TrimOutputs,
  options: RunOptions,
): Promise<TrimReport> {
  const paired = isPaired(input);
  checkOutputs(settings, paired, outputs);
  const reader = await openChunks(input, options);
  let helpers: Helpers | undefined;
  try {
    const { plan, sinks } = await planOutputs(outputs, settings, paired, reader.format);
    if (reader.format === "fasta" && (settings.maxExpectedErrors ?? settings.maxAverageErrorRate) !== undefined) {
      options.onWarning?.("the limits on expected errors are ignored, because FASTA has no quality values");
    }
    const job = { settings, plan, paired, format: reader.format };
    const pipeline = new Pipeline(job);
    const writer = new OutputWriter(sinks, plan.files);
    helpers = options.startHelpers?.(job);
    await pump(reader, pipeline, helpers, writer, options.signal);
    await writer.finish();
    for (const statistics of (await helpers?.statistics()) ?? []) mergeStatistics(pipeline.statistics, statistics);
    await reader.close();
    const cores = 1 + (helpers?.count ?? 0);
    const { paths: inputs = reader.names, commandLine = [] } = options;
    return new TrimReport(pipeline.statistics, job, { inputs, cores, commandLine });
  } catch (error) {
    // Closing waits for a read in flight, which a silent pipe might never answer.
    reader.close().catch(() => {});
    throw error;
  } finally {
    await helpers?.close();
  }
}

/**
 * Reads, trims and writes at once, where `processChunks` would take turns, and uses each output chunk's buffer again.
 * Output chunks are written in the input's order, whichever thread made them.
 */
async function pump(
  reader: ChunkReader,
  pipeline: Pipeline,
  helpers: Helpers | undefined,
  writer: OutputWriter,
  signal: AbortSignal | undefined,
): Promise<void> {
  const spareBuffers: Uint8Array<ArrayBuffer>[] = [];
  const writes: Promise<void>[] = [];
  const limit = PARCELS_PER_THREAD * (1 + (helpers?.count ?? 0));
  let lastWrite: Promise<void> = Promise.resolve();
  /** Ends the wait for a chunk once a write or a helper has failed, since a silent pipe might never send one. */
  let stopReading = () => {};
  let hasFailed = false;
  const nextChunk = () =>
    awaitedLater(
      new Promise<Chunk | undefined>((resolve, reject) => {
        stopReading = () => resolve(undefined);
        if (hasFailed) stopReading();
        else reader.next().then(resolve, reject);
      }),
    );

  try {
    let reading = nextChunk();
    for (let chunk = await reading; chunk; chunk = await reading) {
      throwIfAborted(signal);
      const buffer = spareBuffers.pop() ?? new Uint8Array(0);
      // The first chunk is trimmed here, so that a small input starts no thread.
      const taken = (chunk.offset > 0 && helpers?.offer(chunk, buffer)) || pipeline.load(chunk);
      reading = nextChunk();
      const packed = taken instanceof Promise ? awaitedLater(taken) : await pipeline.process(taken, buffer);
      lastWrite = lastWrite.then(async () => {
        const ready = await packed;
        await writer.write(ready);
        spareBuffers.push(ready.buffer);
      });
      lastWrite.catch(() => {
        hasFailed = true;
        stopReading();
      });
      if (writes.push(lastWrite) >= limit) await writes.shift();
    }
  } finally {
    // If an earlier chunk fails too, its error is the one to report, as it would be on one thread.
    await lastWrite;
  }
}

/** A failure is reported in its turn; until then it must not count as unhandled. */
function awaitedLater<Value>(promise: Promise<Value>): Promise<Value> {
  promise.catch(() => {});
  return promise;
}
