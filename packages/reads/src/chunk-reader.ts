import { HaplokitError, type TaskOptions } from "@haplokit/core";
import { invalidOption } from "@haplokit/core/internal";
import type { Input, Source } from "@haplokit/io";
import { toSource } from "@haplokit/io/internal/files";
import type { ReadFormat } from "./formats.ts";
import { MAX_BATCH_BYTES } from "./limits.ts";
import { RecordSplitter } from "./record-splitter.ts";

/** Single reads, pairs in two inputs, or pairs whose mates alternate in one. */
export type Lane = Input | readonly [Input, Input] | { readonly interleaved: Input };

/** One lane of reads, or several that are read in turn as if they were one. */
export type ReadsInput = Lane | { readonly lanes: readonly Lane[] };

export interface ReadsOptions extends TaskOptions {
  /** About how much of each input goes into a batch, up to 16 MiB. */
  batchBytes?: number;
}

/** Whole records that have not been parsed yet. It can be posted to a worker. */
export interface Chunk {
  /** One for each input. Their bytes are valid until the next chunk is read. */
  parts: { file: string; format: ReadFormat; bytes: Uint8Array }[];
  /** How many records each part holds, and how many came before in its file. */
  count: number;
  offset: number;
  interleaved: boolean;
}

export interface ChunkReader {
  /** BAM counts as FASTQ, and so does an empty input. */
  readonly format: ReadFormat;
  /** What error messages call each input of the first lane. */
  readonly names: string[];
  next(): Promise<Chunk | undefined>;
  close(): Promise<void>;
}

const DEFAULT_BATCH_BYTES = 1 << 20;

const isInterleaved = (input: ReadsInput): input is { readonly interleaved: Input } =>
  Object.hasOwn(Object(input), "interleaved");
const isTwoInputs = (input: ReadsInput): input is readonly [Input, Input] => Array.isArray(input);

const hasLanes = (input: ReadsInput): input is { readonly lanes: readonly Lane[] } =>
  Object.hasOwn(Object(input), "lanes");

export function isPaired(input: ReadsInput): boolean {
  return hasLanes(input) ? input.lanes.some(isPaired) : isTwoInputs(input) || isInterleaved(input);
}

export function openChunks(input: ReadsInput, options: ReadsOptions = {}): Promise<ChunkReader> {
  return hasLanes(input) ? openLanes(input.lanes, options) : openLane(input, options);
}

async function openLanes(lanes: readonly Lane[], options: ReadsOptions): Promise<ChunkReader> {
  if (lanes.length === 0) throw invalidOption("there must be at least one lane of reads");
  if (new Set(lanes.map(isPaired)).size > 1) throw invalidOption("the lanes must be all paired or all single");
  let opened = 0;
  let lane = await openLane(lanes[opened++], options);
  const { names } = lane;
  async function nextOfAnyLane(): Promise<Chunk | undefined> {
    let chunk = await lane.next();
    while (!chunk && opened < lanes.length) {
      await lane.close();
      lane = await openLane(lanes[opened++], options);
      chunk = await lane.next();
    }
    return chunk;
  }

  // An empty lane has no format, so the first reads decide it.
  let first = await nextOfAnyLane().catch((error) => {
    lane.close().catch(() => {});
    throw error;
  });
  const { format, names: formatNames } = lane;
  async function next(): Promise<Chunk | undefined> {
    const chunk = first ?? (await nextOfAnyLane());
    first = undefined;
    if (chunk && lane.format !== format) {
      const reason = `this is ${lane.format.toUpperCase()}, but the lane ${formatNames[0]} is ${format.toUpperCase()}`;
      throw new HaplokitError("HAPLOKIT_LANES_FORMATS_DIFFER", reason, { file: lane.names[0] });
    }
    return chunk;
  }
  return { format, names, next, close: () => lane.close() };
}

async function openLane(input: Lane, options: ReadsOptions): Promise<ChunkReader> {
  const { batchBytes = DEFAULT_BATCH_BYTES } = options;
  if (!(Number.isInteger(batchBytes) && batchBytes > 0))
    throw invalidOption("the batch size must be a whole number above 0");
  if (isTwoInputs(input) && input.length !== 2) throw invalidOption("paired reads take exactly two inputs");
  const interleaved = isInterleaved(input);
  const inputs = isTwoInputs(input) ? input : [isInterleaved(input) ? input.interleaved : input];
  const splitters = await openAll(inputs, options, Math.min(batchBytes, MAX_BATCH_BYTES));
  const [first, second = first] = splitters;
  const close = async () => void (await Promise.all(splitters.map((splitter) => splitter.close())));

  async function next(): Promise<Chunk | undefined> {
    const counts = await Promise.all(splitters.map((splitter) => splitter.fill(interleaved ? 2 : 1)));
    const count = interleaved ? counts[0] & ~1 : Math.min(...counts);
    if (count === 0 && Math.max(...counts) > 0) throw missingMate(splitters, counts);
    if (count === 0) return undefined;
    if (first.format !== second.format) {
      const reason = `this is ${second.format.toUpperCase()}, but its mates in ${first.name} are ${first.format.toUpperCase()}`;
      throw new HaplokitError("HAPLOKIT_MATES_FORMATS_DIFFER", reason, { file: second.name });
    }
    const offset = first.taken;
    const parts = splitters.map((each) => ({ file: each.name, format: each.format, bytes: each.take(count) }));
    return { parts, count, offset, interleaved };
  }
  return { format: first.format, names: splitters.map(({ name }) => name), next, close };
}

/** Opens the inputs together, since a program that feeds two pipes may wait until both have a reader. */
async function openAll(inputs: readonly Input[], options: TaskOptions, batchBytes: number): Promise<RecordSplitter[]> {
  const stored: ReturnType<Source["open"]>[] = [];
  const sources = inputs.map(toSource).map((source) => ({
    name: source.name,
    open() {
      const reader = source.open();
      stored.push(reader);
      return reader;
    },
  }));
  // Mates keep pace, so the first input's progress stands for both.
  const opening = sources.map((source, i) =>
    RecordSplitter.open(
      source,
      i === 0 ? options : { ...options, onProgress: undefined },
      batchBytes,
      inputs.length > 1,
    ),
  );
  return Promise.all(opening).catch((error) => {
    // The splitter of a silent pipe never opens, so the pipe itself is closed.
    for (const each of [...stored, ...opening]) each.then((opened) => opened.close()).catch(() => {});
    throw error;
  });
}

function missingMate(splitters: RecordSplitter[], counts: number[]): HaplokitError {
  const longer = splitters[counts.findIndex((count) => count > 0)];
  const shorter = splitters[counts.indexOf(0)];
  const reason = shorter
    ? `the file ends after ${shorter.taken} reads, but ${longer.name} has more reads, which then have no mates`
    : `the interleaved file has an odd number of reads, so read ${longer.taken + 1} has no mate`;
  return new HaplokitError("HAPLOKIT_MATES_UNEQUAL", reason, { file: (shorter ?? longer).name });
}
