import { isHaplokitError } from "@haplokit/core";
import type { ByteReader } from "../../byte-reader.ts";
import { streamChunks } from "../../source.ts";
import { damaged } from "../faults.ts";

export function decode(stored: ByteReader): AsyncIterator<Uint8Array> {
  const compressed = new ReadableStream<BufferSource>({
    async pull(controller) {
      const buffer = new Uint8Array(1 << 18);
      const count = await stored.read(buffer);
      if (count === 0) controller.close();
      else controller.enqueue(buffer.subarray(0, count));
    },
  });
  const plain = streamChunks(compressed.pipeThrough(new DecompressionStream("gzip")));
  return {
    next: () =>
      plain.next().catch((cause) => {
        throw isHaplokitError(cause) ? cause : damaged("gzip", "it is cut short or cannot be decoded");
      }),
  };
}
