import { Heap } from "@haplokit/core/internal/kernel";
import type { Input } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal/files";
import { openChunks, type ReadsInput, type ReadsOptions } from "./chunk-reader.ts";
import type { ReadRecord } from "./formats.ts";
import { checkOptions } from "./option-keys.ts";
import { parseChunk } from "./parse-chunk.ts";
import type { ReadBatch } from "./read-batch.ts";

/**
 * The fast way through an input. Each step gives one batch, or for pairs two whose rows are mates.
 * A step reuses the memory of the one before.
 */
export function readBatches(input: ReadsInput, options?: ReadsOptions): AsyncGenerator<ReadBatch[], void> {
  checkOptions("readBatches", options);
  return readBatchesInto(new Heap(), input, options);
}

/** As `readBatches`, above whatever `heap` already holds. */
export async function* readBatchesInto(
  heap: Heap,
  input: ReadsInput,
  options?: ReadsOptions & { allowsAnyText?: boolean },
): AsyncGenerator<ReadBatch[], void> {
  const reader = await openChunks(input, options);
  const bottom = heap.allocate(0);
  try {
    for (let chunk = await reader.next(); chunk; chunk = await reader.next()) {
      heap.release(bottom);
      yield parseChunk(heap, chunk, options);
    }
  } finally {
    await reader.close();
  }
}

/** The easy way through an input: an object for each read. */
export async function* readRecords(input: Input, options?: ReadsOptions): AsyncGenerator<ReadRecord, void> {
  checkOptions("readRecords", options);
  for await (const batch of readBatchesWithWarning(input, options)) yield* batch;
}

/** The batches of one input, with a warning if the names that were taken from them are not UTF-8. */
export async function* readBatchesWithWarning(
  input: Input,
  options?: ReadsOptions & { allowsAnyText?: boolean },
): AsyncGenerator<ReadBatch, void> {
  let hasWarned = false;
  for await (const [batch] of readBatchesInto(new Heap(), input, options)) {
    yield batch;
    if (hasWarned || !batch.hasLegacyName) continue;
    hasWarned = true;
    options?.onWarning?.(
      `${inputName(input)} has names that are not UTF-8, which were read as Windows-1252. If letters look wrong, save it as UTF-8.`,
    );
  }
}
