import { Heap } from "@haplokit/core/kernel";
import { WorkerPool } from "@haplokit/io/node";
import { type Chunk, type ChunkReader, parseChunk } from "@haplokit/reads/kernel";
import type { AlignmentBatch } from "../alignment-batch.ts";
import type { Mapper } from "../mapper.ts";
import type { NamedSequence } from "../reference.ts";
import type { MapperOptions } from "../settings.ts";

/** What a worker builds its own index from. */
export interface Setup {
  reference: readonly NamedSequence[];
  options: MapperOptions;
}

/** Enough that a worker is not left idle while the main thread maps a chunk itself. */
const QUEUED_PER_WORKER = 3;

export function chunkMapper(mapper: Mapper): (chunk: Chunk) => AlignmentBatch {
  const heap = new Heap();
  const bottom = heap.allocate(0);
  return (chunk) => {
    heap.release(bottom);
    return mapper.map(parseChunk(heap, chunk));
  };
}

/** Gives batches, and errors, in the input's order. This thread maps a chunk itself whenever the workers are busy. */
export async function* mapInThreads(
  reader: ChunkReader,
  mapper: Mapper,
  setup: Setup,
  workers: number,
): AsyncGenerator<AlignmentBatch> {
  const pool = new WorkerPool<Chunk, AlignmentBatch>(new URL("./map-worker.js", import.meta.url), workers, setup);
  const mapHere = chunkMapper(mapper);
  const started: Promise<AlignmentBatch>[] = [];

  async function start(chunk: Chunk): Promise<AlignmentBatch> {
    // The first chunk is mapped here, so that a small input starts no thread.
    if (chunk.offset === 0 || pool.backlog >= QUEUED_PER_WORKER * workers) return mapHere(chunk);
    const parts = chunk.parts.map((part) => ({ ...part, bytes: part.bytes.slice() }));
    return pool.run(
      { ...chunk, parts },
      parts.map(({ bytes }) => bytes.buffer),
    );
  }

  try {
    for (;;) {
      const chunk = await reader.next().catch(async (error) => {
        for (const earlier of started) await earlier;
        throw error;
      });
      if (!chunk) break;
      const batch = start(chunk);
      // A failure is reported in its turn; until then it must not count as unhandled.
      batch.catch(() => {});
      started.push(batch);
      yield* started.splice(0, started.length - 2 * QUEUED_PER_WORKER * workers);
    }
    yield* started;
  } finally {
    await pool.close();
  }
}
