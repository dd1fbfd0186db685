import type { Chunk, ChunkReader } from "./chunk-reader.ts";

/** Other threads that take chunks. A `WorkerPool` is one. */
export interface ChunkWorkers<Result> {
  readonly size: number;
  /** How many chunks are queued or running. */
  readonly backlog: number;
  run(chunk: Chunk, transfer: ArrayBuffer[]): Promise<Result>;
  close(): Promise<void>;
}

/** Enough that a worker is not left idle while this thread takes a chunk itself. */
const QUEUED_PER_WORKER = 3;
/** Enough that this thread can go on while a worker starts. */
const MAX_LEAD = 16;

/**
 * Gives each chunk's result, or error, in the input's order, and closes the reader and the workers. This thread takes a
 * chunk whenever the workers are busy. Without workers, a result is given before the next chunk is touched.
 */
export async function* processChunks<Result>(
  reader: ChunkReader,
  processHere: (chunk: Chunk) => Result,
  workers?: ChunkWorkers<Result>,
): AsyncGenerator<Result, void> {
  const room = QUEUED_PER_WORKER * (workers?.size ?? 0);
  const maxPending = room > 0 ? room + MAX_LEAD : 0;
  const started: Promise<Result>[] = [];

  async function start(chunk: Chunk): Promise<Result> {
    // The first chunk stays here, so that a small input starts no thread.
    if (!workers || chunk.offset === 0 || workers.backlog >= room) return processHere(chunk);
    const parts = chunk.parts.map((part) => ({ ...part, bytes: new Uint8Array(part.bytes) }));
    const buffers = parts.map(({ bytes }) => bytes.buffer);
    return workers.run({ ...chunk, parts }, buffers);
  }

  try {
    for (;;) {
      const chunk = await reader.next().catch(async (error) => {
        for (const earlier of started) await earlier;
        throw error;
      });
      if (!chunk) break;
      const result = start(chunk);
      // A failure is reported in its turn; until then it must not count as unhandled.
      result.catch(() => {});
      started.push(result);
      yield* started.splice(0, started.length - maxPending);
    }
    yield* started;
  } finally {
    // Closing waits for a read in flight, which a silent pipe might never answer.
    reader.close().catch(() => {});
    await workers?.close();
  }
}
