import { Heap } from "@haplokit/core/internal/kernel";
import { type Chunk, parseChunk } from "@haplokit/reads/internal/chunks";
import type { AlignmentBatch } from "../alignment-batch.ts";
import type { Mapper } from "../mapper.ts";
import type { NamedSequence } from "../reference.ts";
import type { MapperOptions } from "../settings.ts";

/** What a worker builds its own index from. */
export interface Setup {
  reference: readonly NamedSequence[];
  options: MapperOptions;
}

export function chunkMapper(mapper: Mapper): (chunk: Chunk) => AlignmentBatch {
  const heap = new Heap();
  const bottom = heap.allocate(0);
  return (chunk) => {
    heap.release(bottom);
    return mapper.map(parseChunk(heap, chunk));
  };
}
