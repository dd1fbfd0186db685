import { HaplokitError, invalidOption, type TaskOptions } from "@haplokit/core";
import type { Input } from "@haplokit/io";
import type { ReadFormat } from "./formats.ts";
import { MAX_RECORD_BYTES } from "./limits.ts";
import { RecordSplitter } from "./record-splitter.ts";

/** Single reads, pairs in two inputs, or pairs whose mates alternate in one. */
export type ReadsInput = Input | readonly [Input, Input] | { readonly interleaved: Input };

export interface ReadsOptions extends TaskOptions {
  /** About how much of each input goes into a batch. */
  batchBytes?: number;
}

/** Whole records that have not been parsed yet. It can be posted to a worker. */
export interface Chunk {
  /** One for each input. Their bytes are valid until the next chunk is read. */
  parts: { file: string; format: ReadFormat; bytes: Uint8Array }[];
  /** How many records each part holds, and how many came before. */
  count: number;
  offset: number;
  interleaved: boolean;
}

export interface ChunkReader {
  /** BAM counts as FASTQ, and so does an empty input. */
  readonly format: ReadFormat;
  /** What error messages call each input. */
  readonly names: string[];
  next(): Promise<Chunk | undefined>;
  close(): Promise<void>;
}

const DEFAULT_BATCH_BYTES = 1 << 20;

const isInterleaved = (input: ReadsInput): input is { readonly interleaved: Input } =>
  Object.hasOwn(Object(input), "interleaved");
const isTwoInputs = (input: ReadsInput): input is readonly [Input, Input] => Array.isArray(input);

export function isPaired(input: ReadsInput): boolean {
  return isTwoInputs(input) || isInterleaved(input);
}

export async function openChunks(input: ReadsInput, options: ReadsOptions = {}): Promise<ChunkReader> {
  const { batchBytes = DEFAULT_BATCH_BYTES } = options;
  if (!(Number.isInteger(batchBytes) && batchBytes > 0))
    throw invalidOption("the batch size must be a whole number above 0");
  if (isTwoInputs(input) && input.length !== 2) throw invalidOption("paired reads take exactly two inputs");
  const interleaved = isInterleaved(input);
  const inputs = isTwoInputs(input) ? input : [isInterleaved(input) ? input.interleaved : input];
  const splitters = await openAll(inputs, options, Math.min(batchBytes, MAX_RECORD_BYTES));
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
  // Mates keep pace, so the first input's progress stands for both.
  const opening = inputs.map((input, i) =>
    RecordSplitter.open(
      input,
      i === 0 ? options : { ...options, onProgress: undefined },
      batchBytes,
      inputs.length > 1,
    ),
  );
  return Promise.all(opening).catch((error) => {
    for (const splitter of opening) splitter.then((opened) => opened.close()).catch(() => {});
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
