import { chunkReader } from "@haplokit/core/internal/bytes";
import type { ByteReader } from "@haplokit/io";

const AHEAD_BYTES = 1 << 23;
const PIECE_BYTES = 1 << 18;

/**
 * Keeps draining `reader` while nobody asks. A program that feeds the mates to two pipes stops when either is full, so
 * the longer mates must go somewhere while a batch of the shorter ones is awaited.
 */
export function readAhead(reader: ByteReader): ByteReader {
  const piece = new Uint8Array(PIECE_BYTES);
  const pieces = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const count = await reader.read(piece);
        if (count > 0) controller.enqueue(piece.slice(0, count));
        else controller.close();
      },
    },
    { highWaterMark: AHEAD_BYTES, size: ({ length }) => length },
  ).getReader();
  return {
    read: chunkReader({ next: () => pieces.read() as Promise<IteratorResult<Uint8Array>> }).read,
    async close() {
      // Cancelling a stream that has failed repeats the failure, which is of no interest to one who stops reading.
      await pieces.cancel().catch(() => {});
      await reader.close();
    },
  };
}
