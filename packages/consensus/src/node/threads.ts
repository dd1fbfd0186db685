import { WorkerPool } from "@haplokit/io/node";
import type { Chunk } from "@haplokit/reads/kernel";
import type { MappedChunk, MappingJob } from "../reads/chunk-mapper.ts";
import type { MappingThreads } from "../reads/collect-reads.ts";

/** Enough that a worker is not left idle while the main thread maps a chunk itself. */
const QUEUED_PER_WORKER = 3;

export function startThreads(job: MappingJob, count: number): MappingThreads {
  const pool = new WorkerPool<Chunk, MappedChunk>(new URL("./consensus-worker.js", import.meta.url), count, job);
  return {
    offer(chunk) {
      if (pool.backlog >= QUEUED_PER_WORKER * count) return undefined;
      const parts = chunk.parts.map((part) => ({ ...part, bytes: new Uint8Array(part.bytes) }));
      return pool.run(
        { ...chunk, parts },
        parts.map(({ bytes }) => bytes.buffer),
      );
    },
    close: () => pool.close(),
  };
}
