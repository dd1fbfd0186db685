import { WorkerPool } from "@haplokit/io/internal/node";
import type { Chunk } from "@haplokit/reads/internal/chunks";
import type { Job } from "../pipeline.ts";
import type { Statistics } from "../report/statistics.ts";
import type { Helpers } from "../run.ts";
import type { OutputChunk } from "../sinks/output-chunk.ts";

export type Request = { chunk: Chunk; buffer: Uint8Array<ArrayBuffer> } | "statistics";
export type Reply = OutputChunk | Statistics;

/** Enough that a worker is not left idle while the main thread trims a chunk itself. */
const QUEUED_PER_WORKER = 3;

export function startWorkers(job: Job, count: number): Helpers {
  const pool = new WorkerPool<Request, Reply>(new URL("./trim-worker.js", import.meta.url), count, job);
  return {
    count,
    offer(chunk, spare) {
      if (pool.backlog >= QUEUED_PER_WORKER * count) return undefined;
      // One buffer carries the reads out and their output back, so a long run allocates nothing.
      const size = chunk.parts.reduce((sum, { bytes }) => sum + bytes.length, 0);
      const buffer = spare.length >= size ? spare : new Uint8Array(size + (size >> 3));
      let end = 0;
      const parts = chunk.parts.map((part) => {
        buffer.set(part.bytes, end);
        end += part.bytes.length;
        return { ...part, bytes: buffer.subarray(end - part.bytes.length, end) };
      });
      return pool.run({ chunk: { ...chunk, parts }, buffer }, [buffer.buffer]) as Promise<OutputChunk>;
    },
    statistics: () => pool.broadcast("statistics") as Promise<Statistics[]>,
    close: () => pool.close(),
  };
}
